import { randomUUID } from 'node:crypto'
import { request as httpRequest } from 'node:http'
import { gzipSync } from 'node:zlib'
import { expect, test } from '@playwright/test'
import { Validator } from '@seriousme/openapi-schema-validator'
import { startNext } from './support/process.mjs'

const token = { 'X-Api-Token': process.env.API_TOKEN || 'demo-token' }
const asJson = { 'Content-Type': 'application/json' }
const someone = () => ({ name: 'Zoë €', email: `${randomUUID()}@example.com` })

test.use({ extraHTTPHeaders: token })

test('a contact is stored by the model’s rules, and read back', async ({ request }, testInfo) => {
  // A database of its own, in which no other test adds a newer contact.
  const server = await startNext({ env: { DATABASE_URL: `file:${testInfo.outputPath('app.db')}` } })
  const contacts = `${server.url}/api/contacts`
  try {
    await request.post(contacts, { data: someone() })
    const { email } = someone()
    const data = { id: 999_999, name: ' Ada ', email: email.toUpperCase(), phone: '0044 (0)20 7946-0958' }
    const created = await request.post(contacts, { data })
    const contact = await created.json()
    expect(created.status()).toBe(201)
    expect(contact).toEqual({ id: expect.any(Number), name: 'Ada', email, phone: '+442079460958' })
    expect(contact.id).not.toBe(data.id)
    expect(await (await request.get(`${contacts}/${contact.id}`)).json()).toEqual(contact)
    expect(await (await request.get(`${contacts}?limit=1`)).json()).toEqual([contact])
  } finally {
    await server.stop()
  }
})

test('invalid input gets problem details in the model’s words', async ({ request }) => {
  const response = await request.post('/api/contacts', { data: { name: ' ', phone: '12' } })
  expect(response.headers()['content-type']).toBe('application/problem+json')
  expect(await response.json()).toEqual({
    title: 'Bad Request',
    status: 400,
    errors: {
      json: {
        name: ['Enter a name'],
        email: ['This field is required'],
        phone: ['Start with the country code, as in +44 20 7946 0958'],
      },
    },
  })
})

test('a repeat is the model’s error, unless it has the same Idempotency-Key', async ({ request }) => {
  const options = { data: someone(), headers: { 'Idempotency-Key': randomUUID() } }
  const [first, second] = await Promise.all([
    request.post('/api/contacts', options),
    request.post('/api/contacts', options),
  ])
  expect([first.status(), second.status()]).toEqual([201, 201])
  expect(await second.json()).toEqual(await first.json())
  const third = await request.post('/api/contacts', { data: options.data })
  expect((await third.json()).errors).toEqual({ json: { email: ['Already in the address book'] } })
})

for (const [path, headers, status] of [
  ['/api/contacts', {}, 200],
  ['/api/contacts', { 'X-Api-Token': 'wrong' }, 401],
  ['/api/contacts?limit=0', { 'X-Api-Token': '' }, 401],
  ['/api/contacts?limit=0', {}, 400],
  ['/api/contacts/abc', {}, 400],
  ['/api/contacts/987654321', {}, 404],
]) {
  test(`GET and HEAD ${path} with ${JSON.stringify(headers)} get ${status}`, async ({ request }) => {
    const [get, head] = [await request.get(path, { headers }), await request.head(path, { headers })]
    expect([get.status(), head.status(), await head.text()]).toEqual([status, status, ''])
  })
}

for (const [name, encode, headers] of [
  ['a UTF-8 mark and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['gzip', gzipSync, { 'Content-Encoding': 'gzip' }],
  [
    'windows-1252',
    (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
    { 'Content-Type': 'application/vnd.contact+json; charset=windows-1252' },
  ],
]) {
  test(`a body with ${name} gives the same contact`, async ({ request }) => {
    const contact = someone()
    const data = encode(JSON.stringify(contact, null, 2))
    const response = await request.post('/api/contacts', { data, headers: { ...asJson, ...headers } })
    expect(await response.json()).toMatchObject(contact)
  })
}

for (const [status, cause, body, headers] of [
  [400, 'not valid UTF-8', '{"name": "Zo\xeb"}'],
  [400, 'not valid JSON', '{"name": '],
  [413, 'the limit is 1048576 bytes', '{}'.padEnd(2 ** 20 + 1)],
  [415, '“text/xml” is not supported', '<a/>', { 'Content-Type': 'text/xml' }],
  [403, 'another site', '{}', { Origin: 'https://elsewhere.example' }],
]) {
  test(`${status}: ${cause}`, async ({ request }) => {
    const data = Buffer.from(body, 'latin1')
    const response = await request.post('/api/contacts', { data, headers: { ...asJson, ...headers } })
    expect([response.status(), (await response.json()).detail]).toEqual([status, expect.stringContaining(cause)])
  })
}

// A body that is left half read blocks its connection.
for (const [name, headers, size, connection] of [
  ['with', { 'Content-Length': 50_000_000 }, 10, 'keep-alive'],
  ['without', {}, 2 ** 20 + 1, 'close'],
]) {
  test(`a large body ${name} Content-Length gets 413 before its end is sent`, async ({ baseURL }) => {
    const outgoing = httpRequest(`${baseURL}/api/contacts`, {
      method: 'POST',
      headers: { ...token, ...asJson, ...headers },
    })
    const response = await new Promise((resolve, reject) => {
      outgoing.on('response', resolve).on('error', reject).write(' '.repeat(size))
    })
    outgoing.destroy()
    expect([response.statusCode, response.headers.connection]).toEqual([413, connection])
  })
}

test('a real validator accepts the OpenAPI document', async ({ request }) => {
  const document = await (await request.get('/api/openapi.json')).json()
  expect(await new Validator().validate(document)).toEqual({ valid: true })
  expect(document.paths['/api/contacts'].post.requestBody.content['application/json'].schema).toMatchObject({
    required: ['name', 'email'],
    properties: { name: { maxLength: 80 } },
  })
})
