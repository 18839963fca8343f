import fc from 'fast-check'
import { redirect } from 'next/navigation.js'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { z as z3 } from 'zod/v3'
import { english } from '../core/english.js'
import { date, json, number, secret } from '../fields/index.js'
import { once } from '../guards/index.js'
import { FormError, withForm } from '../index.js'
import { formOf, watchLog } from './call.fixture.js'

const WITHOUT_JS = { drawn: { inputs: [], shown: [] } }
const contact = z.object({ name: z.string(), city: z.string().nullable(), age: z.number() })
const ann = { name: 'Ann', city: 'Oslo', age: 30 }
const shown = { name: 'Ann', city: 'Oslo', age: '30' }
const changedTo = (value) => [english.conflict.replace('{value}', value)]

/** One submit, of `mine` from `base`, to an action that finds `theirs`. Its data is what the handler got. */
function save({ schema = contact, base = ann, own, mine = shown, theirs = ann, page, ...options }) {
  const action = withForm(schema, (data, { changed }) => ({ data, changed }), { current: () => theirs, ...options })
  return action(formOf(mine, { page: { id: 'a', merge: { base, own }, ...page } }))
}

describe('two people', () => {
  test('who change different fields both keep their work', async () => {
    const result = await save({ mine: { ...shown, name: 'Anne' }, theirs: { ...ann, city: null, age: 31 } })
    expect(result.data).toEqual({ data: { name: 'Anne', city: null, age: 31 }, changed: ['name'] })
  })

  test('who make the same change have no conflict', async () => {
    const result = await save({ mine: { ...shown, age: '31' }, theirs: { ...ann, age: 31 } })
    expect(result.data).toEqual({ data: { ...ann, age: 31 }, changed: ['age'] })
  })

  test('who change one field conflict; sent again, mine wins; a third edit conflicts anew', async () => {
    const mine = { ...shown, city: 'Bergen' }
    const theirs = { ...ann, city: 'Tromsø', age: 31 }
    const onInvalid = vi.fn()
    const { page, ...refused } = await save({ mine, theirs, onInvalid })
    expect(refused).toEqual({
      status: 'error',
      fieldErrors: { city: changedTo('Tromsø') },
      formErrors: [],
      values: mine,
    })
    expect([page.conflicts, Boolean(page.invalid), onInvalid.mock.calls]).toEqual([[['city', 'Tromsø']], false, []])

    const base = { ...ann, ...Object.fromEntries(page.conflicts) }
    expect((await save({ base, mine, theirs })).data.data).toEqual({ ...theirs, city: 'Bergen' })
    const third = await save({ base, mine, theirs: { ...theirs, city: 'Bodø' } })
    expect(third.fieldErrors).toEqual({ city: changedTo('Bodø') })
  })

  test('meet a rule across fields with the merged record, in one run of the schema', async () => {
    const check = vi.fn(({ from, to }) => from <= to)
    const schema = z.object({ from: z.int(), to: z.int() }).refine(check, 'Out of order')
    const mine = { from: '4', to: '5' }
    const result = await save({ schema, base: { from: 1, to: 5 }, mine, theirs: { from: 1, to: 2 } })
    expect(result).toMatchObject({ formErrors: ['Out of order'], values: mine })
    expect(check.mock.calls.map(([data]) => data)).toEqual([{ from: 4, to: 2 }])
  })
})

const instant = '2026-03-24T10:00:05.123Z'
const later = new Date('2026-04-01T08:00:00.456Z')
const rows = z.array(z.object({ id: z.int(), done: z.boolean() }))

