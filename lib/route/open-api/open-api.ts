import { fieldOf } from '../../decode/index.js'
import { JSON_TYPE, MULTIPART, URLENCODED } from '../body/media-type.js'
import { SAFE_METHODS } from '../csrf.js'
import { titleOf } from '../problem.js'
import type { Route } from '../run-route.js'
import { isFormMode, METHODS } from '../setup.js'
import { routeOf } from '../with-route.js'
import { Components } from './schemas.js'

/**
 * What `openApi` takes. Any other key, such as `servers` or `security`, goes into the document as it is.
 *
 * @example
 * const options: OpenApiOptions = { info: { title: 'Shop', version: '1' }, routes: { '/api/items/[id]': { GET } } }
 */
export interface OpenApiOptions {
  info: { title: string; version: string; [key: string]: unknown }
  /** Each path, as its folders spell it, with its handlers or its whole `route.ts` module. */
  routes: Record<string, object>
  components?: Record<string, object> | undefined
  [key: string]: unknown
}

/**
 * An OpenAPI 3.1 document, as plain JSON.
 *
 * @example
 * const paths = (document: OpenApiDocument) => Object.keys(document.paths)
 */
export interface OpenApiDocument {
  openapi: string
  info: OpenApiOptions['info']
  paths: Record<string, Record<string, Record<string, unknown>>>
  components: Record<string, object>
  [key: string]: unknown
}

/**
 * Makes an OpenAPI 3.1 document from handlers that `withRoute` made.
 *
 * @example
 * import * as contacts from '../contacts/route'
 * export const GET = () =>
 *   Response.json(openApi({ info: { title: 'Contacts', version: '1' }, routes: { '/api/contacts': contacts } }))
 */
export function openApi(options: OpenApiOptions): OpenApiDocument {
  if (!options?.routes || typeof options.info?.title !== 'string' || typeof options.info.version !== 'string') {
    throw new TypeError("openApi needs { info: { title, version }, routes: { '/api/items': { GET, POST } } }.")
  }
  const { routes, components: own, ...rest } = options
  const components = new Components()
  Object.assign(components.schemas, own?.schemas)
  const paths: OpenApiDocument['paths'] = {}
  for (const [folders, handlers] of Object.entries(routes)) {
    const methods = METHODS.filter((method) => Reflect.get(handlers, method))
    if (!folders.startsWith('/') || !methods.length) {
      throw new TypeError(`openApi: give a path with its handlers, as in '/api/items': { GET }. Check "${folders}".`)
    }
    for (const method of methods) {
      const route = routeOf(Reflect.get(handlers, method))
      if (!route) throw new TypeError(`openApi: ${method} ${folders} was not made by withRoute. Leave it out.`)
      for (const path of pathsOf(folders)) {
        try {
          paths[path] = { ...paths[path], [method.toLowerCase()]: operationOf(route, method, path, components) }
        } catch (cause) {
          throw new TypeError(`openApi: a schema of ${method} ${folders} cannot be described. ${cause}`, { cause })
        }
      }
    }
  }
  return { openapi: '3.1.0', ...rest, paths, components: { ...own, schemas: components.schemas } }
}

type Node = Record<string, unknown>

// OpenAPI has no optional path parameter, so `[[...slug]]` makes two paths.
function pathsOf(folders: string): string[] {
  const path = folders.replace(/\/\([^/]*\)(?=\/|$)/g, '')
  const forms = new Set([path.replace(/\/\[\[[^/]*$/, ''), path])
  return [...forms].map((form) => form.replace(/\[+(?:\.{3})?([^\]]+)\]+/g, '{$1}') || '/')
}

function operationOf(route: Route, method: string, path: string, components: Components): Node {
  const { schemas, options } = route
  const { responds, status = 200, operation } = options
  const parameters = parametersOf(route, path, components)
  const requestBody = isFormMode(route, method) ? requestBodyOf(route, components) : undefined

  const success: Node = { description: 'Success' }
  if (responds && status !== 204 && method !== 'HEAD') {
    success.content = { [JSON_TYPE]: { schema: components.describe(responds, 'output') } }
  }
  const responses: Node = { [responds || options.status ? status : '2XX']: success }
  const problem = (description: string): Node => ({
    description,
    content: { 'application/problem+json': { schema: components.add('ProblemDetails', 'problem', problemSchema) } },
  })
  const refusals = [
    ...(Object.keys(schemas).length ? [400] : []),
    ...(options.csrf === false || SAFE_METHODS.includes(method) ? [] : [403]),
    ...(requestBody ? [413, 415] : []),
  ]
  for (const refusal of refusals) responses[refusal] = problem(titleOf(refusal))
  responses.default = problem('Any other refusal or failure')

  return {
    ...(parameters.length ? { parameters } : {}),
    ...(requestBody && { requestBody }),
    ...operation,
    responses: { ...responses, ...(operation?.responses as Node | undefined) },
  }
}

const LOCATIONS = { params: 'path', query: 'query', headers: 'header', cookies: 'cookie' } as const

function parametersOf({ schemas }: Route, path: string, components: Components): Node[] {
  return Object.entries(LOCATIONS).flatMap(([source, location]) => {
    const schema = schemas[source as keyof typeof LOCATIONS]
    const properties = schema ? components.propertiesOf(components.describe(schema, 'input')) : []
    const inPath = location === 'path'
    const names = inPath ? (path.match(/(?<=\{)[^}]+/g) ?? []) : new Set(properties.map(({ name }) => name))
    return [...names].map((name) => {
      const forms = properties.filter((property) => property.name === name)
      const [first = { type: 'string' }, ...others] = forms.map(({ schema }) => schema)
      return {
        name,
        in: location,
        required: inPath || forms.some(({ required }) => required),
        ...(first.description ? { description: first.description } : {}),
        ...(location === 'query' && first.type === 'object' && { style: 'deepObject', explode: true }),
        schema: others.length ? { anyOf: [first, ...others] } : first,
      }
    })
  })
}

function requestBodyOf({ schemas: { json, form } }: Route, components: Components): Node | undefined {
  const content: Node = {}
  for (const type of [JSON_TYPE, URLENCODED, MULTIPART]) {
    const schema = type === JSON_TYPE ? (json ?? form) : form
    if (schema) content[type] = { schema: components.describe(schema, 'input') }
  }
  const schema = json ?? form
  return schema && { required: !fieldOf(schema).optional, content }
}

function problemSchema(): Node {
  const messages = { type: 'array', items: { type: 'string' } }
  return {
    type: 'object',
    required: ['title', 'status', 'errors'],
    properties: {
      title: { type: 'string' },
      status: { type: 'integer' },
      detail: { type: 'string' },
      errors: {
        description: 'Messages by source, then by name. The name "" is the whole source.',
        type: 'object',
        additionalProperties: { type: 'object', additionalProperties: messages },
      },
    },
  }
}
