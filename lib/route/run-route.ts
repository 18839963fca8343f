import { parseAsync } from 'zod/v4/core'
import { type ErrorInput, isFormError, say } from '../core/index.js'
import { type Chain, isFailure, messagesSoFar, rethrowControlFlow, runChain } from '../server/index.js'
import { rawBodyOf } from './body/raw-body.js'
import { bodySourceOf } from './body/read-body.js'
import { crossSiteProblem } from './csrf.js'
import type { RouteMiddlewareCall } from './middleware.js'
import { placeErrors } from './place-errors.js'
import {
  type FailInit,
  failRoute,
  isProblem,
  problemOf,
  problemResponse,
  type RouteFailure,
  Unreadable,
} from './problem.js'
import { respond } from './respond.js'
import type { Setup } from './setup.js'
import { RequestValidation, type RouteContext } from './validate-request.js'

/** A route as `withRoute` was given it. */
export interface Route extends Setup {
  handler: (input: object) => unknown
  middleware: Chain<Response>['middleware']
}

/** Requests that a route's own CSRF settings have let in, which `parseRequest` inside it does not judge again. */
export const admitted = new WeakSet<Request>()

/** Answers one request. It gives a response, or throws Next.js's own control flow. */
export async function runRoute(route: Route, request: Request, context: RouteContext | undefined): Promise<Response> {
  const forged = crossSiteProblem(request, route.options)
  if (forged) return problemResponse(forged)
  admitted.add(request)
  // The copy for validation is taken now, so that middleware may read the request too.
  if (!request.bodyUsed && bodySourceOf(route, request)) rawBodyOf(request)
  return runChain(new RouteCall(route, request, context))
}

class RouteCall implements Chain<Response> {
  readonly middleware: Route['middleware']
  private readonly validation: RequestValidation

  constructor(
    private readonly route: Route,
    private readonly request: Request,
    private readonly context: RouteContext | undefined,
  ) {
    this.middleware = route.middleware
    this.validation = new RequestValidation(route, request)
  }

  call(ctx: object, next: RouteMiddlewareCall<object>['next']): RouteMiddlewareCall<object> {
    const { request, route } = this
    return {
      ctx,
      next,
      fail: failRoute,
      request,
      intent: 'submit',
      get '~call'() {
        return {
          action: `${request.method} ${new URL(request.url).pathname}`,
          args: [],
          submissionId: request.headers.get('idempotency-key') || undefined,
          messages: () => messagesSoFar(route.options, ctx),
          body: async () => rawBodyOf(request).read(route.maxBytes),
        }
      },
    }
  }

  async end(ctx: object): Promise<unknown> {
    const { request, route } = this
    const { onInvalid, responds, status } = route.options
    const call = { ctx, fail: failRoute, request }
    const verdict = await this.validation.run(this.context, ctx)
    if (verdict.problem) {
      return asOutcome(await onInvalid?.(verdict.problem, call)) ?? problemResponse(verdict.problem, verdict.headers)
    }
    const returned = await route.handler({ ...verdict.data, ...call })
    if (returned instanceof Response || isFailure(returned)) return returned
    if (isFormError(returned)) throw returned
    return respond(responds ? await parseAsync(responds, returned).catch(brokenResponse) : returned, status)
  }

  settle(outcome: unknown): Response {
    if (outcome instanceof Response) return outcome
    if (isFailure(outcome)) return this.failWith(outcome['~failure'], (outcome as RouteFailure)['~init'])
    throw new TypeError('withRoute: a middleware must return next(), fail() or a Response.')
  }

  async recover(thrown: unknown, ctx: object): Promise<Response> {
    const { request, route } = this
    rethrowControlFlow(thrown)
    if (isFormError(thrown)) return this.failWith(thrown.errors)
    if (thrown instanceof Unreadable) return this.refuseBody(thrown)
    const { onError = logError } = route.options
    try {
      const outcome = asOutcome(await onError(thrown, { ctx, fail: failRoute, request }))
      if (outcome) return this.settle(outcome)
    } catch (thrownAgain) {
      rethrowControlFlow(thrownAgain)
      if (isFormError(thrownAgain)) return this.failWith(thrownAgain.errors)
      for (const error of new Set([thrown, thrownAgain])) logError(error)
    }
    return problemResponse(problemOf(500, say(await messagesSoFar(route.options, ctx), 'unexpected')))
  }

  private failWith(errors: ErrorInput, init?: FailInit): Response {
    return problemResponse(placeErrors(errors, init?.status ?? 400, this.validation), init?.headers)
  }

  private refuseBody({ status, message, headers }: Unreadable): Response {
    const source = bodySourceOf(this.route, this.request)
    return problemResponse(problemOf(status, message, source && { [source]: { '': [message] } }), headers)
  }
}

function asOutcome(returned: unknown): unknown {
  if (returned instanceof Response || isFailure(returned)) return returned
  return isProblem(returned) ? problemResponse(returned) : undefined
}

function brokenResponse(cause: unknown): never {
  throw new TypeError('withRoute: the handler returned a value that breaks `responds`.', { cause })
}

function logError(error: unknown): void {
  console.error('withform: a route threw.', error)
}
