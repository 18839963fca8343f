import type { RowIntent } from './intent.js'
import { childName, patternOf } from './names.js'
import { fieldsOf } from './values.js'

/**
 * The rows after an intent, with `added` as the new row or the copy. The hook and the server both call this, so they
 * cannot disagree. An index past an end of the list stops there.
 */
export function applyToRows<TRow>(rows: readonly TRow[], intent: RowIntent, added: TRow): TRow[] {
  const next = [...rows]
  const { from, to } = shiftOf(intent, rows.length)
  const placed = from === undefined ? [added] : next.splice(from, 1)
  if (to !== undefined) next.splice(to, 0, ...placed)
  return next
}

/**
 * What `duplicate` adds: a row of `list` without its `id`, since the copy is not stored yet. Nor are the rows inside it
 * that are in one of the page's `lists`. Any other id, as in a multi-select's value, refers to something and stays.
 * `onRows` hears of each list that is made anew.
 */
export function copyOfRow<TRow>(
  row: TRow,
  list: string,
  lists: Iterable<string>,
  onRows?: (copy: unknown[], original: unknown[]) => void,
): TRow {
  const rowPatterns = new Set([list, ...lists].map((name) => `${patternOf(name)}[]`))
  function copy(data: unknown, pattern: string): unknown {
    if (Array.isArray(data) && rowPatterns.has(`${pattern}[]`)) {
      const rows = data.map((each) => copy(each, `${pattern}[]`))
      onRows?.(rows, data)
      return rows
    }
    const fields = Object.entries(fieldsOf(data) ?? {})
    const kept = fields.filter(([key]) => key !== 'id' || !rowPatterns.has(pattern))
    const copied = kept.map(([key, field]) => [key, copy(field, childName(pattern, key))] as const)
    const isUnchanged = fields.every(([key, field], index) => copied[index]?.[0] === key && copied[index][1] === field)
    return isUnchanged ? data : Object.fromEntries(copied)
  }
  return copy(row, `${patternOf(list)}[]`) as TRow
}

/** The name that an input has after an intent on a list of `count` rows; `undefined` if its row is gone. */
export function renameAfter(name: string, intent: RowIntent, count: number): string | undefined {
  if (!name.startsWith(`${intent.list}[`)) return name
  const start = intent.list.length + 1
  const end = name.indexOf(']', start)
  let index = Number(name.slice(start, end) || Number.NaN)
  if (Number.isNaN(index)) return name
  const { from, to } = shiftOf(intent, count)
  if (index === from) {
    if (to === undefined) return undefined
    index = to
  } else {
    if (from !== undefined && index > from) index--
    if (to !== undefined && index >= to) index++
  }
  return name.slice(0, start) + index + name.slice(end)
}

/** Entries keyed by input name, as they are after an intent. Those of a removed row are dropped. */
export function renameEntries<TValue>(
  entries: Iterable<readonly [string, TValue]>,
  intent: RowIntent,
  count: number,
): [string, TValue][] {
  const renamed: [string, TValue][] = []
  for (const [name, value] of entries) {
    const newName = renameAfter(name, intent, count)
    if (newName !== undefined) renamed.push([newName, value])
  }
  return renamed
}

/** The same for bare names. */
export function renameAll(names: ReadonlySet<string>, intent: RowIntent, count: number): Set<string> {
  return new Set(renameEntries(names.entries(), intent, count).map(([name]) => name))
}

/** Where focus belongs after an intent on a list of `count` rows: in a row, or on the list once it is empty. */
export function focusAfter(intent: RowIntent, count: number): string {
  const { from = 0, to = Math.min(from, count - 2) } = shiftOf(intent, count)
  return to < 0 ? intent.list : childName(intent.list, to)
}

/** Every intent takes a row out at `from`, puts one in at `to`, or both. */
function shiftOf(intent: RowIntent, count: number): { from?: number; to?: number } {
  if (intent.type === 'add') return { to: clamp(intent.at ?? count, count) }
  if (intent.type === 'move') return { from: intent.index, to: clamp(intent.to, count - 1) }
  return intent.type === 'remove' ? { from: intent.index } : { to: intent.index + 1 }
}

function clamp(index: number, last: number): number {
  return Math.max(0, Math.min(index, last))
}
