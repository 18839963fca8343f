// Values that have no input on the page, and reach the server in the hook's hidden field.
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import * as z from 'zod'
import { english } from '../core/english.js'
import { date, json, number, secret } from '../fields/index.js'
import { once } from '../guards/index.js'
import { parseForm, withForm } from '../index.js'
import { formOf, watchLog } from './call.fixture.js'

const WITHOUT_JS = { drawn: { inputs: [], shown: [] } }
const ABSENT = Symbol('absent')
const pairs = Object.entries

function parse(shape, entries, page, options?) {
  return parseForm(shape._zod ? shape : z.object(shape), formOf(entries, { page: { id: 'a', ...page } }), options)
}

async function dataOf(...args) {
  const result = await parse(...args)
  expect(result).toMatchObject({ status: 'success' })
  return result.data
}

const address = z.object({ city: z.string(), zip: z.string().optional() })
const rows = z.array(z.object({ id: z.int().optional(), title: z.string() }))

describe.each([
  ['required text', z.string(), 'Saved', 'Saved'],
  ['nullable text', z.string().nullable(), 'Saved', 'Saved'],
  ['a box', z.boolean(), true, true],
  ['a box that is ticked at first', z.boolean().default(true), true, true],
  ['a list', z.array(z.string()), ['a', 'b'], ['a', 'b']],
  ['a set', z.set(z.int()), [1, 2], new Set([1, 2])],
  ['a tuple', z.tuple([z.string(), z.int()]), ['a', 2], ['a', 2]],
  ['rows', rows, [{ id: 1, title: 'A', more: 1 }], [{ id: 1, title: 'A' }]],
  ['a nullable object', address.nullable(), { city: 'Oslo', zip: '0150' }, { city: 'Oslo', zip: '0150' }],
  ['a record', z.record(z.string(), z.number()), { 'a.com': 1.234 }, { 'a.com': 1.234 }],
  ['a number that the locale would read otherwise', z.number(), 1.234, 1.234],
  ['a number in one locale', number({ locale: 'de' }), 1.234, 1.234],
  ['a big integer', z.bigint(), '12345678901234567890', 12345678901234567890n],
  ['an instant', z.date(), '2026-03-24T10:00:00.123Z', new Date('2026-03-24T10:00:00.123Z')],
  ['a day in one format', date({ format: 'DD/MM/YYYY' }), '2026-03-24', new Date('2026-03-24')],
  ['a choice of numbers', z.literal([1, 2]), 2, 2],
  ['a number for text', z.string(), 5, '5'],
  ['a boolean for text', z.stringbool(), false, false],
  ['JSON text', json(z.object({ a: z.array(z.int()) })), { a: [1] }, { a: [1] }],
  ['anything', z.json(), { a: [1, null, ''] }, { a: [1, null, ''] }],
  ['optional text', z.string().optional(), 'Saved', 'Saved', ABSENT],
  ['nullish text', z.string().nullish(), 'Saved', 'Saved', ABSENT],
  ['an optional object', address.optional(), { city: 'Oslo' }, { city: 'Oslo' }, ABSENT],
  ['text with a default', z.string().default('New'), 'Saved', 'Saved', 'New'],
])('%s', (_, field, data, held, fallback = held) => {
  const options = { locale: 'de' }

  test('is taken from held', async () => {
    expect(await dataOf({ field }, {}, { held: [['field', data]] }, options)).toEqual({ field: held })
  })

  test('is taken from fallback, unless the author gave absence a meaning', async () => {
    watchLog('warn')
    const expected = fallback === ABSENT ? {} : { field: fallback }
    expect(await dataOf({ field }, {}, { fallback: [['field', data]] }, options)).toEqual(expected)
  })
})

