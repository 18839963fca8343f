import { string, type ZodPipe, type ZodString, type ZodTransform } from 'zod/v4'
import { isFormError } from '../core/index.js'
import type { ZodIssue } from '../decode/index.js'
import { issueFor } from '../decode/index.js'

/**
 * Text that a parser turns into a value, sync or async. What it returns is kept; a throw is an error on the field.
 * With `cache: n` the last `n` texts that parsed are remembered across requests, so their values are shared: do not
 * change them, and do not cache secrets.
 *
 * @example
 * const rule = z.object({ pattern: parsed((text) => new RegExp(text), { message: 'Not a pattern', cache: 100 }) })
 */
export function parsed<TValue>(
  parser: (text: string) => TValue,
  options: {
    /** The error when the parser throws. By default a general one. */
    message?: string
    /** Remembers this many texts that parsed, across requests: change no such value, and cache no secret. */
    cache?: number
  } = {},
): ZodPipe<ZodString, ZodTransform<Awaited<TValue>, string>> {
  const parse = options.cache ? remembering(parser, options.cache) : parser
  return string().transform((text, payload) => {
    const report = (thrown: unknown): never => {
      const issues = payload.issues as ZodIssue[]
      issues.push({
        ...issueFor({ key: 'unreadable' }, text, isFormError(thrown) ? thrown.message : options.message),
        thrown,
      })
      return undefined as never
    }
    try {
      const value = parse(text)
      return value instanceof Promise ? value.catch(report) : value
    } catch (thrown) {
      return report(thrown)
    }
  }) as never
}

function remembering<TValue>(parser: (text: string) => TValue, size: number): (text: string) => TValue {
  const values = new Map<string, TValue>()
  return (text) => {
    const value = values.has(text) ? (values.get(text) as TValue) : parser(text)
    // A Map keeps its order, so setting a key anew makes it the most recent.
    const isNew = !values.delete(text)
    values.set(text, value)
    if (values.size > size) values.delete(values.keys().next().value as string)
    if (isNew && value instanceof Promise) value.catch(() => values.get(text) === value && values.delete(text))
    return value
  }
}
