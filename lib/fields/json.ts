import { string, transform, type ZodPipe, type ZodString, type ZodTransform } from 'zod'
import type { $ZodType } from 'zod/v4/core'
import { assertSchema, Gathering, type Issue, issueFor, Refusal, resolveLimits } from '../decode/index.js'

/**
 * JSON text in one input, parsed once and validated. Its errors land on that input.
 *
 * @example
 * const chart = z.object({ settings: json(z.object({ width: z.number() })) })
 */
export function json<TSchema extends $ZodType>(
  schema: TSchema,
  options: { message?: string } = {},
): ZodPipe<ZodPipe<ZodString, ZodTransform<unknown, string>>, TSchema> {
  assertSchema(schema, 'json')
  const limits = resolveLimits(undefined)
  const parse = transform((text: string, payload): unknown => {
    const issues = payload.issues as Issue[]
    try {
      const value: unknown = JSON.parse(text.replace(/^\uFEFF/, ''))
      // Only to hold it to a form's limits: a recursive schema would run out of stack on text nested without end.
      new Gathering(limits).fromData(value, 0)
      return value
    } catch (thrown) {
      if (thrown instanceof Refusal) issues.push(issueFor(thrown.problem, text, undefined))
      else issues.push(issueFor({ key: 'json' }, text, options.message))
    }
    return undefined
  })
  return string()
    .pipe(parse)
    .pipe(schema as never)
}
