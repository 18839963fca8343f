import { fieldsOf, isSame, own, toValue } from '../../core/index.js'
import { rowKeysOf, rowsIn, withRowKeys } from './tree.js'

/**
 * `after`, with each row keyed like the row of `before` that it is. A row that `before` lacks may be one that the
 * person added in `mine`, and that has been saved since; otherwise it gets a new key.
 */
export function alignRows(before: unknown, after: unknown, newKey: () => number, mine?: unknown): unknown {
  if (before === after) return after
  const fields = fieldsOf(after)
  if (fields) {
    const [old, my] = [fieldsOf(before), fieldsOf(mine)]
    const aligned = Object.entries(fields).map(
      ([key, field]) => [key, alignRows(own(old, key), field, newKey, own(my, key))] as const,
    )
    return aligned.every(([key, field]) => field === fields[key]) ? after : Object.fromEntries(aligned)
  }
  if (!Array.isArray(after)) return after

  const oldRows = keyedRows(before)
  const myRows = keyedRows(mine)
  const added = new Map([...myRows].filter(([key, row]) => !oldRows.has(key) && !isSame(row, '')))
  const keys = matchRows(oldRows, after).map((key, index) => key ?? takeSaved(added, after[index]) ?? newKey())
  const rows = keys.map((key, index) => alignRows(oldRows.get(key), after[index], newKey, myRows.get(key)))
  return withRowKeys(rows, keys)
}

export function keyedRows(list: unknown): Map<number, unknown> {
  const rows = rowsIn(list)
  return new Map(rowKeysOf(list).map((key, index) => [key, rows[index]]))
}

/** For each row, the key of the old one with its `id`; else of one that reads the same; else of the next with no id. */
function matchRows(oldRows: Map<number, unknown>, rows: readonly unknown[]): (number | undefined)[] {
  const free = new Map(oldRows)
  const keys: (number | undefined)[] = rows.map(() => undefined)

  function matchBy(markOfOld: (row: unknown) => unknown, markOfNew = markOfOld): void {
    const byMark = new Map<unknown, number[]>()
    for (const [key, row] of [...free].reverse()) {
      const mark = markOfOld(row)
      if (mark) byMark.get(mark)?.push(key) ?? byMark.set(mark, [key])
    }
    for (const [index, row] of rows.entries()) {
      if (!byMark.size) return
      keys[index] ??= byMark.get(markOfNew(row))?.pop()
      free.delete(keys[index] as number)
    }
  }

  matchBy(idOf)
  matchBy((row) => !idOf(row) && contentOf(row), contentOf)
  matchBy(
    (row) => !idOf(row),
    () => true,
  )
  return keys
}

// A row that was saved has gained an id, and so have the rows inside it.
function contentOf(row: unknown): string | undefined {
  return JSON.stringify(toValue(row), (key, value) => (key === 'id' ? undefined : value))
}

/** The `id` of a row or a record, as text. */
export function idOf(data: unknown): string | undefined {
  const id = toValue(own(fieldsOf(data), 'id'))
  return typeof id === 'string' && id ? id : undefined
}

function takeSaved(added: Map<number, unknown>, saved: unknown): number | undefined {
  for (const [key, row] of added) {
    const isSaved = idOf(row) ? idOf(row) === idOf(saved) : fieldsOf(row) && isPartOf(row, saved)
    if (isSaved && added.delete(key)) return key
  }
  return undefined
}

/** Whether `saved` has all that is filled in. It may have more, such as ids. */
function isPartOf(filled: unknown, saved: unknown): boolean {
  if (isSame(filled, '') || isSame(filled, saved)) return true
  if (Array.isArray(filled)) return filled.every((row, index) => isPartOf(row, rowsIn(saved)[index]))
  const fields = fieldsOf(filled)
  return (
    Boolean(fields) && Object.keys({ ...fields }).every((key) => isPartOf(own(fields, key), own(fieldsOf(saved), key)))
  )
}