describe.each([
  ['null as a blank', z.string().nullable(), null, { v: '' }, 'New'],
  ['CRLF', z.string(), 'a\r\nb', { v: 'a\nb' }, 'New'],
  ['LF', z.string(), 'a\nb', { v: 'a\r\nb' }, 'New'],
  ['a number in another spelling', z.number(), 1.5, { v: '1,50' }, 1.234],
  ['a base that is text as it was saved', z.number(), '1,50', { v: '1,5' }, 2],
  ['a number in one locale', number({ locale: 'de' }), 1234.5, { v: '1234,5' }, 1.234],
  ['a big integer', z.bigint(), '5', { v: '5' }, 6n],
  ['lost milliseconds', z.date(), instant, { v: '2026-03-24T11:00:05' }, later],
  ['an instant in a date input', z.date(), instant, { v: '2026-03-24' }, later],
  ['an instant as text', z.iso.datetime(), instant, { v: '2026-03-24T11:00:05' }, later.toISOString()],
  ['a day in one format', date({ format: 'DD/MM/YYYY' }), '2026-03-24', { v: '24/03/2026' }, new Date('2026-04-01')],
  ['a time without its seconds', z.iso.time(), '14:30:00', { v: '14:30' }, '15:00:00'],
  ['an unticked box', z.boolean(), false, {}, true],
  ['a ticked box', z.boolean(), true, { v: 'on' }, false],
  [
    'boxes in another order',
    z.array(z.enum(['a', 'b', 'c'])),
    ['b', 'a'],
    [
      ['v', 'a'],
      ['v', 'b'],
    ],
    ['c'],
  ],
  ['rows with more columns', rows, [{ id: 1, done: false, at: 5 }], { 'v[0].id': '1' }, [{ id: 2, done: true }]],
  ['JSON in another layout', json(z.object({ a: z.int() })), { a: 1 }, { v: '{\n  "a": 1\n}' }, { a: 2 }],
  ['a blank object', z.object({ a: z.string() }).nullable(), null, { 'v.a': '' }, { a: 'New' }],
  ['an object that they removed', z.object({ a: z.number() }).nullable(), { a: 1.5 }, { 'v.a': '1,5' }, null],
  ['a key that they added', z.record(z.string(), z.int()), { a: 1 }, { 'v.a': '1' }, { a: 1, b: 2 }],
  ['a key that they removed', z.record(z.string(), z.int()), { a: 1, b: 2 }, { 'v.a': '1', 'v.b': '2' }, { a: 1 }],
  ['a default that the record lacked', z.string().default('guest'), undefined, { v: 'guest' }, 'admin'],
])('%s', (_, v, base, mine, theirs) => {
  test('is no change, and takes their value', async () => {
    const options = { locale: 'de', timeZone: 'Europe/Oslo' }
    const result = await save({ schema: z.object({ v }), base: { v: base }, mine, theirs: { v: theirs }, ...options })
    expect(result).toMatchObject({ status: 'success' })
    expect(result.data).toEqual({ data: { v: theirs }, changed: [] })
  })
})

test.each([
  ['text that differs in its spaces', z.string(), 'a', { v: 'a ' }, 'b', changedTo('b')],
  ['text that only looks like a number', z.string(), '1', { v: '01' }, '2', changedTo('2')],
  ['unreadable text', z.number(), 1, { v: 'one' }, 2, changedTo('2')],
  ['a cleared field', z.string().nullable(), 'a', { v: 'b' }, null, [english.conflictCleared]],
  ['an answer', z.boolean().nullable(), null, { v: 'false' }, true, [english.conflictTicked]],
  ['an instant', z.date(), instant, { v: '2026-03-25' }, later, changedTo('2026-04-01 08:00')],
  ['tags', z.array(z.string()), ['a'], { v: 'b' }, ['a', 'c'], changedTo('a, c')],
  ['long text', z.string(), 'a', { v: 'b' }, 'c'.repeat(999), changedTo(`${'c'.repeat(200)}…`)],
  [
    'different rows of one list',
    rows,
    [
      { id: 1, done: false },
      { id: 2, done: false },
    ],
    { 'v[0].id': '1', 'v[0].done': 'on', 'v[1].id': '2' },
    [
      { id: 1, done: false },
      { id: 2, done: true },
    ],
    [english.conflictRows],
  ],
])('a conflict on %s says what the record has', async (_, v, base, mine, theirs, messages) => {
  const result = await save({ schema: z.object({ v }), base: { v: base }, mine, theirs: { v: theirs } })
  expect(result.fieldErrors).toEqual({ v: messages })
})

test('rows in another order are a change', async () => {
  const tags = ['a', 'b']
  const mine = { 'tags[0]': 'b', 'tags[1]': 'a' }
  const result = await save({ schema: z.object({ tags: z.array(z.string()) }), base: { tags }, mine, theirs: { tags } })
  expect(result.data).toEqual({ data: { tags: ['b', 'a'] }, changed: ['tags'] })
})

