import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseName } from '../../core/names.js'
import { declareKey, segmentAt, segmentStart } from './scan-name.js'

function scan(name, end = name.length) {
  const start = segmentStart(name, end)
  const before = start > 0 ? scan(name, start) : []
  return start < 0 || !before ? undefined : [...before, segmentAt(name, start, end)]
}

test('takes the usual spellings', () => {
  expect(scan('rows[10].tags.0[n]')).toEqual(['rows', 10, 'tags', 0, 'n'])
})

test('agrees with parseName on every name that it takes', () => {
  for (const key of ['a', 'abcde', '0', '']) declareKey(key)
  const part = fc.constantFrom(...'..[]a01', 'abcde', 'axcde', '[0]', '[a]', '1234567890')
  fc.assert(
    fc.property(fc.string({ unit: part, maxLength: 6 }), (name) => {
      expect([undefined, parseName(name)]).toContainEqual(scan(name))
    }),
    { seed: 1, numRuns: 3000 },
  )
})
