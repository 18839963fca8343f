import { expect, test } from 'vitest'
import { carry } from './carry.js'
import { see } from './edit.js'
import { press, rows, run, set, type } from './state.fixture.js'

const seen =
  (...keys) =>
  (state) =>
    see(state, keys)
const page = (inputs = {}, lists = [], buttons = []) => ({
  inputs: new Map(Object.entries(inputs)),
  lists: new Set(lists),
  buttons,
})

function fate(state, inventory, keepUnmounted?) {
  const { held, fallback, dropped } = carry(state, inventory, keepUnmounted)
  const named = Object.entries({ held, fallback, dropped }).filter(([, pairs]) => pairs.length)
  return Object.fromEntries(named.map(([kind, pairs]) => [kind, Object.fromEntries(pairs)]))
}

test.each([
  ['is enabled', [seen('a')], 'enabled', undefined, {}],
  ['has never been there', [], undefined, undefined, { fallback: { a: 'base' } }],
  ['has only been disabled', [], 'disabled', undefined, { held: { a: 'base' } }],
  ['has left', [seen('a'), type('a', 'x')], undefined, undefined, { dropped: { a: 'x' } }],
  ['has been disabled', [seen('a')], 'disabled', undefined, { dropped: { a: 'base' } }],
  ['has left, and is kept', [seen('a'), type('a', 'x')], undefined, true, { held: { a: 'x' } }],
  ['was emptied, and is kept by name', [seen('a'), type('a', '')], undefined, ['a'], { held: { a: '' } }],
  ['has left, and another is kept', [seen('a')], undefined, ['b'], { dropped: { a: 'base' } }],
  ['has never been there, and is kept', [], undefined, true, { held: { a: 'base' } }],
  ['had left when code set it', [seen('a'), set('a', null)], undefined, undefined, { held: { a: null } }],
  ['came and left after code set it', [set('a', 'x'), seen('a')], undefined, undefined, { dropped: { a: 'x' } }],
  ['is absent, where nothing is carried', [set('a', 'x')], undefined, false, {}],
])('a field whose input %s', (_, steps, input, keepUnmounted, expected) => {
  expect(fate(run({ a: 'base' }, ...steps), page(input && { a: input }), keepUnmounted)).toEqual(expected)
})

test('an object travels whole, unless its fields fare differently', () => {
  const state = run({ home: { city: 'A', zip: 1 }, work: { city: 'B', zip: 2 } })
  const fallback = { 'home.zip': 1, work: { city: 'B', zip: 2 } }
  expect(fate(state, page({ 'home.city': 'enabled' }))).toEqual({ fallback })
})

test('rows that are not drawn are held under the index that they have now', () => {
  const state = run(
    rows('1a', '2b', '3c'),
    seen('rows[0].text'),
    type('rows[0].text', 'X'),
    press({ type: 'move', index: 0, to: 2 }),
  )
  const inventory = page({ 'rows[1].text': 'enabled' }, ['rows'])
  expect(carry(state, inventory).lists).toEqual([['rows', 3]])
  expect(fate(state, inventory)).toEqual({
    held: { 'rows[1]': { id: '3', text: 'c' }, 'rows[2]': { id: '1', text: 'X' } },
    fallback: { 'rows[0].id': '2' },
  })
})

test.each([
  ['has never been there', [], [], 'fallback'],
  ['has left', [seen('rows[0].text')], [], 'dropped'],
  ['was set by code', [seen('rows[0].text'), set('rows', rows('1a').rows)], [], 'held'],
])('a list that %s travels whole', (_, steps, buttons, kind) => {
  expect(fate(run(rows('1a'), ...steps), page({}, ['rows'], buttons))).toEqual({ [kind]: rows('1a') })
})

test('a row that the author has stopped drawing, without `rows`, is gone with its id', () => {
  const state = run(rows('a', '2b'), seen('rows[0].text', 'rows[1].text'))
  expect(fate(state, page({ 'rows[0].text': 'enabled' }))).toEqual({})
})

test("other steps' fields are left to travel as their steps sent them", () => {
  const progress = { steps: [['a'], ['b']], step: 1, reached: 0 }
  const state = run({ a: 1, b: 2 }, seen('a'), (first) => ({ ...first, progress }), set('a', 5))
  expect([fate(state, page()), state.carried]).toEqual([{ fallback: { b: 2 } }, { a: '5' }])
})
