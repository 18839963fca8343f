import { expect, test } from 'vitest'
import { showInFormat } from './date-format.js'

test.each([
  ['2026-03-04', 'DD/MM/YYYY', '04/03/2026'],
  ['2026-03-04T10:30:00.000Z', 'D.M.YYYY', '4.3.2026'],
  ['00:05', 'h:mm A', '12:05 AM'],
  ['14:30:09', 'hh:mm:ss a', '02:30:09 pm'],
  ['4/3/2026', 'DD/MM/YYYY', '4/3/2026'],
])('%s as %s', (text, format, wanted) => {
  expect(showInFormat(text, format)).toBe(wanted)
})
