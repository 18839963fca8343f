import { describe, expect, onTestFinished, test, vi } from 'vitest'
import * as z from 'zod'
import { redisSkipped } from '../../../e2e/support/redis.mjs'
import { english } from '../../core/english.js'
import { withForm } from '../../index.js'
import { gate, watchLog } from '../../server/call.fixture.js'
import { once, rateLimit, redisStore } from '../index.js'
import { clients, disconnect, isReady, redisForTest } from './redis.fixture.js'

const schema = z.object({ note: z.string() })
const input = { note: 'my private note' }
const key = () => 'ann@example.com'
const unavailable = { status: 'error', formErrors: [english.unavailable], values: input }
const guards = {
  once: (store) => withForm.use(once({ key, store })),
  rateLimit: (store, more) => withForm.use(rateLimit({ key, limit: 1, seconds: 60, store, ...more })),
}

describe.skipIf(redisSkipped).each(Object.entries(clients))('with %s', (_, connect) => {
  /** A server, two instances' stores on it, and a client for looking in. */
  async function setUp(options) {
    const redis = await redisForTest()
    const connected = [await connect(redis.url), await connect(redis.url)]
    const stores = connected.map((client) => redisStore(client, options))
    return { redis, connected, stores, admin: await clients['node-redis'](redis.url) }
  }

  test('copies on two instances run the handler once, and nothing readable or lasting is stored', async () => {
    const { stores, admin } = await setUp({ timeoutMs: 30_000 })
    const handler = vi.fn(({ note }) => ({ note, at: new Date(5) }))
    const actions = stores.map((store) =>
      guards.rateLimit(store, { limit: 99 }).use(once({ key, store }))(schema, handler),
    )
    const results = await Promise.all(Array.from({ length: 50 }, (_, index) => actions[index % 2](input)))
    expect(results).toEqual(Array(50).fill({ status: 'success', data: { ...input, at: new Date(5) } }))
    expect(handler).toHaveBeenCalledOnce()

    const keys = await admin.keys('withform:*')
    expect(keys).toHaveLength(2)
    for (const name of keys) {
      const stored = name + (await admin.get(name))
      const decoded = stored.split(/[".:]/).map((part) => Buffer.from(part, 'base64').toString('latin1'))
      expect(stored + decoded.join()).not.toMatch(/private|example/)
      expect(await admin.ttl(name)).toBeGreaterThan(0)
    }
  })

  test('one limit is shared between instances, and two limits are not', async () => {
    const { connected } = await setUp()
    const [one, other] = connected.map((client) => ({
      login: guards.rateLimit(redisStore(client))(schema, () => {}),
      comment: guards.rateLimit(redisStore(client))(schema, () => {}),
    }))
    const results = [await one.login(input), await other.comment(input), await other.login(input)]
    expect(results.map(({ status }) => status)).toEqual(['success', 'success', 'error'])
  })

  test('in production, limits that only their order tells apart are warned of, once', async () => {
    const { stores } = await setUp()
    const warn = watchLog('warn')
    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(() => void vi.unstubAllEnvs())
    for (const more of [{}, { name: 'login' }, { limit: 2 }]) guards.rateLimit(stores[0], more)
    expect(warn).not.toHaveBeenCalled()
    for (const more of [{}, {}]) guards.rateLimit(stores[0], more)
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Give each a name')]])
  })

  test('a prefix keeps two apps apart', async () => {
    const { connected } = await setUp()
    const handler = vi.fn()
    for (const prefix of ['a:', 'b:']) await guards.once(redisStore(connected[0], { prefix }))(schema, handler)(input)
    expect(handler).toHaveBeenCalledTimes(2)
  })

  test('a slow handler keeps its lock alive', async () => {
    const { stores, admin } = await setUp()
    const { open, opened } = gate()
    const handler = vi.fn(() => opened)
    const [one, other] = stores.map((store) => guards.once(store)(schema, handler))
    const first = one(input)
    await vi.waitUntil(() => handler.mock.calls.length, 10_000)
    const [lock] = await admin.keys('*')
    await admin.pExpire(lock, 8000)
    await vi.waitUntil(async () => (await admin.pTTL(lock)) > 8000, 10_000)
    const second = other(input)
    open()
    expect(await second).toEqual(await first)
    expect(handler).toHaveBeenCalledOnce()
  })

  test('a copy takes over when the lock of a lost instance ends', async () => {
    const { stores, connected, admin } = await setUp()
    const handler = vi.fn(() => 'done').mockImplementationOnce(() => gate().opened)
    const [one, other] = stores.map((store) => guards.once(store)(schema, handler))
    void one(input)
    await vi.waitUntil(() => handler.mock.calls.length, 10_000)
    await disconnect(connected[0])
    const [lock] = await admin.keys('*')
    expect(await admin.pTTL(lock)).toBeGreaterThan(0)
    await admin.pExpire(lock, 200)
    expect(await other(input)).toEqual({ status: 'success', data: 'done' })
  })

  test.each(Object.keys(guards))('%s refuses while Redis is down, and that leaves no trace', async (name) => {
    const log = watchLog()
    const { redis, connected } = await setUp()
    const [client] = connected
    const handler = vi.fn()
    const actionWith = (timeoutMs) => guards[name](redisStore(client, { timeoutMs }), { name: 'a' })(schema, handler)
    const action = actionWith(100)
    await redis.stop()
    // A command that the client takes before it knows of the loss may still run, like any that times out.
    await vi.waitUntil(() => !isReady(client), 10_000)
    expect([await action(input), await action(input)]).toMatchObject([unavailable, unavailable])
    expect(log.mock.calls[0][0]).toContain(`the store of ${name} failed`)
    expect(handler).not.toHaveBeenCalled()

    await redisForTest({ port: redis.port })
    await vi.waitUntil(() => isReady(client), 20_000)
    expect((await actionWith(10_000)(input)).status).toBe('success')
    expect(handler).toHaveBeenCalledOnce()
  })

  test('a Redis that hangs is not waited for, and its late lock blocks no retry', async () => {
    watchLog()
    const { stores, connected, admin } = await setUp({ timeoutMs: 300 })
    await connected[0].ping()
    await admin.sendCommand(['CLIENT', 'PAUSE', '20000', 'WRITE'])
    expect(await guards.once(stores[0])(schema, () => {})(input)).toMatchObject(unavailable)
    await admin.sendCommand(['CLIENT', 'UNPAUSE'])
    await connected[0].ping()
    expect(await admin.keys('*')).toEqual([])
  })

  test('when Redis dies during the handler, the caller gets the outcome, and it is stored later', async () => {
    const { redis, stores } = await setUp()
    const handler = vi.fn(() => redis.stop().then(() => 'done'))
    const action = guards.once(stores[0])(schema, handler)
    expect(await action(input)).toEqual({ status: 'success', data: 'done' })
    const admin = await clients['node-redis']((await redisForTest({ port: redis.port })).url)
    await vi.waitUntil(() => admin.dbSize(), 20_000)
    expect(await action(input)).toEqual({ status: 'success', data: 'done' })
    expect(handler).toHaveBeenCalledOnce()
  })

  test('a record of a later version refuses the repeat rather than run it', async () => {
    const log = watchLog()
    const { stores, admin } = await setUp()
    const action = guards.once(stores[0])(schema, () => {})
    await action(input)
    await admin.set((await admin.keys('*'))[0], '{"version":2}')
    expect(await action(input)).toMatchObject(unavailable)
    expect(log.mock.calls[0][1].message).toContain('has version 2')
  })
})

test.each([undefined, 'redis://127.0.0.1', Promise.resolve({})])('says that %o is no client', (client) => {
  expect(() => redisStore(client)).toThrow(/needs a node-redis or ioredis client/)
})

test('names a client of a kind that it cannot call', () => {
  class OtherRedis {
    async eval() {}
  }
  expect(() => redisStore(new OtherRedis())).toThrow(/Upstash's, but it got OtherRedis/)
})
