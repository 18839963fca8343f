// A form posted without JavaScript: the files arrive with it, beside the tickets of those that are stored.
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { english } from '../../core/english.js'
import { describe as describeSchema, parseForm, withForm } from '../../index.js'
import { fr } from '../../messages/fr.js'
import { formOf } from '../../server/call.fixture.js'
import { readEntry } from '../ticket.js'
import { appOn, onDisk, ticketOf } from '../uploads.fixture.js'

const untouched = new File([], '')
const fileOf = (name, content = name) => new File([content], name, { type: 'text/plain' })
const nameOf = (text) => readEntry(text).ticket?.name

function post(action, entries, hook?) {
  const formData = formOf({}, hook)
  for (const [name, value] of entries) formData.append(name, value)
  return action(formData)
}

function setUp({ options = {}, steps = undefined, builder = withForm } = {}) {
  const app = appOn(onDisk(), options)
  const file = app.uploads.file({ maxBytes: 10 })
  const schema = z.object({
    title: z.string(),
    cover: file.nullable(),
    photos: z.array(file).max(3),
    rows: z.array(z.object({ scan: file })),
  })
  const names = ({ cover, photos, rows }) => [
    cover?.name,
    photos.map(({ name }) => name),
    rows.map(({ scan }) => scan.name),
  ]
  return { app, schema, action: builder(schema, names, { steps }) }
}

test('files outlive a failed submit, and new ones join those that are stored', async () => {
  const { action } = setUp()
  const { fieldErrors, values } = await post(action, [
    ['cover', fileOf('cover')],
    ['photos', fileOf('one')],
    ['rows[0].scan', fileOf('scan')],
  ])
  expect(Object.keys(fieldErrors)).toEqual(['title'])
  const { data } = await post(action, [
    ['title', 'Trip'],
    ['cover', values.cover],
    ['cover', untouched],
    ['photos', fileOf('two')],
    ['photos', values.photos[0]],
    ['rows[0].scan', untouched],
    ['rows[0].scan', values.rows[0].scan],
  ])
  expect(data).toEqual(['cover', ['one', 'two'], ['scan']])
})

test('untouched inputs are no files', async () => {
  const { action } = setUp()
  const entries = [
    ['title', 'Trip'],
    ['cover', untouched],
    ['photos', untouched],
  ]
  expect((await post(action, entries)).data).toEqual([undefined, [], []])
  expect((await post(action, [...entries, ['rows[0].scan', untouched]])).fieldErrors).toEqual({
    'rows[0].scan': [english.requiredFile],
  })
})

test.each([false, true])('a new file replaces the ticket of a field of one (input first: %s)', async (isFirst) => {
  const { app, action } = setUp()
  const entries = [
    ['cover', ticketOf(await app.upload('old'))],
    ['cover', fileOf('new')],
  ]
  expect((await post(action, [['title', 'Trip'], ...(isFirst ? entries.reverse() : entries)])).data[0]).toBe('new')
})

test.each([
  [{}, 'ann', 'more than ten bytes', 'Choose a file of at most 10 bytes'],
  [{ maxUnkeptBytes: 1 }, 'ann', 'text', 'Save or remove some files first: the limit for unsaved files is 1 byte'],
  [{ maxUnkeptBytes: 1 }, undefined, 'text', english.uploadOwner],
])(
  'a file that is refused says why, and the one it was to replace stays: %#',
  async (options, caller, content, message) => {
    const { app, action } = setUp({ options })
    const kept = await app.keep('1', { name: 'old' })
    app.caller = caller
    const { fieldErrors, values } = await post(action, [
      ['title', 'Trip'],
      ['cover', kept['~ticket']],
      ['cover', fileOf('new', content)],
    ])
    expect(fieldErrors).toEqual({ cover: [message] })
    expect([values.title, nameOf(values.cover), readEntry(values.cover).refused.name]).toEqual(['Trip', 'old', 'new'])
    expect(await app.contents()).toHaveLength(2)
  },
)

