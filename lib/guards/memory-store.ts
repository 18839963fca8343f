import type { Budget, Limiter, LimiterLibrary, Outcomes, Store } from './store.js'

/** Past a bound, what was used longest ago is forgotten. */
export const BOUNDS = { callers: 50_000, outcomes: 10_000, characters: 32 * 2 ** 20 }

/** The default store: the memory of one process. */
export function memoryStore(bounds = BOUNDS): Store {
  const limiters = new Map<string, Limiter>()
  return {
    '~outcomes': new MemoryOutcomes(bounds),
    '~limiter'(library, budget) {
      const limiter = limiters.get(budget.keyPrefix) ?? boundedLimiter(library, budget, bounds.callers)
      limiters.set(budget.keyPrefix, limiter)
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

class MemoryOutcomes implements Outcomes {
  // Claims need neither a bound nor a lease: each has a request in flight, and they die with their holder.
  private readonly claims = new Map<string, string>()
  private readonly finished = new Map<string, { record: string; expires: number }>()
  private characters = 0

  constructor(private readonly bounds: typeof BOUNDS) {}

  async claim(key: string, claim: string): Promise<string | undefined> {
    const finished = this.finished.get(key)
    if (finished && finished.expires > Date.now()) return finished.record
    const held = this.claims.get(key)
    if (held === undefined) this.claims.set(key, claim)
    return held
  }

  async renew(): Promise<void> {}

  async finish(key: string, record: string, ms: number): Promise<void> {
    const now = Date.now()
    this.claims.delete(key)
    this.forget(key)
    this.characters += record.length
    for (const [oldest, { expires }] of this.finished) {
      const hasRoom = this.finished.size < this.bounds.outcomes && this.characters <= this.bounds.characters
      if (hasRoom && expires > now) break
      this.forget(oldest)
    }
    this.finished.set(key, { record, expires: now + ms })
  }

  async release(key: string, claim: string): Promise<void> {
    if (this.claims.get(key) === claim) this.claims.delete(key)
  }

  private forget(key: string): void {
    this.characters -= this.finished.get(key)?.record.length ?? 0
    this.finished.delete(key)
  }
}
