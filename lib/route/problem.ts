import type { ErrorInput, FieldErrors } from '../core/index.js'
import { type Failure, fail } from '../server/index.js'
import type { SourceName } from './sources/sources.js'

/**
 * The body of every refusal: problem details, as in https://www.rfc-editor.org/rfc/rfc9457.
 *
 * @example
 * const problem: ProblemDetails = { title: 'Bad Request', status: 400, errors: { query: { page: ['Enter 1 or more'] } } }
 */
export interface ProblemDetails {
  /** The name of the status, such as `Not Found`. */
  title: string
  /** The HTTP status. */
  status: number
  /** What is wrong with the request as a whole. */
  detail?: string
  /** By source, then by name. The name `""` is the whole source. `request` holds names that fit no source. */
  errors: Partial<Record<SourceName | 'request', FieldErrors>>
}

/**
 * Refuses a request with problem details, by default with status 400. Return what it gives.
 *
 * @example
 * const refuse = (fail: RouteFail) => fail('Sign in first', { status: 401, headers: { 'WWW-Authenticate': 'Bearer' } })
 */
export type RouteFail<TName extends string = string> = (errors: ErrorInput<TName>, init?: FailInit) => Failure

export interface FailInit {
  status?: number | undefined
  headers?: HeadersInit | undefined
}

export interface RouteFailure extends Failure {
  readonly '~init'?: FailInit | undefined
}

export function failRoute(errors: ErrorInput, init?: FailInit): RouteFailure {
  const status = init?.status ?? 400
  if (!Number.isInteger(status) || status < 400 || status > 599) {
    throw new TypeError(`withRoute: fail() needs a status from 400 to 599, not ${status}.`)
  }
  return { ...fail(errors), '~init': init }
}

/** Thrown where a request cannot be read. The message is for the client. */
export class Unreadable extends Error {
  constructor(
    readonly status: 400 | 413 | 415,
    message: string,
    readonly headers?: HeadersInit,
  ) {
    super(message)
  }
}

// https://www.iana.org/assignments/http-status-codes/http-status-codes.xhtml
const TITLES: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  407: 'Proxy Authentication Required',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  411: 'Length Required',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  414: 'URI Too Long',
  415: 'Unsupported Media Type',
  416: 'Range Not Satisfiable',
  417: 'Expectation Failed',
  421: 'Misdirected Request',
  422: 'Unprocessable Content',
  423: 'Locked',
  424: 'Failed Dependency',
  425: 'Too Early',
  426: 'Upgrade Required',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  431: 'Request Header Fields Too Large',
  451: 'Unavailable For Legal Reasons',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
  505: 'HTTP Version Not Supported',
  506: 'Variant Also Negotiates',
  507: 'Insufficient Storage',
  508: 'Loop Detected',
  510: 'Not Extended',
  511: 'Network Authentication Required',
}

export function titleOf(status: number): string {
  return TITLES[status] ?? (status < 500 ? 'Client Error' : 'Server Error')
}

export function problemOf(status: number, detail?: string, errors: ProblemDetails['errors'] = {}): ProblemDetails {
  return { title: titleOf(status), status, ...(detail ? { detail } : {}), errors }
}

export function isProblem(value: unknown): value is ProblemDetails {
  const problem = value as Partial<ProblemDetails> | null | undefined
  return typeof problem?.title === 'string' && typeof problem.status === 'number'
}

export const PROBLEM_TYPE = 'application/problem+json'

export function problemResponse(problem: ProblemDetails, extra?: HeadersInit): Response {
  const headers = new Headers(extra)
  headers.set('Content-Type', PROBLEM_TYPE)
  return new Response(JSON.stringify(problem), { status: problem.status, headers })
}
