import { checksOf, type Definition, definitionOf, type Schema, type ZodIssue } from './definition.js'

/** The message that an author's `error` setting gives for an issue. */
export function ask(error: Definition['error'], issue: ZodIssue): string | undefined {
  const answer = error?.(issue)
  const message = typeof answer === 'string' ? answer : answer?.message
  // Older zod versions store their own message for `z.instanceof` as if the author had given it.
  return message && !message.startsWith('Input not instance of ') ? message : undefined
}

/**
 * The author's message for a blank: that of the type, which comes first in `schemas`, or else of the first check that a
 * blank would fail. With `refine`, text's own callbacks are asked too.
 */
export function blankMessage(schemas: readonly Schema[], refine: boolean): string | undefined {
  const core = schemas[0] as Schema
  const { type, error, check } = definitionOf(core)
  const checks = schemas
    .flatMap(checksOf)
    .map(definitionOf)
    .filter((each) => each.error)
  const bound = checks.find(isLowerBound)
  // The message of `z.email('Not an address')` is about the format, and that of a length beside it about a blank.
  const yieldsToBound = bound && check === 'string_format'
  const values = core._zod.values && [...core._zod.values]
  const issue = {
    code: values ? 'invalid_value' : 'invalid_type',
    expected: type,
    values,
    input: undefined,
    inst: core,
  }
  const own = yieldsToBound ? undefined : ask(error, issue as ZodIssue)
  if (own) return own
  if (bound) {
    const minimum = bound.minimum ?? bound.length ?? (bound.value as number)
    return ask(bound.error, { code: 'too_small', origin: type, minimum, inclusive: true, input: '' })
  }
  if (type !== 'string') return undefined
  const format = checks.find(({ format, pattern }) => format && !(pattern && ''.search(pattern) === 0))
  if (format) return ask(format.error, { code: 'invalid_format', format: format.format, input: undefined })
  // Only before any transform is a callback sure to expect text.
  const refusing = refine ? checksOf(core).map(definitionOf).find(refusesBlank) : undefined
  return ask(refusing?.error, { code: 'custom', input: '' })
}

function isLowerBound({ check, minimum, length }: Definition): boolean {
  return check === 'greater_than' || (minimum ?? length ?? 0) > 0
}

function refusesBlank({ check, error, fn }: Definition): boolean {
  // An async check is a look-up, which a blank does not deserve.
  if (check !== 'custom' || !error || !fn || Symbol.toStringTag in fn) return false
  try {
    const answer = fn('')
    if (answer instanceof Promise) answer.catch(() => undefined)
    return !answer
  } catch {
    return false
  }
}
