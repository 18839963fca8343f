/**
 * Each contender takes a form and gives a function from FormData to `{ data }`, or to `{ errors, values }` with errors
 * by input name and the text to send back. Each is used as its own documentation shows.
 */
import { parseSubmission, report } from '@conform-to/react/future'
import { parseWithZod } from '@conform-to/zod/v4'
import { coerceFormValue } from '@conform-to/zod/v4/future'
import { decode } from 'decode-formdata'
import { parseForm } from 'withform'
import { toDotPath } from 'zod/v4/core'
import { zfd } from 'zod-form-data'

export function withform({ schema }) {
  return async (formData) => {
    const result = await parseForm(schema, formData)
    return result.status === 'success' ? result : { errors: result.fieldErrors, values: result.values }
  }
}

export function conform({ schema, async }) {
  return async (formData) => {
    const submission = await parseWithZod(formData, { schema, async })
    if (submission.status === 'success') return { data: submission.value }
    const reply = submission.reply()
    return { errors: reply.error, values: reply.initialValue }
  }
}

export function conformFuture({ schema, async }) {
  const coerced = coerceFormValue(schema)
  return async (formData) => {
    const submission = parseSubmission(formData)
    const result = await safeParse(coerced, submission.payload, async)
    if (result.success) return result
    const reply = report(submission, { error: { issues: result.error.issues } })
    return { errors: reply.error.fieldErrors, values: reply.submission.payload }
  }
}

export function zodFormData({ zfdSchema, async }) {
  const schema = zfdSchema(zfd)
  return async (formData) => withErrors(await safeParse(schema, formData, async), formData)
}

export function decodeFormdata({ schema, decodeInfo, async }) {
  return async (formData) => withErrors(await safeParse(schema, decode(formData, decodeInfo), async), formData)
}

export const contenders = {
  withform,
  'Conform parseWithZod': conform,
  'Conform future': conformFuture,
  'zod-form-data': zodFormData,
  'decode-formdata': decodeFormdata,
}

/** No contender: one pass over the entries, and zod's `safeParse` on data that is ready. */
export function floor({ schema, async }, data) {
  return async (formData) => {
    let length = 0
    for (const [name, value] of formData) length += name.length + value.length
    return { length, result: await safeParse(schema, data, async) }
  }
}

function safeParse(schema, input, async) {
  return async ? schema.safeParseAsync(input) : schema.safeParse(input)
}

// These two stop at zod's result, so they get the least that an app would add.
function withErrors(result, formData) {
  if (result.success) return result
  const errors = {}
  for (const { path, message } of result.error.issues) errors[toDotPath(path)] = [message]
  return { errors, values: Object.fromEntries(formData) }
}
