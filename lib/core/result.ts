import type { Values } from './values.js'

/**
 * What an action answers: plain data, told apart by `status`.
 *
 * @example
 * const result: FormResult<{ id: number }> = await signUp(formData)
 * if (result.status === 'error') console.log(result.fieldErrors.email)
 */
export type FormResult<TData = unknown> = FormSuccess<TData> | FormFailure | FormEditing

/**
 * The handler ran, and `data` is what it returned.
 *
 * @example
 * const saved: FormSuccess<{ id: number }> = { status: 'success', data: { id: 1 } }
 */
export interface FormSuccess<TData> {
  /** Tells it from the other results. */
  status: 'success'
  /** What the handler returned, after `responds`. */
  data: TData
}

/**
 * The input was refused, by the schema or by the app.
 *
 * @example
 * const refused: FormFailure = { status: 'error', fieldErrors: { age: ['Too young'] }, formErrors: [], values: {} }
 */
export interface FormFailure {
  /** Tells it from the other results. */
  status: 'error'
  /** Keyed by input name, such as `items[5].qty`, with the index that was sent. */
  fieldErrors: FieldErrors
  /** The errors that belong to no field. */
  formErrors: string[]
  /** The text as typed, without secrets, files or unknown names. */
  values: Values
}

/**
 * A row was added, a step changed or a live check passed. The handler did not run.
 *
 * @example
 * const editing: FormEditing = { status: 'editing', values: { items: [{ qty: '' }] } }
 */
export interface FormEditing {
  /** Tells it from the other results. */
  status: 'editing'
  /** The text as typed, with the rows as they now are. */
  values: Values
}

export type FieldErrors = Record<string, string[]>

/** The two places where errors can stand. */
export type Errors = Pick<FormFailure, 'fieldErrors' | 'formErrors'>

/** Whether something that came over the wire has a result's shape. */
export function isFormResult(value: unknown): value is FormResult {
  const result = value as Partial<Record<keyof FormFailure, unknown>> | null | undefined
  if (result?.status === 'error') return Array.isArray(result.formErrors) && Boolean(result.fieldErrors)
  return result?.status === 'success' || result?.status === 'editing'
}

/** Files a message under a name, once. The name `''` is the form itself. */
export function addError(errors: Errors, name: string, message: string): void {
  const onForm = name === '' || name === '__proto__'
  if (!onForm && !Object.hasOwn(errors.fieldErrors, name)) {
    errors.fieldErrors[name] = [message]
    return
  }
  const messages = onForm ? errors.formErrors : errors.fieldErrors[name]
  if (messages && !messages.includes(message)) messages.push(message)
}
