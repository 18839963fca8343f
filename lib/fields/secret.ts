import type { $ZodType } from 'zod/v4/core'
import { assertZod, withMarks } from '../decode/index.js'

/**
 * Marks a field that is never sent back to the browser. Names such as `password` and `cardNumber` need no mark.
 *
 * @example
 * const recovery = z.object({ firstPet: secret(z.string()) })
 */
export function secret<TSchema extends $ZodType>(schema: TSchema): TSchema {
  assertZod(schema, 'secret')
  return withMarks(schema, { secret: true })
}

/**
 * Says that a field only sounds like a secret, so its text is sent back and kept in drafts like any other.
 *
 * @example
 * const address = z.object({ pincode: notSecret(z.string().length(6)) })
 */
export function notSecret<TSchema extends $ZodType>(schema: TSchema): TSchema {
  assertZod(schema, 'notSecret')
  return withMarks(schema, { secret: false })
}
