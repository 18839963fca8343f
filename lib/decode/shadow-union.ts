import { definitionOf, type Payload, redefine, type Schema } from './definition.js'
import { adopt, after, type Context, intercept, type Pending, refuse, replaceParse, run } from './runner.js'
import { Candidate, Candidates, Sides } from './stand-ins.js'
import { Trial } from './trial.js'
import { Unread } from './unread.js'

/**
 * A union that runs each branch on that branch's own reading of the input, one at a time and only while there is
 * hope. When none passes, its issues are those of the branch that came closest.
 */
export function shadowUnion(union: Schema, shadowOf: (schema: Schema) => Schema): Schema {
  const { options, inclusive, discriminator, error } = definitionOf(union)
  const exclusive = inclusive === false && discriminator === undefined
  let branches: Schema[] | undefined

  function decide(ranked: Candidate[], outer: Context): Pending {
    branches ??= options.map(shadowOf)
    const context: Context = { ...outer, trial: new Trial(outer.trial) }
    const attempt = ({ option, value }: Candidate): Pending => {
      context.trial?.rewind()
      return run(branches?.[option] ?? union, { value, issues: [] }, context)
    }
    const hopeful = ranked.filter(({ misfits }) => !misfits)
    const failed = new Map<Candidate, Payload>()
    let passed: [Candidate, Payload] | undefined

    function next(position: number): Pending {
      const candidate = hopeful[position]
      if (!candidate) return passed?.[1] ?? closest(ranked, failed, attempt)
      // `7` as a number and as a text are two inputs, and each may match one branch of an exclusive union.
      if (passed && typeof candidate.value !== typeof passed[0].value) return next(position + 1)
      return after(attempt(candidate), (verdict) => {
        if (verdict.issues.length) failed.set(candidate, verdict)
        else if (!exclusive) return verdict
        else if (passed) return refuse(verdict, { code: 'invalid_union', inclusive: false, inst: union })
        else passed = [candidate, verdict]
        return next(position + 1)
      })
    }
    return next(0)
  }

  return replaceParse(redefine(union, {}), () => (payload, context) => {
    const input = payload.value
    if (input instanceof Unread || !options.length) return refuse(payload, { code: 'invalid_union', inst: union })
    const candidates = input instanceof Candidates ? input : sameForAll(input, options)
    candidates.verdict ??= decide(candidates.ranked, context)
    return after(candidates.verdict, (verdict) => {
      if (!error || verdict.issues.every((issue) => issue.continue)) return adopt(payload, verdict)
      const value = candidates.ranked[0]?.value
      return refuse(payload, {
        code: 'invalid_union',
        inst: union,
        input: value instanceof Unread ? value.text : value,
      })
    })
  })
}

function closest(
  ranked: Candidate[],
  failed: Map<Candidate, Payload>,
  attempt: (candidate: Candidate) => Pending,
): Pending {
  const first = ranked[0] as Candidate
  const equals = [...failed].filter(([{ used, wrongTags }]) => used === first.used && wrongTags === first.wrongTags)
  const distance = ({ issues }: Payload): number => issues.reduce((sum, issue) => sum + (issue.continue ? 1 : 2), 0)
  return equals.map(([, verdict]) => verdict).sort((a, b) => distance(a) - distance(b))[0] ?? attempt(first)
}

function sameForAll(value: unknown, options: Schema[]): Candidates {
  return new Candidates(options.map((_, option) => new Candidate(option, value)))
}

/** An intersection that runs each side on that side's own reading of the input. */
export function shadowIntersection(intersection: Schema, shadowOf: (schema: Schema) => Schema): Schema {
  const { left, right } = definitionOf(intersection)
  const side = (shadow: Schema, index: 0 | 1): Schema =>
    intercept(shadow, (payload, context) => {
      if (payload.value instanceof Sides) payload.value = payload.value.values[index]
      context.trial?.rewind()
      return run(shadow, payload, context)
    })
  const sides = redefine(intersection, { left: side(shadowOf(left), 0), right: side(shadowOf(right), 1) })
  return intercept(sides, (payload, context) => run(sides, payload, { ...context, trial: new Trial(context.trial) }))
}
