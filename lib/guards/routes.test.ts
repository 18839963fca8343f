import { gzipSync } from 'node:zlib'
import { redirect } from 'next/navigation.js'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import * as z from 'zod'
import { redisSkipped } from '../../e2e/support/redis.mjs'
import { english } from '../core/english.js'
import { withRoute } from '../route/index.js'
import { formOf, watchLog } from '../server/call.fixture.js'
import { once, rateLimit, redisStore } from './index.js'
import { memoryStore } from './stores/memory.js'
import { clients, redisForTest } from './stores/redis.fixture.js'

// As version 0.1 wrote it.
const RELEASED = {
  key: 'once:ypz9c/czzSZbBkrkFtQ3ONslL4CC3BfhEHGhGKCNHuc=',
  record:
    '{"version":1,"fingerprint":"+hSpPLYXdDOZ04Zuhb1XYUGbh2rfs0tPt4qXmTctO/4=","sealed":"UbwGzdiZQYmqmw+h.Ontd5A23e0MnpOeQvtTjIymVRI5xXg6Alizhu3eZMJuPovogZ7Oqbe4qvbRSxKmFHn8vDhd7g2MtP9eC973Tj+OKQiMK4zT280HAJwxNCuHackMZxlHq9o4rK4Jj5kSJ6clokmUDIARxUd6Jh72jhmbJT7ewIK3/qPlqNb+AbIMbO3iIlPY8K38ipuWWf1f4D7qrjIU6QWVE00eKV1zbpQntDEdCLnW10nHiJH/4Jnr2CsC6ZduhL8xl"}',
}

const order = z.object({ item: z.string() })
const key = ({ ctx }) => ctx.caller
const withCaller = withRoute.use(({ next, request }) => next({ caller: request.headers.get('x-caller') }))

function post({
  id = 'first',
  caller = 'ann',
  path = '/orders',
  method = 'POST',
  body = '{"item":"tea"}',
  more = {},
} = {}) {
  const headers = new Headers({ 'x-caller': caller, ...more })
  if (id) headers.set('idempotency-key', id)
  if (typeof body === 'string') headers.set('content-type', 'application/json')
  return new Request(`http://127.0.0.1${path}`, { method, headers, body })
}

function setUp(guard, work = undefined, config = { json: order }) {
  const handler = vi.fn(work ?? (() => ({ id: handler.mock.calls.length })))
  return { route: withCaller.use(guard)(config, handler), handler }
}

test('rateLimit answers 429 with Retry-After', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const { route } = setUp(rateLimit({ key, limit: 1, seconds: 600 }))
  await route(post())
  const refused = await route(post())
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '600'])
  expect(refused.headers.get('content-type')).toContain('application/problem+json')
  expect(await refused.text()).toContain('Try again in 10 minutes')
  expect((await route(post({ caller: 'bob' }))).status).toBe(200)
})

