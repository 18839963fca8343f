import type { Reader } from './read/context.js'
import { readNestedText } from './read/nested-text.js'
import { readerOf } from './read/reader.js'
import type { Runner } from './run/runner.js'
import { standardRunner } from './run/standard/runner.js'
import { zodRunner } from './run/zod/runner.js'
import { Description } from './schema/description.js'
import { Field } from './schema/field.js'
import type { Schema } from './schema/schema.js'
import { describeStandard } from './schema/standard/description.js'
import { isZod } from './schema/zod/definition.js'
import { describeZod } from './schema/zod/description.js'

/** All that the decoder needs of a schema: what input it takes, how to read that, and a way to run it. */
interface Prepared {
  description: Description
  field: Field
  read: Reader
  run: Runner
}

/** The one place that tells schema libraries apart. */
function adapt(schema: Schema): Prepared {
  const described = isZod(schema) ? describeZod(schema) : describeStandard(schema)
  const description = described ?? new Description({ kind: 'any' })
  const field = new Field([description])
  const read = described ? readerOf(described) : readNestedText
  return { description, field, read, run: isZod(schema) ? zodRunner(schema) : standardRunner(schema, field) }
}

// Everything that is cached for a schema hangs on the schema or its parts, so one made per request is freed with it.
const known = new WeakMap<Schema, Prepared>()

export function prepare(schema: Schema): Prepared {
  let prepared = known.get(schema)
  if (!prepared) {
    prepared = adapt(schema)
    known.set(schema, prepared)
  }
  return prepared
}

/** The names that a schema takes. With no schema, any. */
export function fieldOf(schema: Schema | undefined): Field {
  return schema ? prepare(schema).field : new Field([new Description({ kind: 'any' })])
}
