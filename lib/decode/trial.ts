import { isPlainObject } from '../core/index.js'
import { settle } from './stand-ins.js'

interface Outcome {
  schema: object
  input: unknown
  verdict: unknown
}

// Branches meet their values in the same order, so a match is among the next few or nowhere.
const LOOK_AHEAD = 32
// No input is this deep, but what a parser made of it may contain itself.
const DEEPEST = 100

/**
 * Remembers what callbacks made of one input while several schemas go over it: a union's branches, or an
 * intersection's sides. A later one takes those verdicts, each once, so no callback runs twice for a value.
 */
export class Trial {
  private readonly outcomes: Outcome[] = []
  private spare: Map<object, Map<unknown, Outcome[]>> | undefined

  constructor(private readonly outer: Trial | undefined) {}

  /** An earlier branch's verdict of this schema on an equal input, or else a new one. */
  verdict<TVerdict>(schema: object, input: unknown, judge: () => TVerdict): TVerdict {
    const spare = this.spare?.get(schema)?.get(bucketOf(input)) ?? []
    for (let index = spare.length - 1; index >= Math.max(0, spare.length - LOOK_AHEAD); index--) {
      if (isSame(settle(spare[index]?.input, true), settle(input, true))) {
        return spare.splice(index, 1)[0]?.verdict as TVerdict
      }
    }
    const verdict = this.outer ? this.outer.verdict(schema, input, judge) : judge()
    this.outcomes.push({ schema, input, verdict })
    return verdict
  }

  /** Starts the next branch. */
  rewind(): void {
    if (!this.outcomes.length) return
    this.spare = new Map()
    for (const outcome of this.outcomes.toReversed()) {
      const buckets = this.spare.get(outcome.schema) ?? new Map<unknown, Outcome[]>()
      const bucket = buckets.get(bucketOf(outcome.input)) ?? []
      bucket.push(outcome)
      this.spare.set(outcome.schema, buckets.set(bucketOf(outcome.input), bucket))
    }
  }
}

function bucketOf(input: unknown): unknown {
  return typeof input === 'object' ? null : input
}

// Each branch has its own reading of the input, so equal values are seldom identical.
function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (depth > DEEPEST) return false
  if (a instanceof Date && b instanceof Date) return +a === +b
  if (!(Array.isArray(a) && Array.isArray(b)) && !(isPlainObject(a) && isPlainObject(b))) return false
  const [left, right] = [Object.entries(a), Object.entries(b)]
  return (
    left.length === right.length &&
    left.every(([key, value], at) => key === right[at]?.[0] && isSame(value, right[at][1], depth + 1))
  )
}
