import type { Description } from '../description.js'
import { describeJsonSchema } from '../json/description.js'
import type { JsonNode } from '../json/node.js'
import { arkTypeOptions, inputOfArkType, isReliable } from './arktype.js'
import type { Convertible, StandardSchema } from './spec.js'
import { valibotOptions } from './valibot.js'

/** The description of a Standard Schema, if it has a JSON Schema. */
export function describeStandard(schema: StandardSchema): Description | undefined {
  const { vendor } = schema['~standard']
  const isArkType = vendor === 'arktype'
  const root = (isArkType && inputOfArkType(schema)) || jsonSchemaOf(schema, 'input')
  const strict = isArkType || vendor === 'valibot'
  return root && describeJsonSchema(root, { strict, trusts: isArkType ? isReliable : undefined })
}

/** A Standard Schema's JSON Schema, with notes on what that cannot say where the library is known. */
export function jsonSchemaOf(schema: StandardSchema, side: 'input' | 'output'): JsonNode | undefined {
  const { vendor, jsonSchema } = schema['~standard'] as Convertible & { vendor: string }
  if (typeof jsonSchema?.[side] !== 'function') return undefined
  const libraryOptions = vendor === 'valibot' ? valibotOptions : vendor === 'arktype' ? arkTypeOptions : {}
  const convert = (target: string): JsonNode => jsonSchema[side]({ target, libraryOptions }) as JsonNode
  try {
    return convert('draft-2020-12')
  } catch {
    // A library throws for a target that it does not have, and these are the two that it should try to have.
    return convert('draft-07')
  }
}
