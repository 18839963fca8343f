import { $ZodBigInt, $ZodDate, $ZodMap, $ZodNumber, $ZodSet, toJSONSchema } from 'zod/v4/core'
import { fieldOf, isZod, jsonSchemaOf, type Schema } from '../../decode/index.js'
import { targetOf, unusedName } from '../json-schema/bundle.js'
import { documents } from '../json-schema/json-schema.js'
import { mapSubschemas, type Node, type Subschema } from '../json-schema/keywords.js'

/** What a client sends as JSON, as a form or as other text, or what it gets. */
export type Use = 'json' | 'form' | 'text' | 'output'

const PREFIX = '#/components/schemas/'

/** Turns schemas into JSON Schema for one OpenAPI document, and gathers what they refer to. */
export class Components {
  readonly schemas: Record<string, Subschema>
  readonly securitySchemes: Record<string, unknown>
  private readonly names = new Map<string, string>()

  constructor(given: Record<string, object> = {}) {
    this.schemas = structuredClone({ ...given.schemas })
    this.securitySchemes = { ...given.securitySchemes }
  }

  describe(schema: Schema, use: Use): Node {
    const io = use === 'output' ? 'output' : 'input'
    if (!isZod(schema)) return this.embed((jsonSchemaOf(schema, io) ?? {}) as Node)
    const described = toJSONSchema(schema, {
      io,
      unrepresentable: 'any',
      override: ({ zodSchema, jsonSchema }) => {
        const document = documents.get(zodSchema)
        const asText = spelledAsText(zodSchema, jsonSchema as Node, use)
        if (document || asText) for (const key of Object.keys(jsonSchema)) delete jsonSchema[key]
        // In a form, a checkbox that is left out is unticked, whatever its default.
        if (use === 'form' && jsonSchema.default === true) delete jsonSchema.default
        Object.assign(jsonSchema, document ? this.embed(document) : (asText ?? beyondJson(zodSchema, use)))
      },
    })
    return this.embed(described as Node)
  }

  /** Puts a schema among the components, under `wanted` unless another has that name. */
  add(wanted: string, identity: string, make: () => Subschema): Node {
    let name = this.names.get(identity)
    if (!name) {
      name = unusedName(wanted, this.schemas)
      this.names.set(identity, name)
      // The name is taken first, since the schema may refer to itself.
      this.schemas[name] = {}
      this.schemas[name] = make()
    }
    return { $ref: PREFIX + name }
  }

  /** A schema with all that describe the same value through it: those that always hold, or its alternatives too. */
  expand(node: Subschema, keywords = ['allOf', 'anyOf', 'oneOf', 'then', 'else']): Node[] {
    const found = new Set<unknown>([node])
    for (const each of found as Set<Node | undefined>) {
      if (each?.$ref?.startsWith(PREFIX)) found.add(this.schemas[each.$ref.slice(PREFIX.length)])
      for (const inner of keywords.flatMap((keyword) => each?.[keyword])) found.add(inner)
    }
    return [...found].filter((each) => typeof each === 'object') as Node[]
  }

  // In an OpenAPI document `#` is the whole document, so what a schema points at within itself must move out.
  private embed(root: Node): Node {
    const copy = (subschema: unknown): Subschema => {
      if (typeof subschema !== 'object') return subschema as boolean
      const entries = ownKeywords(subschema as Node).map(([name, value]) => [name, mapSubschemas(name, value, copy)])
      const node: Node = Object.fromEntries(entries)
      return isLocal(node.$ref) ? { ...node, ...moveOut(node.$ref) } : node
    }
    const moveOut = ($ref: string): Node => {
      const name = $ref.slice($ref.lastIndexOf('/') + 1)
      const isAnonymous = name === '#' || name.startsWith('__schema')
      return this.add(isAnonymous ? 'Schema' : name, identityOf($ref, root), () => copy(targetOf($ref, root)))
    }
    return copy(root) as Node
  }
}

function isLocal($ref: unknown): $ref is string {
  return typeof $ref === 'string' && ($ref === '#' || $ref.startsWith('#/$defs/'))
}

function ownKeywords(node: Node): [string, unknown][] {
  return Object.entries(node).filter(([name]) => !['$schema', '$id', 'id', '$defs'].includes(name))
}

/** A schema with all that it refers to, as text: two are the same only if this is. */
function identityOf(start: string, root: Node): string {
  const reached = new Set([start])
  const texts: string[] = []
  for (const $ref of reached) {
    const target = targetOf($ref, root)
    const schema = typeof target === 'object' ? Object.fromEntries(ownKeywords(target)) : target
    const text = JSON.stringify(schema, (key, value: unknown) => {
      if (key === '$ref' && isLocal(value)) reached.add(value)
      return value
    })
    texts.push($ref, text)
  }
  return texts.join()
}

/** What zod leaves blank (https://zod.dev/json-schema#unrepresentable), as routes read and write it. */
function beyondJson(schema: Schema, use: Use): Node {
  if (schema instanceof $ZodDate) return { type: 'string', format: 'date-time' }
  if (schema instanceof $ZodSet) return { type: 'array', items: {} }
  if (schema instanceof $ZodMap) return { type: 'object' }
  if (!(schema instanceof $ZodBigInt)) return {}
  return { type: use === 'output' ? 'string' : ['string', 'integer'], pattern: '^-?\\d+$' }
}

/** `date({ format })` and `number({ locale })` read only their own spelling, where a client would write JSON's. */
function spelledAsText(schema: Schema, { title, description }: Node, use: Use): Node | undefined {
  const isText = use !== 'output' && (schema instanceof $ZodDate || (schema instanceof $ZodNumber && use !== 'json'))
  const { format, locale } = (isText && fieldOf(schema).ownRule) || {}
  if (!format && !locale) return undefined
  const spelling = format ? `A date, as ${format}.` : `A number, as it is written in ${locale}.`
  return { type: 'string', ...(title ? { title } : {}), description: [description, spelling].filter(Boolean).join(' ') }
}
