import { sleep } from '../sleep.js'

/** What we use of a client: that of node-redis, ioredis or Upstash. */
export interface RedisClient {
  eval(script: string, ...rest: never[]): Promise<unknown>
}

/** Runs a Lua script on one key. */
export type RunScript = (script: string, key: string, args: string[]) => Promise<unknown>

interface ClientKind {
  /** A member that only this kind has. */
  mark: string
  /** What its `eval` takes after the script. */
  toArguments(key: string, args: string[]): unknown[]
  isConnecting?(client: { status?: string; isOpen?: boolean; isReady?: boolean }): boolean
}

const KINDS: ClientKind[] = [
  // https://github.com/redis/ioredis#lua-scripting
  {
    mark: 'defineCommand',
    toArguments: (key, args) => [1, key, ...args],
    isConnecting: ({ status = 'ready' }) => !['ready', 'wait', 'end'].includes(status),
  },
  // https://github.com/redis/node-redis
  {
    mark: 'isOpen',
    toArguments: (key, args) => [{ keys: [key], arguments: args }],
    isConnecting: ({ isOpen, isReady }) => isOpen === true && isReady === false,
  },
  // https://upstash.com/docs/redis/sdks/ts/commands/scripts/eval
  { mark: 'createScript', toArguments: (key, args) => [[key], args] },
]

/** Gives one way to call any of the clients, which rejects after `timeoutMs`. Throws for what is none of them. */
export function scriptRunner(client: RedisClient, timeoutMs: number): RunScript {
  const kind = typeof client?.eval === 'function' && KINDS.find(({ mark }) => mark in client)
  if (!kind) {
    const given = client instanceof Promise ? 'a promise: await it' : (client?.constructor?.name ?? String(client))
    throw new TypeError(`redisStore needs a node-redis or ioredis client, or Upstash's, but it got ${given}.`)
  }
  return (script, key, args) =>
    withDeadline(timeoutMs, async (signal) => {
      // A client queues commands while it reconnects, and would run them long after the caller was refused.
      while (kind.isConnecting?.(client as object) && !signal.aborted) await sleep(25)
      signal.throwIfAborted()
      return client.eval(script, ...(kind.toArguments(key, args) as never[]))
    })
}

function withDeadline(ms: number, work: (signal: AbortSignal) => Promise<unknown>): Promise<unknown> {
  const controller = new AbortController()
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      controller.abort()
      reject(new Error(`Redis did not answer within ${ms} ms.`))
    }, ms)
    work(controller.signal)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer))
  })
}
