import { STATUS_CODES } from 'node:http'
import { notFound, redirect } from 'next/navigation.js'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { once, rateLimit } from '../guards/index.js'
import { FormError } from '../index.js'
import { de } from '../messages/de.js'
import { parseRequest, withRoute } from './index.js'
import { ask, request } from './request.fixture.js'

const echo = ({ ctx, fail, request, ...data }) => data
const quiet = () => vi.spyOn(console, 'error').mockImplementation(() => {})
const REQUIRED = ['This field is required']
afterEach(() => vi.restoreAllMocks())

const sources = {
  params: z.object({ id: z.int() }),
  query: z.object({ tags: z.array(z.string()), open: z.boolean().default(true), page: z.int() }),
  headers: z.strictObject({ 'X-Token': z.string(), 'X-Ids': z.array(z.int()).optional() }),
  cookies: z.strictObject({ 'app.session': z.string() }),
  json: mini.object({ items: mini.array(mini.object({ qty: mini.int() })) }),
}
const valid = {
  params: { id: '7' },
  url: '/?tags=a+b&tags=%C3%A9&page=2',
  headers: { 'x-TOKEN': 't', 'x-ids': '1, 2', accept: '*/*', cookie: 'other=1; app.session="a%20b=c"' },
  json: { items: [{ qty: 1 }] },
}
const invalid = { params: { id: 'x' }, json: { items: [{ qty: 1 }, {}] } }

describe('sources', () => {
  test('each is decoded by its own schema', async () => {
    expect((await ask(withRoute(sources, echo), valid)).body).toEqual({
      params: { id: 7 },
      query: { tags: ['a b', 'é'], open: true, page: 2 },
      headers: { 'X-Token': 't', 'X-Ids': [1, 2] },
      cookies: { 'app.session': 'a b=c' },
      json: valid.json,
      isFormMode: true,
    })
  })

  test('all errors come in one 400, and the handler does not run', async () => {
    const handler = vi.fn()
    const { status, headers, body } = await ask(withRoute(sources, handler), invalid)
    expect([status, headers.get('content-type')]).toEqual([400, 'application/problem+json'])
    expect(body).toEqual({
      title: 'Bad Request',
      status: 400,
      errors: {
        params: { id: ['Enter a whole number, such as 12'] },
        query: { page: REQUIRED },
        headers: { 'X-Token': REQUIRED },
        cookies: { 'app.session': REQUIRED },
        json: { 'items[1].qty': REQUIRED },
      },
    })
    expect(handler).not.toHaveBeenCalled()
  })

  test('an unreadable body does not hide the other errors', async () => {
    const { body } = await ask(withRoute(sources, echo), { body: '{', type: 'application/json' })
    expect(Object.keys(body.errors)).toEqual(['params', 'query', 'headers', 'cookies', 'json'])
  })

  test('an error on a whole source has the empty key', async () => {
    const route = withRoute({ query: z.object({}).refine(() => false, 'No') }, echo)
    expect((await ask(route)).body.errors).toEqual({ query: { '': ['No'] } })
  })

  test('a record gets every header, and a cookie that is not escaped stays as it is', async () => {
    const all = z.record(z.string(), z.string())
    const { body } = await ask(withRoute({ headers: all, cookies: all }, echo), { headers: { Cookie: 'a=1; a=5%' } })
    expect(body).toMatchObject({ headers: { cookie: 'a=1; a=5%' }, cookies: { a: '5%' } })
  })

  test('json is coerced only where JSON cannot say it', async () => {
    const json = z.object({ n: z.number(), on: z.boolean(), at: z.date(), id: z.bigint() })
    const handler = vi.fn()
    const route = withRoute({ json }, handler)
    const input = { n: 1, on: true, at: '2026-03-24T10:00:00+01:00', id: '9007199254740993' }
    await ask(route, { json: input })
    expect(handler.mock.calls[0][0].json).toEqual({
      ...input,
      at: new Date('2026-03-24T09:00Z'),
      id: 9007199254740993n,
    })
    const { body } = await ask(route, { json: { ...input, n: '1', on: 'true' } })
    expect(Object.keys(body.errors.json)).toEqual(['n', 'on'])
  })

  test('with json and form, the media type chooses', async () => {
    const route = withRoute({ json: z.array(z.int()), form: z.object({ n: z.int() }) }, echo)
    expect((await ask(route, { json: [1] })).body).toEqual({ params: {}, isFormMode: true, json: [1] })
    const { body } = await ask(route, { body: new URLSearchParams('n=1') })
    expect(body).toEqual({ params: {}, isFormMode: true, form: { n: 1 } })
  })

  test('a transform hands a class instance to the handler', async () => {
    const route = withRoute({ json: z.string().transform((text) => new URL(text)) }, ({ json }) => json.pathname)
    expect((await ask(route, { json: 'https://example.com/a' })).body).toBe('/a')
    expect((await ask(route, { json: 'no' })).status).toBe(400)
  })

  test.each([
    [undefined, 'PATCH', 400],
    [undefined, 'GET', 200],
    [undefined, 'DELETE', 200],
    [['DELETE'], 'DELETE', 400],
    [['DELETE'], 'POST', 200],
    ['all', 'GET', 400],
  ])('with methods %j, an empty %s gets %i', async (methods, method, expected) => {
    const { status, body } = await ask(withRoute({ json: sources.json, methods }, echo), { method })
    expect(status).toBe(expected)
    expect(body).toMatchObject(expected === 200 ? { isFormMode: false } : { errors: { json: { '': REQUIRED } } })
  })

  test('messages and locale follow ctx', async () => {
    const route = withRoute
      .use(({ next }) => next({ locale: 'de' }))
      .extend({ locale: ({ ctx }) => ctx.locale, messages: () => de })({ query: z.object({ n: z.number() }) }, echo)
    expect((await ask(route, { url: '/?n=1,234' })).body.query).toEqual({ n: 1.234 })
    expect((await ask(route)).body.errors.query.n).toEqual([de.required])
  })
})

