import { expect, test } from 'vitest'
import { childName, isWithin, listOf, normalName, parseName, patternOf } from './names.js'

test.each([
  ['a', ['a']],
  ['rows[0].n', ['rows', 0, 'n']],
  ['rows.0[n]', ['rows', 0, 'n']],
  ['tags[]', ['tags', '']],
  ['hosts[example.com]', ['hosts', 'example.com']],
  ['a.007', ['a', '007']],
  ['a[99999999999999999999]', ['a', '99999999999999999999']],
  ['', []],
  ...['a..b', 'a.', 'a[b', 'a]b', 'a[b]c', 'a[[b]]'].map((malformed) => [malformed, [malformed]]),
])('parseName(%j)', (name, path) => {
  expect(parseName(name)).toEqual(path)
})

test.each([
  [childName, ['', 'a'], 'a'],
  [childName, ['rows', 0], 'rows[0]'],
  [childName, ['hosts', 'example.com'], 'hosts[example.com]'],
  [normalName, ['rows.0[n]'], 'rows[0].n'],
  [isWithin, ['rows[1].n', 'rows'], true],
  [isWithin, ['rows', 'rows'], true],
  [isWithin, ['rowsTotal', 'rows'], false],
  [isWithin, ['rows[10]', 'rows[1]'], false],
  [patternOf, ['a[3].b[10].c1'], 'a[].b[].c1'],
  [listOf, ['a[3].tags[1]'], 'a[3].tags'],
  [listOf, ['a[3].n'], 'a[3].n'],
])('%o of %j', (operation, args, wanted) => {
  expect(operation(...args)).toBe(wanted)
})
