import {
  type AnyFail,
  type CallDetails,
  failWith,
  type MaybePromise,
  type Refusal,
  type RouteDetails,
} from '../server/index.js'
import type { Store } from './stores/store.js'

/**
 * Middleware that fits both `withForm.use` and `withRoute.use`. `TCtx` is what its `key` needs.
 *
 * @example
 * const perUser: Guard<{ userId: string }> = rateLimit({ key: ({ ctx }) => ctx.userId, limit: 5, seconds: 60 })
 */
export type Guard<TCtx> = <TResult, TRefusal>(call: GuardCall<TCtx, TResult, TRefusal>) => Promise<TResult | TRefusal>

/** What an action's call and a route's have in common, and what tells them apart. */
export interface GuardCall<TCtx = unknown, TResult = unknown, TRefusal = unknown> {
  ctx: TCtx
  next: () => Promise<TResult>
  fail: AnyFail<TRefusal>
  intent: 'submit' | 'edit' | 'validate'
  readonly formData?: FormData
  readonly request?: Request
  readonly '~call': CallDetails | RouteDetails
}

export interface GuardOptions<TCtx> {
  /** Names the caller, such as by a user's id or a session's. Only its digest is stored. */
  key: (call: { ctx: TCtx }) => MaybePromise<string | number>
  /** Where it counts, such as `redisStore(client)`. By default the memory of this process. */
  store?: Store | undefined
}

export async function refuse<TRefusal>(
  call: GuardCall<unknown, unknown, TRefusal>,
  refusal: Refusal,
): Promise<TRefusal> {
  return failWith(call.fail, refusal, await call['~call'].messages())
}

/** A guard that cannot do its job lets nothing through. */
export function refuseAsUnavailable<TRefusal>(
  call: GuardCall<unknown, unknown, TRefusal>,
  guard: string,
  error: unknown,
): Promise<TRefusal> {
  console.error(`withform: the store of ${guard} failed, so a call was refused.`, error)
  return refuse(call, { key: 'unavailable', retryAfter: 5 })
}

export async function callerOf<TCtx>({ key }: GuardOptions<TCtx>, ctx: TCtx, guard: string): Promise<string> {
  const caller: unknown = await key({ ctx })
  // As text, `undefined` or an object would make one caller of everybody.
  if ((typeof caller === 'string' && caller) || Number.isFinite(caller)) return String(caller)
  const given = caller === '' ? 'empty text' : caller && typeof caller === 'object' ? 'an object' : String(caller)
  throw new TypeError(`${guard}: key must name the caller with text or a number, but it gave ${given}.`)
}

export function checkOptions(options: GuardOptions<never> | undefined, guard: string): void {
  if (typeof options?.key !== 'function') {
    throw new TypeError(`${guard} needs a key that names the caller, such as key: ({ ctx }) => ctx.user.id.`)
  }
  if (options.store !== undefined && !options.store?.['~lock']) {
    throw new TypeError(`${guard}: store must come from redisStore(client).`)
  }
}

export function checkCount(value: unknown, name: string, guard: string): void {
  if (Number.isSafeInteger(value) && (value as number) > 0) return
  throw new TypeError(`${guard}: ${name} must be a whole number above 0, but it is ${String(value)}.`)
}
