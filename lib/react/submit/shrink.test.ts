import { expect, test } from 'vitest'
import { shrink } from './shrink.js'

const huge = 'x'.repeat(5000)

test.each([
  ['nothing that fits', [['a', 'short']], [], [['a', 'short']]],
  [
    'a huge column',
    [
      ['a', 1],
      ['scan', huge],
    ],
    ['scan'],
    [['a', 1]],
  ],
  ['a column of a list, not its rows', [['l', [{ n: 1, scan: huge }]]], ['l[].scan'], [['l', [{ n: 1 }]]]],
  ['the same from single rows', [['l[7]', { n: 1, scan: huge }]], ['l[].scan'], [['l[7]', { n: 1 }]]],
  [
    'a long list of small values',
    [
      ['a', 1],
      ['log', Array(3000).fill(1)],
    ],
    ['log'],
    [['a', 1]],
  ],
  ['nothing that the person has changed', [['needed', huge]], [], [['needed', huge]]],
])('leaves out %s', (_, pairs, omitted, left) => {
  expect(shrink([pairs], 1000, (pattern) => pattern === 'needed')).toEqual(omitted)
  expect(pairs).toEqual(left)
})
