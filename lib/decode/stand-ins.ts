import { isPlainObject } from '../core/values.js'
import type { Payload } from './definition.js'
import { Unread } from './unread.js'

// Some schemas need more than one plain value from the decoder. Their shadows unwrap these before any callback runs.

/** One branch of a union, with the input as that branch reads it. */
export interface Candidate {
  option: number
  value: unknown
  used: number
  misfits: number
  wrongTags: number
  loose: number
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

/** For a preprocess: nothing was typed, and this is what the schema behind it makes of that. */
export class Blank {
  constructor(readonly fallback: unknown) {}
}

/** For an `onlyIf` whose condition holds: use the default. */
export const WANTED = Symbol('wanted')

/** Decoded input as a callback may see it: no stand-ins, and `undefined` for what could not be read. */
export function settle(value: unknown): unknown {
  if (value instanceof Unread || value === WANTED) return undefined
  if (value instanceof Blank) return settle(value.fallback)
  if (value instanceof Candidates) return settle(value.ranked[0]?.value)
  if (value instanceof Sides) {
    const [left, right] = value.values.map(settle)
    return isPlainObject(left) && isPlainObject(right) ? { ...left, ...right } : left
  }
  if (Array.isArray(value)) return value.map(settle)
  if (!isPlainObject(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, settle(child)]))
}
