/** Data as the text that an input shows. */
import { fieldsOf, itemsOf, readBoolean, showInstant, toJson, toValue } from '../../core/index.js'

/** The text of a single value, or those of a list of them. */
export function textsOf(data: unknown): string[] {
  if (typeof data === 'string') return [data]
  return [toValue(data)].flat().filter((text) => typeof text === 'string')
}

/** What one input of this type shows. An object is shown as JSON, which is how `json()` reads it back. */
export function textFor(data: unknown, type: string | undefined, timeZone?: string): string | undefined {
  if (typeof data === 'string') return showInstant(data, type, timeZone)
  const rows = itemsOf(data)
  const isJson = rows ? type === 'textarea' || rows.some((row) => typeof row !== 'string') : fieldsOf(data)
  if (isJson) return JSON.stringify(toJson(data), null, type === 'textarea' ? 2 : undefined)
  const text = textsOf(data).at(-1)
  return text && showInstant(text, type, timeZone)
}

/** Whether a box or a radio is ticked. `choice` is its value, if it has one of its own. */
export function isTicked(data: unknown, choice: string | undefined): boolean {
  const texts = textsOf(data)
  if (choice === undefined) return readBoolean(texts.at(-1) ?? '') === true
  const isYesOrNo = (text: string): boolean => text === 'true' || text === 'false'
  return texts.some((text) => text === choice || (isYesOrNo(text) && readBoolean(choice) === (text === 'true')))
}