test('the fields of an object merge one by one', async () => {
  const schema = z.object({ address: z.object({ city: z.string(), zip: z.string() }) })
  const [base, theirs] = ['1', '2'].map((zip) => ({ address: { city: 'Oslo', zip } }))
  const result = await save({ schema, base, mine: { 'address.city': 'Bergen', 'address.zip': '1' }, theirs })
  expect(result.data).toEqual({ data: { address: { city: 'Bergen', zip: '2' } }, changed: ['address.city'] })
})

describe('a discriminated union', () => {
  const schema = z.discriminatedUnion('by', [
    z.strictObject({ by: z.literal('card'), name: z.string(), holder: z.string() }),
    z.strictObject({ by: z.literal('bank'), name: z.string(), iban: z.string() }),
  ])
  const card = { by: 'card', name: 'Ann', holder: 'A' }
  const bank = { by: 'bank', name: 'Ann', iban: 'NO93' }

  test.each([
    ['they switch', { ...card, name: 'Anne' }, bank, { ...bank, name: 'Anne' }],
    ['I switch', bank, { ...card, name: 'Anne' }, { ...bank, name: 'Anne' }],
  ])('merges the common fields when %s', async (_, mine, theirs, merged) => {
    expect((await save({ schema, base: card, mine, theirs })).data.data).toEqual(merged)
  })

  test('conflicts when their switch would drop my change, and then mine wins', async () => {
    const mine = { ...card, holder: 'B' }
    expect((await save({ schema, base: card, mine, theirs: bank })).fieldErrors).toEqual({ by: changedTo('bank') })
    expect((await save({ schema, base: { ...card, by: 'bank' }, mine, theirs: bank })).data.data).toEqual(mine)
  })
})

describe('a field with no input', () => {
  const schema = contact.extend({ notes: z.string().optional(), bio: z.string().nullable() })
  const theirs = { ...ann, notes: 'Theirs', bio: 'Long' }

  test('takes their value if the form says that it has one', async () => {
    const page = { fallback: [['notes', 'Old']], omitted: ['bio'] }
    expect((await save({ schema, base: { ...ann, notes: 'Old' }, theirs, page })).data).toEqual({
      data: theirs,
      changed: [],
    })
  })

  test('is cleared if it has left the page', async () => {
    const result = await save({ schema, base: theirs, theirs })
    expect(result.data).toEqual({ data: { ...ann, bio: null }, changed: ['notes', 'bio'] })
  })

  test('is changed if it was sent without a base', async () => {
    const result = await save({ schema, mine: { ...shown, bio: 'Mine' }, theirs, page: { omitted: ['bio'] } })
    expect(result.data).toEqual({ data: { ...theirs, bio: 'Mine' }, changed: ['bio'] })
  })
})

test('a field that the record lacks stays mine', async () => {
  const result = await save({ mine: { ...shown, age: '31' }, theirs: { name: 'Anne' } })
  expect(result.data.data).toEqual({ name: 'Anne', city: 'Oslo', age: 31 })
})

describe('nobody conflicts with themselves', () => {
  test.each(['Bergen', 'Oslo'])('after a lost answer, with %s', async (city) => {
    const result = await save({ mine: { ...shown, city }, own: [['city', 'Bodø']], theirs: { ...ann, city: 'Bodø' } })
    expect(result.data).toEqual({ data: { ...ann, city }, changed: ['city'] })
  })

  test('after the schema has tidied the text: a success says what was saved', async () => {
    const schema = contact.extend({
      name: z.string().trim(),
      password: z.string().trim(),
      code: z.string().toUpperCase(),
    })
    const result = await save({ schema, mine: { ...shown, name: ' Anne ', age: '31,0', password: ' a ', code: 'x' } })
    expect(result.page.saved).toEqual([['name', 'Anne']])
  })
})

