import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyToRows, copyOfRow, focusAfter, renameAfter } from './rows.js'

test.each([
  [{ type: 'add' }, 'abc', 'abc+', 'l[3]'],
  [{ type: 'add', at: 1 }, 'abc', 'a+bc', 'l[1]'],
  [{ type: 'add', at: -3 }, 'abc', '+abc', 'l[0]'],
  [{ type: 'add', at: 9 }, 'abc', 'abc+', 'l[3]'],
  [{ type: 'duplicate', index: 1 }, 'abc', 'ab+c', 'l[2]'],
  [{ type: 'remove', index: 0 }, 'abc', 'bc', 'l[0]'],
  [{ type: 'remove', index: 2 }, 'abc', 'ab', 'l[1]'],
  [{ type: 'remove', index: 0 }, 'a', '', 'l'],
  [{ type: 'move', index: 0, to: 9 }, 'abc', 'bca', 'l[2]'],
  [{ type: 'move', index: 2, to: -1 }, 'abc', 'cab', 'l[0]'],
])('%j on %s', (change, before, after, focus) => {
  const intent = { ...change, list: 'l' }
  expect(applyToRows([...before], intent, '+').join('')).toBe(after)
  expect(focusAfter(intent, before.length)).toBe(focus)
})

test('a name follows its row', () => {
  const rows = [...'abcdefghijkl']
  const intents = fc.record({
    type: fc.constantFrom('add', 'remove', 'move', 'duplicate'),
    at: fc.option(fc.integer({ min: -2, max: 14 }), { nil: undefined }),
    list: fc.constant('l'),
    index: fc.nat(rows.length - 1),
    to: fc.integer({ min: -2, max: 14 }),
  })
  fc.assert(
    fc.property(intents, (intent) => {
      const after = applyToRows(rows, intent, '+')
      for (const [index, row] of rows.entries()) {
        const wanted = after.includes(row) ? `l[${after.indexOf(row)}].n[1]` : undefined
        expect(renameAfter(`l[${index}].n[1]`, intent, rows.length)).toBe(wanted)
      }
      expect(renameAfter('long[1]', intent, rows.length)).toBe('long[1]')
    }),
    { seed: 1 },
  )
})

test.each([
  [{ id: 3, n: 1 }, { n: 1 }],
  [{ n: 1 }, { n: 1 }],
  ['text', 'text'],
])('the copy of %j is %j', (row, copy) => {
  expect(copyOfRow(row, 'l', [])).toStrictEqual(copy)
})
