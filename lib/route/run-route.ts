import {
  type Call,
  type Failure,
  messagesSoFar,
  type Origin,
  type RequestContent,
  runPipeline,
  type Validation,
} from '../server/index.js'
import { decompress } from './body/decompress.js'
import { copyBody, readRawBody } from './body/raw-body.js'
import { admitted, crossSiteProblem } from './csrf.js'
import type { RouteMiddlewareCall } from './middleware.js'
import { failRoute, isProblem, problemOf, problemResponse, type RouteFailure, Unreadable } from './problem.js'
import { respond } from './respond.js'
import { bodySourceOf, type Setup } from './setup.js'
import { placeErrors } from './sources/place-errors.js'
import { readTextSource } from './sources/text.js'
import { type RouteContext, type Submissions, validateRequest } from './sources/validate.js'

/** A route as `withRoute` was given it. */
export interface Route extends Setup {
  handler: (input: object) => unknown
  middleware: Call<Response>['setup']['middleware']
}

/** Answers one request. It gives a response, or throws Next.js's own control flow. */
export async function runRoute(route: Route, request: Request, context: RouteContext | undefined): Promise<Response> {
  const forged = crossSiteProblem(request, route.options)
  if (forged) return problemResponse(forged)
  admitted.add(request)
  // The copy for validation is taken now, so that middleware may read the request too.
  if (!request.bodyUsed && bodySourceOf(route, request)) copyBody(request)
  return runPipeline(new RouteCall(route, request, context))
}

class RouteCall implements Call<Response> {
  readonly kind = 'route'
  readonly helpers: { fail: typeof failRoute; request: Request }
  submissions: Submissions = {}

  constructor(
    readonly setup: Route,
    readonly request: Request,
    private readonly context: RouteContext | undefined,
  ) {
    this.helpers = { fail: failRoute, request }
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
          body: () => readRawBody(request, setup.maxBytes),
          content: () => contentOf(setup, request),
        }
      },
    }
  }

  async validate(ctx: object): Promise<Validation<Response>> {
    const verdict = await validateRequest(this.setup, this.request, this.context, ctx)
    this.submissions = verdict.submissions ?? {}
    if (!verdict.problem) return { runHandler: () => this.setup.handler({ ...verdict.data, ctx, ...this.helpers }) }
    return { invalid: verdict.problem, result: () => problemResponse(verdict.problem, verdict.headers) }
  }

  success(data: unknown): Response {
    return respond(data, this.setup.options.status)
  }

  failure(failure: Failure): Response {
    const { '~failure': errors, '~init': init } = failure as RouteFailure
    return problemResponse(placeErrors(errors, init?.status ?? 400, this), init?.headers)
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
  const rawBody = await readRawBody(request, maxBytes)
  // A handler with no schema for the body may know an encoding that we do not.
  const body = await decompress(rawBody, request.headers.get('content-encoding'), maxBytes).catch(() => rawBody)
  const validated = (['headers', 'cookies'] as const).flatMap((source) => {
    const schema = schemas[source]
    return schema ? [readTextSource(source, schema, request, {})] : []
  })
  return { body, validated }
}
