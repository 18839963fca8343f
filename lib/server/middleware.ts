import type { FormResult, Messages } from '../core/index.js'
import type { Fail, Failure } from './failure.js'
import type { MaybePromise } from './options.js'

/**
 * Runs before the schema on every call of an action. It returns `next(added)`, or `fail(…)` to stop.
 *
 * @example
 * const signedIn: Middleware<object, { user: User }> = async ({ next, fail }) => {
 *   const user = await currentUser()
 *   return user ? next({ user }) : fail('Sign in first')
 * }
 */
export type Middleware<TCtx = Record<never, never>, TAdded extends object = Record<never, never>> = (
  call: MiddlewareCall<TCtx>,
) => MaybePromise<Passed<TAdded> | Failure>

export interface MiddlewareCall<TCtx> {
  ctx: TCtx
  /** Goes on with more in `ctx`, and resolves to the result. */
  next: <TAdded extends object = Record<never, never>>(added?: TAdded) => Promise<Passed<TAdded>>
  fail: Fail
  /** `edit` is a row or step button, and `validate` a live check. Only `submit` can reach the handler. */
  intent: 'submit' | 'edit' | 'validate'
  readonly formData: FormData
  /** For the guards. */
  readonly '~call': CallDetails
}

export interface CallDetails {
  /** Tells this action from others, and is the same on every instance of one build. */
  action: string
  /** Set where `action` is only a handler's source, which a factory's actions share: one object for each action. */
  unregistered?: object | undefined
  /** The bound arguments, not yet validated. */
  args: unknown[]
  /** Set by the hook: it stays the same through retries, and changes once the form has succeeded. */
  submissionId: string | undefined
  messages: () => Promise<Partial<Messages> | undefined>
}

/** A result that remembers what was added to `ctx`. The extra key exists in types only. */
export type Passed<TAdded> = FormResult & { readonly '~added'?: TAdded }

/** `ctx` after a middleware. */
export type Extended<TCtx, TAdded> = {
  [TKey in keyof (TCtx & TAdded)]: (Omit<TCtx, keyof TAdded> & TAdded)[TKey & keyof (Omit<TCtx, keyof TAdded> & TAdded)]
}

/** What differs between the chain of an action and that of a route. */
export interface Chain<TResult> {
  middleware: readonly ((call: never) => unknown)[]
  /** The argument for one middleware. */
  call: (ctx: object, next: (added?: object) => Promise<TResult>) => object
  /** What runs after the last middleware. */
  end: (ctx: object) => unknown
  /** Makes a result of what a link returned. Throws if it is none. */
  settle: (outcome: unknown, ctx: object) => MaybePromise<TResult>
  /** Makes a result of what a link threw, or throws it on. */
  recover: (thrown: unknown, ctx: object) => MaybePromise<TResult>
}

/** Runs middleware in order. Each link ends in a result, so `next` rejects only for Next.js's own control flow. */
export async function runChain<TResult>(chain: Chain<TResult>, position = 0, ctx: object = {}): Promise<TResult> {
  const link = chain.middleware[position]
  let passed: Promise<TResult> | undefined
  const next = (added?: object): Promise<TResult> => {
    if (passed) throw new Error('withform: a middleware called next() twice. Call it once, and keep its result.')
    passed = runChain(chain, position + 1, { ...ctx, ...added })
    return passed
  }
  try {
    const outcome = await (link ? link(chain.call(ctx, next) as never) : chain.end(ctx))
    return await chain.settle(outcome ?? (await passed), ctx)
  } catch (thrown) {
    return chain.recover(thrown, ctx)
  }
}