test('an entry wins, even a blank one, then held, then an earlier step, then fallback', async () => {
  const text = z.string().nullable()
  const all = (value, ...names) => Object.fromEntries(names.map((name) => [name, value]))
  const page = {
    step: 1,
    held: pairs(all('held', 'a', 'b', 'c')),
    carried: all('carried', 'c', 'd'),
    fallback: pairs(all('fallback', 'a', 'b', 'c', 'd', 'e')),
  }
  const steps = [
    ['c', 'd'],
    ['a', 'b', 'e'],
  ]
  const data = await dataOf(all(text, 'a', 'b', 'c', 'd', 'e'), { a: 'entry', b: '' }, page, { steps })
  expect(data).toEqual({ a: 'entry', b: null, c: 'held', d: 'carried', e: 'fallback' })
})

test('an object is filled field by field', async () => {
  const shape = { address: address.extend({ country: z.string(), street: z.string() }) }
  const fallback = [['address', { city: 'Oslo', zip: '0150', country: 'no', street: 'Old' }]]
  const data = await dataOf(shape, { 'address.city': 'Bergen' }, { fallback, held: [['address.street', 'New']] })
  expect(data).toEqual({ address: { city: 'Bergen', country: 'no', street: 'New' } })
})

test('a list that was sent gains no row, and one that was emptied stays empty', async () => {
  const shape = { rows, tags: z.array(z.string()), gone: rows }
  const saved = [{ title: 'A' }, { title: 'B' }]
  const page = { lists: pairs({ rows: 1, gone: 0 }), fallback: pairs({ rows: saved, tags: ['a', 'b'], gone: saved }) }
  expect(await dataOf(shape, { 'rows[0].title': 'B', tags: 'b' }, page)).toEqual({
    rows: [{ title: 'B' }],
    tags: ['b'],
    gone: [],
  })
})

test('the rows of a virtual list that are not on the page keep their values', async () => {
  const saved = Array.from({ length: 5000 }, (_, id) => ({ id, title: `Row ${id}` }))
  const held = saved.flatMap((row, index) => pairs(row).map(([key, value]) => [`rows[${index}].${key}`, value]))
  const data = await dataOf({ rows }, { 'rows[7].title': 'Edited' }, { lists: [['rows', 5000]], held })
  expect(data.rows).toEqual(saved.with(7, { id: 7, title: 'Edited' }))
})

test('a blank fallback changes nothing, and a held blank is a blank', async () => {
  const shape = { a: z.string().nullish(), b: z.array(z.string()).optional(), c: z.string().nullable() }
  expect(await dataOf(shape, {}, { held: pairs({ a: null, b: [] }), fallback: pairs({ c: null }) })).toEqual({
    a: null,
    b: [],
    c: null,
  })
})

describe('in a union', () => {
  const card = z.strictObject({ by: z.literal('card'), holder: z.string() })
  const bank = z.strictObject({ by: z.literal('bank'), iban: z.string() })
  const fallback = [['pay', { by: 'bank', iban: 'NO93', holder: 'Ann' }]]

  describe.each([z.discriminatedUnion('by', [card, bank]), z.union([card, bank])])('%#', (pay) => {
    test.each([
      [{}, { by: 'bank', iban: 'NO93' }],
      [{ 'pay.by': 'card' }, { by: 'card', holder: 'Ann' }],
      [{ 'pay.iban': 'SE45' }, { by: 'bank', iban: 'SE45' }],
    ])('with the entries %o only the branch that is read is filled', async (entries, expected) => {
      expect(await dataOf({ pay }, entries, { fallback })).toEqual({ pay: expected })
    })
  })
})

test.each([z.object, z.strictObject, z.looseObject])(
  'a key that the schema lacks is dropped unseen: %#',
  async (make) => {
    const large = Array(500).fill('x')
    const held = pairs({ admin: true, large, inner: { name: 'B', admin: true, large }, 'a.b.c.d.e.f': 1 })
    const schema = make({ name: z.string(), inner: make({ name: z.string() }) })
    const data = await dataOf(schema, { name: 'A' }, { held, fallback: held }, { limits: { entries: 5, depth: 3 } })
    expect(data).toEqual({ name: 'A', inner: { name: 'B' } })
  },
)

