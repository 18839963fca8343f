import type { Messages, Problem } from '../../core/index.js'
import type { ReadContext } from '../read/context.js'

/** One thing that is wrong, in terms of no schema library. */
export interface Issue {
  /** An index counts the rows of the input, where gaps have closed. */
  path: readonly PropertyKey[]
  /** The author's own words. They win over `problem`. */
  message?: string | undefined
  /** The default message. */
  problem?: Problem | undefined
  /** What a parser threw. */
  thrown?: unknown
}

export type Outcome = { value: unknown; issues?: undefined } | { issues: readonly Issue[] }

/** Makes a faster parser for a schema with no callbacks. The parser gives {@link INVALID} for input that fails. */
export type Compiler = (schema: object) => ((input: unknown) => unknown) | undefined

export const INVALID = Symbol.for('zod.compile.invalid')

export interface RunSettings {
  messages?: Partial<Messages> | undefined
  compile?: Compiler | undefined
}

/**
 * Runs the author's schema, once, on what a reader made. That input may hold an `Unread` or a `Placeholder`, which the
 * author must never see: `runOnData` does that for a library that takes only plain data.
 */
export type Runner = (input: unknown, reading: ReadContext, settings: RunSettings) => Outcome | Promise<Outcome>

/** Goes on at once after a value, or later after a promise of one. */
export function after<TValue, TNext>(
  pending: TValue | Promise<TValue>,
  next: (value: TValue) => TNext | Promise<TNext>,
): TNext | Promise<TNext> {
  return pending instanceof Promise ? pending.then(next) : next(pending)
}
