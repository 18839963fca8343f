import type { Failure, MaybePromise, RouteDetails } from '../server/index.js'
import type { RouteFail } from './problem.js'

/**
 * Runs before a route's schemas. It returns `next(added)`, or `fail(…)` or a Response to stop.
 *
 * @example
 * const signedIn: RouteMiddleware<object, { user: User }> = async ({ next, fail, request }) => {
 *   const user = await userOf(request)
 *   return user ? next({ user }) : fail('Sign in first', { status: 401 })
 * }
 */
export type RouteMiddleware<TCtx = Record<never, never>, TAdded extends object = Record<never, never>> = (
  call: RouteMiddlewareCall<TCtx>,
) => MaybePromise<Passed<TAdded> | Failure>

/** What a route's middleware gets. */
export interface RouteMiddlewareCall<TCtx> {
  /** What earlier middleware has added. */
  ctx: TCtx
  /** Goes on with more in `ctx`, and resolves to the response. */
  next: <TAdded extends object = Record<never, never>>(added?: TAdded) => Promise<Passed<TAdded>>
  /** Return what it gives to stop, with problem details. */
  fail: RouteFail
  /** The request, not validated. To read its body, clone it first. */
  request: Request
  /** Always `submit`, so that one middleware can serve actions and routes. */
  intent: 'submit'
  /** For the guards. */
  readonly '~call': RouteDetails
}

/** A response that remembers what was added to `ctx`. The extra key exists in types only. */
interface Passed<TAdded> extends Response {
  readonly '~added'?: TAdded
  // Without a difference, TypeScript merges this into the plain Response of another `return`, and `TAdded` is lost.
  clone(unused?: never): Response
}
