// Each call goes from a client that @hey-api/openapi-ts generated from the document, to the route that it describes.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createClient } from '@hey-api/openapi-ts'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { z } from 'zod'
import { openApi, withRoute } from '../index.js'

const address = z.object({ city: z.string(), zip: z.int() }).meta({ id: 'Address' })
const oslo = { city: 'Oslo & Co', zip: 150 }
const named = (operationId, config, handler) => ({
  POST: withRoute({ ...config, operation: { operationId } }, handler),
})

const search = z.object({
  ids: z.array(z.int()),
  near: address.nullable(),
  after: z.date(),
  open: z.boolean().default(true),
})
const order = z.object({ to: address, stops: z.array(address), tags: z.array(z.string()) })
const headers = z.object({ Authorization: z.string().startsWith('Bearer '), 'X-Ids': z.array(z.int()) })

const routes = {
  '/search': named('search', { query: search }, ({ query }) => query),
  '/counts': named('counts', { query: z.record(z.string(), z.int()) }, ({ query }) => query),
  '/files/[...path]': named('file', { params: z.object({ path: z.array(z.string()) }) }, ({ params }) => params.path),
  '/me': named('me', { headers }, ({ headers }) => headers),
  '/orders': named('order', { form: order, status: 201 }, ({ form }) => form),
  '/scans': named('scan', { form: order.extend({ scan: z.file() }) }, async ({ form }) => ({
    ...form,
    scan: await form.scan.text(),
  })),
  '/items': named('item', { json: z.object({ id: z.bigint(), at: z.date() }) }, ({ json }) => json),
  '/ping': named('ping', { responds: z.void() }, () => {}),
}

// Finds the route and its params as Next.js's router would.
function fetch(request) {
  const [, first, ...rest] = new URL(request.url).pathname.split('/')
  const [, { POST }] = Object.entries(routes).find(([folders]) => folders.startsWith(`/${first}`))
  return POST(request, { params: Promise.resolve({ path: rest.map(decodeURIComponent) }) })
}

const output = realpathSync(mkdtempSync(join(tmpdir(), 'withform-client-')))

beforeAll(async () => {
  const input = openApi({ info: { title: 'Shop', version: '1' }, routes })
  await createClient({ input, output, logs: { level: 'silent', file: false } })
}, 60_000)

afterAll(() => rmSync(output, { recursive: true }))

async function call(name, options) {
  const sdk = await import(join(output, 'sdk.gen.ts'))
  return sdk[name]({ baseUrl: 'http://app.test', fetch, ...options })
}

const at = '2026-03-24T10:00:00.000Z'
const filled = { to: oslo, stops: [oslo, oslo], tags: ['a,b'] }

test.each([
  ['search', { query: { ids: [1, 2], near: oslo, after: at } }, { ids: [1, 2], near: oslo, after: at, open: true }],
  [
    'search',
    { query: { ids: [], near: null, after: at, open: false } },
    { ids: [], near: null, after: at, open: false },
  ],
  ['counts', { query: { other: { a: 1, b: 2 } } }, { a: 1, b: 2 }],
  ['file', { path: { path: 'a,b c' } }, ['a,b c']],
  ['me', { auth: 'abc', headers: { 'X-Ids': [1, 2] } }, { Authorization: 'Bearer abc', 'X-Ids': [1, 2] }],
  ['order', { body: filled }, filled],
  ['scan', { body: { ...filled, scan: new File(['inside'], 'a.txt') } }, { ...filled, scan: 'inside' }],
  ['item', { body: { id: '9007199254740993', at } }, { id: '9007199254740993', at }],
])('%s gets what the client was given (%#)', async (name, options, expected) => {
  const { data, error } = await call(name, options)
  expect(error ?? data).toEqual(expected)
})

test('no content, and a refusal, reach the client as such', async () => {
  expect((await call('ping')).response.status).toBe(204)
  expect((await call('item', { body: { at } })).error.errors).toEqual({ json: { id: ['This field is required'] } })
})
