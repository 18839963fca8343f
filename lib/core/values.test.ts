import { expect, test } from 'vitest'
import { rowsOf, textAt, toValue, valueAt, withValue } from './values.js'

const values = Object.freeze({ a: 'x', rows: Object.freeze([{ n: '1' }, { n: '2' }]) })

test.each([
  ['rows[1].n', '2'],
  ['rows.0', { n: '1' }],
  ['rows[2].n', undefined],
  ['rows.length', undefined],
  ['a.length', undefined],
  ['constructor', undefined],
])('valueAt(%s)', (name, wanted) => {
  expect(valueAt(values, name)).toEqual(wanted)
  expect(textAt(values, name)).toBe(typeof wanted === 'string' ? wanted : '')
})

test.each([
  ['rows[1].n', '3', { a: 'x', rows: [{ n: '1' }, { n: '3' }] }],
  ['b.c', 'y', { ...values, b: { c: 'y' } }],
  ['rows', undefined, { a: 'x' }],
])('withValue(%s) gives a copy', (name, value, wanted) => {
  expect(withValue(values, name, value)).toStrictEqual(wanted)
})

test('withValue touches no prototype', () => {
  expect(withValue(values, '__proto__.x', 'y').x).toBeUndefined()
  expect({}.x).toBeUndefined()
})

test('a single text is one row', () => {
  expect([['a'], 'a', '', undefined].map(rowsOf)).toEqual([['a'], ['a'], [], []])
})

test.each([
  [null, ''],
  [0, '0'],
  [new Date(Number.NaN), ''],
  [new Set([1, undefined]), ['1', '']],
  [new Map([['a', 1n]]), { a: '1' }],
  [{ file: new Blob([]), run() {}, on: false }, { on: 'false' }],
])('toValue(%o)', (data, wanted) => {
  expect(toValue(data)).toStrictEqual(wanted)
})
