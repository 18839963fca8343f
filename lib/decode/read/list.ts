import {
  type Entry,
  Group,
  isAbsent,
  isBlank,
  isListData,
  listRows,
  Repeated,
  tupleRows,
  untyped,
} from '../entries/entry.js'
import { pastLimit } from '../entries/limits.js'
import type { Description } from '../schema/description.js'
import type { Field } from '../schema/field.js'
import { checksBlank, skipped } from './blank.js'
import type { ReadContext, Reader, ReaderOf } from './context.js'
import { openGroup } from './object.js'

/** Reads an array or a set. A set gets an array too, so that its errors have an index. */
export function listReader(description: Description, readerOf: ReaderOf): Reader {
  let readRow: Reader | undefined
  return (entry, context) => {
    if (isAbsent(entry)) return context.json || description.skippable ? skipped(description, entry, context) : []
    if (!canBeRows(entry, context)) return untyped(entry)
    const item = description.rest
    const rows = withinLimit(listRows(entry), context)
    if (rows.length === 1 && !context.json && isBlank(rows[0])) {
      // An object or an unticked box with an index of its own is a row, however blank.
      const isRow = entry instanceof Group && entry.size > 0 && (!item?.scalar || item.kind === 'boolean')
      if (!isRow) return []
    }
    readRow ??= item ? readerOf(item) : untyped
    if (typeof entry === 'string') return [readAlone(readRow, entry, context)]
    const list = new Array<unknown>(rows.length)
    for (let index = 0; index < rows.length; index++) list[index] = readRow(rows[index], context)
    return list
  }
}

/** Reads a tuple, where an index is a position and gaps stay. */
export function tupleReader(description: Description, readerOf: ReaderOf): Reader {
  return (entry, context) => {
    const isOneValue = !context.json && !(entry instanceof Group) && !isBlank(entry)
    const group = isOneValue ? entry : openGroup(description, entry, context)
    if (!(isOneValue || group instanceof Group)) return group
    if (!canBeRows(group, context)) return untyped(group)
    const { parts, rest } = description
    const isIndexed = group instanceof Group && !group.source
    const rows = withinLimit(isIndexed ? tupleRows(group, parts.length, rest !== undefined) : listRows(group), context)
    const tuple = Array.from({ length: Math.max(parts.length, rows.length) }, (_, index) => {
      const item = parts[index] ?? rest
      return item ? readerOf(item)(rows[index], context) : untyped(rows[index])
    })
    const isLeftOut = (index: number): boolean => {
      const item = parts[index]
      if (!item?.optional || tuple[index] !== undefined) return false
      return rows[index] === undefined || !checksBlank(item)
    }
    while (isLeftOut(tuple.length - 1)) tuple.pop()
    return tuple
  }
}

/** Reads the one text that was sent where several may be, and so may be meant as several. */
export function readAlone<TValue>(
  read: (entry: Entry, context: ReadContext) => TValue,
  entry: Entry,
  context: ReadContext,
): TValue {
  const { alone } = context
  context.alone = true
  const value = read(entry, context)
  context.alone = alone
  return value
}

function canBeRows(entry: Entry, { json }: ReadContext): boolean {
  if (entry instanceof Group) return !entry.source || isListData(entry)
  return !json && (typeof entry === 'string' || entry instanceof Repeated || entry instanceof Blob)
}

export function withinLimit(rows: Entry[], { limits }: ReadContext): Entry[] {
  if (rows.length > limits.rows) throw pastLimit(limits, 'rows')
  return rows
}

/** The rows under a field, which may be a list in one branch and a tuple in another. */
export function rowsIn(field: Field, entry: Entry): Entry[] {
  const isTuple = field.fixedRows > 0 && entry instanceof Group && entry.size > 0
  return isTuple ? tupleRows(entry, field.fixedRows, field.growable) : listRows(entry)
}
