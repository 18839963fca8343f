import { childName } from './names.js'
import { PAGE_FIELD, type Page } from './page.js'
import { isPlainObject, toValue } from './values.js'

/**
 * Typed data as a form would send it. `false` is sent as text, as a yes/no choice sends it, so that it reads back as
 * `false` under an optional schema too.
 *
 * @example
 * const formData = toFormData({ name: 'Ann', items: [{ qty: 2 }] }) // name=Ann, items[0].qty=2
 */
export function toFormData(data: object): FormData {
  const formData = new FormData()
  const lists: NonNullable<Page['lists']> = []

  function append(name: string, value: unknown): void {
    if (value instanceof Blob) formData.append(name, value)
    else if (Array.isArray(value) || value instanceof Set) appendRows(name, [...value])
    else if (value instanceof Map || isPlainObject(value)) appendFields(name, value)
    else if (value !== undefined) {
      const text = toValue(value)
      if (typeof text === 'string') formData.append(name, text)
      else appendFields(name, value as object)
    }
  }

  function appendFields(name: string, fields: object): void {
    for (const [key, value] of fields instanceof Map || fields instanceof URLSearchParams
      ? fields
      : Object.entries(fields)) {
      append(childName(name, String(key)), value)
    }
  }

  function appendRows(name: string, rows: unknown[]): void {
    // No entry can stand for an empty list or an empty row, so they are told as the hook tells them.
    if (!rows.length || rows.some(sendsNothing)) lists.push([name, rows.length])
    for (const [index, row] of rows.entries()) append(childName(name, index), row ?? '')
  }

  appendFields('', data)
  if (lists.length) formData.append(PAGE_FIELD, JSON.stringify({ lists }))
  return formData
}

function sendsNothing(value: unknown): boolean {
  if (value instanceof Map || value instanceof Set || Array.isArray(value))
    return [...value.values()].every(sendsNothing)
  return value === undefined || (isPlainObject(value) && Object.values(value).every(sendsNothing))
}
