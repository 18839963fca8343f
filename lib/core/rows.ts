import type { RowIntent } from './intent.js'
import { childName } from './names.js'

/** The rows after an intent. Both lanes call this, so they cannot disagree. A move stops at the list's ends. */
export function applyToRows<TRow>(rows: readonly TRow[], intent: RowIntent, added: TRow): TRow[] {
  if (intent.type === 'add') return [...rows, added]
  const next = [...rows]
  const taken = next.splice(intent.index, 1)
  if (intent.type === 'move') next.splice(landing(intent.to, rows.length), 0, ...taken)
  return next
}

/** The name that an input has after an intent on a list of `count` rows; `undefined` if its row is gone. */
export function renameAfter(name: string, intent: RowIntent, count: number): string | undefined {
  const start = intent.list.length + 1
  if (intent.type === 'add' || !name.startsWith(`${intent.list}[`)) return name
  const end = name.indexOf(']', start)
  let index = Number(name.slice(start, end) || Number.NaN)
  if (Number.isNaN(index)) return name
  if (index === intent.index) {
    if (intent.type === 'remove') return undefined
    index = landing(intent.to, count)
  } else {
    if (index > intent.index) index--
    if (intent.type === 'move' && index >= landing(intent.to, count)) index++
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
  if (intent.type === 'add') return childName(intent.list, count)
  if (intent.type === 'move') return childName(intent.list, landing(intent.to, count))
  return count > 1 ? childName(intent.list, Math.min(intent.index, count - 2)) : intent.list
}

function landing(to: number, count: number): number {
  return Math.max(0, Math.min(to, count - 1))
}
