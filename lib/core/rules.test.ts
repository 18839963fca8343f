import { expect, test } from 'vitest'
import { withDefaults } from './rules.js'

const n = { kind: 'number', required: false, default: 1 }
const rule = { kind: 'object', fields: { n, rows: { kind: 'list', item: { kind: 'object', fields: { n } } } } }

test.each([
  [undefined, { n: '1' }],
  [{ n: '' }, { n: '' }],
  [{ rows: [{}, { n: '2' }] }, { n: '1', rows: [{ n: '1' }, { n: '2' }] }],
])('defaults fill in what %j does not say', (value, wanted) => {
  expect(withDefaults(value, rule)).toEqual(wanted)
})
