import {
  type Call,
  type Failure,
  messagesSoFar,
  type Origin,
  type RequestContent,
  runPipeline,
  type Validation,
} from '../server/index.js'
import { decompress, rawBodyOf } from './body/raw-body.js'
import { bodySourceOf } from './body/read-body.js'
import { crossSiteProblem } from './csrf.js'
import type { RouteMiddlewareCall } from './middleware.js'
import { placeErrors } from './place-errors.js'
import { failRoute, isProblem, problemOf, problemResponse, type RouteFailure, Unreadable } from './problem.js'
import { readTextSource } from './read-text-source.js'
import { respond } from './respond.js'
import type { Setup } from './setup.js'
import { RequestValidation, type RouteContext } from './validate-request.js'

/** A route as `withRoute` was given it. */
export interface Route extends Setup {
  handler: (input: object) => unknown
  middleware: Call<Response>['setup']['middleware']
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
  return runPipeline(new RouteCall(route, request, context))
}

class RouteCall implements Call<Response> {
  readonly kind = 'route'
  readonly helpers: { fail: typeof failRoute; request: Request }
  private readonly validation: RequestValidation

  constructor(
    readonly setup: Route,
    private readonly request: Request,
    private readonly context: RouteContext | undefined,
  ) {
    this.helpers = { fail: failRoute, request }
    this.validation = new RequestValidation(setup, request)
  }

  forMiddleware(ctx: object, next: RouteMiddlewareCall<object>['next']): RouteMiddlewareCall<object> {
    const { request, setup } = this
    return {
      ctx,
      next,
      ...this.helpers,
      intent: 'submit',
      get '~call'() {
        return {
          action: `${request.method} ${new URL(request.url).pathname}`,
          args: [],
          submissionId: request.headers.get('idempotency-key') || undefined,
          messages: () => messagesSoFar(setup.options, ctx),
          body: async () => rawBodyOf(request).read(setup.maxBytes),
          content: () => contentOf(setup, request),
        }
      },
    }
  }

  async validate(ctx: object): Promise<Validation<Response>> {
    const verdict = await this.validation.run(this.context, ctx)
    if (!verdict.problem) return { runHandler: () => this.setup.handler({ ...verdict.data, ctx, ...this.helpers }) }
    return { invalid: verdict.problem, result: () => problemResponse(verdict.problem, verdict.headers) }
  }

  success(data: unknown): Response {
    return respond(data, this.setup.options.status)
  }

  failure(failure: Failure): Response {
    const { '~failure': errors, '~init': init } = failure as RouteFailure
    return problemResponse(placeErrors(errors, init?.status ?? 400, this.validation), init?.headers)
  }

  adopt(value: unknown, origin: Origin): Response | undefined {
    if (origin === 'throw') return value instanceof Unreadable ? this.refuseBody(value) : undefined
    if (value instanceof Response) return value
    return origin === 'hook' && isProblem(value) ? problemResponse(value) : undefined
  }

  private refuseBody({ status, message, headers }: Unreadable): Response {
    const source = bodySourceOf(this.setup, this.request)
    return problemResponse(problemOf(status, message, source && { [source]: { '': [message] } }), headers)
  }
}

async function contentOf({ schemas, maxBytes }: Route, request: Request): Promise<RequestContent> {
  const rawBody = await rawBodyOf(request).read(maxBytes)
  // A handler with no schema for the body may know an encoding that we do not.
  const body = await decompress(rawBody, request.headers.get('content-encoding'), maxBytes).catch(() => rawBody)
  const validated = (['headers', 'cookies'] as const).flatMap((source) => {
    const schema = schemas[source]
    return schema ? [[...(readTextSource(source, schema, request, {}).value as URLSearchParams)]] : []
  })
  return { body, validated }
}
