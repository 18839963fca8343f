import { isPlainObject } from '../../core/index.js'
import { type Entry, Group, isBlank, isIndex, keyedEntries, listRows, Repeated, untyped } from '../entries/entry.js'
import type { ReadContext } from './context.js'
import { withinLimit } from './list.js'
import { asItIs } from './object.js'

/** Reads for a schema that does not say what it takes: text, nested by its names, with a blank left out. */
export function readNestedText(entry: Entry, context: ReadContext): unknown {
  if (context.json) return asItIs(entry, context)
  return entry instanceof Group && !entry.size && !entry.source ? {} : nested(entry, context)
}

function nested(entry: Entry, context: ReadContext): unknown {
  if (entry instanceof Repeated || (entry instanceof Group && holdsRows(entry))) {
    const rows = withinLimit(listRows(entry), context).map((row) => nested(row, context))
    // A blank keeps its place in a list, unless it is alone there.
    return rows.length === 1 && rows[0] === undefined ? [] : rows
  }
  if (!(entry instanceof Group)) return isBlank(entry) ? undefined : untyped(entry)
  if (entry.source && !isPlainObject(entry.source)) return entry.source
  const entries = keyedEntries(entry, false).map(([key, child]) => [key, nested(child, context)])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

// Numbers that do not start at 0 are likelier the keys of a record.
function holdsRows(group: Group): boolean {
  if (group.source) return Array.isArray(group.source)
  if (group.dense) return true
  const keys = Array.from({ length: group.size }, (_, position) => group.keyAt(position))
  return keys.includes(0) && keys.every(isIndex)
}
