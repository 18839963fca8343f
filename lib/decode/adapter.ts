import type { Reader } from './read/context.js'
import { readerOf } from './read/reader.js'
import type { Runner } from './run/runner.js'
import { zodRunner } from './run/zod/runner.js'
import { Description } from './schema/description.js'
import { Field } from './schema/field.js'
import type { Schema } from './schema/zod/definition.js'
import { describeZod } from './schema/zod/description.js'

/** All that the decoder needs of a schema library: what input a schema takes, and a way to run it. */
interface Adapter {
  description: Description
  run: Runner
}

/** The one place that tells schema libraries apart. */
function adapt(schema: Schema): Adapter {
  return { description: describeZod(schema), run: zodRunner(schema) }
}

interface Prepared extends Adapter {
  read: Reader
  field: Field
}

// Everything that is cached for a schema hangs on the schema or its parts, so one made per request is freed with it.
const known = new WeakMap<Schema, Prepared>()

export function prepare(schema: Schema): Prepared {
  let prepared = known.get(schema)
  if (!prepared) {
    const { description, run } = adapt(schema)
    prepared = { description, run, read: readerOf(description), field: new Field([description]) }
    known.set(schema, prepared)
  }
  return prepared
}

/** The names that a schema takes. With no schema, any. */
export function fieldOf(schema: Schema | undefined): Field {
  return schema ? prepare(schema).field : new Field([new Description({ kind: 'any' })])
}
