import type { Issue, Payload, Schema } from './definition.js'
import type { Reading } from './reading.js'
import type { Trial } from './trial.js'

/** Makes a faster parser for a schema with no callbacks. The parser gives {@link INVALID} for input that fails. */
export type Compiler = (schema: Schema) => ((input: unknown) => unknown) | undefined

export const INVALID = Symbol.for('zod.compile.invalid')

/** zod's parse context, with what the shadows need. */
export interface Context {
  async: boolean
  reading: Reading
  compile: Compiler | undefined
  /** Inside a union or an intersection. */
  trial: Trial | undefined
}

export type Pending = Payload | Promise<Payload>

export type Run = (payload: Payload, context: Context) => Pending

interface Runnable {
  run: Run
  parse: Run
}

/** Runs a schema as zod's own containers do. Unlike `safeParse` it builds no error, and keeps each issue's input. */
export function run(schema: Schema, payload: Payload, context: Context): Pending {
  return (schema._zod as unknown as Runnable).run(payload, context)
}

/** A schema that is like `schema` in all but how it runs. */
export function intercept(schema: Schema, replacement: Run): Schema {
  return Object.create(schema, { _zod: { value: Object.create(schema._zod, { run: { value: replacement } }) } })
}

/** Replaces what a schema does before its checks. It changes the schema, so give it one of your own making. */
export function replaceParse(schema: Schema, replacement: (parse: Run) => Run): Schema {
  const internals = schema._zod as unknown as Runnable
  const { parse } = internals
  internals.parse = replacement(parse)
  if (internals.run === parse) internals.run = internals.parse
  return schema
}

/** Goes on at once after a verdict, or later after a promise of one. */
export function after(pending: Pending, next: (payload: Payload) => Pending): Pending {
  return pending instanceof Promise ? pending.then(next) : next(pending)
}

/** Hands on a verdict that may be used again. The issues are copied, since each parent prefixes their paths. */
export function adopt(payload: Payload, verdict: Payload): Payload {
  payload.value = verdict.value
  for (const issue of verdict.issues) payload.issues.push({ ...issue, path: [...(issue.path ?? [])] })
  if (verdict.aborted) payload.aborted = true
  return payload
}

export function refuse(payload: Payload, issue: Issue): Payload {
  payload.issues.push({ input: payload.value, ...issue })
  return payload
}
