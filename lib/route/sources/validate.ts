import type { Errors, FieldErrors, Messages } from '../../core/index.js'
import { Submission } from '../../decode/index.js'
import { resolveSettings } from '../../server/index.js'
import { type ProblemDetails, problemOf, Unreadable } from '../problem.js'
import { bodySourceOf, isFormMode, type Setup } from '../setup.js'
import { readSource } from './read-source.js'
import { type RawParams, type SourceName, TEXT_SOURCES } from './sources.js'

/** The second argument of a route handler. */
export interface RouteContext {
  params: Promise<unknown>
}

/** Each source as it was read, which knows the names that the client used. */
export type Submissions = Partial<Record<SourceName, Submission>>

export type RequestVerdict =
  | { data: Record<string, unknown>; submissions: Submissions; problem?: undefined }
  | { problem: ProblemDetails; submissions?: Submissions; headers?: HeadersInit | undefined }

/** In place of the default messages that speak of a form, or of a page. */
const API_MESSAGES: Partial<Messages> = {
  limitEntries: 'There are too many values: the limit is {limit}',
  limitDepth: 'The data is nested in too many levels: the limit is {limit}',
  malformed: 'The request could not be understood',
}

/** Validates every source of one request. One that cannot be read hides no other's errors. */
export async function validateRequest(
  setup: Setup,
  request: Request,
  context: RouteContext | undefined,
  ctx: object,
): Promise<RequestVerdict> {
  const { limits, secrets } = setup.options
  const given = await resolveSettings(setup.options, ctx)
  const settings = { ...given, messages: { ...API_MESSAGES, ...given.messages } }
  const params = ((await context?.params) ?? {}) as RawParams

  const data: Record<string, unknown> = { params, isFormMode: isFormMode(setup, request.method) }
  const errors: ProblemDetails['errors'] = {}
  const submissions: Submissions = {}
  let unreadable: Unreadable | undefined
  for (const name of [...TEXT_SOURCES, bodySourceOf(setup, request)]) {
    const schema = name && setup.schemas[name]
    if (!name || !schema) continue
    try {
      const { value, source } = await readSource(setup, name, request, params)
      submissions[name] = new Submission(value, { source, limits, secrets }, schema)
      const verdict = await submissions[name].validate(schema, settings)
      if (verdict.errors) errors[name] = byName(verdict.errors)
      else data[name] = verdict.data
    } catch (thrown) {
      if (!(thrown instanceof Unreadable)) throw thrown
      unreadable = thrown
      errors[name] = { '': [thrown.message] }
    }
  }
  if (!Object.keys(errors).length) return { data, submissions }
  const problem = problemOf(unreadable?.status ?? 400, unreadable?.message, errors)
  return { problem, submissions, headers: unreadable?.headers }
}

/** One source's errors, with those on the whole of it under `""`. */
export function byName({ fieldErrors, formErrors }: Errors): FieldErrors {
  return formErrors.length ? { '': formErrors, ...fieldErrors } : fieldErrors
}
