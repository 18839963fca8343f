import type { LimiterLibrary } from './store.js'

/** Loads the optional peer. Inside `try`, a bundler lets an app build without it. */
export async function loadLimiterLibrary(): Promise<LimiterLibrary> {
  try {
    const { RateLimiterMemory, RateLimiterRedis } = await import(/* turbopackOptional: true */ 'rate-limiter-flexible')
    // webpack throws only for the first import of a missing module, and gives an empty one after that.
    if (!RateLimiterMemory) throw new Error('The module is empty.')
    return { RateLimiterMemory, RateLimiterRedis }
  } catch (cause) {
    throw new Error('rateLimit needs a package that could not be loaded: run `npm install rate-limiter-flexible`.', {
      cause,
    })
  }
}
