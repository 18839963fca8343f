import { isPlainObject } from '../../core/index.js'

/** A schema whose keywords have been checked. `true` takes any value, and `false` none. */
export type Subschema = Node | boolean

export interface Node {
  $ref?: string
  $defs?: Record<string, Subschema>
  allOf?: Subschema[]
  anyOf?: Subschema[]
  oneOf?: Subschema[]
  not?: Subschema
  if?: Subschema
  then?: Subschema
  else?: Subschema
  prefixItems?: Subschema[]
  items?: Subschema
  contains?: Subschema
  minContains?: number
  maxContains?: number
  unevaluatedItems?: Subschema
  properties?: Record<string, Subschema>
  patternProperties?: Record<string, Subschema>
  additionalProperties?: Subschema
  unevaluatedProperties?: Subschema
  propertyNames?: Subschema
  required?: string[]
  dependentRequired?: Record<string, string[]>
  dependentSchemas?: Record<string, Subschema>
  [keyword: string]: unknown
}

export interface Keyword {
  /** What its value must be, in words and as a test. */
  needs: string
  test: (value: unknown) => boolean
  /** The subschemas in its value. */
  holds?: 'schema' | 'list' | 'map'
  /** The type of data that it has an effect on. */
  on?: string
  /** It has no effect unless one of these stands beside it. */
  beside?: string[]
}

const TYPES: unknown[] = ['string', 'number', 'integer', 'boolean', 'null', 'object', 'array']

const note: Keyword = { needs: 'anything', test: () => true }
const text: Keyword = { needs: 'text', test: isText }
const count: Keyword = { needs: 'a whole number', test: (value) => Number.isInteger(value) && Number(value) >= 0 }
const bound: Keyword = { needs: 'a number', test: Number.isFinite, on: 'number' }
const schema: Keyword = { needs: 'one schema', test: (value) => !Array.isArray(value), holds: 'schema' }
const list: Keyword = { needs: 'a list of schemas', test: isFilledList, holds: 'list' }
const map: Keyword = { needs: 'an object of schemas', test: isPlainObject, holds: 'map' }

// https://json-schema.org/draft/2020-12/json-schema-core and https://json-schema.org/draft/2020-12/json-schema-validation
const KEYWORDS: Record<string, Keyword> = {
  $schema: text,
  $id: text,
  $anchor: text,
  $ref: text,
  $defs: map,
  definitions: map,

  type: { needs: `one or more of ${TYPES.join(', ')}`, test: isTypes },
  enum: { needs: 'a list of values', test: Array.isArray },
  const: note,
  format: text,
  allOf: list,
  anyOf: list,
  oneOf: list,
  not: schema,
  if: schema,
  // biome-ignore lint/suspicious/noThenProperty: JSON Schema names it so.
  then: { ...schema, beside: ['if'] },
  else: { ...schema, beside: ['if'] },

  minLength: { ...count, on: 'string' },
  maxLength: { ...count, on: 'string' },
  pattern: { needs: 'a regular expression that is valid with the u flag', test: isPattern, on: 'string' },

  minimum: bound,
  maximum: bound,
  exclusiveMinimum: bound,
  exclusiveMaximum: bound,
  multipleOf: { ...bound, needs: 'a number above 0', test: (value) => Number.isFinite(value) && Number(value) > 0 },

  items: { ...schema, needs: 'one schema (for a tuple, use prefixItems)', on: 'array' },
  prefixItems: { ...list, on: 'array' },
  unevaluatedItems: { ...schema, on: 'array' },
  minItems: { ...count, on: 'array' },
  maxItems: { ...count, on: 'array' },
  uniqueItems: { needs: 'true or false', test: (value) => typeof value === 'boolean', on: 'array' },
  contains: { ...schema, on: 'array' },
  minContains: { ...count, beside: ['contains'] },
  maxContains: { ...count, beside: ['contains'] },

  properties: { ...map, on: 'object' },
  patternProperties: {
    ...map,
    needs: 'an object of schemas, keyed by regular expressions',
    test: (value) => isPlainObject(value) && Object.keys(value).every(isPattern),
    on: 'object',
  },
  additionalProperties: { ...schema, on: 'object' },
  unevaluatedProperties: { ...schema, on: 'object' },
  propertyNames: { ...schema, on: 'object' },
  required: { needs: 'a list of names', test: isNames, on: 'object' },
  minProperties: { ...count, on: 'object' },
  maxProperties: { ...count, on: 'object' },
  dependentSchemas: { ...map, on: 'object' },
  dependentRequired: {
    needs: 'an object of lists of names',
    test: (value) => isPlainObject(value) && Object.values(value).every(isNames),
    on: 'object',
  },
}

// These describe, and promise no check. The last three are OpenAPI's: https://spec.openapis.org/oas/v3.1.1#schema-object
const NOTES =
  /^(?:title|description|default|examples?|deprecated|readOnly|writeOnly|\$comment|x-.*|discriminator|externalDocs|xml)$/

export function keywordNamed(name: string): Keyword | undefined {
  if (NOTES.test(name)) return note
  return Object.hasOwn(KEYWORDS, name) ? KEYWORDS[name] : undefined
}

/** The value of a keyword, with each subschema in it replaced. `key` is the subschema's place in a list or a map. */
export function mapSubschemas(
  name: string,
  value: unknown,
  replace: (subschema: unknown, key?: string | number) => unknown,
): unknown {
  switch (keywordNamed(name)?.holds) {
    case 'schema':
      return replace(value)
    case 'list':
      return (value as unknown[]).map(replace)
    case 'map':
      return Object.fromEntries(Object.entries(value as object).map(([key, child]) => [key, replace(child, key)]))
    default:
      return value
  }
}

function isText(value: unknown): value is string {
  return typeof value === 'string'
}

function isNames(value: unknown): boolean {
  return Array.isArray(value) && value.every(isText)
}

function isFilledList(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0
}

function isTypes(value: unknown): boolean {
  const types = [value].flat()
  return types.length > 0 && types.every((type) => TYPES.includes(type))
}

function isPattern(value: unknown): boolean {
  try {
    return isText(value) && Boolean(new RegExp(value, 'u'))
  } catch {
    return false
  }
}
