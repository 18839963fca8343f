import type { Messages, Rules, Validator } from '../core/index.js'
import type { DefaultValue } from './field-types.js'

/**
 * The options of `useForm`.
 *
 * @example
 * const options: UseFormOptions<{ title: string }, void> = { defaultValue: { title: 'Untitled' }, draft: 'new-post' }
 */
export interface UseFormOptions<TInput = unknown, TData = unknown> {
  /** Typed data, such as a database row. Dates and numbers are formatted for their inputs. */
  defaultValue?: DefaultValue<TInput> | undefined
  /** From `describe(schema)`: attributes for inputs, the schema's defaults, and checks that answer at once. */
  rules?: Rules | undefined
  /** From `validator(schema)`: checks in the browser, with no request. */
  validate?: Validator | undefined
  /** When fields are checked, besides on submit. Only fields that the person has left show errors. Default `submit`. */
  validateOn?: 'submit' | 'blur' | 'change' | undefined
  /** Called, in a browser with JavaScript, when the handler has run and returned. */
  onSuccess?: ((data: TData) => void) | undefined
  /** `false` keeps what was typed after a success. By default the form shows its current `defaultValue`. */
  resetOnSuccess?: boolean | undefined
  /** Asks before the person leaves a dirty form. */
  warnOnLeave?: boolean | undefined
  /** Keeps what is typed in `localStorage` under this key until it is saved. Never secrets or files. */
  draft?: string | undefined
  /** Refuses a larger submission before it is sent. Keep it equal to Next.js's `bodySizeLimit`. Default 1 MB. */
  maxBytes?: number | undefined
  /** Replaces some or all of the hook's own messages. */
  messages?: Partial<Messages> | undefined
  /** The zone in which times are shown, and read unless the action has its own `timeZone`. Default UTC. */
  timeZone?: string | undefined
  /** The form's id, with which those of its inputs start. */
  id?: string | undefined
}
