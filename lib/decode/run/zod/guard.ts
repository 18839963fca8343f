import { toData } from '../../read/placeholders.js'
import {
  definitionOf,
  isPreprocess,
  type Payload,
  type Schema,
  UNREAD,
  type ZodIssue,
} from '../../schema/zod/definition.js'
import { Unread } from '../../unread.js'
import { after } from '../runner.js'
import { intercept, refuse, replaceParse, run } from './internals.js'

// These keep what the readers put in the input away from the author's code. Each `Unread` ends as an issue at the schema
// that it was meant for, and from there on its text stands in its place, as if zod had been given that.

/** For a schema with callbacks, whose children are guarded: it is never run on an `Unread`. */
export function guarded(schema: Schema, instrumented: Schema): Schema {
  const definition = definitionOf(schema)
  const { type, innerType } = definition
  const handsOn = innerType !== undefined || type === 'lazy' || (type === 'pipe' && !isPreprocess(definition))
  return intercept(instrumented, (payload, context) => {
    const input = payload.value
    if (typeof input !== 'object') return run(instrumented, payload, context)
    if (input instanceof Unread && !handsOn) return conceal(refuse(payload, typeIssue(schema)), input)
    const result = run(instrumented, payload, context)
    return result instanceof Promise ? result.then((settled) => conceal(settled, input)) : conceal(result, input)
  })
}

/** For a plain schema inside one with callbacks: it runs as it is, and what it hands up is concealed afterwards. */
export function concealing(plain: Schema): Schema {
  return intercept(plain, (payload, context) => after(run(plain, payload, context), concealAll))
}

/** For a union or an intersection, which on failure may leave its input for its own checks. Changes `copy`. */
export function concealingFromChecks(copy: Schema): Schema {
  return replaceParse(copy, (parse) => (payload, context) => {
    const input = payload.value
    return after(parse(payload, context), (result) => conceal(result, input))
  })
}

const ANY_INPUT = Symbol()

function concealAll(result: Payload): Payload {
  return conceal(result, ANY_INPUT)
}

/** Makes plain data of `input` wherever a failed result still holds it. */
function conceal(result: Payload, input: unknown): Payload {
  if (!result.issues.length) return result
  if (input === ANY_INPUT || result.value === input) result.value = toData(result.value)
  concealIssues(result.issues, input)
  return result
}

function concealIssues(issues: ZodIssue[], input: unknown): void {
  for (const issue of issues) {
    if (issue.bundled && input === ANY_INPUT) concealIssues(issue.bundled, input)
    if (typeof issue.input !== 'object' || (input !== ANY_INPUT && issue.input !== input)) continue
    const unread = unreadIn(issue)
    if (unread) issue[UNREAD] = unread
    issue.input = toData(issue.input)
  }
}

/** What could not be read at an issue's place. */
export function unreadIn(issue: ZodIssue): Unread | undefined {
  const { input, discriminator } = issue
  if (input instanceof Unread) return input
  if (issue[UNREAD] || discriminator === undefined) return issue[UNREAD]
  // For an unknown tag zod names the tag's path, but gives the whole object as the input.
  const tag = (input as Record<string, unknown> | undefined)?.[discriminator]
  return tag instanceof Unread ? tag : new Unread(tag === undefined ? 'requiredChoice' : 'choice')
}

/** The issue that a schema raises for input of another type. */
function typeIssue(schema: Schema): ZodIssue {
  const { type } = definitionOf(schema)
  if (type === 'union') return { code: 'invalid_union', inst: schema }
  const { values } = schema._zod
  if (values) return { code: 'invalid_value', values: [...values], inst: schema }
  return { code: 'invalid_type', expected: type, inst: schema }
}
