import type { Budget, Limiter, LimiterLibrary, Lock, Store } from './store.js'

/** Past a bound, what was used longest ago is forgotten. */
export const BOUNDS = { callers: 50_000, outcomes: 10_000, characters: 32 * 2 ** 20 }

/** The default store: the memory of one process. */
export function memoryStore(bounds = BOUNDS): Store {
  // Locks need neither a bound nor a lease: each has a running request, and they die with their holder.
  const holders = new Map<string, string>()
  const records = new Records(bounds)
  const limiters = new Map<string, Limiter>()
  return {
    async '~lock'(key, holder): Promise<Lock | string> {
      const held = records.get(key) ?? holders.get(key)
      if (held !== undefined) return held
      holders.set(key, holder)
      return {
        async release(keep) {
          if (holders.get(key) === holder) holders.delete(key)
          if (keep) records.set(key, keep.record, keep.ms)
        },
      }
    },
    '~limiter'(library, budget) {
      const key = `${budget.keyPrefix}:${budget.points}`
      const limiter = limiters.get(key) ?? boundedLimiter(library, budget, bounds.callers)
      limiters.set(key, limiter)
      return limiter
    },
    '~backend': limiters,
  }
}

function boundedLimiter({ RateLimiterMemory }: LimiterLibrary, budget: Budget, max: number): Limiter {
  const limiter = new RateLimiterMemory(budget)
  const callers = new Set<string>()
  return {
    consume(key) {
      callers.delete(key)
      callers.add(key)
      if (callers.size > max) {
        const [oldest = key] = callers
        callers.delete(oldest)
        void limiter.delete(oldest)
      }
      return limiter.consume(key)
    },
  }
}

class Records {
  private readonly entries = new Map<string, { record: string; expires: number }>()
  private characters = 0

  constructor(private readonly bounds: typeof BOUNDS) {}

  get(key: string): string | undefined {
    const entry = this.entries.get(key)
    return entry && entry.expires > Date.now() ? entry.record : undefined
  }

  set(key: string, record: string, ms: number): void {
    const now = Date.now()
    this.delete(key)
    this.characters += record.length
    for (const [oldest, { expires }] of this.entries) {
      const hasRoom = this.entries.size < this.bounds.outcomes && this.characters <= this.bounds.characters
      if (hasRoom && expires > now) break
      this.delete(oldest)
    }
    this.entries.set(key, { record, expires: now + ms })
  }

  private delete(key: string): void {
    this.characters -= this.entries.get(key)?.record.length ?? 0
    this.entries.delete(key)
  }
}
