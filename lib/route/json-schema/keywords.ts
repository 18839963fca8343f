import { isPlainObject } from '../../core/index.js'

/** One schema object of a checked document. The schemas `true` and `false` have become `{}` and `{ not: {} }`. */
export type Node = Record<string, unknown>

interface Keyword {
  /** What its value must be, in words and as a test. */
  needs: string
  test: (value: unknown) => boolean
  /** The type of data that it has an effect on. */
  on?: string
  holds?: 'schema' | 'list' | 'map'
  /** It has no effect unless one of these stands beside it. */
  beside?: string[]
}

const TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'object', 'array']
const FORMATS = [
  ...['date', 'time', 'date-time', 'duration', 'email', 'hostname', 'ipv4', 'ipv6', 'uuid', 'regex'],
  ...['uri', 'uri-reference', 'uri-template', 'json-pointer', 'relative-json-pointer'],
]

const isText = (value: unknown): value is string => typeof value === 'string'
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isText)
const isFilled = (value: unknown): boolean => Array.isArray(value) && value.length > 0

const note: Keyword = { needs: 'anything', test: () => true }
const count: Keyword = { needs: 'a whole number', test: (value) => Number.isInteger(value) && Number(value) >= 0 }
const bound: Keyword = { needs: 'a number', test: Number.isFinite, on: 'number' }
const schema: Keyword = { needs: 'one schema', test: (value) => !Array.isArray(value), holds: 'schema' }
const list: Keyword = { needs: 'a list of schemas', test: isFilled, holds: 'list' }
const map: Keyword = { needs: 'an object of schemas', test: isPlainObject, holds: 'map' }

const KEYWORDS: Record<string, Keyword> = {
  $schema: { needs: 'a draft of json-schema.org', test: (value) => /^https?:\/\/json-schema\.org\//.test(`${value}`) },
  $ref: { needs: 'a pointer into this schema, such as #/$defs/name', test: (value) => /^#(?:\/|$)/.test(`${value}`) },
  $defs: map,
  definitions: map,
  type: {
    needs: `one or more of ${TYPES.join(', ')}`,
    test: (value) => isFilled([value].flat()) && [value].flat().every((type) => TYPES.includes(type as string)),
  },
  enum: { needs: 'a list of values', test: isFilled },
  const: note,
  allOf: list,
  anyOf: list,
  oneOf: list,
  not: schema,
  if: { ...schema, beside: ['then', 'else'] },
  // biome-ignore lint/suspicious/noThenProperty: JSON Schema names it so.
  then: { ...schema, beside: ['if'] },
  else: { ...schema, beside: ['if'] },

  minLength: { ...count, on: 'string' },
  maxLength: { ...count, on: 'string' },
  pattern: { needs: 'a regular expression that is valid with the u flag', test: isPattern, on: 'string' },
  format: { needs: `one of ${FORMATS.join(', ')}`, test: (value) => FORMATS.includes(value as string), on: 'string' },

  minimum: bound,
  maximum: bound,
  exclusiveMinimum: bound,
  exclusiveMaximum: bound,
  multipleOf: { ...bound, needs: 'a number above 0', test: (value) => Number.isFinite(value) && Number(value) > 0 },

  items: { ...schema, needs: 'one schema (for a tuple, use prefixItems)', on: 'array' },
  prefixItems: { ...list, on: 'array' },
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

// These describe, and promise no check.
const ANNOTATION = /^(?:title|description|default|examples?|deprecated|readOnly|writeOnly|\$comment|x-.*)$/

const INSTEAD: Record<string, string> = {
  nullable: 'Add "null" to its type.',
  additionalItems: 'Use prefixItems with items.',
  dependencies: 'Use dependentRequired or dependentSchemas.',
  unevaluatedItems: 'Use items.',
  unevaluatedProperties: 'Use additionalProperties.',
}

/** A copy of a schema with only the keywords that are enforced, and `default`. Throws for any that would not be. */
export function checkNode(given: unknown, at: string, seen: (node: Node, at: string) => void): Node {
  if (typeof given === 'boolean') return checkNode(given ? {} : { not: {} }, at, seen)
  if (!isPlainObject(given) || '_zod' in given) {
    throw new TypeError(`JSON Schema: ${at} must be a plain schema object. A zod schema cannot stand inside one.`)
  }
  const node: Node = {}
  for (const [name, value] of Object.entries(given)) {
    if (name === 'default') node.default = value
    if (value === undefined || ANNOTATION.test(name) || (name === '$id' && at === '#')) continue
    const { holds } = checkKeyword(name, given, at)
    const inside = (child: unknown, key: string | number): Node =>
      checkNode(child, `${at}/${name}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`, seen)
    if (holds === 'schema') node[name] = checkNode(value, `${at}/${name}`, seen)
    else if (holds === 'list') node[name] = (value as unknown[]).map(inside)
    else if (holds === 'map') {
      node[name] = Object.fromEntries(Object.entries(value as Node).map(([key, child]) => [key, inside(child, key)]))
    } else node[name] = structuredClone(value)
  }
  seen(node, at)
  return node
}

function checkKeyword(name: string, node: Node, at: string): Keyword {
  const refuse = (why: string): never => {
    throw new TypeError(`JSON Schema: "${name}" at ${at} cannot be enforced: ${why}`)
  }
  const keyword = Object.hasOwn(KEYWORDS, name) ? KEYWORDS[name] : undefined
  if (!keyword) {
    const instead = Object.hasOwn(INSTEAD, name) ? INSTEAD[name] : 'Check its spelling, or use a custom check.'
    return refuse(`no such keyword is supported. ${instead}`)
  }
  const { needs, test, on, beside } = keyword
  if (!test(node[name])) refuse(`it must be ${needs}, not ${JSON.stringify(node[name])}.`)
  if (beside?.every((other) => node[other] === undefined)) refuse(`it needs ${beside.join(' or ')} beside it.`)
  const types = [node.type ?? on].flat().map((type) => (type === 'integer' ? 'number' : type))
  if (on && !types.includes(on)) refuse(`it applies only to the type ${on}, and the type here is ${node.type}.`)
  return keyword
}

function isPattern(value: unknown): boolean {
  try {
    return isText(value) && Boolean(new RegExp(value, 'u'))
  } catch {
    return false
  }
}
