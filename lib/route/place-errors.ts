import { addError, type ErrorInput, type Errors, errorEntries, parseName } from '../core/index.js'
import { planOf, rootLayout } from '../decode/index.js'
import { bodySourceOf } from './body/read-body.js'
import { type ProblemDetails, problemOf } from './problem.js'
import { type SourceName, TEXT_SOURCES } from './sources.js'
import { byName, type RequestValidation } from './validate-request.js'

/** Problem details for the app's own errors. A name goes under the source that declares it, the body before others. */
export function placeErrors(given: ErrorInput, status: number, validation: RequestValidation): ProblemDetails {
  const { setup, request, submissions } = validation
  const body = bodySourceOf(setup, request)
  const declares = (source: SourceName | undefined, name: string): boolean => {
    const schema = source && setup.schemas[source]
    const fields = schema && rootLayout(planOf(schema)).fields
    return Boolean(fields?.has(name) || fields?.has(String(parseName(name)[0])))
  }

  const details: string[] = []
  const placed = new Map<SourceName | undefined, Errors>()
  for (const [name, message] of errorEntries(given)) {
    if (!name) details.push(message)
    // Bare text with another status, such as 401 or 429, finds no fault with the body.
    if (!name && !(body && status === 400)) continue
    const source = [body, ...TEXT_SOURCES].find((source) => declares(source, name)) ?? body
    const errors = placed.get(source) ?? { fieldErrors: {}, formErrors: [] }
    placed.set(source, errors)
    // The app counts decoded rows, and the client knows the indexes that it sent.
    const located = source && submissions[source]?.locate({ [name]: message }, setup.schemas[source])
    addError(errors, Object.keys(located?.fieldErrors ?? {})[0] ?? name, message)
  }
  const errors = Object.fromEntries([...placed].map(([source, errors]) => [source ?? 'request', byName(errors)]))
  return problemOf(status, details.join(' '), errors)
}
