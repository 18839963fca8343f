import type { $ZodType } from 'zod/v4/core'
import { assertSchema, withMarks } from '../decode/index.js'

/**
 * Marks a field that is never sent back to the browser. Names such as `password` and `cardNumber` need no mark.
 *
 * @example
 * const recovery = z.object({ firstPet: secret(z.string()) })
 */
export function secret<TSchema extends $ZodType>(schema: TSchema): TSchema {
  assertSchema(schema, 'secret')
  return withMarks(schema, { secret: true })
}
