import { fieldsOf, itemsOf, own, showInFormat, toJson } from '../../core/index.js'
import { pastLimit, Refusal } from '../entries/limits.js'
import { limitPassedBy } from '../entries/tree.js'
import type { Place } from './place.js'

export interface Selection {
  /** Gives what stands for the value of one input, or `undefined` to leave it out. The value is JSON. */
  convert?: (place: Place, value: unknown) => unknown
  /** Leaves out a place, with all that is in it. It is asked again with the value of one input. */
  skips?: (place: Place, value?: unknown) => boolean
}

/** The part of some data that a schema has fields for, as JSON. All else is dropped unread, at any depth. */
export function select(place: Place, data: unknown, selection: Selection = {}): unknown {
  if (data === undefined || selection.skips?.(place)) return undefined
  const { field, limits } = place
  const rows = itemsOf(data)
  const fields = rows ? undefined : fieldsOf(data)

  if (rows && (field.list || field.open)) {
    if (rows.length > limits.rows) throw pastLimit(limits, 'rows')
    return rows.flatMap((row, index) => {
      const inner = place.row(index)
      return inner ? [select(inner, row ?? null, selection) ?? (inner.isNullable ? null : '')] : []
    })
  }
  if (fields && (field.object || field.open)) {
    const branch = place.narrow((key) => own(fields, key))
    const selected = Object.keys(fields).map((key) => {
      const inner = branch.child(key)
      return [key, inner && select(inner, fields[key], selection)]
    })
    return Object.fromEntries(selected.filter(([, value]) => value !== undefined))
  }
  // Only text that is parsed, as by `json()`, can hold a list or an object.
  if ((rows || fields) && !field.parsed) return undefined
  const limit = rows || fields ? limitPassedBy(data, limits) : undefined
  if (limit) throw new Refusal(limit)
  const value = toJson(data)
  if (value === undefined || !takesOneValue(place, value) || selection.skips?.(place, value)) return undefined
  return selection.convert ? selection.convert(place, value) : value
}

// A blank stands for an empty object or list, and a single text for a list of one.
function takesOneValue({ field }: Place, value: unknown): boolean {
  return field.scalar || value === null || value === '' || Boolean(field.row(0)?.scalar)
}

/** One value as its field reads it from an entry. A number stays one, so that no locale can misread it. */
export function toEntry(place: Place, value: unknown): unknown {
  const { field } = place
  if (value === null) return place.isNullable ? null : ''
  if (place.isFree) return value
  if (typeof value === 'object') return JSON.stringify(value)
  if (typeof value === 'number' && field.has('number')) return value
  // No text can stand for a file, but for the ticket of an upload.
  if (field.descriptions.every(({ kind, tickets }) => kind === 'file' && !tickets)) return undefined
  const format = field.ownRule?.format
  return format ? showInFormat(String(value), format) : String(value)
}
