import { prettifyError, safeParseAsync } from 'zod/v4/core'
import { isPlainObject, type Segment, say } from '../core/index.js'
import { fieldOf } from './adapter.js'
import { issuesOf, validateStandard } from './run/standard/runner.js'
import type { Description } from './schema/description.js'
import type { Field } from './schema/field.js'
import { narrow } from './schema/narrow.js'
import type { Schema } from './schema/schema.js'
import { isZod } from './schema/zod/definition.js'

/** `failure` says what is wrong, for the developer. */
interface ParsedValue {
  data?: unknown
  failure?: string
  cause?: unknown
}

/** Runs a schema on a value that needs no decoding: a bound argument, or what a handler returned. */
export async function parseValue(schema: Schema, value: unknown): Promise<ParsedValue> {
  if (isZod(schema)) {
    const { data, error } = await safeParseAsync(schema, value)
    return error ? { failure: prettifyError(error), cause: error } : { data }
  }
  // ArkType would let a forged key through to the handler, and a password's hash through to the browser.
  const keepsUndeclared = schema['~standard'].vendor === 'arktype'
  const result = await validateStandard(schema, keepsUndeclared ? declaredPart(value, fieldOf(schema)) : value)
  if (!result.issues) return { data: result.value }
  const lines = issuesOf(schema, result.issues).map(({ path, message, problem = { key: 'invalid' } as const }) => {
    return `✖ ${message ?? say(undefined, problem.key, problem.params)}\n  → at ${path.map(String).join('.')}`
  })
  return { failure: lines.join('\n') }
}

function declaredPart(value: unknown, field: Field | undefined): unknown {
  if (!field || field.open) return value
  if (Array.isArray(value)) return value.map((row, index) => declaredPart(row, field.row(index)))
  if (!field.object || typeof value !== 'object' || value === null) return value
  if (field.scalar && !isPlainObject(value)) return value
  const record = value as Record<Segment, unknown>
  const weigh = (key: string, { optional }: Description): number => (key in record ? 1 : optional ? 0 : -1)
  const branch = narrow(field, (key) => record[key], weigh)
  // A schema that refuses other keys is shown them.
  const isStrict = branch.descriptions.some(({ strict }) => strict)
  const declared = [...branch.fields.keys()].filter((key) => key in record)
  const keys = new Set([...declared, ...(isStrict || branch.rest ? Object.keys(record) : [])])
  return Object.fromEntries(Array.from(keys, (key) => [key, declaredPart(record[key], branch.child(key))]))
}