describe('responses', () => {
  test.each([
    [undefined, 204, undefined],
    [null, 200, null],
    [0, 200, 0],
    [{ id: 2n ** 64n, at: new Date(0) }, 200, { id: '18446744073709551616', at: '1970-01-01T00:00:00.000Z' }],
    [[new Set([1n]), new Map([['a', 1]])], 200, [['1'], { a: 1 }]],
    [{ '~failure': 'steered', title: 'x', status: 400 }, 200, { '~failure': 'steered', title: 'x', status: 400 }],
  ])('returning %o', async (value, status, body) => {
    expect(await ask(withRoute({}, () => value))).toMatchObject({ status, body })
  })

  test('responds keeps extra keys in, and a Response passes as it is', async () => {
    const config = { responds: z.object({ id: z.int() }), status: 201 }
    const { status, body } = await ask(withRoute(config, () => ({ id: 1, hash: 'x' })))
    expect([status, body]).toEqual([201, { id: 1 }])
    const response = new Response('text')
    expect(await withRoute(config, () => response)(request())).toBe(response)
  })

  test.each([
    ['breaks responds', { responds: z.object({ id: z.int() }) }, () => ({ id: 'hunter2' })],
    ['throws', {}, () => Promise.reject(new Error('hunter2'))],
    ['forgets an await', {}, () => ({ rows: Promise.resolve('hunter2') })],
    ['fails with a status of success', {}, ({ fail }) => fail('hunter2', { status: 200 })],
  ])('a handler that %s is a logged 500 that tells nothing', async (_, config, handler) => {
    const log = quiet()
    const { status, body } = await ask(withRoute(config, handler))
    expect([status, body.title, log.mock.calls.length]).toEqual([500, 'Internal Server Error', 1])
    expect(JSON.stringify(body)).not.toContain('hunter2')
  })

  test.each([() => redirect('/login'), notFound])('Next.js’s control flow passes through', async (leave) => {
    const onError = vi.fn()
    const route = withRoute.use(({ next }) => next())({ onError }, leave)
    await expect(route(request())).rejects.toMatchObject({ digest: expect.stringMatching(/^NEXT_/) })
    expect(onError).not.toHaveBeenCalled()
  })

  test('each registered status has its title', async () => {
    // Node has older names for two of them, and some that are not registered.
    const registered = Object.entries(STATUS_CODES).filter(([code]) => code >= 400 && !/413|418|422|509/.test(code))
    for (const [code, title] of registered) {
      const route = withRoute({}, ({ fail }) => fail('No', { status: Number(code) }))
      expect((await ask(route)).body.title).toBe(title)
    }
  })

  test('a FormError lands under the source that declares each name', async () => {
    const route = withRoute(sources, () => {
      throw new FormError({ 'items[0].qty': 'Sold out', page: 'Too far', other: 'Odd', '': 'Refused' })
    })
    expect((await ask(route, valid)).body).toEqual({
      title: 'Bad Request',
      status: 400,
      detail: 'Refused',
      errors: { json: { '': ['Refused'], 'items[0].qty': ['Sold out'], other: ['Odd'] }, query: { page: ['Too far'] } },
    })
  })

  test('the app’s errors get the index that was sent', async () => {
    const route = withRoute({ form: z.object({ rows: z.array(z.int()) }) }, ({ fail }) => fail({ 'rows[1]': 'No' }))
    const { body } = await ask(route, { body: new URLSearchParams('rows[2]=1&rows[9]=1') })
    expect(body.errors).toEqual({ form: { 'rows[9]': ['No'] } })
  })
})

