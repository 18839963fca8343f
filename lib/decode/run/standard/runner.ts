import type { Messages, Segment } from '../../../core/index.js'
import type { Field } from '../../schema/field.js'
import type { StandardIssue, StandardResult, StandardSchema } from '../../schema/standard/spec.js'
import { runOnData } from '../on-data.js'
import { after, type Outcome, type Runner } from '../runner.js'
import { fromArkType } from './arktype.js'
import { type ForeignIssue, pathOf } from './issue.js'
import { withoutQuotes } from './quotes.js'
import { fromValibot } from './valibot.js'
import { fromZod3, isZod3, validateZod3 } from './zod3.js'

/** The runner for a Standard Schema, whose input `root` describes. */
export function standardRunner(schema: StandardSchema, root: Field): Runner {
  const isLenient = (path: readonly Segment[]): boolean =>
    path.some((_, index) => root.at(path.slice(0, index + 1))?.descriptions.some(({ lenient }) => lenient))
  return (input, { secrets }, { messages }) => {
    const validate = (data: unknown): Outcome | Promise<Outcome> =>
      after(validateStandard(schema, data), ({ value, issues }): Outcome => {
        if (!issues) return { value }
        return { issues: withoutQuotes(issuesOf(schema, issues, messages), data, root, secrets) }
      })
    return runOnData(input, validate, isLenient)
  }
}

/** The library's own verdict, in one run. */
export function validateStandard(schema: StandardSchema, data: unknown): StandardResult | Promise<StandardResult> {
  return isZod3(schema) ? validateZod3(schema, data) : schema['~standard'].validate(data)
}

/** A library's issues in the decoder's terms. A failure always has one. */
export function issuesOf(
  schema: StandardSchema,
  issues: readonly StandardIssue[],
  messages?: Partial<Messages>,
): ForeignIssue[] {
  const { vendor } = schema['~standard']
  const convert = isZod3(schema) ? fromZod3 : (CONVERTERS.get(vendor) ?? fromAny)
  const converted: ForeignIssue[] = []
  for (const issue of issues) for (const each of convert(issue, messages)) converted.push(each)
  return converted.length ? converted : [{ path: [] }]
}

const CONVERTERS = new Map<string, typeof fromArkType>([
  ['valibot', fromValibot],
  ['arktype', fromArkType],
])

function fromAny(issue: StandardIssue): ForeignIssue[] {
  return [{ path: pathOf(issue), message: issue.message || undefined, mayQuote: true }]
}
