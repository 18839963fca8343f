import { APPEND, type Segment } from '../../core/index.js'
import type { Entry } from './entry.js'

/** An entry whose name has `[]` before its last key, as `rows[].n` has. */
export interface Unnumbered {
  name: string
  path: Segment[]
  value: Entry
}

/** Gives each entry its path, with the index of its row in place of `[]`. */
export function numberRows(entries: readonly Unnumbered[]): Unnumbered[] {
  const lists = new Map<string, Unnumbered[]>()
  for (const entry of entries) {
    const key = JSON.stringify(entry.path.slice(0, entry.path.indexOf(APPEND)))
    const list = lists.get(key) ?? []
    lists.set(key, list)
    list.push(entry)
  }
  return [...lists.values()].flatMap((list) => {
    const indexes = indexesOf(list.map(({ name }) => name))
    return list.map((entry, position) => {
      const path = entry.path.map((segment) => (segment === APPEND ? (indexes[position] as number) : segment))
      return { ...entry, path }
    })
  })
}

/**
 * Each repeat of a name is the next row. But a row may lack a name, as it does for an unticked box. So if the entries
 * came row by row, as a browser sends them, each belongs to the row that was being sent.
 */
function indexesOf(names: readonly string[]): number[] {
  const counts = new Map<string, number>()
  const byRepeat = names.map((name) => {
    const count = counts.get(name) ?? 0
    counts.set(name, count + 1)
    return count
  })
  const lastRows = new Map<string, number>()
  let row = 0
  const byOrder = names.map((name) => {
    if (lastRows.get(name) === row) row++
    lastRows.set(name, row)
    return row
  })
  const cameByRow = [...counts.values()].includes(row + 1)
  return cameByRow ? byOrder : byRepeat
}
