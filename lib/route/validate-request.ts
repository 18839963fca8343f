import type { Errors, FieldErrors, Messages } from '../core/index.js'
import type { Schema } from '../decode/index.js'
import { type Settings, Submission } from '../decode/index.js'
import { resolveSettings } from '../server/index.js'
import { bodySourceOf, readBody } from './body/read-body.js'
import { type ProblemDetails, problemOf, Unreadable } from './problem.js'
import { readTextSource } from './read-text-source.js'
import { isFormMode, type Setup } from './setup.js'
import { type RawParams, type SourceName, TEXT_SOURCES } from './sources.js'

/** The second argument of a route handler. */
export interface RouteContext {
  params: Promise<unknown>
}

export type RequestVerdict =
  { data: Record<string, unknown>; problem?: undefined } | { problem: ProblemDetails; headers: HeadersInit | undefined }

/** Stand in for the default messages that speak of a form, or of a page. */
const API_MESSAGES: Partial<Messages> = {
  limitEntries: 'There are too many values: the limit is {limit}',
  limitDepth: 'The data is nested in too many levels: the limit is {limit}',
  malformed: 'The request could not be understood',
}

/** Validates every source of one request, and keeps what is needed to place the app's own errors. */
export class RequestValidation {
  readonly submissions: Partial<Record<SourceName, Submission>> = {}
  private unreadable: Unreadable | undefined

  constructor(
    readonly setup: Setup,
    readonly request: Request,
  ) {}

  async run(context: RouteContext | undefined, ctx: object): Promise<RequestVerdict> {
    const { setup, request } = this
    const given = await resolveSettings(setup.options, ctx)
    const settings = { ...given, messages: { ...API_MESSAGES, ...given.messages } }
    const params = ((await context?.params) ?? {}) as RawParams
    const data: Record<string, unknown> = { params, isFormMode: isFormMode(setup, request.method) }
    const errors: ProblemDetails['errors'] = {}
    for (const source of [...TEXT_SOURCES, bodySourceOf(setup, request)]) {
      const schema = source && setup.schemas[source]
      if (!source || !schema) continue
      const verdict = await this.validate(source, schema, params, settings)
      if ('data' in verdict) data[source] = verdict.data
      else errors[source] = byName(verdict.errors)
    }
    if (!Object.keys(errors).length) return { data }
    const { status = 400, message, headers } = this.unreadable ?? {}
    return { problem: problemOf(status, message, errors), headers }
  }

  private async validate(
    source: SourceName,
    schema: Schema,
    params: RawParams,
    settings: Settings,
  ): Promise<{ data: unknown } | { errors: Errors }> {
    const { setup, request } = this
    const { limits, secrets } = setup.options
    try {
      const { value, as } =
        source === 'json' || source === 'form'
          ? await readBody(setup, request, source)
          : readTextSource(source, schema, request, params)
      const submission = new Submission(value, { source: as, limits, secrets }, schema)
      this.submissions[source] = submission
      return await submission.validate(schema, settings)
    } catch (thrown) {
      if (!(thrown instanceof Unreadable)) throw thrown
      this.unreadable = thrown
      return { errors: { fieldErrors: {}, formErrors: [thrown.message] } }
    }
  }
}

/** One source's errors, with those on the whole of it under `""`. */
export function byName({ fieldErrors, formErrors }: Errors): FieldErrors {
  return formErrors.length ? { '': formErrors, ...fieldErrors } : fieldErrors
}