describe('a forged base', () => {
  const row = {
    ...ann,
    owner: 'SECRET1',
    passwordHash: 'SECRET2',
    password: 'SECRET3',
    answer: 'SECRET4',
    iban: 'SECRET5',
  }

  test("gets nothing of another's record", async () => {
    const handler = vi.fn()
    const action = withForm.use(({ next }) => next({ user: 'eve' }))(contact, handler, {
      args: [z.int()],
      current: ({ ctx, args: [id] }) => (id === 1 && ctx.user === 'ann' ? ann : undefined),
    })
    const mine = { name: 'x', city: 'x', age: '1' }
    const result = await action(
      1,
      formOf(mine, { page: { id: 'a', merge: { base: { name: 'y', city: 'y', age: 2 } } } }),
    )
    expect(result).toMatchObject({ status: 'error', fieldErrors: {}, formErrors: [english.recordGone], values: mine })
    expect(JSON.stringify(result)).not.toMatch(/Ann|Oslo/)
    expect(handler).not.toHaveBeenCalled()
  })

  describe.each([z.object, z.looseObject])('with a schema made by %#', (make) => {
    const text = z.string().optional()
    const fields = { ...contact.shape, password: text, answer: secret(text), iban: text }
    const schema = make({ ...fields, inner: make(fields).optional(), rows: z.array(make(fields)) })
    const theirs = { ...row, inner: row, rows: [row] }
    const guess = (value) => Object.fromEntries(Object.keys(row).map((key) => [key, value]))
    const named = (prefix, fields) => Object.entries(fields).map(([key, value]) => [prefix + key, String(value)])

    test.each([
      ['that conflicts everywhere', guess('1'), guess('2')],
      ['that is unchanged everywhere', guess('1'), guess('1')],
      ['that has no secrets', ann, shown],
    ])('%s gets no secret and no other column', async (_, base, entries) => {
      const mine = ['', 'inner.', 'rows[0].'].flatMap((prefix) => named(prefix, entries))
      const forged = { base: { ...base, inner: base, rows: [base] }, page: WITHOUT_JS, secrets: ['iban'] }
      const result = await save({ schema, mine, theirs, ...forged })
      expect(JSON.stringify(result)).not.toContain('SECRET')
      expect(Object.keys(result.fieldErrors ?? {}).join()).not.toMatch(/owner|password|answer|iban/)
    })
  })

  test('cannot tell a right guess at a secret from a wrong one', async () => {
    const schema = contact.extend({ password: z.string() })
    const attempt = (password) =>
      save({ schema, base: { ...ann, password }, mine: { ...shown, password: 'x' }, theirs: row, page: WITHOUT_JS })
    expect(await attempt('SECRET3')).toEqual(await attempt('wrong'))
  })

  test('gets nothing of an object that stands where the schema has one value', async () => {
    const schema = z.object({ owner: z.int() })
    const result = await save({ schema, base: { owner: 1 }, mine: { owner: '2' }, theirs: { owner: row } })
    expect(JSON.stringify(result)).not.toContain('SECRET')
  })
})

test('files and secrets are mine, and changed when they are given', async () => {
  const schema = contact.extend({
    photo: z.file().optional(),
    password: z.string().optional(),
    pin: z.string().optional(),
  })
  const photo = new File(['a'], 'a.png')
  const theirs = { ...ann, photo: '/old.png', password: 'old', pin: '1' }
  const result = await save({ schema, mine: { ...shown, photo, password: 'new', pin: '' }, theirs })
  expect(result.data).toEqual({ data: { ...ann, photo, password: 'new' }, changed: ['photo', 'password'] })
})

