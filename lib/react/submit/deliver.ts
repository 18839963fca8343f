/** What stands between a form's entries and its action. */
import type { FormFailure, FormResult, Readiness } from '../../core/index.js'
import type { AnyAction, Options } from '../options.js'
import { nameOf } from '../state/tree.js'
import type { Store } from '../store.js'
import { badInputError } from './bad-input.js'
import { callAction, failureFor, failureOf, type Outcome } from './call.js'
import { sizeError } from './size.js'

/** What a submit has waited for, each with its field's key. */
export type Waited = (Readiness & { key: string })[]

interface Target {
  /** A key of `actions`. */
  action: string | undefined
  call: AnyAction
  /** As they were when the entries were taken. The form may be for another record by now. */
  options: Options
}

/** Runs `beforeSubmit` and the checks that need no request, and then the action. Gives nothing if it was stopped. */
export async function deliver(store: Store, formData: FormData, target: Target): Promise<Outcome | undefined> {
  const { action, call, options } = target
  const { beforeSubmit } = options
  try {
    // A moment later, since state that is set in a transition shows only at its end: a dialog would never open.
    // `useOptimistic` needs only that one is pending: https://react.dev/reference/react/useOptimistic
    const goesOn = beforeSubmit && (await Promise.resolve({ formData, action }).then(beforeSubmit))
    if (goesOn === false) return undefined
  } catch (thrown) {
    console.error(thrown)
    return { result: failureFor('unexpected', options.messages) }
  }
  const tooLarge = sizeError(formData, options)
  const refusal = tooLarge ? failureOf(tooLarge) : options.validate && (await validate(store, formData, target))
  return refusal ? { result: refusal } : callAction(() => call(undefined, formData))
}

/** The errors of inputs that the browser cannot read, and of what a submit has waited for. */
export function refusalFor(
  { inputs, options, state }: Pick<Store, 'options' | 'state'> & Partial<Pick<Store, 'inputs'>>,
  waited: Waited = [],
): FormFailure | undefined {
  // What a browser cannot read, it gives as a blank.
  const blank = [...(inputs?.groups.values() ?? [])].filter(({ entries }) => !entries[0])
  const unread = blank.map(({ key, controls }) => ({ key, error: badInputError(controls[0], options) }))
  const fieldErrors: FormFailure['fieldErrors'] = {}
  for (const { key, error } of [...unread, ...waited]) {
    if (error) fieldErrors[nameOf(state.submission?.values ?? state.values, key) ?? key] = [error]
  }
  return Object.keys(fieldErrors).length ? { status: 'error', fieldErrors, formErrors: [], values: {} } : undefined
}

// Steps are left to the server, which alone knows which fields each has. So is another action, with its own schema.
async function validate(
  { markup, state }: Store,
  formData: FormData,
  { action, options }: Target,
): Promise<FormResult | undefined> {
  if (action !== undefined || markup.hasStepButton || state.progress) return undefined
  const context = { messages: options.messages, steps: undefined }
  const errors = await options.validate?.['~check'](formData, context).catch(() => undefined)
  if (!errors || !(errors.formErrors.length || Object.keys(errors.fieldErrors).length)) return undefined
  return { status: 'error', ...errors, values: {}, page: { invalid: true } } as FormResult
}
