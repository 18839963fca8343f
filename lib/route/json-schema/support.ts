import { keywordNamed, type Node } from './keywords.js'

// The formats that the validator checks, but for its `url`, whose pattern can take exponential time.
const TEXT_FORMATS = [
  ...['date', 'time', 'date-time', 'duration', 'email', 'hostname', 'ipv4', 'ipv6', 'uuid', 'regex'],
  ...['uri', 'uri-reference', 'uri-template', 'json-pointer', 'relative-json-pointer'],
]

/** OpenAPI's formats, as the bounds that they stand for: https://spec.openapis.org/oas/v3.1.1#data-type-format */
export const FORMAT_BOUNDS: Record<string, Node> = {
  int32: { multipleOf: 1, minimum: -(2 ** 31), maximum: 2 ** 31 - 1 },
  int64: { multipleOf: 1, minimum: -(2 ** 63), maximum: 2 ** 63 },
  float: { minimum: -3.4028235e38, maximum: 3.4028235e38 },
  double: {},
  password: {},
}

const FORMATS = [...TEXT_FORMATS, ...Object.keys(FORMAT_BOUNDS)]

const INSTEAD = new Map([
  ['nullable', 'Add "null" to its type.'],
  ['additionalItems', 'Use prefixItems with items.'],
  ['dependencies', 'Use dependentRequired or dependentSchemas.'],
  ['$dynamicRef', 'Use $ref.'],
  ['$dynamicAnchor', 'Use $anchor.'],
])

/** Why a keyword of this schema would check nothing, if so. */
export function whyIgnored(name: string, schema: Record<string, unknown>): string | undefined {
  const keyword = keywordNamed(name)
  const text = typeof schema[name] === 'string' ? schema[name] : ''
  if (!keyword) {
    return `no such keyword is supported. ${INSTEAD.get(name) ?? 'Check its spelling, or use a custom check.'}`
  }
  if (name === '$schema' && !/^https?:\/\/(?:json-schema|spec\.openapis)\.org\//.test(text)) {
    return 'every schema is read as draft 2020-12.'
  }
  if (name === 'format' && !FORMATS.includes(text)) {
    return `it must be one of ${FORMATS.join(', ')}, not "${text}".`
  }
  if (keyword.beside?.every((other) => schema[other] === undefined)) {
    return `it needs ${keyword.beside.join(' or ')} beside it.`
  }
  const on = name === 'format' && TEXT_FORMATS.includes(text) ? 'string' : keyword.on
  const types = [schema.type ?? on].flat().map((type) => (type === 'integer' ? 'number' : type))
  if (on && !types.includes(on)) return `it applies only to the type ${on}, and the type here is ${schema.type}.`
  return undefined
}
