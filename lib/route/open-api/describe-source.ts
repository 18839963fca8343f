import { type Field, fieldOf } from '../../decode/index.js'
import type { Node } from '../json-schema/keywords.js'
import type { Setup } from '../setup.js'
import type { SourceName } from '../sources/sources.js'
import type { Components } from './components.js'
import { hideSecrets } from './secrets.js'

/** One source of a route, as JSON Schema and as the decoder reads it. */
export interface DescribedSource {
  schema: Node
  root: Field
  properties: Property[]
}

export interface Property {
  name: string
  schema: Node
  field: Field | undefined
  required: boolean
}

export function describeSource(setup: Setup, source: SourceName, components: Components): DescribedSource | undefined {
  const given = setup.schemas[source]
  if (!given) return undefined
  const root = fieldOf(given)
  const schema = components.describe(given, source === 'form' || source === 'json' ? source : 'text')
  const { secrets = [] } = setup.options
  // A header's name may be spelled in any case.
  const isListed = (header: string): boolean => secrets.some((name) => name.toLowerCase() === header.toLowerCase())
  const headers = source === 'headers' ? [...root.fields.keys()] : []
  const credentials = headers.filter((header) => isAuthorization(header) || isListed(header))
  hideSecrets(schema, root, [...secrets, ...credentials], components)

  const required = components.expand(schema, ['allOf']).flatMap((node) => node.required ?? [])
  const declared = components.expand(schema).flatMap((node) => Object.entries(node.properties ?? {}))
  const properties = [...new Set(declared.map(([name]) => name))].map((name) => {
    const anyOf = declared.filter(([key]) => key === name).map(([, property]) => property)
    const [first] = anyOf
    const only = anyOf.length === 1 && typeof first === 'object' ? first : undefined
    return { name, schema: only ?? { anyOf }, field: root.child(name), required: required.includes(name) }
  })
  return { schema, root, properties }
}

export function isAuthorization(header: string): boolean {
  return header.toLowerCase() === 'authorization'
}
