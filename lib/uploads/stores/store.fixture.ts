import { createHash, randomBytes } from 'node:crypto'
import { expect, test } from 'vitest'
import { english } from '../../core/english.js'
import { type appOn, DAY, HOUR, PNG, ticketOf } from '../uploads.fixture.js'

const MIB = 2 ** 20
const digest = (bytes) => createHash('sha256').update(Buffer.from(bytes)).digest('hex')

/** What every store must do. `instances` gives two apps on one empty store, with a lock in common. */
export function testStore(instances: (options?) => Promise<ReturnType<typeof appOn>[]>) {
  test('two instances take the pieces of one file in turn', async () => {
    const apps = await instances()
    const content = randomBytes(17 * MIB + 3)
    const id = await apps[0].begin(content.length)
    for (let piece = 0; piece < 5; piece++) {
      const offset = piece * 4 * MIB
      expect(await apps[(piece + 1) % 2].head(id)).toEqual({ offset })
      expect((await apps[piece % 2].patch(id, offset, content.subarray(offset, offset + 4 * MIB))).status).toBe(204)
    }
    for (const app of apps) expect(await app.head(id)).toEqual({ offset: content.length })
    expect(await apps[0].submit(ticketOf(id))).toMatchObject({ data: { id, size: content.length } })
    const file = await apps[1].uploads.open(id)
    expect(digest(await new Response(file.stream()).arrayBuffer())).toBe(digest(content))
  })

  test('a piece that reaches both instances at once counts once', async () => {
    const apps = await instances()
    const id = await apps[0].begin(12 * MIB)
    const piece = randomBytes(6 * MIB)
    const answers = await Promise.all(apps.map((app) => app.patch(id, 0, piece)))
    expect(answers.map(({ status }) => status).sort()).toEqual([204, 409])
    expect(await apps[1].head(id)).toEqual({ offset: 6 * MIB })
    expect((await apps[0].submit(ticketOf(id))).fieldErrors).toEqual({ file: [english.uploadUnfinished] })
  })

  test('what arrived before a connection dropped is not asked for again', async () => {
    const [one, other] = await instances()
    const id = await one.begin(10)
    await one.patch(id, 0, 'ab')
    const chunks = [Buffer.from('cde')]
    const pull = (controller) =>
      chunks.length ? controller.enqueue(chunks.pop()) : controller.error(new Error('reset'))
    await one.patch(id, 2, new ReadableStream({ pull }, { highWaterMark: 0 }))
    expect(await other.head(id)).toEqual({ offset: 5 })
    await other.patch(id, 5, 'fghij')
    await one.submit(ticketOf(id))
    expect(await other.read(id)).toBe('abcdefghij')
  })

  test('an empty file is whole at once', async () => {
    const [one, other] = await instances()
    const id = await one.upload('')
    expect(await other.head(id)).toEqual({ offset: 0 })
    await other.submit(ticketOf(id))
    expect(await one.read(id)).toBe('')
  })

  test('a file posted with the form is stored, with the type of its content', async () => {
    const [one, other] = await instances()
    const { data } = await one.submit(new File([PNG], 'dot.txt', { type: 'text/html' }), { types: ['image/*'] })
    const file = await other.uploads.open(data.id)
    expect(file).toMatchObject({ name: 'dot.txt', type: 'image/png', size: PNG.length })
    expect(await new Response(file.stream({ start: 1, end: 4 })).text()).toBe('PNG')
    expect((await other.submit(file['~ticket'], { types: ['image/png'] })).status).toBe('success')
  })

  test('a finished file takes no more bytes, and a kept one is out of the route’s reach', async () => {
    const [one, other] = await instances()
    const id = await one.upload('first')
    expect((await other.patch(id, 0, 'later')).status).toBe(409)
    expect((await other.patch(id, 5, 'more')).status).toBe(413)
    expect((await other.patch(id, 5, '')).status).toBe(204)
    await one.submit(ticketOf(id))
    expect((await other.patch(id, 0, 'later')).status).toBe(404)
    expect((await other.request('DELETE', `/${id}`)).status).toBe(404)
    expect(await other.read(id)).toBe('first')
  })

  test.each([0, 3, 6 * MIB, 7 * MIB])('DELETE after %i bytes leaves nothing, for any instance', async (bytes) => {
    const [one, other] = await instances()
    const id = await one.begin(7 * MIB)
    if (bytes) await one.patch(id, 0, Buffer.alloc(bytes))
    expect(await one.head(id)).toEqual({ offset: bytes })
    expect((await other.request('DELETE', `/${id}`)).status).toBe(204)
    expect(await one.head(id)).toEqual({ status: 404 })
    expect((await one.submit(ticketOf(id))).fieldErrors).toEqual({ file: [english.uploadGone] })
    expect(await one.contents()).toEqual([])
  })

  test('remove leaves nothing of a file, kept or not, and may be repeated', async () => {
    const [one, other] = await instances()
    const unfinished = await one.begin(10)
    await one.patch(unfinished, 0, 'half')
    const ids = [(await one.keep('kept')).id, await one.upload('whole'), unfinished]
    for (const id of [...ids, ...ids]) await other.uploads.remove(id)
    expect(await one.uploads.open(ids[0])).toBeUndefined()
    expect(await one.contents()).toEqual([])
  })

  test('cleanUp removes what has expired, once, and never a kept or a recent file', async () => {
    const apps = await instances()
    const [one] = apps
    const kept = await one.keep('kept')
    const [resumed, abandoned] = [await one.begin(10), await one.begin(10)]
    await one.patch(abandoned, 0, 'half')
    await one.upload('whole')
    await one.age(DAY - HOUR)
    await one.patch(resumed, 0, 'half')
    expect(await one.uploads.cleanUp()).toBe(0)

    await one.age(2 * HOUR)
    const counts = await Promise.all(apps.map((app) => app.uploads.cleanUp()))
    expect(counts[0] + counts[1]).toBe(2)
    expect(await one.head(resumed)).toEqual({ offset: 4 })
    await one.age(400 * DAY)
    expect(await one.uploads.cleanUp()).toBe(1)
    expect(await one.read(kept.id)).toBe('kept')
    await one.uploads.remove(kept.id)
    expect(await one.contents()).toEqual([])
  })

  test('when keep() races a clean-up, the file is either kept whole or gone', async () => {
    const [one, other] = await instances()
    for (const headStart of [0, 2, 8, 32, 128]) {
      const id = await one.upload('contested')
      const upload = await one.uploads.file().parseAsync(ticketOf(id))
      await one.age(DAY + 1)
      const cleaning = other.uploads.cleanUp()
      await new Promise((resolve) => setTimeout(resolve, headStart))
      const [kept] = await Promise.all([upload.keep().catch((error) => error.message), cleaning])
      expect([kept.id ?? kept, await one.read(id)]).toBeOneOf([
        [id, 'contested'],
        [english.uploadGone, undefined],
      ])
      if (kept.id) await one.uploads.remove(id)
      expect(await one.contents()).toEqual([])
    }
  })

  test('two instances that keep one file give the same ticket', async () => {
    const apps = await instances()
    const ticket = ticketOf(await apps[0].upload('once'))
    const [first, second] = await Promise.all(apps.map((app) => app.submit(ticket)))
    expect(first.status).toBe('success')
    expect(second).toEqual(first)
  })

  test('the quota holds for files that start at once on two instances', async () => {
    const apps = await instances({ maxUnkeptFiles: 3 })
    const answers = await Promise.all([0, 1, 0, 1, 0, 1].map((index) => apps[index].post(1)))
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 201, 429, 429, 429])
  })
}
