import * as z from 'zod'
import type { Node } from './keywords.js'
import { forbidsAll, type SchemaTree } from './tree.js'

/** A zod schema with a JSON Schema's types and nothing else. It is never run: it tells the decoder how to read text. */
export function shapeOf(tree: SchemaTree): z.ZodType {
  const ids = new Map([...tree.nodes.values()].map((node, id) => [node, id]))
  const known = new Map<string, z.ZodType>()

  function shape(nodes: Node[]): z.ZodType {
    const key = nodes.map((node) => ids.get(node)).join()
    const made = known.get(key) ?? z.lazy(() => alternatives(nodes))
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
    const names = nodes.flatMap((node) => [...Object.keys(node.properties ?? {}), ...((node.required ?? []) as [])])
    const fields = Object.fromEntries(
      names.map((name) => [name, shape(tree.under(nodes, name, 'possible')).optional()]),
    )
    const others = nodes.flatMap((node) => [node.additionalProperties, ...Object.values(node.patternProperties ?? {})])
    const allowed = others.filter((other) => other && !forbidsAll(other)) as Node[]
    if (!allowed.length && others.some(forbidsAll)) return z.strictObject(fields)
    return z.object(fields).catchall(shape(tree.expand(allowed, 'possible')).optional())
  }

  function list(nodes: Node[]): z.ZodType {
    const fixed = Math.max(...nodes.map((node) => (node.prefixItems as Node[] | undefined)?.length ?? 0))
    const item = (index: number): z.ZodType => shape(tree.under(nodes, index, 'possible'))
    if (!fixed) return z.array(item(0))
    const items = Array.from({ length: fixed }, (_, index): z.ZodType => item(index).optional())
    return z.tuple(items as [z.ZodType], item(fixed))
  }

  return shape(tree.expand([tree.root], 'possible'))
}

function typesOf(node: Node): unknown[] {
  if (node.type) return [node.type].flat()
  const values = 'const' in node ? [node.const] : (node.enum as unknown[] | undefined)
  if (values) return values.map((value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value))
  return [(node.properties ?? node.required) && 'object', (node.items ?? node.prefixItems) && 'array']
}
