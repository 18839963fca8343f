import { isPlainObject } from '../core/index.js'
import {
  assertExpressible,
  assertSchema,
  fieldOf,
  isSchema,
  isZod,
  resolveLimits,
  type Schema,
} from '../decode/index.js'
import type { ParseOptions } from '../server/index.js'
import { checkOrigins } from '../server/index.js'
import { MULTIPART, mediaTypeOf, URLENCODED } from './body/media-type.js'
import { jsonSchema } from './json-schema/json-schema.js'
import type { ProblemDetails, RouteFail } from './problem.js'
import { type BodySource, type Methods, SOURCES, type SourceName } from './sources/sources.js'

/** How a request is admitted and read, by `withRoute` and `parseRequest` alike. */
export interface RequestOptions<TCtx = Record<never, never>> extends Omit<ParseOptions<TCtx>, 'steps'> {
  /** The largest body, in bytes, before and after decompression. Default 1,048,576. */
  maxBytes?: number | undefined
  /** Other sites whose pages may send unsafe requests: `https://example.com` or `https://*.example.com`. */
  trustedOrigins?: readonly string[] | undefined
  /** `false` lets unsafe requests in from every site. Default `true`. */
  csrf?: boolean | undefined
}

/**
 * The options of `withRoute` and `withRoute.extend`.
 *
 * @example
 * const defaults: RouteOptions = { maxBytes: 65_536, trustedOrigins: ['https://admin.example.com'] }
 *
 * @example
 * const forWebhooks: RouteOptions = {
 *   csrf: false,
 *   onInvalid: (problem) => ({ ...problem, status: 422 }),
 *   onError: (error) => void report(error),
 * }
 */
export interface RouteOptions<TCtx = Record<never, never>> extends RequestOptions<TCtx> {
  /** Sees every validation failure. It may return a Response, `fail(…)` or other problem details. */
  onInvalid?: ((problem: ProblemDetails, call: HookCall<TCtx>) => unknown) | undefined
  /** Sees an unexpected throw in place of the server's log, and may return the same as `onInvalid`. */
  onError?: ((error: unknown, call: HookCall<Partial<TCtx>>) => unknown) | undefined
}

interface HookCall<TCtx> {
  ctx: TCtx
  fail: RouteFail
  request: Request
}

/** What belongs to one route, and has no default. */
export interface OwnOptions<TResponds = Schema | undefined> {
  /** The handler's return value goes out through this schema, so extra keys stay on the server. */
  responds?: TResponds
  /** The status of a success. By default 200, or 204 when the handler returns nothing. */
  status?: number | undefined
  /** Joins this route's operation in `openApi`, as in `{ summary: 'Add a contact' }`. */
  operation?: Record<string, unknown> | undefined
}

export type Config = RouteOptions<object> & OwnOptions & Partial<Record<SourceName, unknown>> & { methods?: Methods }

/** A route's configuration, checked, with a zod schema for each source. */
export interface Setup {
  schemas: Partial<Record<SourceName, Schema>>
  options: Config
  maxBytes: number
}

export const SHARED_OPTIONS = [
  ...['methods', 'maxBytes', 'limits', 'trustedOrigins', 'csrf'],
  ...['locale', 'timeZone', 'messages', 'secrets', 'onInvalid', 'onError'],
]
const ALL_OPTIONS = [...SOURCES, 'responds', 'status', 'operation', ...SHARED_OPTIONS]

export const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']

/** Throws a message for the developer unless the configuration can be enforced. */
export function setUp(options: Config, caller: string): Setup {
  checkOptions(options, caller)
  const schemas: Setup['schemas'] = {}
  for (const source of SOURCES) {
    if (options[source] !== undefined) schemas[source] = toSchema(options[source], source, `${caller}’s ${source}`)
  }
  return { schemas, options, maxBytes: options.maxBytes ?? 1024 * 1024 }
}

export function checkOptions(options: Config, caller: string, known = ALL_OPTIONS): void {
  const refuse = (why: string): never => {
    throw new TypeError(`${caller}: ${why}`)
  }
  if (typeof options !== 'object' || !options || isSchema(options)) refuse('name the source, as in { json: schema }.')
  // A misspelt source would leave its input unchecked.
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown !== undefined) refuse(`"${unknown}" is no option here. Use one of: ${known.join(', ')}.`)

  const { methods = 'all', maxBytes = 0, status = 200, responds, limits, trustedOrigins = [] } = options
  const isMethodList = Array.isArray(methods) && methods.every((method) => METHODS.includes(method))
  if (methods !== 'all' && !isMethodList) refuse(`methods must be 'all', or a list of ${METHODS.join(', ')}.`)
  if (typeof maxBytes !== 'number' || !(maxBytes >= 0)) refuse('maxBytes must be a number of bytes, such as 65_536.')
  if (!Number.isInteger(status) || status < 200 || status > 299) refuse('status must be from 200 to 299.')
  if (responds !== undefined) assertSchema(responds, `${caller}’s responds`)
  resolveLimits(limits)
  checkOrigins(trustedOrigins, caller)
}

/** Whether the body is validated for a method. */
export function isFormMode({ options }: Setup, method: string): boolean {
  const { methods = ['POST', 'PUT', 'PATCH'] } = options
  return methods === 'all' || methods.some((listed) => listed === method.toUpperCase())
}

/** The source that this request's body fills, if any. */
export function bodySourceOf(setup: Setup, request: Request): BodySource | undefined {
  const { json, form } = setup.schemas
  if (!(json || form) || !isFormMode(setup, request.method)) return undefined
  const type = mediaTypeOf(request.headers.get('content-type') ?? '')
  const isForm = type === URLENCODED || type === MULTIPART
  return form && (isForm || !json) ? 'form' : 'json'
}

function toSchema(given: unknown, source: SourceName, caller: string): Schema {
  const schema = isJsonSchema(given) ? convert(given) : given
  assertSchema(schema, caller)
  try {
    if (source !== 'json') assertExpressible(schema, caller)
    // Another library's converter may throw, which must not wait for the first request.
    else if (!isZod(schema)) fieldOf(schema)
  } catch (error) {
    // A lazy schema may name one that is defined further down.
    if (!(error instanceof ReferenceError)) throw error
  }
  return schema
}

// A schema of an old zod, and fields that lack their `z.object()`, are mistakes for `assertSchema` to name.
function isJsonSchema(given: unknown): given is object {
  if (!isPlainObject(given) || '_def' in given) return false
  return !isSchema(given) && !Object.values(given).some(isSchema)
}

// `parseRequest` is given its sources anew on each request.
const converted = new WeakMap<object, Schema>()

function convert(document: object): Schema {
  const schema = converted.get(document) ?? jsonSchema(document)
  converted.set(document, schema)
  return schema
}
