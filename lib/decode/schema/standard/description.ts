import type { Description } from '../description.js'
import { describeJsonSchema, type JsonOptions } from '../json/description.js'
import type { JsonNode } from '../json/node.js'
import { arkTypeOptions, inputOfArkType, isReliable } from './arktype.js'
import type { Convertible, StandardSchema } from './spec.js'
import { convertValibot } from './valibot.js'

const ARKTYPE: JsonOptions = { strict: true, opensBareObjects: true, sortsUnions: true, trusts: isReliable }

/** The description of a Standard Schema, if it has a JSON Schema. */
export function describeStandard(schema: StandardSchema): Description | undefined {
  const { vendor } = schema['~standard']
  const isArkType = vendor === 'arktype'
  const root = (isArkType && inputOfArkType(schema)) || jsonSchemaOf(schema, 'input')
  return root && describeJsonSchema(root, isArkType ? ARKTYPE : { strict: vendor === 'valibot' })
}

/** A Standard Schema's JSON Schema, with notes on what that cannot say where the library is known. */
export function jsonSchemaOf(schema: StandardSchema, side: 'input' | 'output'): JsonNode | undefined {
  const { vendor, jsonSchema } = schema['~standard'] as Convertible & { vendor: string }
  if (typeof jsonSchema?.[side] !== 'function') return undefined
  function convert(target: string): JsonNode {
    const run = (libraryOptions: Record<string, unknown>): JsonNode =>
      jsonSchema?.[side]({ target, libraryOptions }) as JsonNode
    return vendor === 'valibot' ? convertValibot(run) : run(vendor === 'arktype' ? arkTypeOptions : {})
  }
  try {
    return convert('draft-2020-12')
  } catch {
    // A library throws for a target that it does not have, and these are the two that it should try to have.
    return convert('draft-07')
  }
}
