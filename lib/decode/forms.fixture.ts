/** What the decoder's tests share: both flavours of zod, and short ways to send a form and read its verdict. */
import * as classic from 'zod'
import * as mini from 'zod/mini'
import { parseForm } from '../server/parse-form.js'

/** For `describe.each`. The tests keep to the functions that both have. */
export const flavours = [
  ['classic', classic],
  ['mini', mini],
]

/** FormData from a query string or from pairs. Anything else is already an input. */
export function form(given) {
  if (typeof given !== 'string' && !Array.isArray(given)) return given
  const formData = new FormData()
  for (const [name, value] of typeof given === 'string' ? new URLSearchParams(given) : given)
    formData.append(name, value)
  return formData
}

export function send(schema, given, options) {
  return parseForm(schema, form(given), options)
}

/** The data, or {@link errors}. */
export async function verdict(schema, given, options) {
  const result = await send(schema, given, options)
  if (result.status === 'success') return result.data
  const all = Object.entries({ ...result.fieldErrors, ...(result.formErrors.length && { '': result.formErrors }) })
  return errors(Object.fromEntries(all.map(([name, messages]) => [name, messages.join(' | ')])))
}

/** The same for a form whose only field is `v`. */
export async function field(schema, given, options) {
  const outcome = await verdict(classic.object({ v: schema }), given, options)
  return '~errors' in outcome ? outcome : outcome.v
}

/** The same for one text typed into `v`. */
export function typed(schema, text, options) {
  return field(schema, [['v', text]], options)
}

/** Exactly these errors, by name; bare text is an error on `v`. */
export function errors(byName) {
  return { '~errors': typeof byName === 'object' && !('asymmetricMatch' in byName) ? byName : { v: byName } }
}

export function file(name, bytes, type = 'application/octet-stream') {
  return new File([new Uint8Array(bytes)], name, { type })
}

export const REQUIRED = 'This field is required'
export const NUMBER = 'Enter a number, such as 12.5'
