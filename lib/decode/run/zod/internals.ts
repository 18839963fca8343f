import type { ReadContext } from '../../read/context.js'
import type { Definition, Payload, Schema, ZodIssue } from '../../schema/zod/definition.js'
import type { Compiler } from '../runner.js'
import type { CallbackCache } from './callback-cache.js'

// How zod runs a schema: https://zod.dev/packages/core#internals

/** zod's parse context, with what an instrumented schema needs. */
export interface Context {
  async: boolean
  jitless: boolean
  reading: ReadContext
  compile: Compiler | undefined
  /** Inside a union or an intersection. */
  cache: CallbackCache | undefined
  /** The same with `async` and `jitless` off, once made. */
  sync: Context | undefined
}

export type Pending = Payload | Promise<Payload>

export type Run = (payload: Payload, context: Context) => Pending

interface Internals {
  run: Run
  parse: Run
  constr: new (definition: object) => Schema
}

function internalsOf(schema: Schema): Internals {
  return schema._zod as unknown as Internals
}

/** Runs a schema as zod's own containers do. Unlike `safeParse` it builds no error, and keeps each issue's input. */
export function run(schema: Schema, payload: Payload, context: Context): Pending {
  return (schema._zod as unknown as Internals).run(payload, context)
}

/** The context for a part that gives no promise, where zod takes its faster path. */
export function synchronous(context: Context): Context {
  if (!context.async && !context.jitless) return context
  context.sync ??= { ...context, async: false, jitless: false }
  return context.sync
}

/** A schema that is like `schema` in all but how it runs. */
export function intercept(schema: Schema, replacement: Run): Schema {
  return Object.create(schema, { _zod: { value: Object.create(schema._zod, { run: { value: replacement } }) } })
}

/** A schema of the same class with some of its definition replaced. Getters, such as a default's, stay getters. */
export function redefine<TSchema extends Schema>(schema: TSchema, changes: Partial<Definition>): TSchema {
  const descriptors = Object.getOwnPropertyDescriptors(schema._zod.def)
  const definition = Object.defineProperties({}, { ...descriptors, ...Object.getOwnPropertyDescriptors(changes) })
  return new (internalsOf(schema).constr)(definition) as TSchema
}

/** Replaces what a schema does before its checks. It changes the schema, so give it one of your own making. */
export function replaceParse(schema: Schema, replacement: (parse: Run) => Run): Schema {
  const internals = internalsOf(schema)
  const { parse } = internals
  internals.parse = replacement(parse)
  if (internals.run === parse) internals.run = internals.parse
  return schema
}

/** Hands on a result that may be used again. The issues are copied, since each parent prefixes their paths. */
export function adopt(payload: Payload, result: Payload): Payload {
  payload.value = result.value
  for (const issue of result.issues) payload.issues.push({ ...issue, path: [...(issue.path ?? [])] })
  if (result.aborted) payload.aborted = true
  return payload
}

export function refuse(payload: Payload, issue: ZodIssue): Payload {
  payload.issues.push({ input: payload.value, ...issue })
  return payload
}
