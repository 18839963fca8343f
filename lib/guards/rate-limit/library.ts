import { loadPeer } from '../../server/index.js'
import type { LimiterLibrary } from '../stores/store.js'

export function loadLibrary(): Promise<LimiterLibrary> {
  return loadPeer('rate-limiter-flexible', 'rateLimit', async () => {
    try {
      const { RateLimiterMemory, RateLimiterRedis } = await import(
        /* turbopackOptional: true */ 'rate-limiter-flexible'
      )
      return { RateLimiterMemory, RateLimiterRedis }
    } catch (error) {
      return error as Error
    }
  })
}