test('the count is checked', async () => {
  const { action } = setUp()
  const { fieldErrors } = await post(action, [
    ['title', 'Trip'],
    ...['a', 'b', 'c', 'd'].map((name) => ['photos', fileOf(name)]),
  ])
  expect(fieldErrors).toEqual({ photos: ['Give at most 3 items'] })
})

test('a caller whom middleware turns away stores nothing, and keeps the tickets', async () => {
  const { app, action } = setUp({ builder: withForm.use(({ fail }) => fail('No')) })
  const ticket = ticketOf('0'.repeat(32))
  const { values } = await post(action, [
    ['cover', ticket],
    ['cover', untouched],
    ['photos', fileOf('one')],
  ])
  expect(values.cover).toBe(ticket)
  expect(await app.contents()).toEqual([])
})

describe('a button', () => {
  const entries = [
    ['cover', fileOf('cover')],
    ['photos', fileOf('one')],
    ['photos', fileOf('two')],
  ]

  test.each([
    [{ type: 'add', list: 'rows', value: {} }, 'cover', ['one', 'two']],
    [{ type: 'remove', list: 'photos', index: 0 }, 'cover', ['two']],
    [{ type: 'remove', list: 'cover', index: 0 }, undefined, ['one', 'two']],
  ])('%j leaves the other files', async (intent, cover, photos) => {
    const { action } = setUp()
    const { values: stored } = await post(action, entries)
    const tickets = [['cover', stored.cover], ...stored.photos.map((ticket) => ['photos', ticket])]
    const { status, values } = await post(action, intent.type === 'add' ? entries : tickets, { intent })
    expect([status, nameOf(values.cover), values.photos.map(nameOf)]).toEqual(['editing', cover, photos])
  })

  test('for the next step carries them along', async () => {
    const { action } = setUp({ steps: [['cover', 'photos', 'rows'], ['title']] })
    const { values } = await post(action, entries, { intent: { type: 'next' }, page: { step: 0 } })
    const { data } = await post(action, [['title', 'Trip']], {
      intent: { type: 'next' },
      page: { step: 1, carried: values },
    })
    expect(data).toEqual(['cover', ['one', 'two'], []])
  })
})

test('a call from code may give a kept file, a ticket or a File', async () => {
  const { app, action } = setUp()
  const kept = await app.keep('1', { name: 'kept' })
  const photos = [await app.uploads.open(kept.id), kept['~ticket'], fileOf('new')]
  expect((await action({ title: 'Trip', cover: kept, photos })).data).toEqual(['kept', ['kept', 'kept', 'new'], []])
})

test('parseForm does the same, in the request’s language', async () => {
  const entries = { cover: fileOf('cover'), photos: fileOf('large', 'more than ten bytes') }
  const { values, fieldErrors } = await parseForm(setUp().schema, formOf(entries), { messages: fr })
  expect(nameOf(values.cover)).toBe('cover')
  expect(Object.values(fieldErrors).flat()).toContainEqual(expect.stringMatching(/10\soctets/))
})

test('the rules have the limits, for the browser to check before it sends', () => {
  const { uploads } = appOn(onDisk(), { maxBytes: 100 })
  const photos = z.array(uploads.file({ maxBytes: 200, types: ['Image/*'] })).max(3)
  expect(describeSchema(z.object({ photos, any: uploads.file({ maxBytes: 5 }) }))).toMatchObject({
    photos: { kind: 'list', max: 3, item: { kind: 'file', max: 100, accept: ['image/*'] } },
    any: { kind: 'file', required: true, max: 5 },
  })
})

test.each([
  ['cover', 0, 'new'],
  ['photos', 0, ['new']],
  // The button of a file that was refused.
  ['cover', 1, 'new'],
  ['photos', 1, ['old', 'new']],
])('Remove for %s at %i spares the file that is chosen with it', async (list, index, left) => {
  const { action } = setUp()
  const { values } = await post(action, [[list, fileOf('old')]])
  const entries = [
    [list, [values[list]].flat()[0]],
    [list, fileOf('new')],
  ]
  const shown = (await post(action, entries, { intent: { type: 'remove', list, index } })).values[list]
  expect(Array.isArray(shown) ? shown.map(nameOf) : nameOf(shown)).toEqual(left)
})
