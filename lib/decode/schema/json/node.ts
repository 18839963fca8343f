import type { Constraint, Facts } from '../description.js'

/** `true` takes any value, and `false` none. */
export type Subschema = JsonNode | boolean

/** The keywords of a JSON Schema that say how input is read, in drafts 2020-12 and 7. */
export interface JsonNode {
  $ref?: string
  allOf?: Subschema[]
  anyOf?: Subschema[]
  oneOf?: Subschema[]
  then?: Subschema
  else?: Subschema
  dependentSchemas?: Record<string, Subschema>
  properties?: Record<string, Subschema>
  patternProperties?: Record<string, Subschema>
  additionalProperties?: Subschema
  unevaluatedProperties?: Subschema
  required?: string[]
  prefixItems?: Subschema[]
  items?: Subschema | Subschema[]
  additionalItems?: Subschema
  unevaluatedItems?: Subschema
  [NOTES]?: Notes
  [keyword: string]: unknown
}

/** Where a node holds what its library knows and JSON Schema cannot say. As a symbol, it stays out of any JSON. */
export const NOTES = Symbol('notes')

export interface Notes extends Facts {
  /** They take the place of the node's keywords, which have no messages. */
  constraints?: Constraint[]
  meta?: Record<string, unknown>
  /** What the checks so far have done to the text. */
  rewritten?: 'trimmed' | 'changed'
}

/** A node for a type that JSON does not have, by its name in lower case. Its keywords say how a route spells it. */
export function nodeFor(typeName: string, base?: JsonNode, notes?: Notes): JsonNode {
  const noted = (kind: Notes['kind'], keywords?: JsonNode): JsonNode => ({
    ...base,
    ...keywords,
    [NOTES]: { ...notes, kind, typeName },
  })
  if (typeName === 'date') return noted('date', { type: 'string', format: 'date-time' })
  if (typeName === 'bigint') return noted('bigint', { type: ['string', 'integer'], pattern: '^-?\\d+$' })
  if (typeName === 'file' || typeName === 'blob') return noted('file', { type: 'string', format: 'binary' })
  return noted('unsendable')
}

/** The only values that a node takes, if it lists them. */
export function valuesOf(node: Subschema): unknown[] | undefined {
  if (typeof node === 'boolean') return undefined
  const noted = node[NOTES]?.choices
  if (noted) return [...noted]
  if (node.type === 'null') return [null]
  return 'const' in node ? [node.const] : (node.enum as unknown[] | undefined)
}
