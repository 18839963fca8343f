/**
 * Where the guards keep their counts and outcomes. Its members are not public.
 *
 * @example
 * const store: Store = redisStore(client)
 */
export interface Store {
  /**
   * Locks a key that is free, and writes `holder` there, which must be unique. Otherwise gives the text that is there:
   * another holder, or the record that one left. Rejects if the store fails.
   */
  readonly '~lock': (key: string, holder: string) => Promise<Lock | string>
  readonly '~limiter': (library: LimiterLibrary, budget: Budget) => Limiter
  /** What stores that reach the same data from this process have in common. */
  readonly '~backend': object
}

/** A lock lasts until it is released, however slow its holder is. It ends with a holder that has crashed. */
export interface Lock {
  /** Frees the key, or with `keep` leaves a record under it for a time. It may be called again if it rejects. */
  release(keep?: { record: string; ms: number }): Promise<void>
}

/** A lock whose holder stops renewing it, as after a crash, ends after this long. */
export const LEASE_MS = 15_000

// These are the parts of rate-limiter-flexible that we use, spelled out so that our types do not need it installed.

export interface Budget {
  points: number
  /** In seconds. */
  duration: number
  keyPrefix: string
}

export interface Limiter {
  /** Past the budget it rejects with `{ msBeforeNext }`. */
  consume(key: string): Promise<unknown>
}

export interface LimiterLibrary {
  RateLimiterMemory: new (options: Budget) => Limiter & { delete(key: string): Promise<unknown> }
  RateLimiterRedis: new (options: Budget & { storeClient: object; useRedisPackage: boolean }) => Limiter
}
