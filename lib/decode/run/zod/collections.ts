import { $ZodArray, $ZodTuple } from 'zod/v4/core'
import { Pairs } from '../../read/placeholders.js'
import { definitionOf, type Payload, type Schema } from '../../schema/zod/definition.js'
import { after } from '../runner.js'
import { type Context, intercept, redefine, replaceParse, run } from './internals.js'

/** A set that is checked as a list, so that its issues have an index. Changes `set`. */
export function instrumentSet(set: Schema): Schema {
  const list = new $ZodArray({ type: 'array', element: definitionOf(set).valueType })
  const unchecked = withoutChecks(set)
  return replaceParse(set, () => (payload, context) => {
    if (payload.value instanceof Set) payload.value = [...payload.value]
    if (!Array.isArray(payload.value)) return run(unchecked, payload, context)
    return after(run(list, payload, context), (result) => {
      result.value = new Set(result.value as unknown[])
      return result
    })
  })
}

/** A map that is checked as a list of pairs, so that its issues have the key as it was sent. Changes `map`. */
export function instrumentMap(map: Schema): Schema {
  const { keyType, valueType } = definitionOf(map)
  const pair = new $ZodTuple({ type: 'tuple', items: [keyType, valueType], rest: null })
  const list = new $ZodArray({ type: 'array', element: pair })
  const unchecked = withoutChecks(map)
  return replaceParse(map, () => (payload, context) => {
    if (!(payload.value instanceof Pairs)) return run(unchecked, payload, context)
    const { names, value } = payload.value
    return after(run(list, { value, issues: [] }, context), (result) => {
      for (const issue of result.issues) {
        const [row, isValue, ...inside] = issue.path ?? []
        const name = names[row as number] ?? ''
        payload.issues.push(isValue ? { ...issue, path: [name, ...inside] } : { code: 'invalid_key', path: [name] })
      }
      payload.value = new Map(result.value as [unknown, unknown][])
      return payload
    })
  })
}

// A container's own `parse` must not be called once replaced: on its first run it may put itself back.
function withoutChecks(container: Schema): Schema {
  return redefine(container, { checks: [] })
}

/** A container that hands up many issues as one. zod spreads them into a call, which would overflow the stack. */
export function bundlingIssues(container: Schema): Schema {
  return intercept(container, (payload, context) => after(run(container, payload, context), bundle))
}

const LOOSE_ISSUES = 100

function bundle(result: Payload): Payload {
  if (result.issues.length <= LOOSE_ISSUES) return result
  const bundled = result.issues.splice(0)
  result.issues.push({ code: 'custom', bundled, continue: bundled.every((issue) => issue.continue) || undefined })
  return result
}

/** A row that keeps only its first issue once the submission has more than anyone could read or a heap could hold. */
export function rationingIssues(row: Schema): Schema {
  return intercept(row, (payload, context) => {
    const pending = run(row, payload, context)
    return pending instanceof Promise ? pending.then((result) => ration(result, context)) : ration(pending, context)
  })
}

function ration(result: Payload, { reading }: Context): Payload {
  if (result.issues.length < 2) return result
  reading.issuesLeft -= result.issues.length
  if (reading.issuesLeft < 0) result.issues = [{ ...result.issues[0], continue: undefined }]
  return result
}
