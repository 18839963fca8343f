import { expect, test } from 'vitest'
import { say, showBytes } from './index.js'

const polish = { language: 'pl', tooShort: { one: '{min} znak', few: '{min} znaki', other: '{min} znaków' } }

test.each([
  [undefined, 'tooShort', { min: 1 }, 'Use at least 1 character'],
  [undefined, 'atLeast', { min: 2026 }, 'Enter 2026 or more'],
  [undefined, 'includes', { text: '{text} $&' }, 'Include “{text} $&”'],
  [polish, 'tooShort', { min: 3 }, '3 znaki'],
  [polish, 'tooShort', { min: 5 }, '5 znaków'],
  [polish, 'atLeast', { min: 0.5 }, 'Enter 0.5 or more'],
  [{ language: 'de', atLeast: 'Ab {min}' }, 'atLeast', { min: 1234.5 }, 'Ab 1234,5'],
  [{ atLeast: '{other} {constructor}' }, 'atLeast', { min: 1 }, '{other} {constructor}'],
  [{ atLeast: ({ min }) => `≥ ${min}` }, 'atLeast', { min: 1 }, '≥ 1'],
])('words a message (%#)', (messages, key, params, wanted) => {
  expect(say(messages, key, params)).toBe(wanted)
})

test.each([
  [0, '0 bytes'],
  [1, '1 byte'],
  [1536, '1.5 kB'],
  [2 ** 20, '1 MB'],
  [2 ** 41, '2048 GB'],
])('shows %d bytes', (bytes, wanted) => {
  expect(showBytes(bytes, undefined)).toBe(wanted)
})
