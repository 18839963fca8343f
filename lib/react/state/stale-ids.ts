import { childName, fieldsOf, isSame, own, toSegment } from '../../core/index.js'
import { idOf, keyedRows } from './align.js'
import type { FormState } from './state.js'
import { dataAt, rowsIn, withData } from './tree.js'

/**
 * A handler may delete a list's rows and insert them anew. Their ids then name nothing, so the form forgets them, and
 * the rows are matched with the record's as new ones are.
 */
export function forgetStaleIds(state: FormState): FormState {
  const { submission } = state
  if (!submission?.defaults) return state
  // An id that the record never had is one that the person chose, as in a multi-select.
  const wasStored = (key: string): boolean => isSame(dataAt(state.base, key), dataAt(submission.values, key))
  const keys = staleIds(submission.values, submission.defaults, '').filter(wasStored)
  if (!keys.length) return state
  const forget = (data: unknown): unknown =>
    keys.reduce((rest, key) => (dataAt(rest, key) === undefined ? rest : withData(rest, key, undefined)), data)
  const values = forget(submission.values)
  return { ...state, base: forget(state.base), values: forget(state.values), submission: { ...submission, values } }
}

/** The keys of the ids in each submitted list of which the record has rows, but none with one of those ids. */
function staleIds(submitted: unknown, record: unknown, key: string): string[] {
  if (!Array.isArray(submitted)) {
    return Object.entries(fieldsOf(submitted) ?? {}).flatMap(([name, field]) =>
      staleIds(field, own(fieldsOf(record), name), childName(key, toSegment(name))),
    )
  }
  const savedRows = rowsIn(record)
  const byId = new Map(savedRows.map((row) => [idOf(row), row]))
  byId.delete(undefined)
  const isReplaced = byId.size > 0 && !submitted.some((row) => byId.has(idOf(row)))
  return [...keyedRows(submitted)].flatMap(([rowKey, row], index) => {
    const inner = childName(key, rowKey)
    const inside = staleIds(row, byId.get(idOf(row)) ?? savedRows[index], inner)
    return isReplaced && idOf(row) ? [childName(inner, 'id'), ...inside] : inside
  })
}
