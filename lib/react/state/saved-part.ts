import { childName, fieldsOf, isWithin, own, patternOf, toSegment } from '../../core/index.js'
import { keyedRows } from './align.js'
import { rowKeysOf, withRowKeys } from './tree.js'

/** The base after a submit to an action whose schema has only the name patterns in `covers`. It has saved no others. */
export function withSavedPart(base: unknown, submitted: unknown, covers: readonly string[], pattern = ''): unknown {
  if (covers.includes(pattern)) return submitted
  if (pattern && !covers.some((covered) => isWithin(covered, pattern))) return base
  if (Array.isArray(submitted)) {
    const baseRows = keyedRows(base)
    const rows = [...keyedRows(submitted)].map(([key, row]) =>
      withSavedPart(baseRows.get(key), row, covers, `${pattern}[]`),
    )
    return withRowKeys(rows, rowKeysOf(submitted))
  }
  const [before, after] = [fieldsOf(base), fieldsOf(submitted)]
  if (!after) return submitted
  const fields = Object.keys({ ...before, ...after }).map((key) => {
    const inner = patternOf(childName(pattern, toSegment(key)))
    return [key, withSavedPart(own(before, key), own(after, key), covers, inner)]
  })
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined))
}
