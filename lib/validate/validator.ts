import type { Messages, Validator } from '../core/index.js'
// biome-ignore lint/style/noRestrictedImports: through the front door the whole decoder would be in the first load
import { assertSchema, secretKeys } from '../decode/first-load.js'
import type { Limits, Schema } from '../decode/index.js'

/**
 * Give the same settings as the action has, for the same verdicts.
 *
 * @example
 * const options: ValidatorOptions = { locale: 'de', timeZone: 'Europe/Berlin', messages: de, limits: { rows: 100 } }
 */
export interface ValidatorOptions {
  /** The action's `locale`, which settles `1,234` and `03/04/2026`. */
  locale?: string | undefined
  /** The action's `timeZone`. By default the hook's. */
  timeZone?: string | undefined
  /** Replaces some or all default messages. By default the hook's `messages`. */
  messages?: Partial<Messages> | undefined
  /** The action's `limits`. By default those of `Limits`. */
  limits?: Partial<Limits> | undefined
}

/**
 * Runs the server's decoder and the schema in the browser, with no request. This puts zod into the page's scripts.
 * The decoder loads beside them, without holding up the page. Where it cannot be loaded, the server checks a submit.
 *
 * @example
 * const validate = validator(signup)
 * const { form, fields } = useForm(signUp, { validate, validateOn: 'blur' })
 */
export function validator(schema: Schema, options: ValidatorOptions = {}): Validator {
  assertSchema(schema, 'validator')
  const { locale, timeZone, limits } = options
  // Asked for at once, so that it is there before the network goes. If this fails, each check asks again.
  import('./check.js').catch(() => undefined)
  return {
    async '~check'(formData, { messages, steps }) {
      const { check } = await import('./check.js')
      return check(schema, formData, { limits, steps, locale, timeZone, messages: options.messages ?? messages })
    },
    '~secrets': () => secretKeys(schema),
  }
}
