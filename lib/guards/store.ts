/**
 * Where the guards keep their counts and outcomes. Its members are not public.
 *
 * @example
 * const store: Store = redisStore(client)
 */
export interface Store {
  readonly '~outcomes': Outcomes
  readonly '~limiter': (library: LimiterLibrary, budget: Budget) => Limiter
  /** What stores that reach the same data from this process have in common. */
  readonly '~backend': object
}

/** The records of `once`. A claim is a record that says "running", and is unique to its holder. */
export interface Outcomes {
  /** Writes the claim if the key is free. Otherwise gives the record that is there. */
  claim(key: string, claim: string, ms: number): Promise<string | undefined>
  /** Keeps a claim alive for `ms` more. */
  renew(key: string, claim: string, ms: number): Promise<void>
  finish(key: string, record: string, ms: number): Promise<void>
  /** Frees the key, if this claim still holds it. */
  release(key: string, claim: string): Promise<void>
}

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
