import { isPlainObject } from '../../../core/index.js'
import { toData } from '../../read/placeholders.js'

interface Call {
  schema: object
  input: unknown
  result: unknown
}

// Branches meet their values in the same order, so a match is among the next few or nowhere.
const LOOK_AHEAD = 32
// No input is this deep, but what a parser made of it may contain itself.
const DEEPEST = 100

/**
 * Remembers what callbacks made of one input while several schemas go over it: a union's branches, or an
 * intersection's sides. A later one takes those results, each once, so no callback runs twice for a value.
 */
export class CallbackCache {
  private readonly calls: Call[] = []
  private spare: Map<object, Map<unknown, Call[]>> | undefined

  constructor(private readonly outer: CallbackCache | undefined) {}

  /** An earlier branch's result of this schema on an equal input, or else a new one. */
  result<TResult>(schema: object, input: unknown, run: () => TResult): TResult {
    const spare = this.spare?.get(schema)?.get(bucketOf(input)) ?? []
    for (let index = spare.length - 1; index >= Math.max(0, spare.length - LOOK_AHEAD); index--) {
      if (isSame(toData(spare[index]?.input), toData(input))) {
        return spare.splice(index, 1)[0]?.result as TResult
      }
    }
    const result = this.outer ? this.outer.result(schema, input, run) : run()
    this.calls.push({ schema, input, result })
    return result
  }

  nextBranch(): void {
    if (!this.calls.length) return
    this.spare = new Map()
    for (const call of this.calls.toReversed()) {
      const buckets = this.spare.get(call.schema) ?? new Map<unknown, Call[]>()
      const bucket = buckets.get(bucketOf(call.input)) ?? []
      bucket.push(call)
      this.spare.set(call.schema, buckets.set(bucketOf(call.input), bucket))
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
