import { expect, test } from 'vitest'
import { z } from 'zod'
import { date, number } from '../../fields/index.js'
import { describe } from '../../index.js'
import { restoreType } from './restore-type.js'

const day = new Date('2027-03-15')

test.each([
  ['1.5', 0, 1.5],
  ['-1e-7', 0, -1e-7],
  ['', 0, null],
  [' ', 0, ' '],
  ['0x10', 0, '0x10'],
  ['1,5', 0, '1,5'],
  ['9007199254740993', 1n, 9007199254740993n],
  ['on', false, true],
  ['2027-03-15', new Date(0), day],
  ['2027-02-30', new Date(0), '2027-02-30'],
  ['', 'text', ''],
  ['007', 'text', '007'],
  ['007', undefined, '007'],
  ['', [1], []],
  ['2', [1], [2]],
  [['2', '3'], new Set([1]), new Set([2, 3])],
  ['', new Set([1]), new Set()],
  [{ from: '2027-03-15', note: '1' }, { from: new Date(0) }, { from: day, note: '1' }],
])('%j, beside the example %o, is %o', (text, example, value) => {
  expect(restoreType(text, example, undefined)).toEqual(value)
})

test.each([
  ['a number', z.number(), '2', 2],
  ['a bigint past what a number holds', z.bigint(), '9007199254740993', '9007199254740993'],
  ['a date', z.date(), '2027-03-15', day],
  ['a choice of numbers', z.literal([1, 2]), '2', 2],
  ['a list of one', z.array(z.int()), '2', [2]],
  ['a number with a locale', number({ locale: 'de' }), '1.234', '1.234'],
  ['a date with a format', date({ format: 'DD.MM.YYYY' }), '15.03.2027', '15.03.2027'],
])('the rule of %s tells its type', (_, schema, text, value) => {
  expect(restoreType(text, undefined, describe(z.object({ v: schema })).v)).toEqual(value)
})

test.each([
  ['an ISO day, by its example', z.iso.date(), '2026-01-01', '2027-03-15'],
  ['a thousand in German, despite its example', number({ locale: 'de' }), 1, '1.234'],
])('%s, stays text', (_, schema, example, text) => {
  expect(restoreType(text, example, describe(z.object({ v: schema })).v)).toBe(text)
})
