import { type ErrorInput, isFormError } from '../../core/index.js'
import { parseValue, type Schema } from '../../decode/index.js'
import { rethrowControlFlow } from '../control-flow.js'
import { type LanguageOptions, type MaybePromise, messagesSoFar } from '../options.js'
import { type Failure, isFailure } from './failure.js'
import { failWith } from './refusals.js'

/** What the pipeline reads of an action's or a route's set-up. */
export interface Setup {
  middleware: readonly ((call: never) => unknown)[]
  options: LanguageOptions<object> & {
    onInvalid?: ((invalid: never, call: never) => unknown) | undefined
    onError?: ((error: unknown, call: never) => unknown) | undefined
    responds?: Schema | undefined
  }
}

/** One call of an action or a route: all that differs between the two. */
export interface Call<TResult> {
  readonly kind: keyof typeof WORDING
  readonly setup: Setup
  /** What `onInvalid` and `onError` get beside `ctx`. */
  readonly helpers: { fail: (errors: ErrorInput) => Failure }
  forMiddleware(ctx: object, next: (added?: object) => Promise<TResult>): object
  validate(ctx: object): Promise<Validation<TResult>>
  success(data: unknown): TResult
  failure(failure: Failure, ctx: object): MaybePromise<TResult>
  /** The result for a value that is a whole answer already, such as a Response. */
  adopt(value: unknown, origin: Origin): TResult | undefined
}

/** Where the app's code gave a value. */
export type Origin = 'middleware' | 'handler' | 'hook' | 'throw'

/** Either the handler is to run, or there is a result without it. `invalid` is what `onInvalid` sees first. */
export type Validation<TResult> = { runHandler: () => unknown } | { result: () => TResult; invalid?: object }

const WORDING = {
  action: { caller: 'withForm', subject: 'an action', returns: 'next() or fail()' },
  route: { caller: 'withRoute', subject: 'a route', returns: 'next(), fail() or a Response' },
}

/**
 * Runs middleware → validation → handler → `responds`. Each middleware's `next` ends in a result, so it rejects only
 * for Next.js's own control flow.
 */
export async function runPipeline<TResult>(call: Call<TResult>, position = 0, ctx: object = {}): Promise<TResult> {
  try {
    const isPastMiddleware = position === call.setup.middleware.length
    return await (isPastMiddleware ? handle(call, ctx) : runMiddleware(call, position, ctx))
  } catch (thrown) {
    return recover(call, thrown, ctx)
  }
}

async function runMiddleware<TResult>(call: Call<TResult>, position: number, ctx: object): Promise<TResult> {
  let passed: Promise<TResult> | undefined
  const next = (added?: object): Promise<TResult> => {
    if (passed) throw new Error('withform: a middleware called next() twice. Call it once, and keep its result.')
    passed = runPipeline(call, position + 1, { ...ctx, ...added })
    return passed
  }
  const middleware = call.setup.middleware[position]
  const returned = (await middleware?.(call.forMiddleware(ctx, next) as never)) ?? (await passed)
  const result = toResult(call, returned, 'middleware', ctx)
  if (result) return result
  const { caller, returns } = WORDING[call.kind]
  throw new TypeError(`${caller}: a middleware must return ${returns}.`)
}

async function handle<TResult>(call: Call<TResult>, ctx: object): Promise<TResult> {
  const { onInvalid, responds } = call.setup.options
  const validation = await call.validate(ctx)
  if ('result' in validation) {
    if (!validation.invalid || !onInvalid) return validation.result()
    return (await runHook(call, onInvalid, validation.invalid, ctx)) ?? validation.result()
  }
  const returned = await validation.runHandler()
  const result = toResult(call, returned, 'handler', ctx)
  return result ?? call.success(responds ? await parseResponse(call, responds, returned) : returned)
}

async function parseResponse(call: Call<unknown>, responds: Schema, returned: unknown): Promise<unknown> {
  const parsed = await parseValue(responds, returned)
  if (parsed.failure === undefined) return parsed.data
  const summary = `${WORDING[call.kind].caller}: the handler returned a value that breaks \`responds\`.`
  throw new TypeError(`${summary}\n${parsed.failure}`, { cause: parsed.cause })
}

async function recover<TResult>(call: Call<TResult>, thrown: unknown, ctx: object): Promise<TResult> {
  const result = (await fromThrow(call, thrown, ctx)) ?? (await report(call, thrown, ctx))
  if (result) return result
  const messages = await messagesSoFar(call.setup.options, ctx)
  return call.failure(failWith(call.helpers.fail, { key: 'unexpected' }, messages), ctx)
}

/** Hands an unexpected throw to `onError`, which may answer in its place, or else to the log. */
async function report<TResult>(call: Call<TResult>, thrown: unknown, ctx: object): Promise<TResult | undefined> {
  const { onError } = call.setup.options
  const errors = new Set([thrown])
  try {
    if (onError) return await runHook(call, onError, thrown, ctx)
  } catch (thrownAgain) {
    const result = await fromThrow(call, thrownAgain, ctx)
    if (result) return result
    errors.add(thrownAgain)
  }
  for (const error of errors) console.error(`withform: ${WORDING[call.kind].subject} threw.`, error)
  return undefined
}

async function runHook<TResult>(
  call: Call<TResult>,
  hook: (subject: never, call: never) => unknown,
  subject: unknown,
  ctx: object,
): Promise<TResult | undefined> {
  const returned = await hook(subject as never, { ctx, ...call.helpers } as never)
  return toResult(call, returned, 'hook', ctx)
}

function fromThrow<TResult>(call: Call<TResult>, thrown: unknown, ctx: object): MaybePromise<TResult | undefined> {
  rethrowControlFlow(thrown)
  return toResult(call, thrown, 'throw', ctx)
}

function toResult<TResult>(
  call: Call<TResult>,
  value: unknown,
  origin: Origin,
  ctx: object,
): MaybePromise<TResult> | undefined {
  if (isFormError(value)) return call.failure(call.helpers.fail(value.errors), ctx)
  // `throw fail(…)` is a mistake to be logged: a failure means nothing until it is returned.
  if (isFailure(value) && origin !== 'throw') return call.failure(value, ctx)
  return call.adopt(value, origin)
}