test.each([
  [{ entries: 2 }, 'The form has too many entries: the limit is 2'],
  [{ rows: 2 }, 'A list has too many rows: the limit is 2'],
])('what is taken counts towards the limits %o', async (limits, message) => {
  const result = await parse({ tags: z.array(z.string()) }, {}, { held: [['tags', ['a', 'b', 'c']]] }, { limits })
  expect(result).toMatchObject({ formErrors: [message] })
})

test('data that nests without end is refused', async () => {
  const tree = z.object({ next: z.lazy(() => tree).nullable() })
  const formData = formOf()
  formData.set('$withform.page', `{"held":[["next",${'{"next":'.repeat(20_000)}null${'}'.repeat(20_000)}]]}`)
  expect(await parseForm(tree, formData)).toMatchObject({ formErrors: [expect.stringContaining('too many levels')] })
})

test('__proto__ is no name', async () => {
  const held = [
    ['__proto__.admin', true],
    ['all', JSON.parse('{"__proto__":{"admin":"1"},"a":"1"}')],
  ]
  const data = await dataOf({ all: z.record(z.string(), z.any()) }, {}, { held })
  expect([pairs(data.all), data.all.admin, data.admin, {}.admin]).toEqual([
    [['a', '1']],
    undefined,
    undefined,
    undefined,
  ])
})

test.each([
  { held: {} },
  { held: [[1, 'a']] },
  { fallback: ['a'] },
  { omitted: [1] },
  { merge: {} },
  { merge: { base: [] } },
  { merge: { base: {}, own: 1 } },
  { hydrated: 1 },
  { whole: 'yes' },
  { form: {} },
])('the hidden field %j is refused', async (page) => {
  expect(await parse({}, {}, page)).toMatchObject({ formErrors: [english.malformed] })
})

test('without JavaScript an absent box or group is unticked, unless it is held', async () => {
  const shape = { notes: z.string().nullable(), news: z.boolean(), tags: z.array(z.string()), rows }
  const saved = { notes: 'Saved', news: true, tags: ['a'], rows: [{ title: 'A' }] }
  expect(await dataOf(shape, {}, { ...WITHOUT_JS, fallback: pairs(saved) })).toEqual({
    ...saved,
    news: false,
    tags: [],
  })
  expect(await dataOf(shape, {}, { ...WITHOUT_JS, held: pairs(saved) })).toEqual(saved)
})

describe('a value that travels as its name alone', () => {
  test.each([z.string(), z.string().nullable(), z.boolean(), z.array(z.string()), address.nullable()])(
    'is an error where absence would make one up: %#',
    async (field) => {
      const result = await parse({ field }, {}, { omitted: ['field', 'unknown'] })
      expect(result.fieldErrors).toEqual({ field: [english.notCarried] })
    },
  )

  test('is found in rows, and is no error where it was sent or may be absent', async () => {
    const shape = { rows: z.array(z.object({ notes: z.string().nullable(), more: z.string().optional() })) }
    const page = { lists: [['rows', 2]], omitted: ['rows[].notes', 'rows[].more'] }
    const result = await parse(shape, { 'rows[0].notes': '' }, page)
    expect(result.fieldErrors).toEqual({ 'rows[1].notes': [english.notCarried] })
  })
})

test('development warns when a default replaces a saved value', async () => {
  const warn = watchLog('warn')
  const shape = { role: z.string().default('guest') }
  await parse(shape, {}, { fallback: [['role', 'guest']] })
  expect(warn).not.toHaveBeenCalled()
  await parse(shape, {}, { fallback: [['role', 'admin']] })
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => void vi.unstubAllEnvs())
  await parse(shape, {}, { fallback: [['role', 'admin']] })
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"role".*keepUnmounted/)]])
})

