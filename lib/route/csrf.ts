import { isCrossSite } from '../server/index.js'
import { type ProblemDetails, problemOf } from './problem.js'

// https://www.rfc-editor.org/rfc/rfc9110#section-9.2.1
export const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS']

/** Requests that a route's own CSRF settings have let in, which `parseRequest` inside it does not judge again. */
export const admitted = new WeakSet<Request>()

/** The 403 for an unsafe request that a browser sent from another origin; `undefined` for any other request. */
export function crossSiteProblem(
  request: Request,
  { csrf, trustedOrigins }: { csrf?: boolean | undefined; trustedOrigins?: readonly string[] | undefined },
): ProblemDetails | undefined {
  if (csrf === false || SAFE_METHODS.includes(request.method)) return undefined
  if (!isCrossSite(request, trustedOrigins)) return undefined
  return problemOf(403, 'This request came from another site, which is not among the trusted origins.')
}
