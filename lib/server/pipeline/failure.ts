import type { ErrorInput } from '../../core/index.js'

/**
 * Refuses a submission with a form error, or with errors by input name. Return what it gives.
 *
 * @example
 * function checkStock(qty: number, fail: Fail<'qty'>) {
 *   if (qty > 5) return fail({ qty: 'Only 5 are left' })
 * }
 */
export type Fail<TName extends string = string> = (errors: ErrorInput<TName>) => Failure

/**
 * What `fail` gives. It means nothing until it is returned.
 *
 * @example
 * const refusal: Failure = fail('Sign in first')
 */
export interface Failure {
  readonly '~failure': ErrorInput
}

// The key alone would let a handler that returns parsed JSON be steered by its input.
const BRAND = Symbol.for('withform.Failure')

export function fail(errors: ErrorInput): Failure {
  return { '~failure': errors, [BRAND]: true } as Failure
}

export function isFailure(value: unknown): value is Failure {
  return typeof value === 'object' && value !== null && BRAND in value
}
