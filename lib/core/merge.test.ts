import { expect, test } from 'vitest'
import { changesBetween, isSame, merge } from './merge.js'

const file = new File(['a'], 'a.txt')

test.each([
  [5, '5', true],
  [null, '', true],
  [undefined, [], true],
  [undefined, { a: '', b: null }, true],
  ['a\r\nb', 'a\nb', true],
  [new Date('2026-03-04'), '2026-03-04', true],
  [new Set(['a']), ['a'], true],
  [new Map([['a', 1]]), { a: '1' }, true],
  [true, 'on', true],
  [false, undefined, true],
  [file, file, true],
  [false, null, false],
  [0, '', false],
  [[''], [], false],
  [['a', 'b'], ['b', 'a'], false],
  [{}, 'a', false],
  [file, undefined, false],
  [file, new File(['a'], 'a.txt'), false],
])('%o and %o are shown alike: %s', (a, b, same) => {
  expect([isSame(a, b), isSame(b, a)]).toEqual([same, same])
})

test.each([
  ['each keeps a change', { a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 3 }, { a: 2, b: 3 }, []],
  ['both made the same change', { a: 1 }, { a: '2' }, { a: 2 }, { a: '2' }, []],
  ['both changed one field', { a: { b: 1 } }, { a: { b: 2 } }, { a: { b: 3 } }, { a: { b: 2 } }, ['a.b']],
  ['I removed a key', { a: 1, b: 1 }, { b: 1 }, { a: 1, b: 2 }, { b: 2 }, []],
  ['they added a key', {}, {}, { a: 1 }, { a: 1 }, []],
  ['they removed an object', { a: { b: 1 } }, { a: { b: 1 } }, { a: null }, { a: null }, []],
  ['they removed what I changed', { a: { b: 1, c: 1 } }, { a: { b: 2, c: 1 } }, {}, { a: { b: 2, c: 1 } }, ['a']],
  ['a list is one field', { l: [1, 2] }, { l: [0, 2] }, { l: [1, 3] }, { l: [0, 2] }, ['l']],
  ['a name is no member of every object', {}, { constructor: 'a' }, {}, { constructor: 'a' }, []],
])('%s', (_, base, mine, theirs, merged, conflicts) => {
  const heard = []
  expect(merge({ base, mine, theirs }, { onConflict: (name) => heard.push(name) })).toEqual(merged)
  expect(heard).toEqual(conflicts)
})

test('changes are named down to the field, and a list is one', () => {
  const before = { same: 1, user: { name: 'Ann', age: 3 }, rows: [{ n: 1 }], gone: 'x' }
  expect(changesBetween(before, { same: '1', user: { name: 'Bo', age: 3 }, rows: [{ n: 2 }] })).toEqual([
    ['user.name', 'Bo'],
    ['rows', [{ n: 2 }]],
    ['gone', undefined],
  ])
})