describe('current', () => {
  test.each([
    ['a live check', { intent: { type: 'validate' } }],
    ['a step', { intent: { type: 'next' }, page: { step: 0 } }],
  ])('does not run on %s', async (_, hook) => {
    const current = vi.fn()
    const result = await withForm(contact, () => {}, { current, steps: [['name'], ['city', 'age']] })(
      formOf(shown, hook),
    )
    expect([result.status, current.mock.calls]).toEqual(['editing', []])
  })

  test('does not run after middleware or args have refused', async () => {
    const current = vi.fn()
    await withForm.use(({ fail }) => fail('No'))(contact, () => {}, { current })(shown)
    await withForm(contact, () => {}, { current, args: [z.int()] })('x', shown)
    expect(current).not.toHaveBeenCalled()
  })

  test.each([
    [() => null, english.recordGone],
    [({ fail }) => fail('Locked'), 'Locked'],
    [() => new FormError('Locked'), 'Locked'],
    [() => Promise.reject(new FormError('Locked')), 'Locked'],
  ])('refuses a call with no base too: %#', async (current, message) => {
    const handler = vi.fn()
    expect(await withForm(contact, handler, { current })(shown)).toMatchObject({ formErrors: [message], values: shown })
    expect(handler).not.toHaveBeenCalled()
  })

  test('may redirect', async () => {
    const result = await save({ current: () => redirect('/login'), page: { hydrated: true } })
    expect(result.page.redirect.url).toBe('/login')
  })

  test.each([z3.object({ name: z3.string() }), v.object({ name: v.string() }), z.any()])(
    'needs a schema that says which columns are fields: %#',
    (schema) => {
      expect(() => withForm(schema, () => {}, { current: () => ann })).toThrow(/a schema that names its fields/)
    },
  )

  test('must be a function', () => {
    expect(() => withForm(contact, () => {}, { current: ann })).toThrow(/current must be a function/)
  })
})

test.each([{}, { current: () => ({ ...ann, age: 31 }) }])(
  'with no base, all that was sent is changed: %#',
  async (options) => {
    const action = withForm(contact, (data, { changed }) => ({ data, changed }), options)
    const result = await action(formOf({ name: 'Ann', age: '30', other: 'x' }))
    expect(result.data).toEqual({ data: { ...ann, city: null }, changed: ['name', 'age'] })
  },
)

test('with a base and no current, changed still says what changed', async () => {
  expect((await save({ mine: { ...shown, age: '31' }, current: undefined })).data.changed).toEqual(['age'])
})

describe('without JavaScript the base comes back', () => {
  const base = { ...ann, owner: 7, password: 'x' }

  test.each([
    ['invalid input', { mine: { ...shown, name: '' }, theirs: { ...ann, age: 31 } }, ann],
    ['a refusal', { current: () => undefined }, ann],
    ['a conflict', { mine: { ...shown, age: '32' }, theirs: { name: 'B', city: 'C', age: 31 } }, { ...ann, age: 31 }],
  ])('after %s', async (_, options, expected) => {
    expect((await save({ base, page: WITHOUT_JS, ...options })).page.merge.base).toEqual(expected)
  })

  test('with what the form has saved itself', async () => {
    const own = [
      ['city', 'Bodø'],
      ['owner', 7],
      ['password', 'x'],
    ]
    const { page } = await save({ own, mine: { ...shown, name: '' }, page: WITHOUT_JS })
    expect(page.merge).toEqual({ base: ann, own: [['city', 'Bodø']] })
  })

  test('after a row button', async () => {
    const page = { id: 'a', merge: { base: { tags: ['a'] } }, ...WITHOUT_JS }
    const action = withForm(z.object({ tags: z.array(z.string()) }), () => {}, { current: () => ({}) })
    const result = await action(formOf({ 'tags[0]': 'a' }, { page, intent: { type: 'add', list: 'tags', value: '' } }))
    expect(result.page.merge.base).toEqual({ tags: ['a'] })
  })
})

test('for once, another base is another submission, and a note of a lost answer is not', async () => {
  const handler = vi.fn()
  const action = withForm.use(once({ key: () => 'ann' }))(contact, handler, { current: () => ann })
  const send = (merge) => action(formOf(shown, { page: { id: 'a', merge } }))
  await send({ base: ann })
  await send({ base: ann, own: [['age', 30]] })
  expect(handler).toHaveBeenCalledOnce()
  await send({ base: { ...ann, age: 29 } })
  expect(handler).toHaveBeenCalledTimes(2)
})

test('a schema that contains itself merges as deep as the data goes', async () => {
  const node = z.union([z.string(), z.object({ left: z.lazy(() => node), right: z.lazy(() => node) })])
  const [base, theirs] = ['b', 'c'].map((right) => ({ tree: { left: 'a', right } }))
  const result = await save({
    schema: z.object({ tree: node }),
    base,
    mine: { 'tree.left': 'x', 'tree.right': 'b' },
    theirs,
  })
  expect(result.data).toEqual({ data: { tree: { left: 'x', right: 'c' } }, changed: ['tree.left'] })
})

