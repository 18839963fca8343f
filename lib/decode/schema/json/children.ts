import { own } from '../../../core/index.js'
import type { Children, Description, Facts } from '../description.js'
import type { JsonNode, Subschema } from './node.js'
import type { View } from './view.js'

/** Describes what `pick` finds in each node of a view. */
export type DescribeChild = (
  pick: (node: JsonNode) => Subschema | Subschema[] | undefined,
  optional: boolean,
) => Description

/** A kind with its facts, and how to find what is inside it. */
export type Shape = [facts: Facts, findChildren?: () => Partial<Children>]

/** With `open`, a name that the schema does not declare is kept, as JSON Schema has it. Otherwise it is dropped. */
export function objectShape(view: View, child: DescribeChild, open: boolean, strict: boolean): Shape {
  const nodes = [...view.certain, ...view.possible]
  const othersOf = (node: JsonNode) => node.additionalProperties ?? node.unevaluatedProperties
  const patterns = nodes.flatMap(patternsOf)
  const isClosed = strict && nodes.some((node) => othersOf(node) === false)
  const takesAny = nodes.some(othersOf) || (open && !isClosed)
  const hasRest = takesAny || patterns.length > 0
  const keepsKey = takesAny || isClosed ? undefined : (key: string) => patterns.some(([pattern]) => pattern.test(key))

  function findChildren(): Partial<Children> {
    const names = new Set(nodes.flatMap((node) => [...Object.keys(node.properties ?? {}), ...(node.required ?? [])]))
    names.delete('__proto__')
    const required = new Set([...view.certain].flatMap((node) => node.required ?? []))
    const property = (name: string): Description => child((node) => propertyOf(node, name), !required.has(name))
    const rest = (node: JsonNode): Subschema[] => [
      othersOf(node) ?? true,
      ...Object.values(node.patternProperties ?? {}),
    ]
    return {
      properties: new Map(Array.from(names, (name) => [name, property(name)])),
      rest: hasRest ? child(rest, open) : undefined,
    }
  }
  return [{ kind: 'object', strict: isClosed && !hasRest, keepsKey: hasRest ? keepsKey : undefined }, findChildren]
}

function propertyOf(node: JsonNode, name: string): Subschema[] {
  const matching = patternsOf(node).filter(([pattern]) => pattern.test(name))
  const declared = own(node.properties, name)
  const named = [...(declared === undefined ? [] : [declared]), ...matching.map(([, subschema]) => subschema)]
  return named.length ? named : [node.additionalProperties ?? true]
}

function patternsOf({ patternProperties = {} }: JsonNode): [RegExp, Subschema][] {
  return Object.entries(patternProperties).map(([source, subschema]) => [new RegExp(source, 'u'), subschema])
}

/** A list, or a tuple where some items have a schema of their own. */
export function listShape(view: View, child: DescribeChild): Shape {
  const nodes = [...view.certain, ...view.possible]
  const length = Math.max(...nodes.map((node) => prefixOf(node).length))
  const needed = Math.max(0, ...[...view.certain].map(({ minItems }) => Number(minItems ?? 0)))
  const item = (index: number): Description =>
    child((node) => prefixOf(node)[index] ?? restOf(node), index >= needed && index < length)
  const isClosed = [...view.certain].some((node) => restOf(node) === false)
  const findChildren = (): Partial<Children> => ({
    parts: Array.from({ length }, (_, index) => item(index)),
    rest: isClosed ? undefined : item(length),
  })
  return [{ kind: length ? 'tuple' : 'list' }, findChildren]
}

// Draft 7 has a tuple's items in `items`: https://json-schema.org/draft/2020-12/release-notes
function prefixOf({ prefixItems, items }: JsonNode): Subschema[] {
  return prefixItems ?? (Array.isArray(items) ? items : [])
}

function restOf({ items, additionalItems, unevaluatedItems }: JsonNode): Subschema | undefined {
  return (Array.isArray(items) ? additionalItems : items) ?? unevaluatedItems
}

/** The key whose value tells the branches of a union apart, if there is one. */
export function discriminatorOf({ parts }: Description): string | undefined {
  const objects = parts.map(({ branches }) => branches.filter(({ kind }) => kind !== 'union'))
  return [...(objects[0]?.[0]?.properties.keys() ?? [])].find((key) => {
    const tags = objects.map((branches) => branches.map(({ properties }) => properties.get(key)))
    if (!tags.flat().every((tag) => tag?.choices && !tag.skippable)) return false
    const values = tags.flatMap((branch) => [...new Set(branch.flatMap((tag) => [...(tag?.choices ?? [])]))])
    return new Set(values).size === values.length
  })
}