describe('hooks and middleware', () => {
  test('a route’s own hook wins over the app’s, and one that returns nothing changes nothing', async () => {
    const app = withRoute.extend({ onInvalid: (problem) => ({ ...problem, status: 422 }) })
    expect((await ask(app(sources, echo), invalid)).status).toBe(422)
    const onInvalid = vi.fn()
    const { body } = await ask(app({ ...sources, onInvalid }, echo), invalid)
    expect(onInvalid.mock.calls[0][0]).toEqual(body)
    expect(body.status).toBe(400)
  })

  test('onError replaces the log, and its own throw is logged', async () => {
    const log = quiet()
    const crash = () => Promise.reject(new Error('down'))
    const route = withRoute({ onError: (error, { fail }) => fail(error.message, { status: 503 }) }, crash)
    expect(await ask(route)).toMatchObject({ status: 503, body: { detail: 'down' } })
    expect(log).not.toHaveBeenCalled()
    expect((await ask(withRoute({ onError: crash }, crash))).status).toBe(500)
    expect(log).toHaveBeenCalledTimes(2)
  })

  test('middleware adds to ctx in order, and sees the response, even of invalid input', async () => {
    const route = withRoute
      .use(async ({ next }) => {
        const response = await next({ a: 1 })
        response.headers.set('X-Seen', String(response.status))
        return response
      })
      .use(({ ctx, next }) => next({ b: ctx.a + 1 }))({ query: sources.query }, ({ ctx }) => ctx)
    expect((await ask(route, valid)).body).toEqual({ a: 1, b: 2 })
    expect((await ask(route)).headers.get('x-seen')).toBe('400')
  })

  test('middleware can refuse before the schemas', async () => {
    const stop = ({ fail }) => fail('Sign in', { status: 401, headers: { 'WWW-Authenticate': 'Bearer' } })
    const { headers, body } = await ask(withRoute.use(stop)(sources, echo), invalid)
    expect(body).toEqual({ title: 'Unauthorized', status: 401, detail: 'Sign in', errors: {} })
    expect(headers.get('www-authenticate')).toBe('Bearer')
  })

  test('middleware that returns nothing lets nothing through', async () => {
    quiet()
    expect((await ask(withRoute.use(() => {})({}, echo))).status).toBe(500)
  })

  test('a guard gets the raw body within the limit, and the handler can still read the request', async () => {
    const route = withRoute.use(async (call) => {
      const { action, submissionId, body } = call['~call']
      return call.next({ action, submissionId, size: (await body()).length })
    })({ json: z.string(), maxBytes: 5 }, async ({ ctx, json, request }) => [ctx, json, await request.text()])
    const { body } = await ask(route, { url: '/a?b', json: 'abc', headers: { 'Idempotency-Key': 'k' } })
    expect(body).toEqual([{ action: 'POST /a', submissionId: 'k', size: 5 }, 'abc', '"abc"'])
    expect((await ask(route, { json: 'abcd' })).status).toBe(413)
  })

  test('rateLimit answers 429, and once replays by Idempotency-Key', async () => {
    const key = () => 'caller'
    let runs = 0
    const route = withRoute.use(rateLimit({ key, limit: 2, seconds: 60 })).use(once({ key }))(
      { json: z.int() },
      () => ++runs,
    )
    const parts = { json: 1, headers: { 'Idempotency-Key': 'k' } }
    expect([(await ask(route, parts)).body, (await ask(route, parts)).body]).toEqual([1, 1])
    const { status, headers } = await ask(route, parts)
    expect([status, Number(headers.get('retry-after')) > 0]).toEqual([429, true])
  })

  test('middleware may read the request itself', async () => {
    const signed = withRoute.use(async ({ request, next }) => next({ text: await request.text() }))
    const route = signed({ json: z.int() }, ({ ctx, json }) => [ctx.text, json])
    expect((await ask(route, { json: 1 })).body).toEqual(['1', 1])
  })
})

describe('parseRequest', () => {
  test.each([valid, invalid, { body: 'x', type: 'text/plain' }, { ...valid, headers: { origin: 'null' } }])(
    'gives the verdict of withRoute, and leaves the request unread',
    async (parts) => {
      const original = request(parts)
      const result = await parseRequest(sources, original, { params: Promise.resolve(parts.params) })
      const { body } = await ask(withRoute(sources, echo), parts)
      expect(result.status === 'success' ? result.data : await result.response.json()).toEqual(body)
      expect(await original.text()).toBe(await request(parts).text())
    },
  )

  test('says when it cannot do its work', async () => {
    await expect(parseRequest(sources, request())).rejects.toThrow('third argument')
    const used = request(valid)
    await used.text()
    await expect(parseRequest({ json: sources.json }, used)).rejects.toThrow('was read before')
  })
})

test.each([
  [{ body: sources.json }, '"body" is no option'],
  [sources.query, 'name the source'],
  [{ query: { page: z.int() } }, 'Wrap these fields in z.object()'],
  [{ query: z.string() }, 'cannot be a bare string'],
  [{ json: null }, 'needs a zod 4 schema'],
  [{ methods: ['post'] }, 'methods must be'],
  [{ maxBytes: '1mb' }, 'maxBytes must be'],
  [{ status: 404 }, 'status must be'],
  [{ responds: { type: 'object' } }, 'needs a zod 4 schema'],
  [{ trustedOrigins: ['example.com'] }, 'is no origin'],
  [{ trustedOrigins: ['https://example.com/app'] }, 'is no origin'],
])('a bad configuration is refused at start-up: %#', (config, message) => {
  expect(() => withRoute(config, echo)).toThrow(message)
})
