import type { Messages } from './messages.js'
import type { Errors } from './result.js'

/**
 * What `validator(schema)` gives, for the `validate` option of `useForm`.
 *
 * @example
 * const validate: Validator = validator(signup)
 */
export interface Validator {
  readonly '~check': (formData: FormData, form: ValidatorContext) => Promise<Errors>
  readonly '~secrets': () => string[]
}

export interface ValidatorContext {
  messages: Partial<Messages> | undefined
  steps: readonly (readonly string[])[] | undefined
}
