import { type MessageKey, type Messages, type Problem, showBytes, toValue } from '../../../core/index.js'
import { definitionOf, isZod, type ZodIssue } from '../../schema/zod/definition.js'
import { describeZod } from '../../schema/zod/description.js'

/** The default message for one of zod's issues, in words for the person filling in the form. */
export function problemOf(issue: ZodIssue, messages: Partial<Messages> | undefined): Problem {
  switch (issue.code) {
    case 'too_small':
    case 'too_big':
      return issue.origin === 'date' ? dateProblem(issue) : boundProblem(issue, messages)
    case 'not_multiple_of':
      return { key: 'multipleOf', params: { step: numeric(issue.divisor) } }
    case 'invalid_format': {
      const text = issue.prefix ?? issue.suffix ?? issue.includes ?? ''
      return { key: FORMATS[issue.format ?? ''] ?? 'format', params: { text } }
    }
    case 'unrecognized_keys':
      return { key: 'unknownField' }
    case 'invalid_key':
      return { key: 'invalidKey' }
  }
  if (issue.input === undefined || issue.input === null) return { key: 'required' }
  if (issue.expected === 'number' && isZod(issue.inst) && describeZod(issue.inst).whole) return { key: 'integer' }
  if (issue.code === 'invalid_type') return { key: TYPES[issue.expected ?? ''] ?? 'invalid' }
  if (issue.code === 'invalid_union' && issue.inclusive === false) return { key: 'oneAlternative' }
  if (issue.code !== 'invalid_value') return { key: 'invalid' }
  if (isZod(issue.inst) && definitionOf(issue.inst).mime) {
    return { key: 'fileType', params: { types: issue.values?.join(', ') ?? '' } }
  }
  if (issue.expected === 'stringbool') return { key: 'boolean' }
  return { key: issue.values?.length === 1 && issue.values[0] === true ? 'requiredTick' : 'choice' }
}

const TYPES: Record<string, MessageKey> = {
  string: 'text',
  number: 'number',
  int: 'integer',
  bigint: 'integer',
  boolean: 'boolean',
  date: 'date',
  file: 'requiredFile',
}

const FORMATS: Record<string, MessageKey> = {
  email: 'email',
  url: 'url',
  date: 'date',
  time: 'time',
  datetime: 'dateTime',
  starts_with: 'startsWith',
  ends_with: 'endsWith',
  includes: 'includes',
}

function boundProblem(issue: ZodIssue, messages: Partial<Messages> | undefined): Problem {
  const low = issue.code === 'too_small'
  const bound = numeric(low ? issue.minimum : issue.maximum)
  const pick = (ifLow: MessageKey, ifHigh: MessageKey, value = bound): Problem =>
    low ? { key: ifLow, params: { min: value } } : { key: ifHigh, params: { max: value } }
  switch (issue.origin) {
    case 'string':
      return issue.exact ? { key: 'exactLength', params: { count: bound } } : pick('tooShort', 'tooLong')
    case 'array':
    case 'set':
    case 'map':
      return issue.exact ? { key: 'exactCount', params: { count: bound } } : pick('tooFew', 'tooMany')
    case 'file':
      return pick('fileTooSmall', 'fileTooLarge', showBytes(Number(bound), messages, low ? Math.ceil : Math.floor))
    default:
      return issue.inclusive === false ? pick('moreThan', 'lessThan') : pick('atLeast', 'atMost')
  }
}

function numeric(value: number | bigint | Date | undefined): number | string {
  return typeof value === 'bigint' ? String(value) : Number(value)
}

// Writing a date takes longer than the check that failed, so each bound's is kept.
const shownBounds = new Map<number, string>()

function dateProblem({ code, minimum, maximum, inclusive }: ZodIssue): Problem {
  const low = code === 'too_small'
  const allowed = nearestAllowed(Number(low ? minimum : maximum), low, inclusive !== false)
  const shown = shownBounds.get(allowed) ?? String(toValue(new Date(allowed))).replace(/T(\d\d:\d\d).*/, ' $1 UTC')
  if (shownBounds.size >= 100) shownBounds.clear()
  shownBounds.set(allowed, shown)
  return low ? { key: 'notBefore', params: { min: shown } } : { key: 'notAfter', params: { max: shown } }
}

const MINUTE = 60_000
const DAY = 86_400_000

/** The nearest day or minute that a bound allows. */
function nearestAllowed(instant: number, low: boolean, inclusive: boolean): number {
  const unit = instant % DAY ? MINUTE : DAY
  const margin = inclusive ? 0 : 1
  return unit * (low ? Math.ceil((instant + margin) / unit) : Math.floor((instant - margin) / unit))
}
