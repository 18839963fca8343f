import { type FormState, isDirty, isPending } from './state.js'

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

/** Whether two states render alike. Typing changes none of this, but for the key that makes a form dirty. */
export function looksAlike(a: FormState, b: FormState): boolean {
  if (a === b) return true
  return SHOWN.every((key) => a[key] === b[key]) && isPending(a) === isPending(b) && isDirty(a) === isDirty(b)
}
