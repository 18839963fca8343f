import { expect, test } from 'vitest'
import { parseRequest, withRoute } from './index.js'
import { ask } from './request.fixture.js'

const trustedOrigins = ['https://Partner.test/', 'https://*.shop.test']
const route = withRoute({ trustedOrigins }, () => {})

test.each([
  [204, {}],
  [204, { 'sec-fetch-site': 'same-origin', origin: 'https://public.test' }],
  [204, { 'sec-fetch-site': 'same-origin', origin: 'null' }],
  [204, { 'sec-fetch-site': 'none' }],
  [204, { origin: 'http://app.test' }],
  [204, { origin: 'https://public.test', host: 'Public.test:443' }],
  [204, { origin: 'https://public.test', host: 'inner:3000', 'x-forwarded-host': 'public.test, proxy' }],
  [204, { 'sec-fetch-site': 'cross-site', origin: 'https://partner.test' }],
  [204, { 'sec-fetch-site': 'cross-site', origin: 'https://eu.shop.test' }],
  [403, { 'sec-fetch-site': 'cross-site' }],
  [403, { 'sec-fetch-site': 'cross-site', origin: 'http://app.test' }],
  [403, { 'sec-fetch-site': 'same-site', origin: 'http://blog.app.test' }],
  [403, { origin: 'null' }],
  [403, { origin: 'null', host: 'null' }],
  [403, { origin: '' }],
  [403, { origin: 'http://app.test:8080' }],
  [403, { origin: 'http://app.test.other.test' }],
  [403, { origin: 'http://app.test', host: 'public.test' }],
  [403, { origin: 'http://partner.test' }],
  [403, { origin: 'https://notshop.test' }],
  [403, { origin: 'https://eu.shop.test:8443' }],
])('%i for a POST with %j', async (status, headers) => {
  expect((await ask(route, { method: 'POST', headers })).status).toBe(status)
})

const headers = { 'sec-fetch-site': 'cross-site' }

test.each(Object.entries({ GET: 204, HEAD: 204, OPTIONS: 204, PUT: 403, PATCH: 403, DELETE: 403 }))(
  '%s from another site gets %i',
  async (method, status) => expect((await ask(route, { method, headers })).status).toBe(status),
)

test('no middleware runs for a forged request', async () => {
  const stopping = withRoute.use(() => new Response(null, { status: 204 }))({}, () => {})
  expect((await ask(stopping, { method: 'POST', headers })).body.title).toBe('Forbidden')
})

test('csrf: false lets it in, and parseRequest inside the route agrees', async () => {
  const open = withRoute({ csrf: false }, async ({ request }) => (await parseRequest({}, request)).status)
  expect((await ask(open, { method: 'POST', headers })).body).toBe('success')
})
