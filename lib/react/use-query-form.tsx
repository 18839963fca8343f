import { useRouter } from 'next/navigation.js'
import { type ReactNode, useEffect, useId, useLayoutEffect, useMemo, useRef, useState, useTransition } from 'react'
import type { QueryResult } from '../core/index.js'
import { isPlainObject, isReservedName, readBoolean, type Values } from '../core/index.js'
import { type Held, isSame, snapshotOf } from './controls.js'
import type { Drawing } from './drawing.js'
import type { Fields } from './field-types.js'
import type { FormHandle } from './form-handle.js'
import type { OwnForm } from './hidden.js'
import type { UseFormOptions } from './options.js'
import { placeErrors } from './placement.js'
import { placesOf, showFailure } from './show-errors.js'
import { useDrawnForm } from './use-drawn-form.js'
import { takeSubmit, useDefaults, useStore } from './use-store.js'
import { byName, FRESH, type View } from './view.js'

/**
 * `useForm` for a GET form, whose values live in the URL. With JavaScript it navigates on the client; back and forward
 * keep the inputs in step. `form.data` is the parsed query.
 *
 * @example
 * function Filters({ result }: { result: QueryResult<{ q?: string }> }) {
 *   const { form, fields } = useQueryForm(result)
 *   return (
 *     <Form form={form}>
 *       <input {...fields.q.input('search')} />
 *       <button>Search</button>
 *     </Form>
 *   )
 * }
 */
export function useQueryForm<TData, TInput>(
  result: QueryResult<TData, TInput>,
  options?: Pick<UseFormOptions, 'id' | 'rules' | 'messages' | 'timeZone'>,
): { form: FormHandle<TData>; fields: Fields<TInput> }
export function useQueryForm(result: QueryResult, options: UseFormOptions = {}): { form: FormHandle; fields: unknown } {
  'use no memo'
  if (!result?.values)
    throw new TypeError('useQueryForm needs what parseQuery gives: await it in the page, and pass it as a prop.')
  const router = useRouter()
  const [pending, startTransition] = useTransition()
  const generatedId = useId()
  const id = options.id ?? generatedId
  const defaults = useDefaults(
    useMemo(() => overlay(result.defaults, result.values), [result]),
    undefined,
  )
  const { store, view, ref } = useStore(id, () => viewOf(result), defaults, options)
  // No page has said which inputs it has. So where the first render has errors, it only notes which fields the template
  // reaches for, and React does it again at once.
  const [rehearsal, setRehearsal] = useState<{ view: View; drawing?: Drawing }>({ view })
  const drawn = useMemo(
    () => (view === rehearsal.view && rehearsal.drawing ? placed(view, rehearsal.drawing) : view),
    [view, rehearsal],
  )
  const sent = useRef<Map<string, Held>>(undefined)

  // An unticked box sends nothing, which in a query means its default.
  const { ticked } = result
  const form: OwnForm = useDrawnForm({
    id,
    store,
    view: drawn,
    defaults,
    options,
    extra: <Unticked names={ticked} isDrawn={(name) => form['~root']['~scope'].drawing.reached.has(name)} />,
    props: {
      ref,
      method: 'get',
      'data-withform': '',
      // Going back, a browser would otherwise fill in what was typed last rather than what the URL says.
      autoComplete: 'off',
      onSubmit(event) {
        const submit = takeSubmit(event, store)
        if (!submit) return
        sent.current = snapshotOf(event.currentTarget)
        const query = queryOf(new FormData(event.currentTarget, submit.submitter), ticked)
        startTransition(() => router.push(location.pathname + (query && `?${query}`), { scroll: false }))
      },
    },
  })

  if (rehearsal.view.errors.size && !rehearsal.drawing) setRehearsal({ view, drawing: form['~root']['~scope'].drawing })

  const shown = useRef(result)
  useLayoutEffect(() => {
    if (shown.current === result) {
      if (store.view.errors.size) store.update(placeErrors(store.view.errors, placesOf(store)))
      return
    }
    const isSameQuery = JSON.stringify(shown.current.values) === JSON.stringify(result.values)
    const before = sent.current
    shown.current = result
    sent.current = undefined
    // A refresh of the same URL, and typing while the page was on its way, both keep what is typed.
    const kept = [...store.typed.held].filter(([name, held]) =>
      before ? !isSame(held, before.get(name) ?? []) : isSameQuery,
    )
    const next = viewOf(result)
    store.reset({ ...next, ...placeErrors(next.errors, placesOf(store)) }, kept)
    if (before && next.failed) showFailure(store, next.errors, next.formErrors)
  }, [result, store])

  useEffect(() => {
    const onShow = ({ persisted }: PageTransitionEvent): void => {
      if (persisted) store.reset(viewOf(shown.current))
    }
    addEventListener('pageshow', onShow)
    return () => removeEventListener('pageshow', onShow)
  }, [store])

  const { status } = result
  return {
    form: Object.assign(form, { pending, status, data: status === 'success' ? result.data : undefined }),
    fields: form['~root'].fields,
  }
}

function Unticked({ names, isDrawn }: { names: string[]; isDrawn: (name: string) => boolean }): ReactNode {
  return names.filter(isDrawn).map((name) => <input key={name} type="hidden" name={name} value="false" />)
}

function viewOf(result: QueryResult): View {
  if (result.status === 'success') return FRESH
  return { ...FRESH, failed: true, errors: byName(result.fieldErrors), formErrors: result.formErrors }
}

function placed(view: View, { reached, inputs, shown }: Drawing): View {
  const hasInput = (name: string): boolean => reached.has(name) && inputs.get(name) !== 'hidden'
  return { ...view, ...placeErrors(view.errors, { hasInput, hasMessage: (name) => shown.has(name) }) }
}

function overlay(defaults: Values, sent: Values): Values {
  const entries = Object.entries(sent).map(([key, value]) => {
    const fallback = Object.hasOwn(defaults, key) ? defaults[key] : undefined
    return [
      key,
      isPlainObject(value) && isPlainObject(fallback)
        ? overlay(fallback as Values, value as Values)
        : value || (fallback ?? value),
    ]
  })
  return { ...defaults, ...Object.fromEntries(entries) }
}

/** The query that a browser would send, less what says nothing: lone blanks, and boxes that are ticked by default. */
function queryOf(formData: FormData, ticked: string[]): string {
  const query = new URLSearchParams()
  for (const name of new Set(formData.keys())) {
    const texts = formData.getAll(name).filter((value) => typeof value === 'string')
    if (ticked.includes(name)) texts.splice(0, readBoolean(texts.at(-1) ?? '') ? texts.length : texts.length - 1)
    const saysNothing = texts.length === 1 && texts[0] === '' && !name.endsWith(']')
    if (!saysNothing && !isReservedName(name)) for (const text of texts) query.append(name, text)
  }
  return query.toString()
}
