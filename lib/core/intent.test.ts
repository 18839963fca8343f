import { expect, test } from 'vitest'
import { parseIntent } from './intent.js'

test.each([
  { type: 'next' },
  { type: 'validate' },
  { type: 'add', list: 'l', value: { n: '' } },
  { type: 'add', list: 'l', value: '', at: 2 },
  { type: 'duplicate', list: 'l', index: 1 },
  { type: 'remove', list: 'l', index: 0 },
  { type: 'move', list: 'l', index: 0, to: -1 },
])('reads %j', (intent) => {
  expect(parseIntent(JSON.stringify({ ...intent, extra: 1 }))).toStrictEqual(intent)
})

test.each([
  undefined,
  '{',
  'null',
  '[]',
  '{"type":"drop"}',
  '{"type":"add","list":"l"}',
  '{"type":"add","list":"l","value":"","at":"1"}',
  '{"type":"duplicate","list":"l"}',
  '{"type":"remove","list":"","index":0}',
  '{"type":"remove","list":"l","index":-1}',
  '{"type":"move","list":"l","index":0,"to":0.5}',
])('refuses %s', (text) => {
  expect(parseIntent(text)).toBeUndefined()
})
