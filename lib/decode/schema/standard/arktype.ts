import type { Constraint } from '../description.js'
import { type JsonNode, NOTES, nodeFor } from '../json/node.js'

/** What ArkType tells of a part that JSON Schema cannot say: https://arktype.io/docs/configuration#tojsonschema */
interface Fallback {
  code: string
  base?: JsonNode
  value?: unknown
  unit?: unknown
  domain?: string
  proto?: { name: string }
  after?: Date
  before?: Date
}

export const arkTypeOptions = { fallback: { default: fallback } }

/** Its own method, since ArkType 2 leaves the defaults out of what it gives under `~standard`. */
export function inputOfArkType(schema: object): JsonNode | undefined {
  return (schema as { toJsonSchema?(options: object): JsonNode }).toJsonSchema?.(arkTypeOptions)
}

function fallback({ code, base, value, unit, domain, proto, after, before }: Fallback): unknown {
  switch (code) {
    case 'defaultValue':
      return value
    case 'date': {
      const constraints: Constraint[] = []
      if (after) constraints.push({ name: 'min', value: after })
      if (before) constraints.push({ name: 'max', value: before })
      return nodeFor('date', base, { constraints })
    }
    // A record whose keys have a rule of their own.
    case 'indexKey':
      return Object.keys(base?.properties ?? {}).length ? base : { ...base, additionalProperties: value }
    case 'unit':
      return { ...base, [NOTES]: { choices: new Set([unit]) } }
    case 'domain':
      return nodeFor(domain ?? '', base)
    case 'proto':
      return nodeFor(proto?.name.toLowerCase() ?? '', base)
    default:
      return base
  }
}

/** Whether a keyword says no more than the schema does. */
export function isReliable(keyword: 'pattern' | 'format', value: string): boolean {
  // ArkType 2 drops a pattern's flags, which matter wherever it has a letter.
  if (keyword === 'pattern') return !/\p{L}/u.test(value.replace(/\\[dsw]/gi, ''))
  // `string.date.iso` takes a day alone too, and `string.date.parse` parses the text by itself.
  return value !== 'date-time'
}
