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

/** The rows of data that is a list or a set. */
export function itemsOf(data: unknown): readonly unknown[] | undefined {
  if (Array.isArray(data)) return data
  return data instanceof Set ? [...data] : undefined
}

/** The fields of data that has some: an object or a map, but no date, file or other value of one input. */
export function fieldsOf(data: unknown): Record<string, unknown> | undefined {
  if (typeof data !== 'object' || data === null || TICKET in data) return undefined
  if (isPlainObject(data)) return data
  if (data instanceof Map) return Object.fromEntries(data)
  // A class such as Date, Decimal or URL says how it is written.
  const isOneValue = data.toString !== Object.prototype.toString
  return isOneValue || data instanceof Set || data instanceof Blob ? undefined : { ...data }
}

/** A stored upload is an object, which a form holds as the text under this key. */
const TICKET = '~ticket'

/** Data with each single value converted. A field that becomes `undefined` is left out, and such a row is blank. */
export function mapData(data: unknown, convert: (value: unknown) => unknown): unknown {
  const rows = itemsOf(data)
  if (rows) return Array.from(rows, (row) => mapData(row, convert) ?? convert(null))
  const fields = fieldsOf(data)
  if (!fields) return convert(data)
  const entries = Object.entries(fields).map(([key, field]) => [key, mapData(field, convert)])
  return Object.fromEntries(entries.filter(([, field]) => field !== undefined))
}

/** Typed data as the text that inputs hold. Files have no such text and are left out. */
export function toValue(data: unknown): Value | undefined {
  return mapData(data, toText) as Value | undefined
}

/** Typed data as JSON can hold it: numbers, booleans and `null` stay, and all else is as {@link toValue} writes it. */
export function toJson(data: unknown): unknown {
  const isJson = (value: unknown): boolean => value === null || typeof value === 'boolean' || Number.isFinite(value)
  return mapData(data, (value) => (isJson(value) ? value : toText(value)))
}

function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  if (value === undefined || value instanceof Blob || typeof value === 'function') return undefined
  if (value === null) return ''
  if (value instanceof Date) return Number.isNaN(+value) ? '' : value.toISOString().replace('T00:00:00.000Z', '')
  return String(typeof value === 'object' && TICKET in value ? value[TICKET] : value)
}
