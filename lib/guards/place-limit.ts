import { memoryStore } from './memory-store.js'
import type { Store } from './store.js'

interface Limit {
  limit: number
  seconds: number
  name?: string | undefined
  store?: Store | undefined
}

// Next.js may bundle this module more than once, and a name must mean the same counters in each copy.
const NAMED = Symbol.for('withform.namedLimits.1')
const unnamed = new WeakMap<object, Map<string, number>>()

/** Where a rate limit counts: apart from every other limit, and in the same place on every instance. */
export function placeLimit({ limit, seconds, name, store }: Limit): { store: Store; prefix: string } {
  const shape = `limit:1:${limit}/${seconds}`
  if (name) return { store: store ?? storeOfNamed(), prefix: `${shape}:name:${name}` }
  if (!store) return { store: memoryStore(), prefix: shape }

  const counts = unnamed.get(store['~backend']) ?? new Map<string, number>()
  const position = counts.get(shape) ?? 0
  unnamed.set(store['~backend'], counts.set(shape, position + 1))
  // Under `next dev`, each edit of a file makes its limits anew.
  if (position === 1 && process.env.NODE_ENV === 'production') {
    console.warn(
      `withform: two rate limits of ${limit} in ${seconds} seconds share a store. Give each a name: without one, only the order in which they load tells them apart.`,
    )
  }
  return { store, prefix: `${shape}:${position}` }
}

function storeOfNamed(): Store {
  const shared = globalThis as { [NAMED]?: Store }
  shared[NAMED] ??= memoryStore()
  return shared[NAMED]
}
