import * as z from 'zod'
import { own } from '../../core/index.js'
import { inPlace } from './bundle.js'
import type { Node, Subschema } from './keywords.js'

/** A zod schema with a JSON Schema's types and nothing else. It is never run: it tells the decoder how to read text. */
export function shapeOf(root: Node): z.ZodType {
  const ids = new Map<Node, number>()
  const known = new Map<string, z.ZodType>()

  /** The shape of a value that any of these subschemas may describe. */
  function shape(subschemas: (Subschema | undefined)[]): z.ZodType {
    const nodes = new Set(subschemas.filter(isNode))
    for (const node of nodes) {
      if (!ids.has(node)) ids.set(node, ids.size)
      for (const inner of inPlace(node, root).filter(isNode)) nodes.add(inner)
    }
    const key = [...nodes].map((node) => ids.get(node)).join()
    const made = known.get(key) ?? z.lazy(() => alternatives([...nodes]))
    known.set(key, made)
    return made
  }

  // Any text would pass for a string, so that comes last.
  function alternatives(nodes: Node[]): z.ZodType {
    const types = new Set(nodes.flatMap(typesOf))
    const options = [
      types.has('object') && object(nodes),
      (types.has('number') || types.has('integer')) && z.number(),
      types.has('boolean') && z.boolean(),
      types.has('string') && z.string(),
      types.has('array') && list(nodes),
    ].filter((option) => option !== false)
    return options.length > 1 ? z.union(options) : (options[0] ?? z.unknown())
  }

  function object(nodes: Node[]): z.ZodType {
    const names = nodes.flatMap((node) => [...Object.keys(node.properties ?? {}), ...(node.required ?? [])])
    const field = (name: string): z.ZodType => shape(nodes.flatMap((node) => propertySchemas(node, name))).optional()
    const fields = Object.fromEntries(names.map((name) => [name, field(name)]))
    const others = nodes.flatMap((node) => [
      node.additionalProperties ?? node.unevaluatedProperties,
      ...Object.values(node.patternProperties ?? {}),
    ])
    if (others.includes(false) && !others.some(Boolean)) return z.strictObject(fields)
    return z.object(fields).catchall(shape(others).optional())
  }

  function list(nodes: Node[]): z.ZodType {
    const fixed = Math.max(...nodes.map((node) => node.prefixItems?.length ?? 0))
    const item = (index: number): z.ZodType =>
      shape(nodes.map((node) => node.prefixItems?.[index] ?? node.items ?? node.unevaluatedItems))
    if (!fixed) return z.array(item(0))
    const items = Array.from({ length: fixed }, (_, index): z.ZodType => item(index).optional())
    return z.tuple(items as [z.ZodType], item(fixed))
  }

  return shape([root])
}

function isNode(subschema: Subschema | undefined): subschema is Node {
  return typeof subschema === 'object'
}

function propertySchemas(node: Node, name: string): (Subschema | undefined)[] {
  const patterns = Object.entries(node.patternProperties ?? {})
  const matching = patterns.filter(([pattern]) => new RegExp(pattern, 'u').test(name))
  const named = [own(node.properties ?? {}, name), ...matching.map(([, subschema]) => subschema)]
  return named.some((subschema) => subschema !== undefined) ? named : [node.additionalProperties]
}

function typesOf(node: Node): unknown[] {
  if (node.type) return [node.type].flat()
  const values = 'const' in node ? [node.const] : (node.enum as unknown[] | undefined)
  if (values) return values.map((value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value))
  const isObject = node.properties ?? node.required
  const isList = node.items ?? node.prefixItems
  return [isObject && 'object', isList !== undefined && 'array']
}
