import { expect, test } from 'vitest'
import { readFormatted } from './formatted.js'

test.each([
  ['email', '\u200bann@exam\u00adple.com\ufeff ', 'ann@example.com'],
  ['email', 'ａｎｎ＠example．com', 'ann@example.com'],
  ['email', '三@例.jp', '三@例.jp'],
  ['e164', '\u202a＋٤٩15112345678\u202c', '+4915112345678'],
  ['ipv4', '\u2066１０.0.0.1\u2069', '10.0.0.1'],
  ['url', '\u200e https://example.com/Ａ\u200cＢ\u200b', 'https://example.com/Ａ\u200cＢ'],
  ['url', 'ｈｔｔｐｓ：／／example.com', 'https://example.com'],
  ['emoji', ' 👩\u200d💻🏴󠁧󠁢󠁳󠁣󠁴󠁿', '👩\u200d💻🏴󠁧󠁢󠁳󠁣󠁴󠁿'],
  ['full-width', ' ＡＢ ', 'ＡＢ'],
])('as %s, %j is %j', (format, text, wanted) => {
  expect(readFormatted(text, format)).toBe(wanted)
})
