import { pastLimit } from './limits.js'
import type { Plan } from './plan.js'
import { openGroup } from './read-object.js'
import type { Reading } from './reading.js'
import { asSent, Group, isAbsent, isBlank, Repeated, rowsSent, type Sent, tupleRows } from './sent.js'

/** Reads an array or a set. A set gets an array too, so that its errors have an index. */
export function readList(plan: Plan, sent: Sent, reading: Reading): unknown {
  if (isAbsent(sent)) {
    if (reading.json) return undefined
    return plan.skippable ? plan.skipped(true) : []
  }
  if (!canBeRows(sent, reading)) return asSent(sent)
  const item = plan.rest
  const rows = limited(rowsSent(sent), reading)
  if (rows.length === 1 && !reading.json && isBlank(rows[0])) {
    // An object or an unticked box with an index of its own is a row, however blank.
    const isRow = sent instanceof Group && sent.size > 0 && (!item?.readText || item.kind === 'boolean')
    if (!isRow) return []
  }
  const list = new Array<unknown>(rows.length)
  for (let index = 0; index < rows.length; index++) list[index] = item ? item.read(rows[index], reading) : rows[index]
  return list
}

/** Reads a tuple, where an index is a position and gaps stay. */
export function readTuple(plan: Plan, sent: Sent, reading: Reading): unknown {
  const isOneValue = !reading.json && !(sent instanceof Group) && !isBlank(sent)
  const group = isOneValue ? sent : openGroup(plan, sent, reading)
  if (!(isOneValue || group instanceof Group)) return group
  if (!canBeRows(group, reading)) return asSent(group)
  const { parts, rest } = plan
  const rows = limited(
    group instanceof Group && !group.source ? tupleRows(group, parts.length, rest !== undefined) : rowsSent(group),
    reading,
  )
  const tuple = Array.from({ length: Math.max(parts.length, rows.length) }, (_, index) => {
    const item = parts[index] ?? rest
    return item ? item.read(rows[index], reading) : asSent(rows[index])
  })
  while (tuple.at(-1) === undefined && parts[tuple.length - 1]?.optional) tuple.pop()
  return tuple
}

function canBeRows(sent: Sent, reading: Reading): boolean {
  if (sent instanceof Group) return !sent.source || Array.isArray(sent.source) || sent.source instanceof Set
  return !reading.json && (typeof sent === 'string' || sent instanceof Repeated || sent instanceof Blob)
}

function limited(rows: Sent[], { limits }: Reading): Sent[] {
  if (rows.length > limits.rows) throw pastLimit(limits, 'rows')
  return rows
}
