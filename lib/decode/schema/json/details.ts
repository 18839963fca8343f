import type { Constraint, Details, Format } from '../description.js'
import { type JsonNode, NOTES, type Notes } from './node.js'

/** Whether a keyword of a library's JSON Schema says no more than the schema itself does. */
export type Trusts = (keyword: 'pattern' | 'format', value: string) => boolean

/** The text format of a node. */
export function formatOf({ format }: JsonNode, trusts: Trusts): Format | undefined {
  if (typeof format !== 'string' || !trusts('format', format)) return undefined
  if (format === 'date-time') return { name: 'datetime', offset: true }
  if (format === 'uri') return { name: 'url' }
  // Not `time`, which has an offset that no input sends: https://www.rfc-editor.org/rfc/rfc3339#section-5.6
  return /^(?:date|email|url|uuid|hostname|ipv[46]|duration)$/.test(format) ? { name: format } : undefined
}

/** The constraints, annotations and default that some nodes give a value. */
export function detailsOf(nodes: JsonNode[], notes: Notes, trusts: Trusts): Details {
  const keywords: JsonNode = Object.assign({}, ...nodes.toReversed())
  const annotations = ['title', 'description', 'examples'].filter((keyword) => keywords[keyword] !== undefined)
  return {
    constraints: nodes.flatMap((node) => node[NOTES]?.constraints ?? constraintsOf(node, trusts)),
    meta: { ...Object.fromEntries(annotations.map((keyword) => [keyword, keywords[keyword]])), ...notes.meta },
    default: keywords.default,
  }
}

const BOUND = /^(exclusive)?(min|max)(?:imum|Length|Items)$/i

function constraintsOf(node: JsonNode, trusts: Trusts): Constraint[] {
  return Object.entries(node).flatMap(([keyword, value]): Constraint[] => {
    if (keyword === 'pattern') return trusts(keyword, String(value)) ? patternOf(String(value), 'format' in node) : []
    if (typeof value !== 'number') return []
    if (keyword === 'multipleOf') return [{ name: 'step', value }]
    const [, exclusive, side] = BOUND.exec(keyword) ?? []
    return side ? [{ name: /min/i.test(side) ? 'min' : 'max', value, exclusive: exclusive !== undefined }] : []
  })
}

// https://json-schema.org/draft/2020-12/json-schema-core#section-6.4
function patternOf(source: string, trimmed: boolean): Constraint[] {
  try {
    return [{ name: 'pattern', value: new RegExp(source, 'u'), trimmed }]
  } catch {
    return []
  }
}
