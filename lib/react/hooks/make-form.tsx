import type { ReactNode, SyntheticEvent } from 'react'
import { INTENT_FIELD, type Intent, parseIntent, sayInHook } from '../../core/index.js'
import { pressRowButton, setFields } from '../commands.js'
import type { OwnForm } from '../components/context.js'
import { Hidden } from '../components/hidden.js'
import type { OwnField } from '../fields/field.js'
import type { FormHandle } from '../fields/form-handle.js'
import { buttonProps } from '../fields/input-props.js'
import { intentNow } from '../fields/row-buttons.js'
import { withRuntime } from '../load.js'
import type { Options } from '../options.js'
import { ruleAt } from '../state/defaults.js'
import { goBack } from '../state/edit.js'
import { formErrorsOf, isOnStep } from '../state/placement.js'
import { type FormState, isPending, isUnsaved } from '../state/state.js'
import { nameOf } from '../state/tree.js'
import type { Store } from '../store.js'

export interface FormParts extends Pick<FormHandle, 'props' | 'actions'> {
  root: OwnField
  state: FormState
  options: Options
  /** `action` is a key of `actions`. */
  submit(action?: string): void
  page?: OwnForm['~page']
  /** More for `form.hidden`. */
  extra?: ReactNode
}

/** Makes the `form` of one render, for a form of either kind. */
export function makeForm({ root, state, options, props, actions, submit, page, extra }: FormParts): OwnForm {
  const { store, markup } = root['~control'].scope
  const { messages } = options
  const id = markup.formId

  function stepButton(type: 'next' | 'back'): ReturnType<FormHandle['next']> {
    markup.hasStepButton = true
    return buttonProps({ type })
  }

  return {
    '~root': root,
    '~page': page,
    '~fieldsOffPage': (message) =>
      [...state.errors]
        .filter(([key, { origin }]) => origin === 'schema' && state.inputless.get(key) === false)
        .filter(([key, { messages }]) => messages.includes(message) && markup.inputs.get(key) !== 'hidden')
        .map(([key]) => ({ name: nameOf(state.values, key) ?? key, label: ruleAt(options.rules, key)?.label })),
    '~title': (count) => sayInHook(messages, 'summary', { count }),
    id,
    status: state.status,
    get pending() {
      return store.watch(isPending, state)
    },
    data: state.answer?.action === undefined ? state.answer?.data : undefined,
    get dirty() {
      return store.watch(isUnsaved, state)
    },
    step: state.progress?.step ?? 0,
    actions,
    draft: { restored: state.draft !== undefined, stale: state.draft?.stale ?? false, discard: store.reset },
    get pristine() {
      // The first render must match the server's, so another follows.
      if (!store.isMounted) store.rendersAgain = true
      return !store.watch(isUnsaved, state) && store.isMounted
    },
    get errors() {
      markup.shown.add('')
      return formErrorsOf(state)
    },
    get problems() {
      markup.shown.add('*')
      return problemsOf(root, state, options)
    },
    values() {
      store.inputs?.readAll()
      return store.texts()
    },
    set: (values) => setFields(store, values),
    press(button) {
      if ('formAction' in button) submit(button['data-withform-action'])
      else {
        const intent = intentNow(button, store.state.values)
        if (intent !== 'gone' && !pressButton(store, intent)) submit()
      }
    },
    reset: store.reset,
    submit: () => submit(),
    confirmLeave: () => !isUnsaved(store.latest) || confirm(sayInHook(messages, 'leave')),
    next: () => stepButton('next'),
    back: () => stepButton('back'),
    summaryProps: () => ({
      id: markup.summaryId,
      tabIndex: -1,
      ...(state.posted?.focus?.on === 'errors' && !store.isMounted && { autoFocus: true }),
    }),
    // The server's messages stand beside the inputs, in place of the browser's bubbles.
    props: { id, noValidate: true, ...props },
    hidden: (
      <Hidden page={page} store={store} announcement={announcementOf(state, options)}>
        {extra}
      </Hidden>
    ),
  }
}

/** Takes over a submit event, and does what a row button or Back asks for. Gives whether a submit is left to do. */
export function takeSubmit(event: SyntheticEvent<HTMLFormElement>, store: Store): boolean {
  const { submitter } = event.nativeEvent as SubmitEvent
  event.preventDefault()
  const isOurs = submitter?.getAttribute('name') === INTENT_FIELD
  return !pressButton(store, isOurs ? parseIntent(submitter.getAttribute('value')) : undefined, submitter)
}

/** Whether a submit event is this form's to take. That of a form in a portal bubbles here too. */
export function isOwnSubmit(event: SyntheticEvent<HTMLFormElement>): boolean {
  return !event.isDefaultPrevented() && event.target === event.currentTarget
}

function pressButton(store: Store, intent: Intent | undefined, button?: Element | null): boolean {
  if (intent && 'list' in intent) pressRowButton(store, intent, button)
  else if (intent?.type !== 'back') return false
  else if (!store.gesture.isRepeat) {
    store.update(goBack)
    store.afterRender(() => withRuntime(({ focusWhere }) => focusWhere(store, () => true)))
  }
  return true
}

function problemsOf(root: OwnField, state: FormState, { rules }: Options): FormHandle['problems'] {
  const { markup } = root['~control'].scope
  const { errors, inputless, refusedBy, progress, values } = state
  const standing = [...errors].filter(([key]) => refusedBy && inputless.get(key) !== false && isOnStep(key, progress))
  return standing.map(([key, { messages }]) => {
    const name = nameOf(values, key) ?? key
    const id = inputless.has(key) ? markup.errorIdOf(name) : markup.idOf(name)
    return { name, id, label: ruleAt(rules, name)?.label, errors: messages }
  })
}

function announcementOf(state: FormState, { messages, autosave }: Options): string | undefined {
  // It may yet be saved, so “not submitted” would be untrue.
  if (state.submission?.timedOut) return state.formErrors[0]
  if (state.status === 'success') return autosave === undefined ? sayInHook(messages, 'announceSuccess') : undefined
  const count = state.status === 'error' ? state.errorCount : undefined
  return count ? sayInHook(messages, 'announceFailure', { count }) : undefined
}