describe('what is taken', () => {
  const note = z.object({ title: z.string(), notes: z.string().nullable(), tags: z.array(z.string()) })
  const send = (more = {}, entries = { title: 'A' }) =>
    formOf(entries, { page: { id: 'a', fallback: pairs({ notes: 'Saved', tags: ['a', 'b'], unknown: 1, ...more }) } })

  test('is sent back in values', async () => {
    const { values } = await withForm(note, () => {})(send({}, { title: '' }))
    expect(values).toEqual({ title: '', notes: 'Saved', tags: ['a', 'b'] })
  })

  test('is in formData for middleware and handler', async () => {
    const seen = (formData) => [formData.get('notes'), formData.getAll('tags'), formData.has('unknown')]
    const action = withForm.use(({ next, formData }) => next({ before: seen(formData) }))(note, (_, call) => [
      call.ctx.before,
      seen(call.formData),
    ])
    expect((await action(send())).data).toEqual(Array(2).fill(['Saved', ['a', 'b'], false]))
  })

  test.each([note, () => note])('reaches the handler, and tells submissions apart for once: %#', async (schema) => {
    const handler = vi.fn(({ notes }, { formData }) => [notes, formData.get('notes')])
    const action = withForm.use(once({ key: () => 'ann' }))(schema, handler)
    const results = [await action(send()), await action(send()), await action(send({ notes: 'Other' }))]
    expect(results.map(({ data }) => data.join())).toEqual(['Saved,Saved', 'Saved,Saved', 'Other,Other'])
    expect(handler).toHaveBeenCalledTimes(2)
  })
})

describe('the input of useAction', () => {
  const shape = { on: z.boolean(), tags: z.array(z.string()), notes: z.string().nullable(), inner: address.nullable() }
  const run = (schema, input) =>
    withForm(schema, (data) => data)(undefined, { ...input, '$withform.page': '{"id":"a","whole":true}' })

  test('has nothing made up for a key that is left out', async () => {
    expect(Object.keys((await run(z.object(shape), {})).fieldErrors)).toEqual(Object.keys(shape))
  })

  test('keeps what is given, and defaults', async () => {
    const given = { on: false, tags: [], notes: null, inner: null }
    const schema = z.object({ ...shape, size: z.int().default(3), more: z.boolean().optional() })
    expect((await run(schema, given)).data).toEqual({ ...given, size: 3 })
  })
})

describe('one of several actions, without JavaScript', () => {
  const draft = z.object({ title: z.string(), answer: secret(z.string()), rows: z.array(z.object({ a: z.string() })) })
  const entries = {
    ...{ title: 'A', body: 'Text', 'rows[0].a': '1', 'rows[0].b': '2', 'links[0].url': 'x' },
    ...{ answer: 'SECRET1', password: 'SECRET2', hint: 'SECRET3', iban: 'SECRET4' },
  }
  const page = { id: 'a', form: 'post', secrets: ['hint'], held: [['tags', ['t']]], ...WITHOUT_JS }
  const values = { title: 'A', body: 'Text', rows: [{ a: '1', b: '2' }], links: [{ url: 'x' }], tags: ['t'] }
  const action = (handler) => withForm(draft, handler, { secrets: ['iban'] })

  test('sends back the inputs that its schema lacks, but no secret, and takes none for data', async () => {
    const saved = await action((data) => Object.keys(data))(formOf(entries, { page }))
    const refused = await action((_, { fail }) => fail('No'))(formOf(entries, { page }))
    expect(saved.data).toEqual(['title', 'answer', 'rows'])
    for (const [result, echoed] of [
      [saved, saved.page.kept],
      [refused, refused.values],
    ]) {
      expect([echoed, result.page.form]).toEqual([values, 'post'])
      expect(Object.keys(result.page.withheld).sort()).toEqual(['answer', 'hint', 'iban', 'password'])
      expect(JSON.stringify(result)).not.toContain('SECRET')
    }
  })

  test('applies a row button to a list that its schema lacks', async () => {
    const intent = { type: 'add', list: 'links', value: { url: '', token: 'SECRET' } }
    const result = await action(() => {})(formOf(entries, { page, intent }))
    expect(result.values).toEqual({ ...values, links: [{ url: 'x' }, { url: '' }] })
  })
})
