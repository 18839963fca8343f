import type { Messages } from '../../../core/index.js'
import type { StandardIssue, StandardResult, StandardSchema } from '../../schema/standard/spec.js'
import type { ZodIssue } from '../../schema/zod/definition.js'
import { problemOf } from '../zod/problems.js'
import { closest, type ForeignIssue, pathOf } from './issue.js'

interface Zod3Schema extends StandardSchema {
  safeParseAsync(data: unknown, params: object): Promise<{ data?: unknown; error?: StandardResult }>
}

/** https://v3.zod.dev/ERROR_HANDLING */
interface Zod3Issue extends StandardIssue, Omit<ZodIssue, 'message' | 'path'> {
  type?: string
  received?: unknown
  multipleOf?: number
  validation?: string | { startsWith?: string; endsWith?: string; includes?: string }
  unionErrors?: { issues: Zod3Issue[] }[]
}

export function isZod3(schema: StandardSchema): schema is Zod3Schema {
  return schema['~standard'].vendor === 'zod' && 'safeParseAsync' in schema
}

const DEFAULT_MESSAGE =
  /^(?:Required$|Expected \w+, received |Unrecognized key\(s\)|Invalid(?: \w+)?$|Invalid (?:input:|(?:enum|literal|discriminator) value)|(?:String|Array) must contain |(?:Number|BigInt|Date) must be )/

// zod 3 asks this map only where a check has no message of its own.
function errorMap(_issue: unknown, { defaultError }: { defaultError: string }): { message: string } {
  return { message: DEFAULT_MESSAGE.test(defaultError) ? '' : defaultError }
}

/** zod 3's own `validate` tries without async first, and so runs callbacks twice. A default message is left empty. */
export async function validateZod3(schema: Zod3Schema, value: unknown): Promise<StandardResult> {
  const { data, error } = await schema.safeParseAsync(value, { errorMap })
  return error ? { issues: error.issues } : { value: data }
}

/** One of zod 3's issues, which are nearly zod 4's. */
export function fromZod3(given: StandardIssue, messages?: Partial<Messages>): ForeignIssue[] {
  const issue = given as Zod3Issue
  const { code = '', received, validation, keys } = issue
  const path = pathOf(issue)
  const [format, prefix] = typeof validation === 'object' ? (Object.entries(validation)[0] ?? []) : [validation]
  const problem = problemOf(
    {
      ...issue,
      path,
      code: CODES[code] ?? code,
      origin: issue.type,
      divisor: issue.multipleOf,
      expected: issue.expected === 'integer' ? 'int' : issue.expected,
      format: format?.replace('With', '_with'),
      prefix,
      input: received === 'undefined' || ('received' in issue && received === undefined) ? undefined : '',
    },
    messages,
  )
  const message = issue.message || undefined
  // A translation may quote the value, as the default for an enum does.
  const found = {
    path,
    message,
    problem,
    mayQuote: /enum|literal/.test(code),
    mismatch: /type|literal|enum|union/.test(code),
  }
  if (keys) return keys.map((key) => ({ ...found, path: [...path, key] }))
  const branches = issue.unionErrors?.flatMap(({ issues }) => issues) ?? []
  return closest(
    found,
    branches.flatMap((inner) => fromZod3(inner, messages)),
  )
}

const CODES: Record<string, string> = {
  invalid_string: 'invalid_format',
  invalid_enum_value: 'invalid_value',
  invalid_literal: 'invalid_value',
  invalid_union_discriminator: 'invalid_value',
}
