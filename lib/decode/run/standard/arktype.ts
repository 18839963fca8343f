import type { Messages, Problem } from '../../../core/index.js'
import type { StandardIssue } from '../../schema/standard/spec.js'
import { problemOf } from '../zod/problems.js'
import { closest, type ForeignIssue, originOf, pathOf } from './issue.js'

interface Wording {
  message?: unknown
  problem?: unknown
  expected?: unknown
  description?: string
  format?: string
}

/** The parts of an `ArkError` that are read, in ArkType 2 and 3: https://arktype.io/docs/configuration#errors */
interface ArkError extends StandardIssue {
  code: string
  data: unknown
  expected: string
  rule?: unknown
  exclusive?: boolean
  unit?: unknown
  domain?: string
  meta?: Wording
  /** In ArkType 3, of the value that a missing key would have. */
  valueMeta?: Wording
  /** In ArkType 2: what `reject` was given, and the message without its path. */
  input?: Wording
  problem?: string
  /** Of a union's branches, or of all the checks that one value failed. */
  errors?: ArkError[]
}

/** One of ArkType's errors, never in its default message: that of version 2 prints the input, or the object around it. */
export function fromArkType(given: StandardIssue, messages?: Partial<Messages>): ForeignIssue[] {
  const error = given as ArkError
  const { code, errors = [] } = error
  const inner = errors.flatMap((each) => fromArkType(each, messages))
  if (code === 'intersection' && !error.meta?.message) return inner
  const problem = problemFor(error, messages)
  const message = authorMessage(error) ?? (problem ? undefined : expectation(error))
  const mismatch = /domain|proto|required|unit|discriminant|union/.test(code) || problem?.key === 'choice'
  const fallback: Problem = { key: code === 'pattern' ? 'format' : 'invalid' }
  return closest({ path: pathOf(error), message, problem: problem ?? fallback, mismatch }, inner)
}

function authorMessage(error: ArkError): string | undefined {
  const { meta, valueMeta, input, expected } = error
  if (meta?.message ?? valueMeta?.message ?? input?.message) return error.message
  // The parser of JSON words its own problem, with what `JSON.parse` said of the text.
  if (error.errors || expected === JSON_TEXT) return undefined
  if (meta?.problem ?? input?.problem) return error.problem
  return error.message.includes(`must be ${expected}`) ? undefined : error.message
}

/** What `describe`, `expected` or `mustBe` says that a value must be. */
function expectation({ code, meta, expected }: ArkError): string | undefined {
  const isWorded =
    meta?.expected ?? meta?.description ?? (code === 'predicate' && !expected.startsWith('valid according'))
  return isWorded && code !== 'union' ? `Must be ${expected}` : undefined
}

const JSON_TEXT = 'a JSON string'

/** By what ArkType expects, for the keywords that have no code of their own. */
const EXPECTED = new Map<string, Problem['key']>([
  ['an email address', 'email'],
  ['a URL string', 'url'],
  ['a UUID', 'format'],
  ['a well-formed numeric string', 'number'],
  ['a well-formed integer string', 'integer'],
  ['an integer', 'integer'],
  ['a Date', 'date'],
  ['removed', 'unknownField'],
  ['true', 'requiredTick'],
  [JSON_TEXT, 'json'],
])

function problemFor(error: ArkError, messages: Partial<Messages> | undefined): Problem | undefined {
  const { code, data, rule, meta } = error
  if (code === 'required') return { key: 'required' }
  if (code === 'union') return error.errors?.every((each) => each.code === 'unit') ? { key: 'choice' } : undefined
  const key = EXPECTED.get(error.expected)
  if (key) return { key }
  // What a literal must be is as secret as its field.
  if (code === 'unit' || code === 'discriminant' || /^["\d]/.test(code === 'predicate' ? error.expected : ''))
    return { key: 'choice' }
  if (meta?.expected ?? meta?.description) return undefined
  if (code === 'domain') return problemOf({ code: 'invalid_type', expected: error.domain, input: data }, messages)
  if (code === 'divisor') return { key: 'multipleOf', params: { step: Number(rule) } }
  if (!/^(?:min|max|exact|after|before)/.test(code)) return undefined
  const limits = { minimum: Number(rule), maximum: Number(rule), inclusive: !error.exclusive }
  const side = /max|before/.test(code) ? 'too_big' : 'too_small'
  return problemOf({ code: side, origin: originOf(data), ...limits, exact: code === 'exactLength' }, messages)
}
