import type { FormError } from '../core/index.js'
import type { InputOf, Schema } from '../decode/index.js'
import {
  createBuilder,
  type Extended,
  type Failure,
  type Inherited,
  type MaybePromise,
  mergeOptions,
} from '../server/index.js'
import type { RouteMiddleware } from './middleware.js'
import type { RouteFail } from './problem.js'
import { type Route, runRoute } from './run-route.js'
import { type Config, checkOptions, type OwnOptions, type RouteOptions, SHARED_OPTIONS, setUp } from './setup.js'
import type { Method, Methods, Parsed, SourceSchema, Sources } from './sources/sources.js'
import type { RouteContext } from './sources/validate.js'

/**
 * What `withRoute` returns, to export from a `route.ts` or to call in a test.
 *
 * @example
 * const GET: RouteHandler = withRoute({}, () => ({ ok: true }))
 * const response = await GET(new Request('http://localhost/health'))
 */
export interface RouteHandler {
  // Two signatures, because Next.js's type check refuses a second parameter that is optional.
  (request: Request): Promise<Response>
  (request: Request, context: { params: Promise<Record<string, string | string[] | undefined>> }): Promise<Response>
}

/**
 * The type of `withRoute`, and of what `use` and `extend` make of it. `TCtx` is what its middleware has gathered.
 *
 * @example
 * export const withUser: WithRoute<{ user: User }> = withRoute.use(signedIn)
 */
export interface WithRoute<TCtx extends object = Record<never, never>> {
  <
    const TParams extends SourceSchema = undefined,
    const TQuery extends SourceSchema = undefined,
    const THeaders extends SourceSchema = undefined,
    const TCookies extends SourceSchema = undefined,
    const TJson extends SourceSchema = undefined,
    const TForm extends SourceSchema = undefined,
    TMethods extends Methods = undefined,
    TResponds extends Schema | undefined = undefined,
  >(
    config: Sources<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods> &
      OwnOptions<TResponds> &
      RouteOptions<TCtx>,
    handler: (
      input: Parsed<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods> & HandlerCall<TCtx>,
    ) => Returned<NoInfer<TResponds>>,
  ): RouteHandler

  /** A new `withRoute` with these defaults. A route's own option wins. */
  extend(options: RouteOptions<TCtx> & { methods?: readonly Method[] }): WithRoute<TCtx>

  /** A new `withRoute` with one more middleware, which runs before the schemas on every request. */
  use<TAdded extends object = Record<never, never>>(
    middleware: RouteMiddleware<TCtx, TAdded>,
  ): WithRoute<Extended<TCtx, TAdded>>
}

/** What a route's handler gets beside its parsed sources. */
interface HandlerCall<TCtx> {
  /** What the middleware has added. */
  ctx: TCtx
  /** Return what it gives to refuse, with problem details. */
  fail: RouteFail
  /** Still unread. */
  request: Request
}

type Returned<TResponds> = TResponds extends Schema
  ? MaybePromise<InputOf<TResponds> | Response | Failure | FormError>
  : unknown

// A registered symbol, because Next.js may bundle this module more than once.
const ROUTE = Symbol.for('withform.Route')

/**
 * Makes a route handler that validates each part of a request with its own schema. The handler runs only on valid
 * input, and gets it typed. Invalid input is answered with problem details that hold every source's errors.
 *
 * @example
 * export const GET = withRoute({ params: z.object({ id: z.int() }) }, async ({ params, fail }) => {
 *   return (await findWidget(params.id)) ?? fail('No such widget', { status: 404 })
 * })
 *
 * @example
 * export const POST = withRoute(
 *   {
 *     cookies: z.object({ cart: z.uuid() }),
 *     form: z.object({ qty: z.int() }),
 *     methods: 'all',
 *     responds: z.object({ total: z.number() }),
 *     status: 201,
 *     operation: { summary: 'Add to the cart' },
 *   },
 *   ({ cookies, form }) => addToCart(cookies.cart, form.qty),
 * )
 */
export const withRoute: WithRoute = /* @__PURE__ */ createBuilder('withRoute', createRoute, checkDefaults)

/** What a handler was made of, if `withRoute` made it. */
export function routeOf(handler: unknown): Route | undefined {
  return typeof handler === 'function' ? Reflect.get(handler, ROUTE) : undefined
}

function createRoute({ defaults, middleware }: Inherited<Config>, config: Config, handler: Route['handler']): unknown {
  checkOptions(config, 'withRoute')
  if (typeof handler !== 'function') {
    throw new TypeError('withRoute needs a handler: withRoute({ query }, async ({ query }) => { … }).')
  }
  const route: Route = { ...setUp(mergeOptions(defaults, config), 'withRoute'), handler, middleware }
  const handle = (request: Request, context?: RouteContext): Promise<Response> => runRoute(route, request, context)
  return Object.assign(handle, { [ROUTE]: route })
}

function checkDefaults(options: Config): void {
  checkOptions(options, 'withRoute.extend', SHARED_OPTIONS)
}
