import type { FieldName, FormFailure, FormResult, Messages, Rules, Validator } from '../core/index.js'
import type { DefaultValue } from './fields/field-types.js'

/**
 * The options of `useForm`.
 *
 * @example
 * const options: UseFormOptions<{ title: string }, void> = { defaultValue: { title: 'Untitled' }, draft: 'new-post' }
 *
 * @example
 * // What the form starts from, and what it sends
 * useForm(save, { defaultValue: post, record: post.slug, merge: true, keepUnmounted: ['notes'] })
 * // Checks before the submit
 * useForm(save, { rules, validateOn: 'blur' })
 * useForm(save, { validate: validator(schema), validateOn: 'change' })
 * // Around the submit
 * useForm(save, {
 *   actions: { remove },
 *   beforeSubmit: async ({ formData }) => formData.set('captcha', await solveCaptcha()),
 *   onSuccess: () => closeDialog(),
 *   onError: ({ formErrors }) => toast(formErrors[0]),
 *   resetOnSuccess: false,
 *   timeout: 30_000,
 *   maxBytes: 5 * 1024 * 1024,
 * })
 * // Against losing text
 * useForm(save, { draft: 'new-post', warnOnLeave: true })
 * useForm(save, { autosave: 1000 })
 * // On the page
 * useForm(save, { id: 'post', messages: de, timeZone: 'Europe/Berlin' })
 */
export interface UseFormOptions<TInput = unknown, TData = unknown> {
  /** Typed data, such as a database row. Dates and numbers are formatted for their inputs. */
  defaultValue?: DefaultValue<TInput> | undefined
  /**
   * Any key for the record that is edited. When it changes, the form starts afresh. By default `defaultValue.id`, `id`
   * or `draft`.
   */
  record?: unknown
  /**
   * Sends the fields whose inputs have left the page or been disabled: all of them, or those of these names. `false`
   * sends nothing but the inputs on the page. By default they are left out, and development warns of it.
   */
  keepUnmounted?: boolean | readonly (FieldName<TInput> | `${string}[]${string}`)[] | undefined
  /** From `describe(schema)`: attributes for inputs, the schema's defaults, and checks that answer at once. */
  rules?: Rules | undefined
  /** From `validator(schema)`: checks in the browser, with no request. */
  validate?: Validator | undefined
  /** When fields are checked, besides on submit. Only fields that the person has left show errors. Default `submit`. */
  validateOn?: 'submit' | 'blur' | 'change' | undefined
  /** Called, in a browser with JavaScript, when the handler has run and returned. */
  onSuccess?: ((data: TData) => void) | undefined
  /** Called, in a browser with JavaScript, when a submit was refused or its request failed. */
  onError?: ((result: FormFailure) => void) | undefined
  /** Called before each submit. It may be async and may add entries; `false` stops the submit. */
  beforeSubmit?: ((submit: { formData: FormData; action: string | undefined }) => unknown) | undefined
  /** More actions for the same inputs, each made by `withForm`. The keys must stay the same. */
  actions?: Record<string, AnyAction> | undefined
  /** Submits after this many milliseconds without a change, and when the person leaves. */
  autosave?: number | undefined
  /** After this many milliseconds with no answer, ends `pending` and says what the person can do. */
  timeout?: number | undefined
  /**
   * Sends what the form started from, so that an action with `current` keeps what others have saved since. Default
   * `false`.
   */
  merge?: boolean | undefined
  /** After a success the form shows its current `defaultValue`; `false` keeps what was typed. Default `true`. */
  resetOnSuccess?: boolean | undefined
  /** Asks before the person leaves a dirty form. Default `false`. */
  warnOnLeave?: boolean | undefined
  /** Keeps what is typed in `localStorage` under this key until it is saved. Never secrets or files. */
  draft?: string | undefined
  /** Refuses a larger submission before it is sent. Keep it equal to Next.js's `bodySizeLimit`. Default 1 MB. */
  maxBytes?: number | undefined
  /** Replaces some or all of the hook's own messages. By default English. */
  messages?: Partial<Messages> | undefined
  /** The zone in which times are shown, and read unless the action has its own `timeZone`. Default UTC. */
  timeZone?: string | undefined
  /** The form's id, with which those of its inputs start. By default one from `useId`. */
  id?: string | undefined
}

export type AnyAction = (previous: undefined, formData: FormData) => Promise<FormResult>

/** The options as the hook's own code sees them. */
export type Options = UseFormOptions<unknown, never>
