import type { MessageKey, Messages, Problem } from '../../../core/index.js'
import type { StandardIssue } from '../../schema/standard/spec.js'
import { boundsOf, FORMATS } from '../../schema/standard/valibot.js'
import { problemOf } from '../zod/problems.js'
import { closest, type ForeignIssue, originOf, pathOf } from './issue.js'

/** https://valibot.dev/guides/issues/ */
interface ValibotIssue extends StandardIssue {
  kind: string
  type: string
  input: unknown
  expected: string | null
  received: string
  requirement?: unknown
  /** Of a union's branches. Their paths go on from this one's. */
  issues?: ValibotIssue[]
}

/** One of Valibot's issues, with a default message of ours in place of its own, which quotes the input. */
export function fromValibot(
  given: StandardIssue,
  messages?: Partial<Messages>,
  above: PropertyKey[] = [],
): ForeignIssue[] {
  const issue = given as ValibotIssue
  const { message, received, kind } = issue
  const isDefault = message.startsWith('Invalid ') && message.endsWith(`eceived ${received}`)
  const path = above.length ? [...above, ...pathOf(issue)] : pathOf(issue)
  const found = {
    path,
    message: isDefault ? undefined : message,
    problem: problemFor(issue, messages),
    // Valibot's translations do.
    mayQuote: message.includes(received),
    mismatch: kind === 'schema',
  }
  const branches = issue.issues?.flatMap((inner) => fromValibot(inner, messages, path))
  return branches ? closest(found, branches) : [found]
}

function problemFor(issue: ValibotIssue, messages: Partial<Messages> | undefined): Problem {
  const { kind, type, input, expected, requirement } = issue
  if (expected === 'never') return { key: 'unknownField' }
  if (kind === 'schema' && /literal|picklist|enum|variant/.test(type)) {
    return { key: expected === 'true' ? 'requiredTick' : 'choice' }
  }
  if (kind === 'schema') return problemOf({ code: 'invalid_type', expected: type, input }, messages)
  const [bound, other] = boundsOf(issue)
  if (bound) {
    const code = bound.name === 'min' ? 'too_small' : 'too_big'
    const [limit, inclusive, exact] = [+bound.value, !bound.exclusive, other !== undefined]
    return problemOf({ code, origin: originOf(input), minimum: limit, maximum: limit, inclusive, exact }, messages)
  }
  if (type === 'multiple_of') return { key: 'multipleOf', params: { step: Number(requirement) } }
  if (type === 'mime_type') return { key: 'fileType', params: { types: (requirement as string[]).join(', ') } }
  if (type in KEYS) return { key: KEYS[type] as MessageKey }
  const isFormat = type in FORMATS || requirement instanceof RegExp || /_with$|includes/.test(type)
  if (!isFormat || typeof input !== 'string') return { key: 'invalid' }
  return problemOf(
    { code: 'invalid_format', format: FORMATS[type]?.name ?? type, prefix: String(requirement) },
    messages,
  )
}

const KEYS: Record<string, MessageKey> = {
  integer: 'integer',
  safe_integer: 'integer',
  to_number: 'number',
  to_date: 'date',
  parse_json: 'json',
}
