import { Field } from '../field.js'
import type { Schema } from '../schema.js'
import { markedNames } from '../secrets.js'
import { isZod } from './definition.js'
import { describeZod } from './description.js'

const known = new WeakMap<Schema, string[]>()

/**
 * What `secret()` and `notSecret()` say in a schema, as entries for a list of secrets. Only a zod schema has such
 * marks. A page needs them before the rest of the decoder has loaded, so this imports none of that.
 */
export function secretKeys(schema: Schema): string[] {
  const keys = known.get(schema) ?? (isZod(schema) ? markedNames(new Field([describeZod(schema)])) : [])
  known.set(schema, keys)
  return keys
}
