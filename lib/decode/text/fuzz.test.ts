import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Unread } from '../unread.js'
import { readDate, readIsoDate, readIsoDateTime } from './date.js'
import { readFormatted } from './formatted.js'
import { readBigInt, readNumber } from './number.js'
import { readTime } from './time.js'

const PIECES = [
  ..."0123456789,.:-+/ 'eTZh([?_",
  ...'2026 03 12 000 pm mar um 下午 時 三 ٣ ٫ ، 𝟙 \u200f \u0301'.split(' '),
]
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }).map((pieces) => pieces.join(''))
const locales = fc.constantFrom(undefined, 'en-US', 'de', 'de-AT', 'es', 'fi', 'ky', 'th', 'zh-TW', 'no locale')
const seeded = { seed: 1, numRuns: 2000 }

test('any text gives a sound value or a refusal', () => {
  const nearDates = fc.tuple(fc.constantFrom('', '2026-03-04', '4 mar 2026 ', '3/4/2026 9:05'), texts)
  const property = fc.property(nearDates, locales, (pieces, locale) => {
    const text = pieces.join('')
    const place = { locale, timeZone: 'Europe/Berlin' }
    const expectSound = (value, isSound) => expect(value instanceof Unread || isSound(value)).toBe(true)
    expectSound(readNumber(text, locale), Number.isFinite)
    expectSound(readBigInt(text, locale, 1000), (value) => typeof value === 'bigint')
    expectSound(readDate(text, place), (date) => !Number.isNaN(+date))
    expectSound(readIsoDate(text, place), (day) => new Date(day).toISOString().startsWith(day))
    expectSound(readIsoDateTime(text, place, {}), (iso) => Date.parse(iso) === +readDate(text, place))
    expectSound(readTime(text, null, locale), (time) => Date.parse(`1970-01-01T${time}Z`) < 86_400_000)
  })
  fc.assert(property, seeded)
})

test('both spellings that a message offers for a number are read, as its two readings', () => {
  const parts = fc.tuple(fc.integer({ min: 1, max: 9999 }), fc.constantFrom(...',.'), fc.stringMatching(/^[05]{3,6}$/))
  const property = fc.property(parts, locales, fc.boolean(), ([before, sign, after], locale, whole) => {
    const { params } = readNumber(before + sign + after, locale, { whole })
    fc.pre(params !== undefined)
    expect(readNumber(params.whole, locale, { whole })).toBe(Number(before + after))
    expect(readNumber(params.decimal, locale, { whole })).toBe(Number(`${before}.${after}`))
  })
  fc.assert(property, { ...seeded, numRuns: 200 })
})

// A pattern that backtracks would need minutes for a text of this length, and so end the test at its time limit.
test('a long run of any one piece is dealt with', () => {
  for (const piece of ['1', '0', ' ', '1,', '1 ', ' ,', '1.', '(', '+0100(', '\u200b']) {
    const text = `1${piece.repeat(200_000)}x`
    expect(readNumber(text, 'de', { alone: true })).toBeInstanceOf(Unread)
    expect(readDate(text, { locale: 'de' })).toBeInstanceOf(Unread)
    expect(readTime(text, null, 'de')).toBeInstanceOf(Unread)
    expect(readFormatted(`${text}\u200b`, 'url').at(-1)).toBe('x')
  }
})
