import {
  type ReactNode,
  type SyntheticEvent,
  useEffect,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useTransition,
} from 'react'
import { isSame, type QueryResult, toFormData } from '../../core/index.js'
import { callForm } from '../dom/controls.js'
import { markHydrated } from '../dom/mark-hydrated.js'
import type { Fields } from '../fields/field-types.js'
import type { FormHandle, FormOf } from '../fields/form-handle.js'
import type { Markup } from '../fields/markup.js'
import type { Options, UseFormOptions } from '../options.js'
import { submit, succeed } from '../state/answers.js'
import { fail } from '../state/failure.js'
import { placeErrors } from '../state/placement.js'
import { followDefaults, restart } from '../state/rebase.js'
import { type FormState, freshState } from '../state/state.js'
import { addValues } from '../submit/entries.js'
import { showErrors } from '../submit/handle.js'
import { isOwnSubmit, makeForm, takeSubmit } from './make-form.js'
import { overlay, queryOf } from './query.js'
import { useNavigate } from './use-navigate.js'
import { useRoot, useStore } from './use-store.js'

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
  options?: Pick<UseFormOptions<TInput>, 'id' | 'rules' | 'messages' | 'timeZone' | 'keepUnmounted'>,
): { form: FormOf<TData, TInput, Record<never, never>>; fields: Fields<TInput> }
export function useQueryForm(result: QueryResult, options: Options = {}): { form: FormHandle; fields: unknown } {
  'use no memo'
  if (!result?.values) {
    throw new TypeError('useQueryForm needs what parseQuery gives: await it in the page, and pass it as a prop.')
  }
  const navigate = useNavigate()
  const [pending, startTransition] = useTransition()
  const generatedId = useId()
  const id = options.id ?? generatedId
  const defaults = useMemo(() => overlay(result.defaults, result.values), [result])
  const { store, ref } = useStore(id, () => withErrors(freshState(defaults), result), options)
  const last = useRef({ result, defaults, submitted: undefined as FormState['submission'] }).current

  // Typing while the page was on its way, and a refresh of the same URL, both keep what is typed.
  function follow(state: FormState): FormState {
    if (last.result === result) return state
    const submission = last.submitted
    if (submission)
      return withErrors(succeed(followDefaults({ ...state, submission }, { defaults }), { data: undefined }), result)
    return isSame(last.defaults, defaults) ? state : withErrors(restart(state, defaults), result)
  }

  // No page has said which inputs it has. So where the first render has errors, it only notes which fields the markup
  // reaches for, and React does it again at once.
  const [firstMarkup, setFirstMarkup] = useState<Markup>()
  const from = store.state
  const state = firstMarkup && !store.isMounted ? placedBy(firstMarkup, from) : follow(from)
  const root = useRoot(store, id, state, options)
  const { markup } = root['~control'].scope
  if (!store.isMounted && !firstMarkup && state.errors.size) setFirstMarkup(markup)

  useLayoutEffect(() => {
    const isAnswer = last.result !== result && last.submitted !== undefined
    const onRendered = isAnswer && result.status === 'error' ? () => showErrors(store, true) : undefined
    store.options = options
    store.commit(state, markup, (now) => (now === from ? state : follow(now)), onRendered)
    Object.assign(last, { result, defaults, submitted: isAnswer ? undefined : last.submitted })
    markHydrated(store)
  })
  useEffect(() => {
    const onShow = ({ persisted }: PageTransitionEvent): void => {
      if (persisted) store.update((now) => withErrors(restart(now, last.defaults), last.result))
    }
    addEventListener('pageshow', onShow)
    markHydrated(store)
    const unsubscribe = store.subscribe((event) => event?.type === 'open' && markHydrated(store))
    return () => {
      removeEventListener('pageshow', onShow)
      unsubscribe()
    }
  }, [store, last])

  function onSubmit(event: SyntheticEvent<HTMLFormElement>): void {
    const { submitter } = event.nativeEvent as SubmitEvent
    if (!isOwnSubmit(event) || submitter?.hasAttribute('formaction') || !takeSubmit(event, store)) return
    store.sync()
    const formData = new FormData(event.currentTarget, submitter)
    const held = toFormData(Object.fromEntries(addValues(store, formData).held))
    for (const [name, value] of held) formData.append(name, value)
    last.submitted = submit(store.state).submission
    const query = queryOf(formData, result.ticked)
    // With its origin, since the router puts the `basePath` before a path, and `location.pathname` has that already.
    startTransition(() =>
      navigate(location.origin + location.pathname + (query && `?${query}`), 'push', { scroll: false }),
    )
  }

  const form = makeForm({
    root,
    state,
    options,
    actions: {},
    submit: () => store.afterRender(() => store.inputs && callForm(store.inputs.form, 'requestSubmit')),
    extra: <Unticked names={result.ticked} markup={markup} />,
    // Going back, a browser would otherwise fill in what was typed last rather than what the URL says.
    props: { ref, method: 'get', autoComplete: 'off', 'data-withform': '', onSubmit },
  })
  const { status } = result
  const data = status === 'success' ? result.data : undefined
  Object.defineProperty(form, 'pending', { value: pending })
  return { form: Object.assign(form, { status, data }), fields: root.fields }
}

// An unticked box sends nothing, which in a query means its default.
function Unticked({ names, markup }: { names: string[]; markup: Markup }): ReactNode {
  const reached = names.filter((name) => markup.reached.has(name))
  return reached.map((name) => <input key={name} type="hidden" name={name} value="false" />)
}

function withErrors(state: FormState, result: QueryResult): FormState {
  return result.status === 'error' ? fail(state, result) : { ...state, status: 'idle' }
}

function placedBy({ reached, inputs, shown }: Markup, state: FormState): FormState {
  const hasInput = (key: string): boolean => reached.has(key) && inputs.get(key) !== 'hidden'
  return placeErrors(state, { hasInput, hasMessage: (key) => shown.has(key) })
}