describe('once', () => {
  test.each([
    [201, new Uint8Array([0, 255, 128])],
    [204, null],
    [303, null],
  ])('repeats a %i response, byte for byte', async (status, body) => {
    const headers = [
      ['location', '/orders/1'],
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ]
    const { route, handler } = setUp(once({ key }), () => new Response(body, { status, headers }))
    const responses = await Promise.all([route(post()), route(post()), route(post())])
    for (const response of responses) {
      expect([response.status, [...response.headers]]).toEqual([status, expect.arrayContaining(headers)])
      expect([...new Uint8Array(await response.arrayBuffer())]).toEqual([...(body ?? [])])
    }
    expect(responses.filter((response) => response.headers.has('idempotent-replayed'))).toHaveLength(2)
    expect(handler).toHaveBeenCalledOnce()
  })

  test.each([
    ['no key', { id: null }, { id: null }],
    ['another key', {}, { id: 'second' }],
    ['another caller', {}, { caller: 'bob' }],
    ['another path', {}, { path: '/refunds' }],
    ['another method', {}, { method: 'PUT' }],
    ['a method that only reads', { method: 'GET', body: null }, { method: 'GET', body: null }],
  ])('runs again with %s', async (_, first, second) => {
    const { route } = setUp(once({ key }), undefined, {})
    await route(post(first))
    expect(await (await route(post(second))).json()).toEqual({ id: 2 })
  })

  test.each([{ body: '{"item":"milk"}' }, { path: '/orders?express=1' }])(
    'the same key with %o is a 422',
    async (other) => {
      const { route } = setUp(once({ key }))
      await route(post())
      const refused = await route(post(other))
      expect([refused.status, await refused.text()]).toEqual([422, expect.stringContaining('Idempotency-Key')])
      expect(await (await route(post())).json()).toEqual({ id: 1 })
    },
  )

  test('a multipart retry is a repeat, though its boundary is new', async () => {
    const { route } = setUp(once({ key }), undefined, { form: order })
    const upload = (content) => route(post({ body: formOf({ item: 'tea', photo: new File([content], 'a.png') }) }))
    await upload('abc')
    expect([await (await upload('abc')).json(), (await upload('abd')).status]).toEqual([{ id: 1 }, 422])
  })

  describe.each([
    ['a header', { headers: z.object({ 'X-Account': z.string().optional() }) }, (text) => ({ 'x-account': text })],
    ['any header', { headers: z.record(z.string(), z.string()) }, (text) => ({ 'x-account': text })],
    ['a cookie', { cookies: z.object({ account: z.string().optional() }) }, (text) => ({ cookie: `account=${text}` })],
  ])('with a schema for %s', (_, config, account) => {
    test.each([
      [account('savings'), account('current')],
      [account('savings'), {}],
      [{}, account('current')],
    ])('the same key with %o and then %o is a 422', async (first, second) => {
      const { route } = setUp(once({ key }), undefined, config)
      expect([(await route(post({ more: first }))).status, (await route(post({ more: second }))).status]).toEqual([
        200, 422,
      ])
    })

    test('a retry under another trace is a repeat', async () => {
      const { route } = setUp(once({ key }), undefined, config)
      for (const traceparent of ['a', 'b']) {
        expect(await (await route(post({ more: { ...account('savings'), traceparent } }))).json()).toEqual({ id: 1 })
      }
    })
  })

  test('a retry that is compressed in another way is a repeat', async () => {
    const { route } = setUp(once({ key }))
    const more = { 'content-type': 'application/json', 'content-encoding': 'gzip' }
    const gzipped = [0, 9].map((level) => post({ more, body: gzipSync('{"item":"tea"}', { level }) }))
    for (const request of [...gzipped, post()]) expect(await (await route(request)).json()).toEqual({ id: 1 })
  })

  test('repeats the response that version 0.1 stored for a route with a schema for its headers', async () => {
    const store = memoryStore()
    await (await store['~lock'](RELEASED.key, 'holder')).release({ record: RELEASED.record, ms: 60_000 })
    const { route } = setUp(once({ key, store }), undefined, {
      json: order,
      headers: z.object({ 'x-caller': z.string() }),
    })
    expect(await (await route(post())).json()).toEqual({ id: 'released' })
  })

  test('a refused request leaves its key free for a mended one', async () => {
    const { route } = setUp(once({ key }))
    expect([(await route(post({ body: '{}' }))).status, (await route(post())).status]).toEqual([400, 200])
  })

  test('repeats a redirect()', async () => {
    const { route, handler } = setUp(once({ key }), () => redirect('/orders/1'))
    for (const request of [post(), post()]) {
      await expect(route(request)).rejects.toMatchObject({ digest: expect.stringContaining('/orders/1') })
    }
    expect(handler).toHaveBeenCalledOnce()
  })
})

test.skipIf(redisSkipped)('both answer 503 while the store is down', async () => {
  watchLog()
  const redis = await redisForTest()
  const store = redisStore(await clients['node-redis'](redis.url), { timeoutMs: 200 })
  await redis.stop()
  for (const guard of [once({ key, store }), rateLimit({ key, limit: 1, seconds: 1, store })]) {
    const { route, handler } = setUp(guard)
    const refused = await route(post())
    expect([refused.status, await refused.text()]).toEqual([503, expect.stringContaining(english.unavailable)])
    expect(handler).not.toHaveBeenCalled()
  }
})
