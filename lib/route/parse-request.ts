import { admitted, crossSiteProblem } from './csrf.js'
import { type ProblemDetails, problemResponse } from './problem.js'
import { type RequestOptions, setUp } from './setup.js'
import type { Methods, Parsed, SourceSchema, Sources } from './sources/sources.js'
import { type RequestVerdict, type RouteContext, validateRequest } from './sources/validate.js'

/**
 * What `parseRequest` gives: each source's data, or the refusal that `withRoute` would send.
 *
 * @example
 * const answer = (result: RequestResult<object>) => (result.status === 'error' ? result.response : Response.json('ok'))
 */
export type RequestResult<TData> =
  | { status: 'success'; data: TData }
  | { status: 'error'; errors: ProblemDetails['errors']; problem: ProblemDetails; response: Response }

/**
 * Validates a request by hand, as `withRoute` would, CSRF check included. The request can still be read afterwards.
 * For `params`, pass the route handler's second argument on.
 *
 * @example
 * export async function GET(request: Request) {
 *   const result = await parseRequest({ query: z.object({ page: z.int().default(1) }) }, request)
 *   return result.status === 'error' ? result.response : Response.json(await list(result.data.query.page))
 * }
 */
export async function parseRequest<
  const TParams extends SourceSchema = undefined,
  const TQuery extends SourceSchema = undefined,
  const THeaders extends SourceSchema = undefined,
  const TCookies extends SourceSchema = undefined,
  const TJson extends SourceSchema = undefined,
  const TForm extends SourceSchema = undefined,
  TMethods extends Methods = undefined,
>(
  sources: Sources<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods> & RequestOptions,
  request: Request,
  context?: RouteContext,
): Promise<RequestResult<Parsed<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods>>> {
  const setup = setUp(sources, 'parseRequest')
  if (setup.schemas.params && !context) {
    throw new TypeError('parseRequest: a request does not hold its params. Pass { params } as the third argument.')
  }
  const forged = admitted.has(request) ? undefined : crossSiteProblem(request, setup.options)
  const verdict: RequestVerdict = forged ? { problem: forged } : await validateRequest(setup, request, context, {})
  if (!verdict.problem) {
    const data = verdict.data as Parsed<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods>
    return { status: 'success', data }
  }
  const { problem, headers } = verdict
  return { status: 'error', errors: problem.errors, problem, response: problemResponse(problem, headers) }
}
