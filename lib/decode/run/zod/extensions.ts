import { $ZodCheck, globalRegistry } from 'zod/v4/core'
import { type Problem, say } from '../../../core/index.js'
import {
  definitionOf,
  type Marks,
  type Payload,
  type Schema,
  UNREAD,
  type ZodIssue,
} from '../../schema/zod/definition.js'
import { Unread } from '../../unread.js'
import { runOnData, type Validate } from '../on-data.js'
import { after } from '../runner.js'
import { type Run, redefine, replaceParse } from './internals.js'

// What `withform/fields` builds its validators from, so that only this folder knows zod's insides.

/** A copy of a schema with more marks. */
export function withMarks<TSchema extends Schema>(schema: TSchema, marks: Marks): TSchema {
  const definition = definitionOf(schema)
  const marked = redefine(schema, { withform: { ...definition.withform, ...marks } })
  // `z.instanceof` keeps these on the instance.
  Object.assign(marked._zod.bag, schema._zod.bag)
  if (definition.type === 'custom') Object.assign(marked._zod, { check: (schema as unknown as $ZodCheck)._zod.check })
  const { id: _unique, ...meta } = globalRegistry.get(schema) ?? {}
  if (Object.keys(meta).length) globalRegistry.add(marked, meta)
  return marked
}

/** An issue with a default message: in English for bare zod, and in the request's language in a form. */
export function issueFor(problem: Problem, input: unknown, message: string | undefined): ZodIssue {
  if (message !== undefined) return { code: 'custom', input, message }
  const { key, params } = problem
  const issue = { code: 'custom', input, message: say(undefined, key, params), problem: { key, params } }
  return problem instanceof Unread ? { ...issue, [UNREAD]: problem } : issue
}

export interface CheckParts {
  check?: (payload: Payload) => void | Promise<void>
  /** Whether the check runs, in place of zod's rule that all before it must have passed. */
  when?: (payload: Payload) => boolean
  /** Changes how each schema that gets this check parses. It is a check so that it survives `.min()` and the like. */
  parse?: (parse: Run) => Run
}

export function makeCheck<TValue>({ check = () => undefined, when, parse }: CheckParts): $ZodCheck<TValue> {
  const made = new $ZodCheck({ check: 'custom', ...(when && { when }) } as never)
  Object.assign(made._zod, { check })
  if (parse) {
    const attached = new WeakSet<object>()
    made._zod.onattach.push((schema) => {
      // Older zod versions attach a check to one schema twice.
      if (attached.has(schema)) return
      attached.add(schema)
      // The schema has no parser yet: zod attaches checks first.
      schema._zod.deferred ??= []
      schema._zod.deferred.push(() => replaceParse(schema, parse))
    })
  }
  return made
}

/** Makes a schema take text, in a form and in bare zod alike. `read` gives a value or an {@link Unread}. */
export function takingText<TSchema extends Schema>(
  schema: TSchema,
  read: (text: string) => unknown,
  rule: Marks['rule'],
): TSchema {
  const reads = makeCheck({
    parse: (parse) => (payload, context) => {
      const value = typeof payload.value === 'string' ? read(payload.value) : payload.value
      if (!(value instanceof Unread)) return parse(Object.assign(payload, { value }), context)
      const error = definitionOf(schema).error?.({ code: 'invalid_type', input: value.text })
      payload.issues.push(issueFor(value, value.text, typeof error === 'string' ? error : undefined))
      return payload
    },
  })
  return withMarks(redefine(schema, { checks: [reads as unknown as Schema] }), { readsText: true, rule })
}

/**
 * A check that puts another library's verdict in place of its schema's, which then only says how to read the input. Put
 * it on a `z.lazy`. `validate` gets plain data.
 */
export function validatedBy<TValue>(validate: Validate): $ZodCheck<TValue> {
  const parse: Run = (payload) =>
    after(runOnData(payload.value, validate), (outcome) => {
      payload.value = outcome.issues ? undefined : outcome.value
      for (const { path, message, problem = { key: 'invalid' } as const } of outcome.issues ?? []) {
        payload.issues.push({ ...issueFor(problem, undefined, message), path: [...path] })
      }
      return payload
    })
  return makeCheck({ parse: () => parse })
}

/** Lets checks with a `when` run after a field's fatal issue, such as 1.5 for `z.int()`. Other checks still stop. */
export function softenAborts(parse: Run): Run {
  return (payload, context) =>
    after(parse(payload, context), (result) => {
      for (const issue of result.issues) if (issue.continue === false && issue.path?.length) issue.continue = undefined
      return result
    })
}
