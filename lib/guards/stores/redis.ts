import { checkCount } from '../guard.js'
import { type RedisClient, type RunScript, scriptRunner } from './redis-client.js'
import { LEASE_MS, type Lock, type Store } from './store.js'

/** The options of `redisStore`. */
interface RedisStoreOptions {
  /** Starts every key, to keep apps that share a server apart. By default `withform:`. */
  prefix?: string
  /** How long to wait for Redis before a call is refused. By default 2000. */
  timeoutMs?: number
}

const RENEW_MS = 3000

// Upstash's client parses any reply that is JSON, so what is held comes back behind a sign.
// https://upstash.com/docs/redis/sdks/ts/advanced
const LOCK = `local held = redis.call('GET', KEYS[1])
if held and held ~= ARGV[1] then return '=' .. held end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
return 0`
const KEEP = `redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2]) return 0`
const FREE = `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end return 0`

/**
 * Shares `rateLimit` and `once` between instances. It takes the client of node-redis, ioredis or Upstash, which stays
 * yours to connect and to close.
 *
 * @example
 * const store = redisStore(await createClient({ url: process.env.REDIS_URL }).on('error', console.error).connect())
 *
 * @example
 * const store = redisStore(client, { prefix: 'shop:', timeoutMs: 500 })
 */
export function redisStore(client: RedisClient, options: RedisStoreOptions = {}): Store {
  const { prefix = 'withform:', timeoutMs = 2000 } = options
  const run = scriptRunner(client, timeoutMs)
  checkCount(timeoutMs, 'timeoutMs', 'redisStore')

  // rate-limiter-flexible calls this as it would call node-redis.
  const storeClient = {
    eval: (script: string, call: { keys: [string]; arguments: string[] }) =>
      run(script, prefix + call.keys[0], call.arguments),
  }
  return {
    '~lock': (key, holder) => lock(run, prefix + key, holder),
    '~limiter': ({ RateLimiterRedis }, budget) =>
      new RateLimiterRedis({ ...budget, storeClient, useRedisPackage: true }),
    '~backend': client,
  }
}

async function lock(run: RunScript, key: string, holder: string): Promise<Lock | string> {
  const take = (): Promise<unknown> => run(LOCK, key, [holder, String(LEASE_MS)])
  const free = (): Promise<unknown> => run(FREE, key, [holder])

  const reply = await take().catch((error: unknown) => {
    // A Redis that hangs may still take the lock later, and a retry would wait for nobody.
    free().catch(ignore)
    throw error
  })
  const held = String(reply)
  if (held.startsWith('=')) return held.slice(1)
  // Upstash's client answers `null` for a request that its `signal` has aborted.
  if (held !== '0') throw new Error(`Redis gave an unexpected answer: ${held}.`)

  // Taking it again also puts back a lock that a restart of Redis lost.
  const renewal = setInterval(() => take().catch(ignore), RENEW_MS)
  return {
    async release(keep) {
      clearInterval(renewal)
      await (keep ? run(KEEP, key, [keep.record, String(keep.ms)]) : free())
    },
  }
}

function ignore(): void {}
