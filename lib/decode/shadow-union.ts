import { definitionOf, type Payload, redefine, type Schema } from './definition.js'
import { isPlain } from './plain.js'
import { adopt, after, type Context, intercept, type Pending, refuse, replaceParse, run } from './runner.js'
import { type Candidate, Candidates } from './stand-ins.js'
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
    branches ??= withSharedFields(options, shadowOf)
    const context: Context = { ...outer, shared: new Map() }
    const attempt = ({ option, value }: Candidate): Pending =>
      run(branches?.[option] ?? union, { value, issues: [] }, context)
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
  return new Candidates(options.map((_, option) => ({ option, value, used: 0, misfits: 0, wrongTags: 0, loose: 0 })))
}

/** The branches' shadows, where a field that several objects share runs its callbacks once for them all. */
function withSharedFields(options: Schema[], shadowOf: (schema: Schema) => Schema): Schema[] {
  const shapes = options.map((option) => definitionOf(option).shape ?? {})
  const replays = new Map<string, Schema>()
  return options.map((option, index) => {
    const shared = Object.entries(shapes[index] ?? {}).filter(
      ([key, field]) => !isPlain(field) && shapes.filter((shape) => shape[key] === field).length > 1,
    )
    if (!shared.length) return shadowOf(option)
    const shape = { ...definitionOf(shadowOf(option)).shape }
    for (const [key, field] of shared) {
      const id = `${shapes.findIndex((other) => other[key] === field)} ${key}`
      shape[key] = replays.get(id) ?? replayed(shadowOf(field))
      replays.set(id, shape[key])
    }
    return redefine(option, { ...definitionOf(shadowOf(option)), shape })
  })
}

function replayed(field: Schema): Schema {
  const replay = intercept(field, (payload, context) => {
    const verdict = context.shared?.get(replay) ?? run(field, { value: payload.value, issues: [] }, context)
    context.shared?.set(replay, verdict)
    return after(verdict, (settled) => adopt(payload, settled))
  })
  return replay
}
