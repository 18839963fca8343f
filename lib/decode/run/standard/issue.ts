import type { StandardIssue } from '../../schema/standard/spec.js'
import type { Issue } from '../runner.js'

/** An issue of another library's. */
export interface ForeignIssue extends Issue {
  /** Its message is not known to be the author's, and may quote the input. */
  mayQuote?: boolean
  /** It says that the input is of another type or tag, as all but one branch of a union do. */
  mismatch?: boolean
}

export function pathOf({ path = [] }: StandardIssue): PropertyKey[] {
  // Spread, since ArkType's path is a subclass of Array.
  return [...path].map((part) => (typeof part === 'object' ? part.key : part))
}

/** The issues of the branch that came closest, among those of all branches of a union; or else the union's own. */
export function closest(union: ForeignIssue, branches: ForeignIssue[]): ForeignIssue[] {
  if (union.message !== undefined) return [union]
  const failedChecks = branches.filter(({ mismatch }) => !mismatch)
  return failedChecks.length ? failedChecks : [union]
}

/** What a bound is about, in the words of zod's issues. */
export function originOf(input: unknown): string {
  if (input instanceof Date) return 'date'
  if (input instanceof Blob) return 'file'
  return typeof input === 'object' ? 'array' : typeof input
}
