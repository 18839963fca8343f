import { optional, type ZodOptional } from 'zod/v4'
import type { $ZodType } from 'zod/v4/core'
import { assertZod, type Marks, withMarks } from '../decode/index.js'

/**
 * A field that is validated only when a condition on its siblings holds, and is dropped otherwise. The condition sees
 * them decoded but not yet validated or transformed, with `undefined` for what could not be read. To bare zod the
 * field is optional.
 *
 * @example
 * const order = z.object({ ship: z.boolean(), address: onlyIf((values) => values.ship, z.string()) })
 */
// biome-ignore lint/suspicious/noExplicitAny: a field's siblings are not known where it is declared
export function onlyIf<TSchema extends $ZodType, TValues = Record<string, any>>(
  condition: (values: TValues) => unknown,
  schema: TSchema,
): ZodOptional<TSchema> {
  assertZod(schema, 'onlyIf')
  return withMarks(optional(schema), { condition: condition as Marks['condition'] })
}
