import { config } from 'zod/v4/core'
import { checksOf, type Definition, definitionOf, type Issue, isSchema, type Schema } from './definition.js'
import { Missing, Unread } from './unread.js'

/** The message that the author gave for an issue: on its check, on its schema, or in zod's `customError`. */
export function authorMessage(issue: Issue): string | undefined {
  const { input } = issue
  const onBlank = input instanceof Missing ? blankMessage(input.schemas, true) : undefined
  if (onBlank) return onBlank
  const custom = config().customError as Definition['error']
  const own = isSchema(issue.inst) ? definitionOf(issue.inst).error : undefined
  const outer = isSchema(issue.schema) ? definitionOf(issue.schema).error : undefined
  if (!own && !outer && !custom) return undefined
  // An author's function tells a blank by `input === undefined`.
  const shown = input instanceof Unread ? { ...issue, input: input.text } : issue
  return ask(own, shown) ?? ask(outer, shown) ?? ask(custom, shown)
}

/** The message of the first check that a blank would fail. With `refine`, text's own callbacks are asked too. */
export function blankMessage(schemas: readonly Schema[], refine: boolean): string | undefined {
  const checks = schemas
    .flatMap(checksOf)
    .map(definitionOf)
    .filter(({ error }) => error)
  if (!checks.length) return undefined
  const origin = schemas[0] ? definitionOf(schemas[0]).type : 'string'
  const bound = checks.find(({ check, minimum, length }) => check === 'greater_than' || (minimum ?? length ?? 0) > 0)
  if (bound) {
    const minimum = bound.minimum ?? bound.length ?? (bound.value as number)
    return ask(bound.error, { code: 'too_small', origin, minimum, inclusive: true, input: '' })
  }
  if (origin !== 'string') return undefined
  const format = checks.find(({ format, pattern }) => format && !(pattern && ''.search(pattern) === 0))
  if (format) return ask(format.error, { code: 'invalid_format', format: format.format, input: undefined })
  // Only before any transform is a callback sure to expect text.
  const onText = refine && schemas[0] ? checksOf(schemas[0]).map(definitionOf) : []
  return ask(onText.find(({ check, fn, error }) => check === 'custom' && error && refusesBlank(fn))?.error, {
    code: 'custom',
    input: '',
  })
}

export function ask(error: Definition['error'], issue: Issue): string | undefined {
  const answer = error?.(issue)
  const message = typeof answer === 'string' ? answer : answer?.message
  // Older zod versions store their own message for `z.instanceof` as if the author had given it.
  return message && !message.startsWith('Input not instance of ') ? message : undefined
}

// An async check is a look-up, which a blank does not deserve.
function refusesBlank(refinement: Definition['fn']): boolean {
  if (!refinement || Symbol.toStringTag in refinement) return false
  try {
    const answer = refinement('')
    if (answer instanceof Promise) answer.catch(() => undefined)
    return !answer
  } catch {
    return false
  }
}
