import type { FormState } from './state.js'

const SHOWN = [
  'revision',
  'errors',
  'formErrors',
  'inputless',
  'refusedBy',
  'status',
  'answer',
  'progress',
  'posted',
  'draft',
] as const

/** What is worked out from a state, and costs a render only in a form that reads it. */
export type Flag = (state: FormState) => boolean

/** Whether two states render alike. Typing changes none of this, but for the key that makes a form dirty. */
export function looksAlike(a: FormState, b: FormState, flags: Iterable<Flag>): boolean {
  if (a === b) return true
  for (const key of SHOWN) if (a[key] !== b[key]) return false
  for (const flag of flags) if (flag(a) !== flag(b)) return false
  return true
}
