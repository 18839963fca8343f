import { addError, type ErrorInput, type Errors, errorEntries, parseName } from '../../core/index.js'
import { fieldOf, type Schema } from '../../decode/index.js'
import { type ProblemDetails, problemOf } from '../problem.js'
import { bodySourceOf, type Setup } from '../setup.js'
import { type SourceName, TEXT_SOURCES } from './sources.js'
import { byName, type Submissions } from './validate.js'

/** Problem details for the app's own errors. A name goes under the source that declares it, the body before others. */
export function placeErrors(
  given: ErrorInput,
  status: number,
  { setup, request, submissions }: { setup: Setup; request: Request; submissions: Submissions },
): ProblemDetails {
  const body = bodySourceOf(setup, request)
  const details: string[] = []
  const placed = new Map<SourceName | undefined, Errors>()
  for (const [name, message] of errorEntries(given)) {
    if (!name) details.push(message)
    // Bare text with another status, such as 401 or 429, finds no fault with the body.
    if (!name && !(body && status === 400)) continue
    const source = [body, ...TEXT_SOURCES].find((source) => source && declares(setup.schemas[source], name)) ?? body
    const errors = placed.get(source) ?? { fieldErrors: {}, formErrors: [] }
    placed.set(source, errors)
    // The app counts decoded rows, and the client knows the indexes that it used.
    const located = source && submissions[source]?.locate({ [name]: message }, setup.schemas[source])
    const [clientName = name] = Object.keys(located?.fieldErrors ?? {})
    addError(errors, clientName, message)
  }
  const bySource = [...placed].map(([source, errors]) => [source ?? 'request', byName(errors)])
  return problemOf(status, details.join(' '), Object.fromEntries(bySource))
}

function declares(schema: Schema | undefined, name: string): boolean {
  if (!schema) return false
  const { fields } = fieldOf(schema)
  const [key] = parseName(name)
  return fields.has(name) || fields.has(String(key))
}
