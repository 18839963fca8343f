import { checkNode, type Node } from './keywords.js'

/** Which subschemas count: those that always hold, also the alternatives, or also those that only test. */
export type Reach = 'certain' | 'possible' | 'every'

const CERTAIN = ['allOf']
const POSSIBLE = [...CERTAIN, 'anyOf', 'oneOf', 'then', 'else']
const IN_PLACE = { certain: CERTAIN, possible: POSSIBLE, every: [...POSSIBLE, 'if', 'not'] }

/** A checked JSON Schema, which can say what parts of it apply to a place in the data. */
export class SchemaTree {
  readonly root: Node
  readonly nodes = new Map<string, Node>()

  constructor(document: unknown) {
    this.root = checkNode(document, '#', (node, at) => this.nodes.set(at, node))
    for (const [at, node] of this.nodes) {
      if (node.$ref !== undefined && !this.target(node)) {
        throw new TypeError(`JSON Schema: "$ref" at ${at} cannot be enforced: there is no schema at ${node.$ref}.`)
      }
      if (this.expand(this.inPlace(node, 'every'), 'every').includes(node)) {
        throw new TypeError(`JSON Schema: ${at} refers to itself without end. Put the "$ref" in a property or an item.`)
      }
    }
  }

  /** The schema that a node's `$ref` names. */
  target({ $ref }: Node): Node | undefined {
    return typeof $ref === 'string' ? this.nodes.get(decodeURIComponent($ref)) : undefined
  }

  /** These schemas with all that apply to the same value through them. */
  expand(nodes: Node[], reach: Reach): Node[] {
    const found = new Set(nodes)
    for (const node of found) for (const inner of this.inPlace(node, reach)) found.add(inner)
    return [...found]
  }

  /** The schemas for one property or item of a value that `nodes` apply to. */
  under(nodes: Node[], key: string | number, reach: Reach): Node[] {
    const children = nodes.flatMap((node): unknown[] => {
      if (typeof key === 'number') {
        return [(node.prefixItems as Node[] | undefined)?.[key] ?? node.items, reach === 'every' && node.contains]
      }
      const named = [
        ...(Object.hasOwn(node.properties ?? {}, key) ? [(node.properties as Node)[key]] : []),
        ...Object.entries(node.patternProperties ?? {}).flatMap(([pattern, child]) =>
          new RegExp(pattern, 'u').test(key) ? [child] : [],
        ),
      ]
      return named.length ? named : [node.additionalProperties]
    })
    return this.expand(children.filter(Boolean) as Node[], reach)
  }

  private inPlace(node: Node, reach: Reach): Node[] {
    const dependent = reach === 'certain' ? [] : Object.values(node.dependentSchemas ?? {})
    return [this.target(node), ...IN_PLACE[reach].flatMap((name) => node[name]), ...dependent].filter(Boolean) as Node[]
  }
}

/** Whether a node is the schema `false`. */
export function forbidsAll(node: unknown): boolean {
  const not = (node as Node | undefined)?.not
  return not !== undefined && !Object.keys(not as Node).length
}