test('a record with relations that point back at it is read no further than the schema', async () => {
  const theirs = { ...ann, age: 31, team: { members: [] } }
  theirs.team.members.push(theirs)
  expect((await save({ theirs })).data.data).toEqual({ ...ann, age: 31 })
})

test('no hidden field makes an action throw, or give away a secret or another column', async () => {
  const log = watchLog()
  const inner = z.object({ a: z.number(), password: z.string().optional(), at: z.date().nullable() })
  const tagged = z.discriminatedUnion('a', [
    inner.extend({ a: z.literal(1) }),
    z.object({ a: z.literal(2), b: z.boolean() }),
  ])
  const kinds = [
    inner.nullable(),
    z.array(inner),
    z.record(z.string(), inner),
    z.tuple([inner]),
    tagged,
    z.string(),
    z.boolean(),
  ]
  const row = { a: 1, at: later, password: 'SECRET', owner: 'SECRET' }
  const key = fc.constantFrom('a', 'b', 'at', 'password', 'owner', '0', '__proto__', 'length')
  const data = fc.anything({ key, maxDepth: 3, values: [fc.constantFrom(null, '', 'x', '1', 1, 2, true, instant)] })
  const name = fc.constantFrom('v', 'v.a', 'v[0]', 'v[0].a', 'v[].at', 'v.a.a', 'v.owner', '', 'v[')
  const pairs = fc.array(fc.tuple(name, data), { maxLength: 3 })
  const page = fc.record(
    { held: pairs, fallback: pairs, omitted: fc.array(name), form: fc.constant('f'), whole: fc.boolean() },
    { requiredKeys: [] },
  )
  const mine = fc.array(fc.tuple(name, fc.constantFrom('', '1', '2', 'x')), { maxLength: 3 })
  const records = fc.constantFrom(row, [row], { a: row }, null)
  const holds = fc.asyncProperty(
    fc.constantFrom(...kinds),
    mine,
    data,
    pairs,
    page,
    records,
    async (v, mine, base, own, page, theirs) => {
      const schema = z.object({ v })
      const result = await save({
        schema,
        mine,
        base: { v: base },
        own,
        theirs: { v: theirs },
        page: { ...page, ...WITHOUT_JS },
      })
      expect(log.mock.calls).toEqual([])
      expect(JSON.stringify(result)).not.toContain('SECRET')
    },
  )
  await fc.assert(holds, { seed: 1, numRuns: 500 })
})

test.each([
  ['Bodø', 'success'],
  ['bodø', 'success'],
  ['BODØ', 'success'],
  ['Bodø N', 'error'],
])('after a lost answer to “ Bodø ”, a record with “%s” is a %s', async (city, status) => {
  const result = await save({ mine: { ...shown, city: 'Bergen' }, own: [['city', ' Bodø ']], theirs: { ...ann, city } })
  expect(result.status).toBe(status)
})

describe('a row that the handler has given an id, which the form has not heard of', () => {
  const schema = z.object({ rows: z.array(z.object({ id: z.int().optional(), text: z.string() })) })
  const added = [{ text: 'New' }]
  const theirs = { rows: [{ id: 7, text: 'New' }] }

  test.each([
    ['in its base', { base: { rows: added } }],
    ['in a save under way', { base: { rows: [] }, own: [['rows', added]] }],
  ])('%s, is no conflict, and keeps its id unless it is changed', async (_, form) => {
    const rowsAfter = async (text) =>
      (await save({ schema, ...form, mine: { 'rows[0].text': text }, theirs })).data.data.rows
    expect([await rowsAfter('Newer'), await rowsAfter('New')]).toEqual([[{ text: 'Newer' }], theirs.rows])
  })

  test('conflicts if someone else has changed it too', async () => {
    const changed = { rows: [{ id: 7, text: 'Theirs' }] }
    const result = await save({ schema, base: { rows: added }, mine: { 'rows[0].text': 'Mine' }, theirs: changed })
    expect(Object.keys(result.fieldErrors)).toEqual(['rows'])
  })
})
