/**
 * A form's values are a tree of typed data and text. Each row has a number that stays with it, and a field's *key* is
 * its name with those numbers in place of indexes. All else that a form knows of a field is filed under its key, so
 * nothing has to be renamed when rows move.
 */
import { childName, fieldsOf, itemsOf, own, parseName, type Segment } from '../../core/index.js'

// Beside the lists, so that they stay plain arrays. A list with no entry here numbers its rows by index.
const ROW_KEYS = new WeakMap<object, readonly number[]>()

/** Higher than any index, so that a new row never takes the key of a first one. */
export const FIRST_NEW_KEY = 1_000_000

/** The rows of a list. A single text counts as one row. */
export function rowsIn(data: unknown): readonly unknown[] {
  return itemsOf(data) ?? (typeof data === 'string' && data ? [data] : [])
}

export function rowKeysOf(list: unknown): readonly number[] {
  return ROW_KEYS.get(list as object) ?? rowsIn(list).map((_, index) => index)
}

/** Numbers the rows of an array that nobody else holds. */
export function withRowKeys(rows: unknown[], keys: readonly number[] | undefined): unknown[] {
  if (keys) ROW_KEYS.set(rows, keys)
  return rows
}

/** What lies at one step of a name. */
export function childData(data: unknown, segment: Segment): unknown {
  if (Array.isArray(data)) return typeof segment === 'number' ? data[segment] : undefined
  const fields = fieldsOf(data)
  return fields || typeof segment === 'string' ? own(fields, segment) : rowsIn(data)[segment]
}

export function dataAt(data: unknown, key: string): unknown {
  let found = data
  for (const segment of pathOf(key)) found = childData(found, indexIn(found, segment))
  return found
}

/** A copy of `data` with one place replaced. It is `data` itself if that place's row is gone. */
export function withData(data: unknown, key: string, value: unknown): unknown {
  return nameOf(data, key) === undefined ? data : replace(data, pathOf(key), value)
}

export function keyOf(data: unknown, name: string): string {
  if (!name.includes('[')) return name
  const path = pathOf(name)
  let keys: Segment[] | undefined
  let parent = data
  for (let depth = 0; depth < path.length; depth++) {
    const segment = path[depth] as Segment
    const rowKey = typeof segment === 'number' ? ROW_KEYS.get(parent as object)?.[segment] : undefined
    if (rowKey !== undefined && rowKey !== segment) {
      keys ??= [...path]
      keys[depth] = rowKey
    }
    parent = childData(parent, segment)
  }
  return keys ? keys.reduce<string>(childName, '') : name
}

/** The name that a field has now; `undefined` if its row is gone. */
export function nameOf(data: unknown, key: string): string | undefined {
  if (!key.includes('[')) return key
  let name = ''
  let parent = data
  for (const segment of pathOf(key)) {
    const index = indexIn(parent, segment)
    if (index === -1) return undefined
    name = childName(name, index)
    parent = childData(parent, index)
  }
  return name
}

/** What a name or a key lies in: `a[0].b` gives `a[0]`, and `a` gives `''`. */
export function parentOf(name: string): string {
  const end = name.endsWith(']') ? name.lastIndexOf('[') : name.lastIndexOf('.')
  return name.slice(0, Math.max(end, 0))
}

// Each render looks up every input, under the same names as the last.
const paths = new Map<string, readonly Segment[]>()
const MAX_PATHS = 20_000

function pathOf(key: string): readonly Segment[] {
  let path = paths.get(key)
  if (!path) {
    path = key ? parseName(key) : []
    if (paths.size >= MAX_PATHS) paths.clear()
    paths.set(key, path)
  }
  return path
}

function indexIn(parent: unknown, segment: Segment): Segment {
  if (typeof segment === 'string') return segment
  const keys = ROW_KEYS.get(parent as object)
  if (keys) return keys[segment] === segment ? segment : keys.indexOf(segment)
  return segment >= FIRST_NEW_KEY && itemsOf(parent) ? -1 : segment
}

function replace(parent: unknown, [segment, ...rest]: readonly Segment[], value: unknown): unknown {
  if (segment === undefined) return value
  const index = indexIn(parent, segment)
  const child = replace(childData(parent, index), rest, value)
  const fields = fieldsOf(parent)
  const rows = [...rowsIn(parent)]
  // Inputs that the author names by hand may add a row at the end. Any other number is a record's key.
  if (fields || typeof index === 'string' || index > rows.length) return { ...(fields ?? rows), [index]: child }
  rows[index] = child
  return withRowKeys(rows, ROW_KEYS.get(parent as object))
}
