import { type MessageKey, type MessageParams, type Messages, say } from '../../core/index.js'

/** Each way in which the library refuses a whole call: its message, and the status that a route gives it. */
const STATUSES = {
  unexpected: 500,
  unavailable: 503,
  inProgress: 409,
  rateLimited: 429,
  rateLimitedMinutes: 429,
} satisfies Partial<Record<MessageKey, number>>

export interface Refusal {
  key: keyof typeof STATUSES
  params?: MessageParams
  /** In seconds. */
  retryAfter?: number
}

/** The `fail` of an action or of a route. An action's ignores `init`. */
export type AnyFail<TFailure> = (
  message: string,
  init?: { status: number; headers?: Record<string, string> },
) => TFailure

/** A form error for an action, and problem details for a route. */
export function failWith<TFailure>(
  fail: AnyFail<TFailure>,
  { key, params, retryAfter }: Refusal,
  messages: Partial<Messages> | undefined,
): TFailure {
  const headers: Record<string, string> = retryAfter ? { 'Retry-After': String(retryAfter) } : {}
  return fail(sayOrFallBack(messages, key, params), { status: STATUSES[key], headers })
}

// An app's message may be a function that throws, and a refusal is the last resort.
function sayOrFallBack(messages: Partial<Messages> | undefined, key: MessageKey, params?: MessageParams): string {
  try {
    return say(messages, key, params)
  } catch (error) {
    console.error(`withform: the message "${key}" threw.`, error)
    return say(undefined, key, params)
  }
}
