import { $ZodArray, $ZodTuple } from 'zod/v4/core'
import { definitionOf, type Issue, type Payload, type Schema } from './definition.js'
import { after, intercept, replaceParse, run } from './runner.js'
import { Pairs } from './stand-ins.js'

/** A set that is checked as a list, so that its issues have an index. Changes `set`. */
export function shadowSet(set: Schema): Schema {
  const list = new $ZodArray({ type: 'array', element: definitionOf(set).valueType })
  return replaceParse(set, (parse) => (payload, context) => {
    if (payload.value instanceof Set) payload.value = [...payload.value]
    if (!Array.isArray(payload.value)) return parse(payload, context)
    return after(run(list, payload, context), (verdict) => {
      verdict.value = new Set(verdict.value as unknown[])
      return verdict
    })
  })
}

/** A map that is checked as a list of pairs, so that its issues have the key as it was sent. Changes `map`. */
export function shadowMap(map: Schema): Schema {
  const { keyType, valueType } = definitionOf(map)
  const pair = new $ZodTuple({ type: 'tuple', items: [keyType, valueType], rest: null })
  const list = new $ZodArray({ type: 'array', element: pair })
  return replaceParse(map, (parse) => (payload, context) => {
    if (!(payload.value instanceof Pairs)) return parse(payload, context)
    const { names, pairs } = payload.value
    return after(run(list, { value: pairs, issues: [] }, context), (verdict) => {
      for (const issue of verdict.issues) {
        const [row, isValue, ...inside] = issue.path ?? []
        const name = names[row as number] ?? ''
        payload.issues.push(isValue ? { ...issue, path: [name, ...inside] } : { code: 'invalid_key', path: [name] })
      }
      payload.value = new Map(verdict.value as [unknown, unknown][])
      return payload
    })
  })
}

const LOOSE_ISSUES = 100

/** A container that hands up many issues as one. zod spreads them into a call, which would overflow the stack. */
export function bundling(container: Schema): Schema {
  const bundle = (verdict: Payload): Payload => {
    if (verdict.issues.length <= LOOSE_ISSUES) return verdict
    const bundled = verdict.issues.splice(0)
    verdict.issues.push({ code: 'custom', bundled, continue: bundled.every((issue) => issue.continue) || undefined })
    return verdict
  }
  return intercept(container, (payload, context) => after(run(container, payload, context), bundle))
}

/** A row that keeps only its first issue once the submission has more than anyone could read or a heap could hold. */
export function rationing(row: Schema): Schema {
  return intercept(row, (payload, context) => {
    const pending = run(row, payload, context)
    if (!(pending instanceof Promise) && pending.issues.length < 2) return pending
    return after(pending, (verdict) => {
      context.reading.issuesLeft -= verdict.issues.length
      if (verdict.issues.length > 1 && context.reading.issuesLeft < 0) {
        const first: Issue = { ...verdict.issues[0], continue: undefined }
        verdict.issues = [first]
      }
      return verdict
    })
  })
}
