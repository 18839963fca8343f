import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { english } from '../../core/english.js'
import { watchLog } from '../../server/call.fixture.js'
import { appOn, DAY, ENDPOINT, onDisk, slowBody, ticketOf } from '../uploads.fixture.js'
import { SILENCE_MS } from './piece.js'

describe('who may call', () => {
  test.each([undefined, null, '', false])('a caller whose owner is %j may not', async (caller) => {
    const app = appOn()
    const id = await app.begin(4)
    app.caller = caller
    for (const response of [await app.post(4), await app.patch(id, 0, 'text')]) {
      expect([response.status, await response.text()]).toEqual([401, english.uploadOwner])
    }
  })

  test('an owner that is an object is a fault of the app, not one name for everybody', async () => {
    const log = watchLog()
    const app = appOn(onDisk(), { owner: () => ({ id: 1 }) })
    expect((await app.post(4)).status).toBe(503)
    expect(log.mock.calls[0][1].message).toContain('owner must give text or a number')
  })

  test('to another owner an upload does not exist', async () => {
    const app = appOn()
    const id = await app.begin(4)
    app.caller = 'bob'
    expect(await app.head(id)).toEqual({ status: 404 })
    expect((await app.patch(id, 0, 'text')).status).toBe(404)
    expect((await app.request('DELETE', `/${id}`)).status).toBe(404)
    app.caller = 'ann'
    expect(await app.head(id)).toEqual({ offset: 0 })
  })

  test.each([
    [{ origin: 'http://127.0.0.1' }, 201],
    [{ 'sec-fetch-site': 'same-origin', 'x-forwarded-proto': 'https, http' }, 201],
    [{ origin: 'https://app.example' }, 201],
    [{ origin: 'https://other.example' }, 403],
    [{ origin: 'null' }, 403],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
  ])('%j gets %i, and no leave to read across origins', async (headers, status) => {
    const response = await appOn(onDisk(), { trustedOrigins: ['https://app.example'] }).post(1, { headers })
    expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([status, null])
  })
})

describe('what is refused', () => {
  test('a GET, even if a handler is exported for it', async () => {
    const app = appOn()
    expect((await app.request('GET', `/${await app.upload('private')}`)).status).toBe(405)
  })

  test.each([
    [{}, 400],
    [{ 'upload-defer-length': '1' }, 501],
    [{ 'upload-length': '-1' }, 400],
    [{ 'upload-length': '1e3' }, 400],
    [{ 'upload-length': '1', 'upload-metadata': 'filename !' }, 400],
    [{ 'upload-length': '1', 'upload-concat': 'partial' }, 501],
  ])('a POST with %j', async (headers, status) => {
    const app = appOn()
    expect((await app.request('POST', '', headers)).status).toBe(status)
    expect(await app.contents()).toEqual([])
  })

  test('a file over the limit, by name, before any byte', async () => {
    const app = appOn(onDisk(), { maxBytes: 2048 })
    const response = await app.post(2049)
    expect([response.status, await response.text()]).toEqual([413, 'Choose a file of at most 2 kB'])
    expect(await app.contents()).toEqual([])
    expect((await app.post(2048)).status).toBe(201)
  })

  test('more bytes than were announced', async () => {
    const app = appOn()
    const id = await app.begin(4)
    expect((await app.patch(id, 0, 'too long')).status).toBe(413)
    expect(await app.head(id)).toEqual({ offset: 0 })
  })

  test.each(['', '/', '/..%2F..%2Fkept', `/${'0'.repeat(32)}`, '/%00'])('the path "%s"', async (path) => {
    expect((await appOn().request('HEAD', path)).status).toBe(404)
  })

  test('an upload that has expired, even before a clean-up', async () => {
    const app = appOn()
    const id = await app.upload('old')
    await app.age(DAY + 1)
    expect(await app.head(id)).toEqual({ status: 404 })
    expect((await app.submit(ticketOf(id))).fieldErrors).toEqual({ file: [english.uploadGone] })
  })
})

describe('the quota', () => {
  const overQuota = 'Save or remove some files first: the limit for unsaved files is 10 bytes'

  test('counts announced bytes, for each owner', async () => {
    const app = appOn(onDisk(), { maxUnkeptBytes: 10 })
    await app.begin(6)
    const response = await app.post(5)
    expect([response.status, await response.text()]).toEqual([429, overQuota])
    await app.begin(4)
    app.caller = 'bob'
    await app.begin(10)
  })

  test.each([
    ['kept', (app, id) => app.submit(ticketOf(id))],
    ['deleted', (app, id) => app.request('DELETE', `/${id}`)],
  ])('is freed by a file that is %s', async (_, free) => {
    const app = appOn(onDisk(), { maxUnkeptBytes: 10 })
    const id = await app.upload('0123456789')
    expect((await app.post(1)).status).toBe(429)
    await free(app, id)
    await app.begin(10)
  })

  test('cannot be outgrown by waiting: what has expired is removed', async () => {
    const app = appOn(onDisk(), { maxUnkeptBytes: 10 })
    const old = await app.upload('0123456789')
    await app.age(DAY + 1)
    await app.begin(10)
    expect((await app.contents()).filter((name) => name.includes(old))).toEqual([])
  })
})

test.each(['https://app.example/shop/api/uploads', 'https://app.example/shop/api/uploads/'])(
  'Location leads on from %s, whatever the server takes its own address to be',
  async (endpoint) => {
    const headers = { 'tus-resumable': '1.0.0', 'upload-length': '1' }
    const seen = ENDPOINT + (endpoint.endsWith('/') ? '/' : '')
    const response = await appOn().uploads.route.POST(new Request(seen, { method: 'POST', headers }))
    const { href } = new URL(response.headers.get('location'), endpoint)
    expect(href).toMatch(/^https:\/\/app\.example\/shop\/api\/uploads\/[0-9a-f]{32}$/)
  },
)

test.each([
  ['../../kept/x.json', '../../kept/x.json'],
  ['<b>Übersicht</b> 表.txt', '<b>Übersicht</b> 表.txt'],
  ['a\0b\r\n.txt', 'ab.txt'],
  ['😀'.repeat(300), '😀'.repeat(255)],
  ['', 'file'],
])('a name is text, never a path: %#', async (name, expected) => {
  const app = appOn()
  const kept = await app.keep('text', { name, type: 'not a\ntype' })
  expect(kept).toMatchObject({ name: expected, type: 'application/octet-stream' })
  expect((await app.contents()).filter((path) => !path.includes(kept.id))).toEqual([])
})

test('a connection that falls silent gives way to the client that comes back', async () => {
  const app = appOn()
  const id = await app.begin(8)
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const silent = slowBody()
  silent.send('half')
  const first = app.patch(id, 0, silent.body)
  while (!(silent.isRead() && vi.getTimerCount())) await new Promise(setImmediate)
  const asking = app.head(id)
  vi.advanceTimersByTime(SILENCE_MS)
  expect((await first).status).toBe(204)
  expect(await asking).toEqual({ offset: 4 })
})
