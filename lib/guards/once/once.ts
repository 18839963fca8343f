import {
  callerOf,
  checkCount,
  checkOptions,
  type Guard,
  type GuardCall,
  type GuardOptions,
  refuse,
  refuseAsUnavailable,
} from '../guard.js'
import { memoryStore } from '../stores/memory.js'
import { type Acquired, acquire, release } from './acquire.js'
import { ActionNames, type Identity, identifyForm, identifyRequest } from './identity.js'
import { outcomeOfResult, outcomeOfThrow, replay } from './outcome.js'

/**
 * The options of `once`.
 *
 * @example
 * const options: OnceOptions<{ userId: string }> = { key: ({ ctx }) => ctx.userId, seconds: 3600 }
 */
export interface OnceOptions<TCtx> extends GuardOptions<TCtx> {
  /** How long an outcome is remembered. By default 600. */
  seconds?: number | undefined
}

const KEY_REUSED = 'This Idempotency-Key was used for a different request. Send a new key with each new request.'

/**
 * Middleware that gives a repeat of one caller's submission the first one's outcome, so the handler runs once. A
 * failure is not remembered. In a route it goes by the `Idempotency-Key` header.
 *
 * @example
 * const withOrder = withUser.use(once({ key: ({ ctx }) => ctx.user.id }))
 */
export function once<TCtx = Record<never, never>>(options: OnceOptions<TCtx>): Guard<TCtx> {
  checkOptions(options, 'once')
  const { seconds = 600, store = memoryStore() } = options
  checkCount(seconds, 'seconds', 'once')
  const actions = new ActionNames()

  return async <TResult, TRefusal>(call: GuardCall<TCtx, TResult, TRefusal>): Promise<TResult | TRefusal> => {
    if (!canRepeat(call)) return call.next()
    const identity = await identify(call, await callerOf(options, call.ctx, 'once'), actions)
    let acquired: Acquired
    try {
      acquired = await acquire(store, identity)
    } catch (error) {
      return refuseAsUnavailable(call, 'once', error)
    }
    if (acquired === 'busy') return refuse(call, { key: 'inProgress', retryAfter: 5 })
    if (acquired === 'mismatch') return call.fail(KEY_REUSED, { status: 422 })
    if (!('release' in acquired)) return replay(acquired, call) as TResult

    try {
      const result = await call.next()
      await release(acquired, identity, outcomeOfResult(result), seconds * 1000)
      return result
    } catch (thrown) {
      await release(acquired, identity, outcomeOfThrow(thrown, call), seconds * 1000)
      throw thrown
    }
  }
}

function canRepeat(call: GuardCall): boolean {
  if (!call.request) return call.intent === 'submit'
  return Boolean(call['~call'].submissionId) && !['GET', 'HEAD', 'OPTIONS'].includes(call.request.method)
}

function identify(call: GuardCall, caller: string, actions: ActionNames): Promise<Identity> {
  const details = call['~call']
  const { args, submissionId, extras } = details
  if (call.request && 'content' in details) return identifyRequest([caller, submissionId], call.request, details)
  return identifyForm([actions.of(details), caller, submissionId], args, call.formData ?? new FormData(), extras)
}
