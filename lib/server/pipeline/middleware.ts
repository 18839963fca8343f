import type { FormResult, Messages } from '../../core/index.js'
import type { MaybePromise } from '../options.js'
import type { Fail, Failure } from './failure.js'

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

/** What an action's middleware gets. */
export interface MiddlewareCall<TCtx> {
  /** What earlier middleware has added. */
  ctx: TCtx
  /** Goes on with more in `ctx`, and resolves to the result. */
  next: <TAdded extends object = Record<never, never>>(added?: TAdded) => Promise<Passed<TAdded>>
  /** Return what it gives to stop. The input is kept. */
  fail: Fail
  /** `edit` is a row or step button, and `validate` a live check. Only `submit` can reach the handler. */
  intent: 'submit' | 'edit' | 'validate'
  /** Every entry, not validated. */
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
  /** What else the submission asks for, which `formData` does not show. */
  extras?: unknown[]
  /** Only in an action. `once` sets it for a repeat, whose handler ran before. */
  handler?: { hasStarted: boolean }
  messages: () => Promise<Partial<Messages> | undefined>
}

/** The same in a route. Past the size limit both functions reject, which ends in a 413. */
export interface RouteDetails extends CallDetails {
  /** As it arrived. */
  body: () => Promise<Uint8Array<ArrayBuffer>>
  content: () => Promise<RequestContent>
}

/** What a route's handler acts on, beside the method and the URL. */
export interface RequestContent {
  /** With its Content-Encoding undone. */
  body: Uint8Array<ArrayBuffer>
  /** For each of `headers` and `cookies` that has a schema, the entries that the schema reads. */
  validated: [name: string, value: string][][]
}

/** A result that remembers what was added to `ctx`. The extra key exists in types only. */
export type Passed<TAdded> = FormResult & { readonly '~added'?: TAdded }

/** `ctx` after a middleware. */
export type Extended<TCtx, TAdded> = {
  [TKey in keyof (TCtx & TAdded)]: (Omit<TCtx, keyof TAdded> & TAdded)[TKey & keyof (Omit<TCtx, keyof TAdded> & TAdded)]
}
