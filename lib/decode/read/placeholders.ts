import { isPlainObject, type Segment } from '../../core/index.js'
import { Unread } from '../unread.js'
import type { Fit } from './context.js'

/**
 * Stands in the input where one plain value is not enough for a schema. A runner that knows the kind takes it apart,
 * and anyone else is shown `value`.
 */
export class Placeholder {
  constructor(readonly value: unknown) {}
}

/** One branch of a union, with the input as that branch reads it. */
export interface Candidate extends Fit {
  option: number
  value: unknown
}

/** For a union: the branches that may pass, the closest first. */
export class Alternatives extends Placeholder {
  /** The runner's result, once there is one. Several branches of an outer union may hold this same object. */
  result: unknown

  constructor(readonly candidates: Candidate[]) {
    super(candidates[0]?.value)
  }
}

/** For an intersection: the input for each side, and the keys that each is shown but only the other declares. */
export class Sides extends Placeholder {
  constructor(
    readonly inputs: readonly unknown[],
    readonly borrowed: readonly (readonly string[])[],
  ) {
    const [left, right] = inputs.map(shownValue)
    super(isPlainObject(left) && isPlainObject(right) ? { ...right, ...left } : left)
  }
}

/** For a map: its pairs of a key and a value, and the name that each was sent under. */
export class Pairs extends Placeholder {
  constructor(
    pairs: [key: unknown, value: unknown][],
    readonly names: string[],
  ) {
    super(pairs)
  }
}

/** For a preprocess: the input was left blank, and `value` is what the schema behind it makes of that. */
export class Blank extends Placeholder {}

/** For an `onlyIf` whose condition holds, and that has no value: the schema inside decides. */
export const WANTED = new Placeholder(undefined)

/** The value behind any placeholders. What is inside it may still hold some. */
export function shownValue(input: unknown): unknown {
  return input instanceof Placeholder && !(input instanceof Pairs) ? shownValue(input.value) : input
}

// No entry is this deep, but what a parser made of one may be.
const DEEPEST = 500

/** Input as plain data, for the author's eyes. By default the text stands where it could not be read. */
export function toData(
  input: unknown,
  replace: (unread: Unread, path: readonly Segment[]) => unknown = ({ text }) => text,
): unknown {
  if (typeof input !== 'object') return input
  const path: Segment[] = []
  // What a parser made may also contain itself.
  const seen = new Map<unknown, unknown>()

  function visit(given: unknown): unknown {
    const value = shownValue(given)
    if (value instanceof Unread) return replace(value, path)
    if (value instanceof Pairs) return new Map(visit(value.value) as [unknown, unknown][])
    if (!(Array.isArray(value) || isPlainObject(value)) || path.length > DEEPEST) return value
    if (!seen.has(value)) seen.set(value, value).set(value, visitChildren(value))
    return seen.get(value)
  }

  function visitChildren(parent: unknown[] | Record<string, unknown>): unknown {
    const children = parent as Record<Segment, unknown>
    let copy = children
    for (const key of Array.isArray(parent) ? parent.keys() : Object.keys(parent)) {
      if (typeof children[key] !== 'object') continue
      path.push(key)
      const child = visit(children[key])
      path.pop()
      if (child === children[key]) continue
      if (copy === children) copy = (Array.isArray(parent) ? [...parent] : { ...parent }) as typeof children
      copy[key] = child
    }
    return copy
  }

  return visit(input)
}
