import { JSON_TYPE } from '../body/media-type.js'
import { unusedName } from '../json-schema/bundle.js'
import type { Setup } from '../setup.js'
import { needsJson } from '../sources/json-values.js'
import type { Components } from './components.js'
import { type DescribedSource, describeSource, isAuthorization, type Property } from './describe-source.js'

type Location = 'path' | 'query' | 'header' | 'cookie'

/** `filter[city]=Oslo`: https://spec.openapis.org/oas/v3.1.1#style-examples */
export const DEEP_OBJECT = { style: 'deepObject', explode: true }

// A parameter with one of these names is ignored: https://spec.openapis.org/oas/v3.1.1#parameter-object
const NO_PARAMETERS = ['accept', 'content-type', 'authorization']

/** The `parameters` of an operation, and the `security` that its Authorization header stands for. */
export function describeParameters(
  setup: Setup,
  path: string,
  components: Components,
): { parameters: object[]; security: object[] | undefined } {
  const [params, query, headers, cookies] = (['params', 'query', 'headers', 'cookies'] as const).map((source) =>
    describeSource(setup, source, components),
  )
  const plainHeaders = headers?.properties.filter(({ name }) => !NO_PARAMETERS.includes(name.toLowerCase()))
  const authorization = headers?.properties.find(({ name }) => isAuthorization(name))
  const located = (location: Location, properties: Property[] = []): object[] =>
    properties.map((property) => parameterOf(property, location, components))
  const parameters = [
    ...located('path', pathProperties(path, params)),
    ...located('query', query?.properties),
    ...otherQueryKeys(query, components),
    ...located('header', plainHeaders),
    ...located('cookie', cookies?.properties),
  ]
  return { parameters, security: authorization && securityOf(authorization, components) }
}

function pathProperties(path: string, params: DescribedSource | undefined): Property[] {
  const names = path.match(/(?<=\{)[^}]+/g) ?? []
  return names.map((name) => {
    const property = params?.properties.find((property) => property.name === name)
    return { name, schema: property?.schema ?? { type: 'string' }, field: property?.field, required: true }
  })
}

function parameterOf({ name, schema, field, required }: Property, location: Location, components: Components): object {
  const { description } = schema
  const parameter = { name, in: location, required, ...(description ? { description } : {}) }
  if (location === 'query' && field?.object) return { ...parameter, ...DEEP_OBJECT, schema }
  if (needsJson(field)) return { ...parameter, content: { [JSON_TYPE]: { schema } } }
  // A client would join a list with commas, but a route reads a segment or a cookie as one item.
  if (field?.list && (location === 'path' || location === 'cookie')) {
    const list = components.expand(schema).find((node) => node.items ?? node.prefixItems)
    return { ...parameter, schema: list?.prefixItems?.[0] ?? list?.items ?? { type: 'string' } }
  }
  return { ...parameter, schema }
}

// An exploded object's keys are the query's own, so its name is never seen.
function otherQueryKeys(query: DescribedSource | undefined, components: Components): object[] {
  const additionalProperties =
    query && components.expand(query.schema).find((node) => node.additionalProperties)?.additionalProperties
  if (!additionalProperties) return []
  const name = unusedName('other', Object.fromEntries(query.root.fields))
  const schema = { type: 'object', additionalProperties }
  return [{ name, in: 'query', required: false, style: 'form', explode: true, schema }]
}

// https://spec.openapis.org/oas/v3.1.1#security-scheme-object
function securityOf({ schema, required }: Property, components: Components): object[] {
  const patterns = components.expand(schema).map((node) => node.pattern)
  const scheme = ['bearer', 'basic'].find((word) =>
    patterns.some((text) => `${text}`.toLowerCase().startsWith(`^${word}`)),
  )
  const wanted = scheme ? { type: 'http', scheme } : { type: 'apiKey', in: 'header', name: 'Authorization' }
  const { securitySchemes } = components
  const existing = Object.keys(securitySchemes).find((name) =>
    Object.entries(wanted).every(([key, value]) => Reflect.get(Object(securitySchemes[name]), key) === value),
  )
  const name = existing ?? unusedName(scheme ?? 'authorization', securitySchemes)
  securitySchemes[name] ??= wanted
  return required ? [{ [name]: [] }] : [{ [name]: [] }, {}]
}
