/** Between a GET form's values and its URL. */
import { isPlainObject, isReservedName, readBoolean, type Values } from '../../core/index.js'

/** What the URL says, over the schema's defaults. */
export function overlay(defaults: Values, given: Values): Values {
  const entries = Object.entries(given).map(([key, value]) => {
    const fallback = Object.hasOwn(defaults, key) ? defaults[key] : undefined
    return [
      key,
      isPlainObject(value) && isPlainObject(fallback)
        ? overlay(fallback as Values, value as Values)
        : value || (fallback ?? value),
    ]
  })
  return { ...defaults, ...Object.fromEntries(entries) }
}

/** The query that a browser would send, less what says nothing: lone blanks, and boxes that are ticked by default. */
export function queryOf(formData: FormData, ticked: string[]): string {
  const query = new URLSearchParams()
  for (const name of new Set(formData.keys())) {
    const texts = formData.getAll(name).filter((value) => typeof value === 'string')
    if (ticked.includes(name)) texts.splice(0, readBoolean(texts.at(-1) ?? '') ? texts.length : texts.length - 1)
    const saysNothing = texts.length === 1 && texts[0] === '' && !name.endsWith(']')
    if (!saysNothing && !isReservedName(name)) for (const text of texts) query.append(name, text)
  }
  return query.toString()
}
