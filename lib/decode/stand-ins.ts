import { isPlainObject } from '../core/index.js'
import type { Payload } from './definition.js'
import { Fit } from './reading.js'
import { Unread } from './unread.js'

// Some schemas need more than one plain value from the decoder. Their shadows unwrap these before any callback runs.

/** One branch of a union, with the input as that branch reads it. */
export class Candidate extends Fit {
  constructor(
    readonly option: number,
    readonly value: unknown,
  ) {
    super()
  }
}

/** For a union: its branches, the closest first. */
export class Candidates {
  /** The verdict, once there is one. Several branches of an outer union may hold this same object. */
  verdict: Payload | Promise<Payload> | undefined

  constructor(readonly ranked: Candidate[]) {}
}

/** For an intersection: the input as each side reads it. */
export class Sides {
  constructor(readonly values: [unknown, unknown]) {}
}

/** For a map: its entries, and the name that each was sent under. */
export class Pairs {
  constructor(
    readonly names: string[],
    readonly pairs: [key: unknown, value: unknown][],
  ) {}
}

/** For a preprocess: nothing was typed, and this is what the schema behind it makes of that. */
export class Blank {
  constructor(readonly fallback: unknown) {}
}

/** For an `onlyIf` whose condition holds, and that has no value: the schema inside decides. */
export const WANTED = Symbol('wanted')

/** Decoded input as a callback may see it: no stand-ins, and `undefined` or the text for what could not be read. */
export function settle(input: unknown, keepText = false): unknown {
  // What a parser made may contain itself.
  const above: unknown[] = []
  function visit(value: unknown): unknown {
    if (value instanceof Unread) return keepText ? value.text : undefined
    if (value === WANTED) return undefined
    if (value instanceof Blank) return visit(value.fallback)
    if (value instanceof Candidates) return visit(value.ranked[0]?.value)
    if (value instanceof Pairs) return new Map(visit(value.pairs) as Pairs['pairs'])
    if (value instanceof Sides) {
      const [left, right] = value.values.map(visit)
      return isPlainObject(left) && isPlainObject(right) ? { ...left, ...right } : left
    }
    if (!(Array.isArray(value) || isPlainObject(value)) || above.includes(value)) return value
    above.push(value)
    const copy = Array.isArray(value)
      ? value.map(visit)
      : Object.fromEntries(Object.entries(value).map(([key, child]) => [key, visit(child)]))
    above.pop()
    return copy
  }
  return visit(input)
}
