import type { $ZodType, input, output } from 'zod/v4/core'
import { isStandard, type StandardSchema } from './standard/spec.js'
import { isZod } from './zod/definition.js'

/** A zod 4 schema, or a Standard Schema of another library. */
export type Schema = $ZodType | StandardSchema

// An index, not a conditional type: for a type parameter that extends zod's, this stays assignable to and from zod's own.
export type InputOf<TSchema> = { zod: input<TSchema>; other: Declared<TSchema, 'input'> }[Library<TSchema>]
export type OutputOf<TSchema> = { zod: output<TSchema>; other: Declared<TSchema, 'output'> }[Library<TSchema>]

type Library<TSchema> = TSchema extends { _zod: unknown } ? 'zod' : 'other'

type Declared<TSchema, TSide extends 'input' | 'output'> = TSchema extends StandardSchema
  ? NonNullable<TSchema['~standard']['types']>[TSide]
  : never

export function isSchema(value: unknown): value is Schema {
  return isZod(value) || isStandard(value)
}

/** Throws a message for the developer unless `value` is a schema. */
export function assertSchema(value: unknown, caller: string): asserts value is Schema {
  if (isSchema(value)) return
  const isObject = typeof value === 'object' && value !== null
  if (isObject && '_def' in value) {
    throw new TypeError(`${caller} was given an old zod 3 schema. Install zod 4, or 3.25.`)
  }
  const hint = isObject && Object.values(value).some(isSchema) ? ' Wrap these fields in z.object().' : ''
  throw new TypeError(
    `${caller} needs a zod 4 schema or a Standard Schema, such as z.object({ name: z.string() }).${hint}`,
  )
}
