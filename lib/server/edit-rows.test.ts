import { expect, test, vi } from 'vitest'
import * as z from 'zod'
import { english } from '../core/english.js'
import { withForm } from '../index.js'
import { formOf } from './call.fixture.js'

const invoice = z.object({
  title: z.string().min(5),
  items: z.array(z.object({ qty: z.number(), tags: z.array(z.string()) })),
  flags: z.array(z.object({ on: z.boolean() })),
})
const filledIn = { title: 'x', 'items[0].qty': 'one', 'items[1].qty': '2', 'items[1].tags[0]': 'a' }
const [first, second] = [{ qty: 'one' }, { qty: '2', tags: ['a'] }]

async function press(intent, { entries = filledIn, page = {}, limits } = {}) {
  const handler = vi.fn()
  const result = await withForm(invoice, handler, { limits })(formOf(entries, { intent, page: { id: 'a', ...page } }))
  expect(handler).not.toHaveBeenCalled()
  return result
}

test.each([
  [{ type: 'add', list: 'items', value: { qty: '1' } }, [first, second, { qty: '1' }], 'items[2]'],
  [{ type: 'add', list: 'items', value: { qty: '1' }, at: 1 }, [first, { qty: '1' }, second], 'items[1]'],
  [{ type: 'add', list: 'items', value: { qty: '1' }, at: 9 }, [first, second, { qty: '1' }], 'items[2]'],
  [{ type: 'duplicate', list: 'items', index: 0 }, [first, first, second], 'items[1]'],
  [{ type: 'remove', list: 'items', index: 0 }, [second], 'items[0]'],
  [{ type: 'remove', list: 'items', index: 1 }, [first], 'items[0]'],
  [{ type: 'move', list: 'items', index: 0, to: 1 }, [second, first], 'items[1]'],
  [{ type: 'move', list: 'items', index: 0, to: -1 }, [first, second], 'items[0]'],
  [{ type: 'move', list: 'items', index: 0, to: 9 }, [second, first], 'items[1]'],
  [{ type: 'add', list: 'items[1].tags', value: '' }, [first, { qty: '2', tags: ['a', ''] }], 'items[1].tags[1]'],
  [{ type: 'add', list: 'items[0].tags', value: 'b' }, [{ qty: 'one', tags: ['b'] }, second], 'items[0].tags[0]'],
])('%j edits the rows, checks nothing and says where focus goes', async (intent, items, focus) => {
  const { page, ...result } = await press(intent)
  expect(result).toEqual({ status: 'editing', values: { title: 'x', items } })
  expect(page.focus).toBe(focus)
})

test('a row of unticked boxes is still a row', async () => {
  const options = { entries: { 'flags[1].on': 'on' }, page: { lists: [['flags', 3]] } }
  const { values } = await press({ type: 'add', list: 'flags', value: {} }, options)
  expect(values.flags.map((row) => row.on)).toEqual([undefined, 'on', undefined, undefined])
})

test('a new row loses the names that the schema lacks', async () => {
  const { values } = await press('{"type":"add","list":"items","value":{"qty":"1","admin":"1","__proto__":{"a":"1"}}}')
  expect(Object.entries(values.items[2])).toEqual([['qty', '1']])
  expect({}.a).toBeUndefined()
})

test.each([
  'not json',
  '',
  'null',
  '[]',
  { type: 'drop' },
  { type: 'next' },
  { type: 'back' },
  { type: 'add', list: 'items' },
  ...[
    'title',
    'nope',
    '',
    '__proto__',
    'constructor.prototype',
    'items[9].tags',
    'items[999999999].tags',
    'items[]',
  ].map((list) => ({ type: 'add', list, value: '' })),
  ...[2, -1, 0.5, '0', 1e99].map((index) => ({ type: 'remove', list: 'items', index })),
  { type: 'move', list: 'items', index: 0 },
])('the forged intent %j is a form error, with the values kept', async (intent) => {
  expect(await press(intent)).toMatchObject({
    status: 'error',
    formErrors: [english.malformed],
    values: { title: 'x', items: [first, second] },
  })
})

test.each([
  ['one more row', { rows: 2 }, {}, /too many rows: the limit is 2/],
  ['a long list in the new row', { rows: 3 }, { tags: ['a', 'b', 'c', 'd'] }, /too many rows: the limit is 3/],
  ['a deep new row', { depth: 5 }, { tags: [[[[[['a']]]]]] }, /too many levels: the limit is 5/],
  ['many entries in the new row', { entries: 20 }, { tags: Array(30).fill('a') }, /too many entries: the limit is 20/],
])('%s cannot pass a limit, and nothing is lost', async (_, limits, value, message) => {
  expect(await press({ type: 'add', list: 'items', value }, { limits })).toMatchObject({
    formErrors: [expect.stringMatching(message)],
    values: { items: [first, second] },
  })
})

test('a page that claims a billion rows is refused', async () => {
  const result = await press(undefined, { page: { lists: [['items', 1e9]] } })
  expect(result.formErrors).toEqual(['A list has too many rows: the limit is 20000'])
})

test('nor have the rows inside a duplicate their ids, but a reference has', async () => {
  const ids = z.array(z.object({ id: z.int().optional(), text: z.string() }))
  const action = withForm(z.object({ rows: z.array(z.object({ subs: ids, tags: ids })) }), () => {})
  const entries = { 'rows[0].subs[0].id': '7', 'rows[0].subs[0].text': 'a', 'rows[0].tags[0].id': '8' }
  const page = {
    id: 'a',
    lists: [
      ['rows', 1],
      ['rows[0].subs', 1],
    ],
  }
  const result = await action(formOf(entries, { intent: { type: 'duplicate', list: 'rows', index: 0 }, page }))
  expect(result.values.rows[1]).toEqual({ subs: [{ text: 'a' }], tags: [{ id: '8' }] })
})

test('a duplicate has no id, and has the exact values of its original', async () => {
  const action = withForm(z.object({ rows: z.array(z.object({ id: z.int().optional(), at: z.date() })) }), () => {})
  const [day, instant] = ['2026-03-24', '2026-03-24T10:00:00.123Z']
  const page = { id: 'a', exact: [['rows[0].at', instant]] }
  const intent = { type: 'duplicate', list: 'rows', index: 0 }
  const result = await action(formOf({ 'rows[0].id': '7', 'rows[0].at': day }, { intent, page }))
  expect(result.values.rows).toEqual([{ id: '7', at: day }, { at: day }])
  expect(Object.fromEntries(result.page.exact)).toEqual({ 'rows[0].at': instant, 'rows[1].at': instant })
})

test.each([
  [0, { rows: 2 }, 'A list has too many rows: the limit is 2'],
  [2, undefined, english.malformed],
])('a duplicate of row %i is refused with the limits %o', async (index, limits, message) => {
  expect(await press({ type: 'duplicate', list: 'items', index }, { limits })).toMatchObject({ formErrors: [message] })
})
