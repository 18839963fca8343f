import fc from 'fast-check'
import { expect, test } from 'vitest'
import { setError, touch } from './edit.js'
import { reset } from './rebase.js'
import { press, refresh, rows, run, set, texts, type } from './state.fixture.js'
import { isDirty, isTouched } from './state.js'
import { keyOf, nameOf, rowKeysOf } from './tree.js'

const edit = (index, text) => type(`rows[${index}].text`, text)
const add = (text) => press({ type: 'add', value: { text } })

test.each([
  ['a row above was deleted', ['1a', '2b', '3c'], [edit(1, 'X')], ['2b', '3c'], ['2X', '3c']],
  ['the rows were reordered', ['1a', '2b'], [edit(0, 'X')], ['2B', '1a'], ['2B', '1X']],
  ['a row was put in front', ['1a'], [edit(0, 'X')], ['2b', '1a'], ['2b', '1X']],
  ['my row was deleted', ['1a', '2b'], [edit(0, 'X')], ['2b'], ['2b', '1X']],
  ['both added a row', ['1a'], [add('mine')], ['1a', '2b'], ['1a', 'mine', '2b']],
  ['the row that I added was saved', ['1a'], [add('b')], ['1a', '2b'], ['1a', '2b']],
  [
    'I moved a row that they changed',
    ['1a', '2b'],
    [press({ type: 'move', index: 1, to: 0 })],
    ['1a', '2B'],
    ['2B', '1a'],
  ],
  ['I removed a row', ['1a', '2b'], [press({ type: 'remove', index: 0 })], ['1a', '2B'], ['2B']],
  ['rows with no id changed in place', ['a', 'b'], [edit(1, 'X')], ['A', 'b'], ['A', 'X']],
  ['a row with no id was deleted above', ['a', 'b'], [edit(1, 'X')], ['b'], ['X']],
  ['code set the list', ['1a', '2b'], [set('rows', rows('2X', '1a').rows)], ['1A', '2b'], ['2X', '1A']],
])('text follows its row over a refresh: %s', (_, base, steps, theirs, expected) => {
  expect(texts(run(rows(...base), ...steps, refresh(rows(...theirs))))).toEqual(rows(...expected))
})

test('a refresh keeps what was changed, and the rest follows with its types', () => {
  const born = new Date('1990-05-17')
  const state = run({ a: 1, b: 1 }, type('a', '2'), refresh({ a: 1, b: 5, born }))
  expect(state.values).toEqual({ a: '2', b: 5, born })
  expect(['', 'a', 'b'].map((key) => isDirty(state, key))).toEqual([true, true, false])
})

test.each([
  [false, 3],
  [true, 1],
])('with merge %s, the base of a field that both changed becomes %i', (keepsConflicts, base) => {
  const state = run({ a: 1, b: 1 }, type('a', '2'), refresh({ a: 3, b: 4 }, { keepsConflicts }))
  expect([state.values, state.base]).toEqual([
    { a: '2', b: 4 },
    { a: base, b: 4 },
  ])
})

test('a reset shows the newest defaults, and forgets errors and touches', () => {
  const marked = (state) => touch(setError(state, 'a', 'No'), 'a')
  const state = run({ a: 1 }, type('a', '2'), marked, refresh({ a: 3 }), reset)
  expect([state.values, state.errors.size, isTouched(state, 'a'), isDirty(state)]).toEqual([{ a: 3 }, 0, false, false])
})

const step = fc.record({
  kind: fc.constantFrom('type', 'add', 'remove', 'move', 'duplicate', 'theirs delete', 'theirs add', 'theirs reverse'),
  index: fc.nat(6),
  to: fc.nat(6),
})

test('through any walk, each text and its error stay with their row, and no row is there twice', () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 20, maxLength: 20 }), (steps) => {
      let stored = [1, 2, 3].map((id) => ({ id, text: `stored ${id}` }))
      let state = run({ rows: stored })
      const edits = new Map()
      for (const [count, { kind, index, to }] of steps.entries()) {
        const at = index % (state.values.rows.length || 1)
        const row = state.values.rows[at]
        const key = keyOf(state.values, `rows[${at}].text`)
        if (kind.startsWith('theirs')) {
          if (kind === 'theirs delete') stored = stored.filter((_, other) => other !== index % stored.length)
          else stored = kind === 'theirs add' ? [{ id: count + 10, text: 'new' }, ...stored] : stored.toReversed()
          state = refresh({ rows: stored })(state)
        } else if (kind === 'add') state = press({ type: 'add', value: { text: `added ${count}` }, at: to })(state)
        else if (row && kind === 'type') {
          edits.set(key, { id: row.id, text: `text ${count}` })
          state = setError(type(`rows[${at}].text`, `text ${count}`)(state), key, `text ${count}`)
        } else if (row) {
          if (kind === 'remove') edits.delete(key)
          state = press({ type: kind, index: at, to })(state)
        }

        for (const [edited, { id, text }] of edits) {
          const { id: idNow, text: textNow } = state.values.rows[/\d+/.exec(nameOf(state.values, edited))[0]]
          expect([id ?? idNow, text, text]).toEqual([idNow, textNow, state.errors.get(edited).messages[0]])
        }
        const ids = state.values.rows.flatMap(({ id }) => id ?? [])
        expect(new Set(ids).size).toBe(ids.length)
        expect(new Set(rowKeysOf(state.values.rows)).size).toBe(state.values.rows.length)
      }
    }),
    { seed: 13, numRuns: 100 },
  )
})

test.each([
  [{ rows: [''] }, { rows: [] }, { rows: [''] }],
  [{ rows: ['a', '', 'b'] }, { rows: ['a', 'b'] }, { rows: ['a', '', 'b'] }],
  [rows('1a', ''), rows('1b'), rows('1b', '')],
  [{ rows: [''] }, {}, { rows: [''] }],
  [rows('1a', '2b'), rows('1a'), rows('1a')],
])('under autosave only a blank row stays when the record drops it: %j, then %j', (saved, record, shown) => {
  const state = run(saved, refresh(record, { keepsBlankRows: true }))
  expect([texts(state), state.base]).toEqual([shown, shown])
})
