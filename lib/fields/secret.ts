import type { $ZodType } from 'zod/v4/core'
import { assertSchema } from '../decode/definition.js'
import { withMarks } from '../decode/extensions.js'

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
