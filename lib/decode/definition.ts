import type { $ZodType } from 'zod/v4/core'
import type { Problem, Rule } from '../core/index.js'

/** Any zod 4 schema, classic or mini. */
export type Schema = $ZodType

/** What `withform/fields` notes on a schema. It lives on the definition, which zod copies when checks are stacked. */
export interface Marks {
  secret?: boolean
  condition?: (values: Record<string, unknown>) => unknown
  /** The schema reads text by itself, so the decoder hands it on as typed. */
  readsText?: boolean
  /** Settings for `describe`. */
  rule?: Partial<Rule>
}

/** The parts of zod's definitions that the decoder reads. Each kind of schema or check has a few of them. */
export interface Definition {
  type: string
  withform?: Marks
  error?: (issue: Issue) => string | { message: string } | null | undefined
  checks?: Schema[]
  coerce?: boolean
  innerType: Schema
  defaultValue?: unknown
  in: Schema
  out: Schema
  transform?: (value: unknown, payload: Payload) => unknown
  reverseTransform?: (value: unknown) => unknown
  catchValue?: (call: { value: unknown; input: unknown }) => unknown
  shape: Record<string, Schema>
  catchall?: Schema
  element: Schema
  items: Schema[]
  rest?: Schema | null
  keyType: Schema
  valueType: Schema
  partial?: boolean
  options: Schema[]
  discriminator?: string
  unionFallback?: boolean
  inclusive?: boolean
  left: Schema
  right: Schema
  getter: () => Schema

  check?: string
  format?: string
  pattern?: RegExp
  precision?: number | null
  offset?: boolean
  local?: boolean
  minimum?: number
  maximum?: number
  length?: number
  size?: number
  value?: number | bigint | Date
  mime?: string[]
  fn?: (value: unknown) => unknown
  tx?: (value: unknown) => unknown
}

/** An issue as zod raises it, before it has a message. */
export interface Issue {
  code?: string
  input?: unknown
  path?: PropertyKey[]
  message?: string
  /** The schema or check that raised it, and the schema that this check is on. */
  inst?: unknown
  schema?: unknown
  continue?: boolean | undefined
  expected?: string
  origin?: string
  minimum?: number | bigint
  maximum?: number | bigint
  inclusive?: boolean
  exact?: boolean
  divisor?: number
  format?: string
  prefix?: string
  suffix?: string
  includes?: string
  values?: unknown[]
  keys?: string[]
  /** From `withform/fields`: the default message in `message`, so that it can be said in another language. */
  problem?: Problem
  /** What a parser threw. */
  thrown?: unknown
  /** Many issues that travel as one. Their paths go on from this one's. */
  bundled?: Issue[]
}

/** What zod hands from schema to schema. */
export interface Payload {
  value: unknown
  issues: Issue[]
  aborted?: boolean
}

export function definitionOf(schema: Schema): Definition {
  return schema._zod.def as unknown as Definition
}

/** The checks on a schema. A format such as `z.email()` is its own first check. */
export function checksOf(schema: Schema): Schema[] {
  const { check, checks = [] } = definitionOf(schema)
  return check ? [schema, ...checks] : checks
}

/** A schema of the same class with some of its definition replaced. Getters, such as a default's, stay getters. */
export function redefine<TSchema extends Schema>(schema: TSchema, changes: Partial<Definition>): TSchema {
  const descriptors = Object.getOwnPropertyDescriptors(schema._zod.def)
  const definition = Object.defineProperties({}, { ...descriptors, ...Object.getOwnPropertyDescriptors(changes) })
  const Class = (schema._zod as unknown as { constr: new (definition: object) => TSchema }).constr
  return new Class(definition)
}

export function isPreprocess(definition: Definition): boolean {
  return definition.type === 'pipe' && definitionOf(definition.in).type === 'transform'
}

/** Whether a record may lack keys of its enum. Older zod versions say so only by hiding the enum's values. */
export function isPartial({ partial, keyType }: Definition): boolean {
  return partial ?? (keyType && !keyType._zod.values && ['enum', 'literal'].includes(definitionOf(keyType).type))
}

/** The inner schema of `z.lazy`. */
export function lazyInner(schema: Schema): Schema {
  // While what it names is not yet defined this throws. Thrown inside zod's own cache, it would spoil that for good.
  definitionOf(schema).getter()
  return (schema._zod as unknown as { innerType: Schema }).innerType
}

export function isSchema(value: unknown): value is Schema {
  return typeof value === 'object' && value !== null && '_zod' in value
}

/** Throws a message for the developer unless `value` is a zod 4 schema. */
export function assertSchema(value: unknown, caller: string): asserts value is Schema {
  if (isSchema(value)) return
  const isObject = typeof value === 'object' && value !== null
  if (isObject && '_def' in value) {
    throw new TypeError(`${caller} was given a zod 3 schema. Install zod 4 and import it from 'zod', not 'zod/v3'.`)
  }
  const hint = isObject && Object.values(value).some(isSchema) ? ' Wrap these fields in z.object().' : ''
  throw new TypeError(`${caller} needs a zod 4 schema, such as z.object({ name: z.string() }).${hint}`)
}
