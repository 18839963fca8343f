import type { Refusal } from '../../server/index.js'
import { digest } from '../digest.js'
import {
  callerOf,
  checkCount,
  checkOptions,
  type Guard,
  type GuardOptions,
  refuse,
  refuseAsUnavailable,
} from '../guard.js'
import type { Limiter } from '../stores/store.js'
import { countersOf } from './counters.js'
import { loadLibrary } from './library.js'

/**
 * The options of `rateLimit`.
 *
 * @example
 * const options: RateLimitOptions<{ userId: string }> = {
 *   key: ({ ctx }) => ctx.userId,
 *   limit: 5,
 *   seconds: 60,
 *   editLimit: 200,
 *   name: 'comments',
 * }
 */
export interface RateLimitOptions<TCtx> extends GuardOptions<TCtx> {
  /** How many submits one caller has in each window, whether they succeed or not. */
  limit: number
  /** The length of the window, from a caller's first call. */
  seconds: number
  /** The same for row buttons, step buttons and live checks. By default ten times `limit`, and at least 60. */
  editLimit?: number | undefined
  /** Names the counters. Limits with the same name and numbers count together. */
  name?: string | undefined
}

// The longest wait of a timer, with which the memory store ends a window.
const MAX_SECONDS_IN_MEMORY = Math.floor(2 ** 31 / 1000)

/**
 * Middleware that refuses a caller who comes too often, says when to try again, and keeps the input. It needs the
 * package `rate-limiter-flexible`.
 *
 * @example
 * const withLimit = withUser.use(rateLimit({ key: ({ ctx }) => ctx.user.id, limit: 5, seconds: 60 }))
 */
export function rateLimit<TCtx = Record<never, never>>(options: RateLimitOptions<TCtx>): Guard<TCtx> {
  checkOptions(options, 'rateLimit')
  const { limit, seconds, editLimit = Math.max(limit * 10, 60) } = options
  for (const [name, value] of Object.entries({ limit, seconds, editLimit })) checkCount(value, name, 'rateLimit')
  if (!options.store && seconds > MAX_SECONDS_IN_MEMORY) {
    throw new TypeError('rateLimit: a window of more than 24 days needs a store, such as redisStore(client).')
  }
  const { store, prefix } = countersOf(options)
  const library = loadLibrary()
  const limiters: { submit?: Limiter; edit?: Limiter } = {}

  return async (call) => {
    const kind = call.intent === 'submit' ? 'submit' : 'edit'
    const budget = { points: kind === 'submit' ? limit : editLimit, duration: seconds, keyPrefix: `${prefix}:${kind}` }
    limiters[kind] ??= store['~limiter'](await library, budget)
    const caller = await digest([prefix, await callerOf(options, call.ctx, 'rateLimit')])
    try {
      await limiters[kind].consume(caller)
    } catch (thrown) {
      const wait = (thrown as { msBeforeNext?: number } | undefined)?.msBeforeNext
      return wait === undefined ? refuseAsUnavailable(call, 'rateLimit', thrown) : refuse(call, comeBackIn(wait))
    }
    return call.next()
  }
}

function comeBackIn(ms: number): Refusal {
  const seconds = Math.max(Math.ceil(ms / 1000), 1)
  if (seconds < 120) return { key: 'rateLimited', params: { seconds }, retryAfter: seconds }
  return { key: 'rateLimitedMinutes', params: { minutes: Math.ceil(seconds / 60) }, retryAfter: seconds }
}
