import { $ZodLazy } from 'zod/v4/core'
import { definitionOf, type Payload, type Schema } from '../../schema/zod/definition.js'
import { describeZod } from '../../schema/zod/description.js'
import { INVALID } from '../runner.js'
import { concealing } from './guard.js'
import { type Context, intercept, type Pending, redefine, run, synchronous } from './internals.js'
import { isBuiltIn, isPlain } from './plain.js'

// The fast paths. zod generates code for an object only where nothing in it can give a promise, and compiles it only
// where it has no callback at all.

// Generating code costs as much as many runs, and a schema made per request, or in a new process, may run only once.
const RUNS_BEFORE_COMPILING = 16

/** Runs `copy` in place of a plain object, or zod's compiled parser once that pays. */
export function compiling(schema: Schema | undefined, copy: Schema): Schema {
  let runs = 0
  let compiled: ((input: unknown) => unknown) | undefined
  // Each row falls back by itself, so one invalid row does not slow the others.
  return intercept(copy, (payload, context) => {
    if (runs < RUNS_BEFORE_COMPILING) {
      if (++runs < RUNS_BEFORE_COMPILING) return run(copy, payload, { ...context, async: false, jitless: true })
      compiled = schema && context.compile?.(schema)
    }
    const value = compiled ? compiled(payload.value) : INVALID
    if (value === INVALID) return run(copy, payload, synchronous(context))
    payload.value = value
    return payload
  })
}

/**
 * An object whose only callbacks are its own checks and those of single values, with those run apart from the plain
 * rest of it. For any other object it gives `undefined`.
 */
export function splitObject(schema: Schema, instrument: (schema: Schema) => Schema): Schema | undefined {
  const { shape, catchall, checks, error } = definitionOf(schema)
  const apart = Object.keys(shape).filter((key) => !isPlain(shape[key] as Schema))
  const isLeaf = (key: string): boolean => describeZod(shape[key] as Schema).scalar
  if (!isBuiltIn(schema) || (catchall && !isPlain(catchall)) || !apart.every(isLeaf)) return undefined
  const rest = apart.length ? fieldsFirst(schema, apart, instrument) : instrument(redefine(schema, { checks: [] }))
  const fields = concealing(rest)
  return checks?.length ? new $ZodLazy({ type: 'lazy', checks, error, getter: () => fields } as never) : fields
}

/** Runs the fields under `keys`, and then the object, which finds their results ready. */
function fieldsFirst(schema: Schema, keys: string[], instrument: (schema: Schema) => Schema): Schema {
  let fields: Schema[] = []
  let object: Schema | undefined
  let ready = NONE

  // Not before the first run, since a field may hand its text on to this very object.
  function prepare(): Schema {
    const shape = { ...definitionOf(schema).shape }
    for (const [key, field] of Object.entries(shape)) shape[key] = instrument(field)
    fields = keys.map((key) => shape[key] as Schema)
    for (const [index, key] of keys.entries())
      shape[key] = intercept(shape[key] as Schema, () => ready[index] as Payload)
    return compiling(undefined, redefine(schema, { shape, checks: [] }))
  }

  function finish(results: Payload[], payload: Payload, context: Context): Pending {
    ready = results
    const result = run(object as Schema, payload, context)
    ready = NONE
    return result
  }

  return intercept(schema, (payload, context) => {
    object ??= prepare()
    const input = payload.value as Record<string, unknown> | null
    if (typeof input !== 'object' || !input || Array.isArray(input)) return run(object, payload, context)
    const results = fields.map((field, index) =>
      run(field, { value: input[keys[index] as string], issues: [] }, context),
    )
    if (!results.some((result) => result instanceof Promise)) return finish(results as Payload[], payload, context)
    if (results.length === 1) return (results[0] as Promise<Payload>).then((only) => finish([only], payload, context))
    return Promise.all(results).then((settled) => finish(settled, payload, context))
  })
}

const NONE: Payload[] = []
