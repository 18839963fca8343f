import type { MessageKey, MessageParams, Problem } from '../core/index.js'

/**
 * Stands in the decoded input where text could not be read, or a required value is missing. No type accepts it, so
 * zod reports that very place, `.catch()` and unions work as ever, and the input says what went wrong.
 */
export class Unread implements Problem {
  constructor(
    readonly key: MessageKey,
    /** The text as sent; `undefined` for a blank. */
    readonly text?: string,
    readonly params?: MessageParams,
  ) {}

  // `z.coerce` leaves a value alone when converting it throws.
  [Symbol.toPrimitive](): never {
    throw this
  }
}
