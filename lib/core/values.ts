import { parseName, type Segment } from './names.js'

/** Text as typed, nested like the schema. */
export interface Values {
  [key: string]: Value | undefined
}

/** One place in {@link Values}. */
export type Value = string | Value[] | Values

/** Whether a value is an object literal, as opposed to a list, a date, a file or a class instance. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Reads a key that the object itself has, so that a field named `constructor` finds nothing inherited. */
export function own<TValue>(object: { [key: string]: TValue } | undefined, key: Segment): TValue | undefined {
  return object && Object.hasOwn(object, key) ? object[key] : undefined
}

/** The value under one key of an object or a list. */
export function childValue(value: Value | undefined, key: Segment): Value | undefined {
  const isRowOrField = Array.isArray(value) ? key !== 'length' : typeof value === 'object'
  return isRowOrField ? own(value as Values, key) : undefined
}

/** The value that a name points at. */
export function valueAt(values: Values, name: string): Value | undefined {
  return parseName(name).reduce<Value | undefined>(childValue, values)
}

/** The text under a name; `''` for a list, an object or nothing. */
export function textAt(values: Values, name: string): string {
  const value = valueAt(values, name)
  return typeof value === 'string' ? value : ''
}

/** A copy of `values` with one place replaced; `undefined` removes it. */
export function withValue(values: Values, name: string, value: Value | undefined): Values {
  return replace(values, parseName(name), value) as Values
}

function replace(parent: Value | undefined, path: Segment[], value: Value | undefined): Value | undefined {
  const [key, ...rest] = path
  if (key === undefined) return value
  const child = replace(childValue(parent, key), rest, value)
  if (Array.isArray(parent) && typeof key === 'number') {
    return parent.map((row, index) => (index === key ? (child ?? '') : row))
  }
  const copy: Values = { ...(isPlainObject(parent) ? parent : {}), [key]: child }
  if (child === undefined) delete copy[key]
  return copy
}

/** The rows of a list. A single text counts as one row. */
export function rowsOf(value: Value | undefined): Value[] {
  if (Array.isArray(value)) return value
  return typeof value === 'string' && value ? [value] : []
}

/** Typed data as the text that inputs hold. Files have no such text and are left out. */
export function toValue(data: unknown): Value | undefined {
  if (data === undefined || data instanceof Blob || typeof data === 'function') return undefined
  if (data === null) return ''
  if (typeof data !== 'object') return String(data)
  if (data instanceof Date) return Number.isNaN(+data) ? '' : data.toISOString().replace('T00:00:00.000Z', '')
  if (Array.isArray(data) || data instanceof Set) return Array.from(data, (row) => toValue(row) ?? '')
  // A class such as Decimal or URL says how it is written.
  if (!isPlainObject(data) && data.toString !== Object.prototype.toString) return String(data)
  const entries = data instanceof Map ? [...data] : Object.entries(data)
  return Object.fromEntries(
    entries.map(([key, child]) => [key, toValue(child)]).filter(([, text]) => text !== undefined),
  )
}
