import type { QueryResult, Values } from '../core/index.js'
import { childName, isReservedName, type Rule, withDefaults } from '../core/index.js'
import type { InputOf, OutputOf, Schema } from '../decode/index.js'
import { ruleOf, Submission } from '../decode/index.js'
import { checkSetup } from './check-setup.js'
import { type MaybePromise, type ParseOptions, resolveSettings } from './options.js'

type Query = URLSearchParams | Record<string, string | readonly string[] | undefined>

/**
 * Validates a URL's query for a GET form. Unlike in a POST, a boolean that is absent takes its default.
 *
 * @example
 * export default async function Page({ searchParams }: PageProps<'/search'>) {
 *   const result = await parseQuery(z.object({ page: z.int().default(1) }), searchParams)
 *   return <Filters result={result} />
 * }
 */
export async function parseQuery<TSchema extends Schema>(
  schema: TSchema,
  searchParams: MaybePromise<Query>,
  options: Omit<ParseOptions, 'steps'> = {},
): Promise<QueryResult<OutputOf<TSchema>, InputOf<TSchema>>> {
  checkSetup(schema, {}, 'parseQuery')
  const { limits, secrets } = options
  const submission = new Submission(toSearchParams(await searchParams), { source: 'query', limits, secrets })
  const verdict = await submission.validate(schema, await resolveSettings(options, {}))
  const values = submission.values(schema)
  const rule = ruleOf(schema, secrets)
  const shown = { values, defaults: (withDefaults(undefined, rule) ?? {}) as Values, ticked: tickedIn(rule, '') }
  if (!verdict.errors) return { status: 'success', data: verdict.data as OutputOf<TSchema>, ...shown }
  const { fieldErrors, formErrors } = verdict.errors
  return { status: 'error', fieldErrors, formErrors, ...shown }
}

function tickedIn(rule: Rule, name: string): string[] {
  if (rule.kind === 'boolean') return rule.default === true ? [name] : []
  return Object.entries(rule.fields ?? {}).flatMap(([key, field]) => tickedIn(field, childName(name, key)))
}

/** A query's entries, without any that would speak for the hook. */
export function toSearchParams(query: Query | undefined): URLSearchParams {
  const params = new URLSearchParams()
  for (const [name, values] of query instanceof URLSearchParams ? query : Object.entries(query ?? {})) {
    if (!isReservedName(name)) for (const value of [values ?? []].flat()) params.append(name, value)
  }
  return params
}
