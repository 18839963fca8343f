import { isFormMode, METHODS, type Setup } from '../setup.js'
import { routeOf } from '../with-route.js'
import { Components } from './components.js'
import { describeParameters } from './parameters.js'
import { describeRequestBody } from './request-body.js'
import { describeResponses } from './responses.js'

/**
 * What `openApi` takes. Any other key, such as `servers` or `security`, goes into the document as it is.
 *
 * @example
 * const options: OpenApiOptions = {
 *   info: { title: 'Shop', version: '1' },
 *   routes: { '/api/items/[id]': { GET } },
 *   components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
 * }
 */
export interface OpenApiOptions {
  /** The document's Info Object. */
  info: { title: string; version: string; [key: string]: unknown }
  /** Each path, as its folders spell it, with its handlers or its whole `route.ts` module. */
  routes: Record<string, object>
  /** Components of your own, such as `securitySchemes`. */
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
  /** The version of OpenAPI. */
  openapi: string
  /** As it was given. */
  info: OpenApiOptions['info']
  /** The operations, by path and method. */
  paths: Record<string, Record<string, Record<string, unknown>>>
  /** What the operations refer to, and the components that were given. */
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
  const { routes, components: given, ...rest } = options
  const components = new Components(given)
  const paths: OpenApiDocument['paths'] = {}
  for (const [folders, handlers] of Object.entries(routes)) {
    for (const [method, route] of routesOf(folders, handlers)) {
      for (const path of pathsOf(folders)) {
        try {
          const operation = operationOf(route, { method, path, components, hasSecurity: 'security' in rest })
          paths[path] = { ...paths[path], [method.toLowerCase()]: operation }
        } catch (cause) {
          throw new TypeError(`openApi: a schema of ${method} ${folders} cannot be described. ${cause}`, { cause })
        }
      }
    }
  }
  const { schemas, securitySchemes } = components
  const security: Record<string, object> = Object.keys(securitySchemes).length ? { securitySchemes } : {}
  return { openapi: '3.1.0', ...rest, paths, components: { ...given, schemas, ...security } }
}

function routesOf(folders: string, handlers: object): [method: string, route: Setup][] {
  const methods = METHODS.filter((method) => Reflect.get(handlers, method))
  if (!folders.startsWith('/') || !methods.length) {
    throw new TypeError(`openApi: give a path with its handlers, as in '/api/items': { GET }. Check "${folders}".`)
  }
  return methods.map((method) => {
    const route = routeOf(Reflect.get(handlers, method))
    if (!route) throw new TypeError(`openApi: ${method} ${folders} was not made by withRoute. Leave it out.`)
    return [method, route]
  })
}

// A path parameter cannot be optional, so `[[...slug]]` makes two paths:
// https://spec.openapis.org/oas/v3.1.1#parameter-object
function pathsOf(folders: string): string[] {
  const withoutGroups = folders.replace(/\/\([^/]*\)(?=\/|$)/g, '')
  const withoutOptional = withoutGroups.replace(/\/\[\[[^/]*$/, '')
  const paths = [...new Set([withoutOptional, withoutGroups])]
  return paths.map((path) => path.replace(/\[+(?:\.{3})?([^\]]+)\]+/g, '{$1}') || '/')
}

interface OperationContext {
  method: string
  path: string
  components: Components
  /** The document has a `security` of its own, which an operation's would replace. */
  hasSecurity: boolean
}

function operationOf(
  route: Setup,
  { method, path, components, hasSecurity }: OperationContext,
): Record<string, unknown> {
  const { operation } = route.options
  const { parameters, security } = describeParameters(route, path, components)
  const requestBody = isFormMode(route, method) ? describeRequestBody(route, components) : undefined
  const responses = describeResponses(route, method, requestBody !== undefined, components)
  return {
    ...(parameters.length ? { parameters } : {}),
    ...(security && !hasSecurity ? { security } : {}),
    ...(requestBody && { requestBody }),
    ...operation,
    responses: { ...responses, ...(operation?.responses as object | undefined) },
  }
}
