import { isPlainObject } from '../../../core/index.js'
import { Alternatives, type Candidate, Sides } from '../../read/placeholders.js'
import { definitionOf, type Payload, type Schema } from '../../schema/zod/definition.js'
import { after } from '../runner.js'
import { CallbackCache } from './callback-cache.js'
import { adopt, type Context, intercept, type Pending, redefine, refuse, replaceParse, run } from './internals.js'

type Instrument = (schema: Schema) => Schema

/**
 * A union that runs each branch on that branch's own reading of the input, one at a time and only while there is
 * hope. When none passes, its issues are those of the branch that came closest.
 */
export function instrumentUnion(union: Schema, instrument: Instrument): Schema {
  const { options, inclusive, discriminator, error } = definitionOf(union)
  const exclusive = inclusive === false && discriminator === undefined
  let branches: Schema[] | undefined

  function decide(candidates: Candidate[], outer: Context): Pending {
    branches ??= options.map(instrument)
    const context = withCache(outer)
    const attempt = ({ option, value }: Candidate): Pending => {
      context.cache?.nextBranch()
      return run(branches?.[option] ?? union, { value, issues: [] }, context)
    }
    const hopeful = candidates.filter(({ misfits }) => !misfits)
    const failed = new Map<Candidate, Payload>()
    let passed: [Candidate, Payload] | undefined

    function next(position: number): Pending {
      const candidate = hopeful[position]
      const first = candidates[0] as Candidate
      if (!candidate) return passed?.[1] ?? closest(first, failed) ?? attempt(first)
      // `7` as a number and as a text are two inputs, and each may match one branch of an exclusive union.
      if (passed && typeof candidate.value !== typeof passed[0].value) return next(position + 1)
      return after(attempt(candidate), (result) => {
        if (result.issues.length) failed.set(candidate, result)
        else if (!exclusive) return result
        else if (passed) return refuse(result, { code: 'invalid_union', inclusive: false, inst: union })
        else passed = [candidate, result]
        return next(position + 1)
      })
    }
    return next(0)
  }

  return replaceParse(redefine(union, {}), () => (payload, context) => {
    if (!options.length) return refuse(payload, { code: 'invalid_union', inst: union })
    const input = payload.value
    const alternatives = input instanceof Alternatives ? input : sameForAll(input, options)
    alternatives.result ??= decide(alternatives.candidates, context)
    return after(alternatives.result as Pending, (result) => {
      if (!error || result.issues.every((issue) => issue.continue)) return adopt(payload, result)
      return refuse(payload, { code: 'invalid_union', inst: union })
    })
  })
}

/** Of the branches that fit as well as the first, the result with the fewest and mildest issues. */
function closest(first: Candidate, failed: Map<Candidate, Payload>): Payload | undefined {
  const equals = [...failed].filter(([{ used, wrongTags }]) => used === first.used && wrongTags === first.wrongTags)
  const distance = ({ issues }: Payload): number => issues.reduce((sum, issue) => sum + (issue.continue ? 1 : 2), 0)
  return equals.map(([, result]) => result).sort((a, b) => distance(a) - distance(b))[0]
}

function sameForAll(value: unknown, options: Schema[]): Alternatives {
  return new Alternatives(options.map((_, option) => ({ option, value, used: 0, misfits: 0, wrongTags: 0, loose: 0 })))
}

/** An intersection that runs each side on that side's own input. */
export function instrumentIntersection(intersection: Schema, instrument: Instrument): Schema {
  const side = (schema: Schema, index: number): Schema =>
    intercept(schema, (payload, context) => {
      const sides = payload.value
      context.cache?.nextBranch()
      if (!(sides instanceof Sides)) return run(schema, payload, context)
      payload.value = sides.inputs[index]
      return after(run(schema, payload, context), (result) => withoutKeys(result, sides.borrowed[index] ?? []))
    })
  const { left, right } = definitionOf(intersection)
  const copy = redefine(intersection, { left: side(instrument(left), 0), right: side(instrument(right), 1) })
  return replaceParse(copy, (parse) => (payload, context) => parse(payload, withCache(context)))
}

// zod cannot merge a value that one side transformed with the same value from a side that only let it through.
function withoutKeys(result: Payload, keys: readonly string[]): Payload {
  if (!keys.length || !isPlainObject(result.value)) return result
  const value = { ...result.value }
  for (const key of keys) delete value[key]
  return { ...result, value }
}

function withCache(context: Context): Context {
  return { ...context, cache: new CallbackCache(context.cache) }
}
