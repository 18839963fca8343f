import { childName, fieldsOf, isSame, type MergeOptions, merge, own, type Versions } from '../../core/index.js'
import { keyedRows } from './align.js'
import { rowKeysOf, withRowKeys } from './tree.js'

/** The three-way merge, in which rows are merged one by one, by their keys. `conflicts` are keys of fields. */
export function mergeWithRows(versions: Versions): { data: unknown; conflicts: string[] } {
  const conflicts: string[] = []
  const options: MergeOptions = {
    onConflict: (key) => conflicts.push(key),
    custom: (key, list) => (holdsObjects(list) ? [mergeList(key, list, options)] : undefined),
  }
  return { data: merge(versions, options), conflicts }
}

// A list of single values, such as a group of boxes, is one field.
function holdsObjects({ mine, theirs }: Versions): boolean {
  return Array.isArray(mine) && Array.isArray(theirs) && [...mine, ...theirs].some(fieldsOf)
}

function mergeList(listKey: string, list: Versions, options: MergeOptions): unknown[] {
  const [base, mine, theirs] = [keyedRows(list.base), keyedRows(list.mine), keyedRows(list.theirs)]
  const isRearranged = String(rowKeysOf(list.mine)) !== String(rowKeysOf(list.base))
  const order = isRearranged ? [...mine.keys(), ...theirs.keys()] : [...theirs.keys(), ...mine.keys()]
  const merged = new Map<number, unknown>()
  for (const key of new Set(order)) {
    const row = { base: base.get(key), mine: mine.get(key), theirs: theirs.get(key) }
    const rowKey = childName(listKey, key)
    if (mine.has(key) && theirs.has(key)) merged.set(key, merge(row, options, rowKey))
    else if (!base.has(key)) merged.set(key, mine.has(key) ? row.mine : row.theirs)
    else if (!isSame(row.base, row.mine ?? row.theirs)) {
      // One side removed a row that the other changed. Mine holds, so that nothing typed is lost.
      options.onConflict?.(listKey, list)
      if (mine.has(key)) merged.set(key, row.mine)
    }
  }
  return withRowKeys([...merged.values()], [...merged.keys()])
}

/** `theirs`, with the blank rows of `base` that it lacks. The rows of the two must be aligned. */
export function withBlankRows(base: unknown, theirs: unknown): unknown {
  const [baseFields, theirFields] = [fieldsOf(base), fieldsOf(theirs)]
  if (baseFields && theirFields) {
    const keys = Object.keys({ ...theirFields, ...baseFields })
    const fields = keys.map((key) => [key, withBlankRows(own(baseFields, key), own(theirFields, key))] as const)
    const changed = fields.filter(([key, field]) => field !== own(theirFields, key))
    return changed.length ? { ...theirFields, ...Object.fromEntries(changed) } : theirs
  }
  if (!Array.isArray(base)) return theirs
  const [baseRows, theirRows] = [keyedRows(base), keyedRows(theirs)]
  const rows = [...theirRows].map(([key, row]) => [key, withBlankRows(baseRows.get(key), row)] as const)
  for (const [index, [key, row]] of [...baseRows].entries()) {
    if (!theirRows.has(key) && isSame(row, '')) rows.splice(index, 0, [key, row])
  }
  if (rows.every(([key, row]) => theirRows.has(key) && theirRows.get(key) === row)) return theirs
  return withRowKeys(
    rows.map(([, row]) => row),
    rows.map(([key]) => key),
  )
}
