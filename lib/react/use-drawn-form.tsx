import { type ReactNode, useLayoutEffect, useMemo } from 'react'
import { say } from '../core/index.js'
import { callForm } from './controls.js'
import { type Defaults, rootRule } from './defaults.js'
import { Drawing } from './drawing.js'
import { createField } from './field.js'
import type { FormHandle } from './form-handle.js'
import { Hidden, type OwnForm } from './hidden.js'
import { buttonProps } from './input-props.js'
import { isOnStep } from './placement.js'
import { ruleAt } from './rule-check.js'
import type { Store } from './store.js'
import { type View, valuesOf } from './view.js'

export interface FormParts {
  id: string
  store: Store
  view: View
  defaults: Defaults
  options: Store['options']
  props: FormHandle['props']
  /** Spells the hook's hidden field. A GET form has none. */
  page?: (drawing: Drawing, partial: boolean) => string
  /** More for `form.hidden`. */
  extra?: ReactNode
}

/** Makes `form` and `fields` from a view, for a form of either kind, and tells the store once they are on the page. */
export function useDrawnForm({ id, store, view, defaults, options, props, page, extra }: FormParts): OwnForm {
  'use no memo'
  const { edits, errors, keys, live, posted, progress, inputless } = view
  const { rules, timeZone, messages } = options
  const [secret, file] = [say(messages, 'secretAgain'), say(messages, 'fileAgain')]
  const step = progress?.step ?? 0

  // `pending` and `dirty` are not among these, so memoised fields do not render for them.
  // biome-ignore lint/correctness/useExhaustiveDependencies: each step has other inputs, and so a drawing of its own
  const root = useMemo(() => {
    const scope = {
      store,
      drawing: new Drawing(id),
      defaults,
      errors,
      keys,
      live,
      posted,
      timeZone,
      again: { secret, file },
    }
    return createField(scope, '', valuesOf(defaults, { edits }), rootRule(rules))
  }, [store, id, defaults, edits, errors, keys, live, posted, rules, timeZone, secret, file, step])
  const { drawing } = root['~scope']

  useLayoutEffect(() => store.committed(view, defaults, drawing, options))

  const spellPage = page && ((partial: boolean) => page(drawing, partial))
  const joined = [...errors].filter(([name]) => inputless.get(name) === false).flatMap(([, texts]) => texts)
  const formErrors = [...new Set([...view.formErrors, ...joined])]
  const stepButton = (type: 'next' | 'back'): ReturnType<FormHandle['next']> => {
    drawing.stepped = true
    return buttonProps({ type })
  }
  return {
    '~root': root,
    '~page': spellPage,
    '~title': (count) => say(messages, 'summary', { count }),
    id,
    status: view.status,
    pending: view.pending,
    data: view.data,
    dirty: view.dirty,
    step,
    get errors() {
      drawing.shown.add('')
      return formErrors
    },
    get problems() {
      drawing.shown.add('*')
      const standing = [...errors].filter(
        ([name]) => view.failed && inputless.get(name) !== false && isOnStep(name, progress),
      )
      return standing.map(([name, texts]) => {
        const target = inputless.has(name) ? drawing.errorIdOf(name) : drawing.idOf(name)
        return { name, id: target, label: ruleAt(options, name)?.label, errors: texts }
      })
    },
    reset: () => store.reset(),
    submit: () => store.form && callForm(store.form, 'requestSubmit'),
    next: () => stepButton('next'),
    back: () => stepButton('back'),
    summaryProps: () => ({
      id: drawing.summaryId,
      tabIndex: -1,
      ...(posted?.focus?.on === 'errors' && { autoFocus: true }),
    }),
    // The server's messages stand beside the inputs in both lanes, in place of the browser's bubbles.
    props: { id, noValidate: true, ...props },
    hidden: (
      <Hidden page={spellPage} announcement={view.announcement}>
        {extra}
      </Hidden>
    ),
  }
}
