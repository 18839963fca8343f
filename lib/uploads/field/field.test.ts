import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { english } from '../../core/english.js'
import { withForm } from '../../index.js'
import { withRoute } from '../../route/index.js'
import { formOf } from '../../server/call.fixture.js'
import { appOn, DAY, HOUR, onDisk, PNG, ticketOf } from '../uploads.fixture.js'

const errorOf = (result) => result.fieldErrors?.file?.[0]

describe('a ticket', () => {
  test('gives the handler the stored file, whatever the ticket claims', async () => {
    const app = appOn()
    const id = await app.upload('hello', { name: 'real.txt' })
    const ticket = ticketOf(id, { name: 'claimed.png', type: 'image/png', size: 1 })
    const { data } = await app.submit(ticket, {}, async ({ file }) => ({
      ...file,
      text: await new Response(file.stream()).text(),
    }))
    expect(data).toMatchObject({ id, name: 'real.txt', type: 'text/plain', size: 5, text: 'hello' })
    expect(await app.uploads.open(id)).toBeUndefined()
  })

  test.each([
    ['bob', english.uploadGone],
    [undefined, english.uploadOwner],
  ])('is no good to %s, before the file is kept or after', async (caller, message) => {
    const app = appOn()
    const [unkept, kept] = [await app.upload('one'), (await app.keep('two')).id]
    app.caller = caller
    for (const ticket of [ticketOf(unkept), ticketOf(kept), ticketOf(kept, { key: '0'.repeat(32) })]) {
      expect(errorOf(await app.submit(ticket))).toBe(message)
    }
  })

  test.each(['text', 'upload:1:', 'upload:1:id=../kept', 'upload:2:id=0', 'upload:1:refusal={"key":"constructor"}'])(
    'is not "%s"',
    async (text) => {
      expect(errorOf(await appOn().submit(text))).toBe(english.uploadGone)
    },
  )

  test('comes back from a failed submit, which puts off the expiry', async () => {
    const app = appOn()
    const ticket = ticketOf(await app.upload('hello'))
    await app.age(DAY - HOUR)
    const { values } = await app.submit(ticket, {}, (_, { fail }) => fail('Not yet'))
    await app.age(DAY - HOUR)
    expect((await app.submit(values.file)).status).toBe('success')
  })

  test('may be submitted again after the answer was lost, and keep() may be called twice', async () => {
    const app = appOn()
    const ticket = ticketOf(await app.upload('hello'))
    const { data } = await app.submit(ticket, {}, ({ file }) => Promise.all([file.keep(), file.keep()]))
    expect([data[1], (await app.submit(ticket)).data]).toEqual([data[0], data[0]])
  })
})

describe('a kept file', () => {
  test('can be attached by a second editor who was shown it, but not by its id', async () => {
    const app = appOn()
    const kept = await app.keep('shared')
    app.caller = 'bob'
    expect((await app.submit(kept['~ticket'])).data).toEqual(kept)
    expect(errorOf(await app.submit(kept.id))).toBe(english.uploadGone)
    await app.uploads.remove(kept.id)
    expect(errorOf(await app.submit(kept['~ticket']))).toBe(english.uploadGone)
  })

  test('is plain data when opened, so that a Server Component can hand it on', async () => {
    const app = appOn()
    const kept = await app.keep('plain')
    const file = await app.uploads.open(kept.id)
    expect(Reflect.ownKeys(file)).toEqual(Object.keys(kept))
    expect(Object.getPrototypeOf(file)).toBe(Object.prototype)
    expect({ ...file }).toEqual(kept)
  })

  test.each(['', '..', '../unkept/x', undefined, 7])('is not opened or removed by the id %j', async (id) => {
    const app = appOn()
    const kept = await app.keep('safe')
    expect(await app.uploads.open(id)).toBeUndefined()
    await app.uploads.remove(id)
    expect(await app.read(kept.id)).toBe('safe')
  })
})

describe.each([
  ['an upload', async (app, content) => ticketOf(await app.upload(content, { type: 'image/png' }))],
  ['a kept file', async (app, content) => (await app.keep(content, { type: 'image/png' }))['~ticket']],
  ['a posted file', async (_, content) => new File([content], 'dot.png', { type: 'image/png' })],
])('the field’s limits hold for %s', (_, give) => {
  test.each([
    [PNG, { maxBytes: PNG.length, types: ['image/png'] }, undefined],
    [PNG, { maxBytes: 10 }, 'Choose a file of at most 10 bytes'],
    ['<html>', { types: ['image/png', 'video/*'] }, 'Choose a file of this type: image/png, video/*'],
  ])('%#', async (content, limits, message) => {
    const app = appOn()
    const result = await app.submit(await give(app, content), limits)
    expect([result.status, errorOf(result)]).toEqual([message ? 'error' : 'success', message])
  })
})

test('with merge, a file that the other person replaced stays theirs, and mine is no conflict with itself', async () => {
  const app = appOn()
  const [first, theirs] = [await app.keep('first'), await app.keep('theirs', { name: 'theirs.txt' })]
  const schema = z.object({ title: z.string(), file: app.uploads.file() })
  let record = { title: 'Old', file: theirs }
  const action = withForm(schema, ({ file }) => file.keep(), { current: () => record })
  const save = (file, base) =>
    action(formOf({ title: 'New', file }, { page: { merge: { base: { title: 'Old', file: base } } } }))
  expect((await save(first['~ticket'], first['~ticket'])).data).toEqual(theirs)

  const mine = ticketOf(await app.upload('mine'))
  expect(errorOf(await save(mine, first['~ticket']))).toContain('“theirs.txt”')
  record = { title: 'Old', file: (await save(mine, theirs['~ticket'])).data }
  expect((await save(ticketOf(await app.upload('next')), mine)).status).toBe('success')
})

test('a route takes a posted file, and stores it when it is kept', async () => {
  const app = appOn()
  const POST = withRoute({ form: z.object({ file: app.uploads.file() }) }, ({ form }) => form.file.keep())
  const response = await POST(
    new Request('http://127.0.0.1', { method: 'POST', body: formOf({ file: new File(['text'], 'a.txt') }) }),
  )
  expect(await app.read((await response.json()).id)).toBe('text')
})

test('a live check stores and keeps nothing', async () => {
  const app = appOn()
  const action = withForm(z.object({ file: app.uploads.file() }), ({ file }) => file.keep())
  const result = await action(formOf({ file: new File(['text'], 'a.txt') }, { intent: { type: 'validate' } }))
  expect(result.status).toBe('editing')
  expect(await app.contents()).toEqual([])
})

test.each([
  [{ store: 'folder' }, 'store must be'],
  [{ owner: undefined }, 'owner must be a function'],
  [{ maxBytes: undefined }, 'maxBytes must be a number above 0'],
  [{ expirySeconds: 0 }, 'expirySeconds must be'],
  [{ maxUnkeptBytes: '1 GB' }, 'maxUnkeptBytes must be'],
  [{ lock: {} }, 'lock must be a redisStore()'],
  [{ trustedOrigins: ['example.com'] }, 'is no origin'],
])('createUploads refuses %j at start-up', (options, message) => {
  expect(() => appOn(onDisk(), options)).toThrow(message)
})

test.each([{ maxBytes: -1 }, { types: [] }, { types: ['.png'] }, { types: 'image/png' }])(
  'so does file(%j)',
  (options) => {
    expect(() => appOn().uploads.file(options)).toThrow(/^uploads\.file: /)
  },
)
