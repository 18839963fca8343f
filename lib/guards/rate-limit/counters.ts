import { memoryStore } from '../stores/memory.js'
import type { Store } from '../stores/store.js'

interface Limit {
  limit: number
  seconds: number
  name?: string | undefined
  store?: Store | undefined
}

interface Shared {
  store: Store
  /** How many limits without a name have been made with each pair of numbers, in any bundle. */
  made: Map<string, number>
}

// Next.js bundles this module, and the app's own, once for pages and once for routes. Each copy must count in one place.
const SHARED = Symbol.for('withform.rateLimits.1')
const madeHere = new WeakMap<object, Map<string, number>>()

/**
 * Where a rate limit counts: apart from every other limit, and in the same place in every bundle and on every instance.
 * One without a name is known by its numbers, and by its position among those that have the same.
 */
export function countersOf({ limit, seconds, name, store = shared().store }: Limit): { store: Store; prefix: string } {
  const numbers = `limit:1:${limit}/${seconds}`
  if (name) return { store, prefix: `${numbers}:name:${name}` }

  const made = madeHere.get(store['~backend']) ?? new Map<string, number>()
  madeHere.set(store['~backend'], made)
  const position = increment(made, numbers)
  // Nothing tells a limit's copy in another bundle from a second limit, so development points out both.
  const isDevelopment = process.env.NODE_ENV === 'development'
  const earlier = isDevelopment ? increment(shared().made, numbers) : position
  if (earlier === 1 && process.env.NODE_ENV !== 'test') {
    console.warn(
      `withform: a rate limit of ${limit} in ${seconds} seconds was made twice, as two limits or in two bundles. Give each a name: without one, only the order in which they load tells them apart.`,
    )
  }
  return { store, prefix: `${numbers}:${position}` }
}

/** Gives the count as it was. */
function increment(counts: Map<string, number>, key: string): number {
  const count = counts.get(key) ?? 0
  counts.set(key, count + 1)
  return count
}

function shared(): Shared {
  const global = globalThis as { [SHARED]?: Shared }
  global[SHARED] ??= { store: memoryStore(), made: new Map() }
  return global[SHARED]
}
