import { string, transform, type ZodPipe, type ZodString, type ZodTransform } from 'zod/v4'
import type { $ZodType } from 'zod/v4/core'
import { assertZod, issueFor, limitPassedBy, resolveLimits, type ZodIssue } from '../decode/index.js'

/**
 * JSON text in one input, parsed once and validated. Its errors land on that input.
 *
 * @example
 * const chart = z.object({ settings: json(z.object({ width: z.number() })) })
 */
export function json<TSchema extends $ZodType>(
  schema: TSchema,
  options: {
    /** The error for text that is not JSON. By default one that shows an example. */
    message?: string
  } = {},
): ZodPipe<ZodPipe<ZodString, ZodTransform<unknown, string>>, TSchema> {
  assertZod(schema, 'json')
  const limits = resolveLimits(undefined)
  const parse = transform((text: string, payload): unknown => {
    const issues = payload.issues as ZodIssue[]
    try {
      const value: unknown = JSON.parse(text.replace(/^\uFEFF/, ''))
      // A recursive schema would run out of stack on text that is nested without end.
      const limit = limitPassedBy(value, limits)
      if (!limit) return value
      issues.push(issueFor(limit, text, undefined))
    } catch {
      issues.push(issueFor({ key: 'json' }, text, options.message))
    }
    return undefined
  })
  return string()
    .pipe(parse)
    .pipe(schema as never)
}
