import { $ZodBigInt, $ZodDate, $ZodMap, $ZodSet, toJSONSchema } from 'zod/v4/core'
import { isPlainObject } from '../../core/index.js'
import type { Schema } from '../../decode/index.js'
import { documents } from '../json-schema/json-schema.js'
import type { Node } from '../json-schema/keywords.js'

const PREFIX = '#/components/schemas/'

/** Turns schemas into JSON Schema for one OpenAPI document, and gathers what they refer to. */
export class Components {
  readonly schemas: Record<string, Node> = {}
  private readonly names = new Map<string, string>()

  /** `input` is what a client sends, and `output` what it gets. */
  describe(schema: Schema, io: 'input' | 'output'): Node {
    const described = toJSONSchema(schema, {
      io,
      unrepresentable: 'any',
      override: ({ zodSchema, jsonSchema }) => {
        const document = documents.get(zodSchema)
        if (document) for (const key of Object.keys(jsonSchema)) delete jsonSchema[key]
        Object.assign(jsonSchema, document ? this.embed(document as Node) : beyondJson(zodSchema, io))
      },
    })
    return this.embed(described as Node)
  }

  /** Puts a schema among the components, under `wanted` unless another has that name. */
  add(wanted: string, identity: string, make: () => Node): Node {
    let name = this.names.get(identity)
    if (!name) {
      name = wanted
      for (let count = 2; Object.hasOwn(this.schemas, name); count++) name = `${wanted}${count}`
      this.names.set(identity, name)
      // The name is taken first, since the schema may refer to itself.
      this.schemas[name] = {}
      this.schemas[name] = make()
    }
    return { $ref: PREFIX + name }
  }

  /** The properties of an object, through references and alternatives. */
  propertiesOf(node: Node, certain = true): { name: string; schema: Node; required: boolean }[] {
    const target = typeof node.$ref === 'string' ? this.schemas[node.$ref.slice(PREFIX.length)] : undefined
    const required = (node.required ?? []) as string[]
    const all = [target ?? [], node.allOf ?? []].flat() as Node[]
    const some = [node.anyOf ?? [], node.oneOf ?? []].flat() as Node[]
    return [
      ...Object.entries(node.properties ?? {}).map(([name, schema]) => ({
        name,
        schema: schema as Node,
        required: certain && required.includes(name),
      })),
      ...all.flatMap((part) => this.propertiesOf(part, certain)),
      ...some.flatMap((part) => this.propertiesOf(part, false)),
    ]
  }

  // In an OpenAPI document `#` is the whole document, so what a schema points at within itself must move out.
  private embed(root: Node): Node {
    const copy = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(copy)
      if (!isPlainObject(value)) return value
      const node = Object.fromEntries(Object.entries(value).map(([key, child]) => [key, copy(child)]))
      return isLocal(value.$ref) ? { ...node, ...hoist(value.$ref) } : node
    }
    const hoist = (pointer: string): Node => {
      const last = pointer.split('/').at(-1) ?? ''
      const name = /^#$|^__schema/.test(last) ? 'Schema' : last.replace(/[^\w.-]/g, '_')
      return this.add(name, JSON.stringify([...reached(root, pointer)]), () => copy(at(root, pointer)) as Node)
    }
    return copy(at(root, '#')) as Node
  }
}

function isLocal(pointer: unknown): pointer is string {
  return typeof pointer === 'string' && /^#(?:\/|$)/.test(pointer) && !pointer.startsWith(PREFIX)
}

function at(root: Node, pointer: string): unknown {
  const [, ...keys] = pointer.split('/')
  const found = keys.reduce<unknown>(
    (node, key) => (node as Node | undefined)?.[decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~')],
    root,
  )
  if (!isPlainObject(found)) return found ?? {}
  const { $schema, $id, id, $defs, definitions, ...schema } = found
  return schema
}

/** A schema with all that it refers to: two are the same only if these are. */
function reached(root: Node, pointer: string, found = new Map<string, unknown>()): Map<string, unknown> {
  found.set(pointer, at(root, pointer))
  JSON.stringify(found.get(pointer), (key, value: unknown) => {
    if (key === '$ref' && isLocal(value) && !found.has(value)) reached(root, value, found)
    return value
  })
  return found
}

/** What zod leaves blank, as routes read and write it. */
function beyondJson(schema: Schema, io: 'input' | 'output'): Node {
  if (schema instanceof $ZodDate) return { type: 'string', format: 'date-time' }
  if (schema instanceof $ZodSet) return { type: 'array', items: {} }
  if (schema instanceof $ZodMap) return { type: 'object' }
  if (!(schema instanceof $ZodBigInt)) return {}
  return { type: io === 'input' ? ['string', 'integer'] : 'string', pattern: '^-?\\d+$' }
}
