import { checkCount } from './guard.js'
import type { Store } from './store.js'
import { sleep, withDeadline } from './timers.js'

/** What we use of a node-redis or ioredis client. */
interface RedisClient {
  eval(script: string, ...rest: never[]): Promise<unknown>
}

interface RedisStoreOptions {
  /** Starts every key, to keep apps that share a server apart. By default `withform:`. */
  prefix?: string
  /** How long to wait for Redis before a call is refused. By default 2000. */
  timeoutMs?: number
}

const CLAIM = `local held = redis.call('GET', KEYS[1])
if held and held ~= ARGV[1] then return held end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
return 0`
const FINISH = `redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2]) return 0`
const RELEASE = `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end return 0`

/**
 * Shares `rateLimit` and `once` between instances. It takes a node-redis or ioredis client, which stays yours to
 * connect and to close.
 *
 * @example
 * const store = redisStore(await createClient({ url: process.env.REDIS_URL }).on('error', console.error).connect())
 */
export function redisStore(client: RedisClient, options: RedisStoreOptions = {}): Store {
  const { prefix = 'withform:', timeoutMs = 2000 } = options
  if (typeof client?.eval !== 'function') {
    throw new TypeError('redisStore needs a node-redis or ioredis client. If you have a promise of one, await it.')
  }
  checkCount(timeoutMs, 'timeoutMs', 'redisStore')

  function run(script: string, key: string, args: string[]): Promise<unknown> {
    return withDeadline(timeoutMs, `Redis did not answer within ${timeoutMs} ms.`, async (signal) => {
      // Both clients queue commands while they reconnect, and would run them long after the caller was refused.
      while (isConnecting(client) && !signal.aborted) await sleep(25)
      signal.throwIfAborted()
      return evaluate(client, script, prefix + key, args)
    })
  }

  const storeClient = {
    eval: (script: string, call: { keys: [string]; arguments: string[] }) => run(script, call.keys[0], call.arguments),
  }
  return {
    '~outcomes': {
      async claim(key, claim, ms) {
        const held = await run(CLAIM, key, [claim, String(ms)])
        return Number(held) === 0 ? undefined : String(held)
      },
      // Claiming again also puts back a claim that a restart of Redis lost.
      renew: async (key, claim, ms) => void (await run(CLAIM, key, [claim, String(ms)])),
      finish: async (key, record, ms) => void (await run(FINISH, key, [record, String(ms)])),
      release: async (key, claim) => void (await run(RELEASE, key, [claim])),
    },
    '~limiter': ({ RateLimiterRedis }, budget) =>
      new RateLimiterRedis({ ...budget, storeClient, useRedisPackage: true }),
    '~backend': client,
  }
}

function evaluate(client: RedisClient, script: string, key: string, args: string[]): Promise<unknown> {
  const isIoredis = 'defineCommand' in client
  const rest = isIoredis ? [1, key, ...args] : [{ keys: [key], arguments: args }]
  return client.eval(script, ...(rest as never[]))
}

function isConnecting(client: object): boolean {
  const { status, isOpen, isReady } = client as { status?: string; isOpen?: boolean; isReady?: boolean }
  return status ? !['ready', 'wait', 'end'].includes(status) : isOpen === true && isReady === false
}
