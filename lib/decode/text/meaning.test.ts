import { expect, test } from 'vitest'
import { readDate, readIsoDate } from './date.js'
import { readBigInt, readNumber } from './number.js'
import { readTime } from './time.js'

/** The value, or the key of the message. */
const outcome = (value) => value.key ?? value

test.each([
  ['1000,000', 'en-US', {}, 'ambiguousNumber'],
  ['1,234567', 'en-US', {}, 'ambiguousNumber'],
  ['1,00000', 'en-IN', {}, 'ambiguousNumber'],
  ['10,0000', 'zh', {}, 'ambiguousNumber'],
  ['3,14159', 'en-US', {}, Number('3.14159')],
  ['1000,000', 'de', {}, 1000],
  ['1000.000', 'de', {}, 'ambiguousNumber'],
  ['12.500', 'de-AT', {}, 'ambiguousNumber'],
  ['12.5', 'de-AT', {}, 12.5],
  ['12.500', 'de', { native: true }, 12.5],
  ['25.000', undefined, { whole: true }, 'ambiguousNumber'],
  ['25,000', 'de', { whole: true }, 'ambiguousNumber'],
  ['25,000', 'en', { whole: true }, 25_000],
  ['25.00', undefined, { whole: true }, 25],
  ['25.000', undefined, { whole: true, native: true }, 25],
  ['two', undefined, { whole: true }, 'integer'],
  ['101,102,103', 'en', { alone: true }, 'severalNumbers'],
  ['60,25', 'de', { alone: true }, 'severalNumbers'],
  ['1.234,50', 'de', { alone: true }, 1234.5],
  ['1,234.50', 'en', { alone: true }, 1234.5],
  ['1,234.50', undefined, { alone: true }, 'severalNumbers'],
  ['101 102', undefined, { alone: true }, 'severalNumbers'],
  ['１０１，１０２', undefined, { alone: true }, 'severalNumbers'],
  ['101\u202f102', 'fr', { alone: true }, 101_102],
  ['60.255', undefined, { alone: true }, 60.255],
])('the number %s in %s, with %j: %s', (text, locale, hints, wanted) => {
  expect(outcome(readNumber(text, locale, hints))).toBe(wanted)
})

test('a bigint is a whole number', () => {
  expect(outcome(readBigInt('25.000', undefined, 9))).toBe('ambiguousNumber')
  expect(outcome(readBigInt('101,102', 'en', 9, { alone: true }))).toBe('severalNumbers')
})

test.each([
  ['4 марта 2026 г.', 'ru', '2026-03-04'],
  ['Mittwoch, 4. März 2026', 'de', '2026-03-04'],
  ['mar, 3 mar 2026', 'es', '2026-03-03'],
  ['1º de março de 2026', 'pt-BR', '2026-03-01'],
  ['4/3 2026', 'fi', '2026-03-04'],
  ['03.04.2026', 'de', '2026-04-03'],
  ['03.04.2026', 'en-US', 'ambiguousDate'],
  ['25.04.2026', 'en-US', '2026-04-25'],
  ['2026-4-3', 'ug', 'ambiguousDate'],
  ['2026-24-03', 'ky', '2026-03-24'],
  ['2026-03-04', 'ky', '2026-03-04'],
  ['2026-03-04', 'th', '2026-03-04'],
  ['9999-12-31', 'th', '9999-12-31'],
  ['4/3/2026', 'th', '2026-03-04'],
  ['???', 'th', 'date'],
  ['4/3/2569', 'th', 'otherCalendar'],
  ['2569-03-04', 'th', 'otherCalendar'],
  ['۱۴۰۴/۱۲/۱۳', 'fa', 'otherCalendar'],
  ['Ramadan 15, 1447 AH', 'en', 'otherCalendar'],
  ['4. März 2026 um 14:30', 'de', 'dateOnly'],
  ['nach 4. März 2026', 'de', 'date'],
  ['4 March 2026 BC', 'en', 'date'],
  ['-2026-03-04', undefined, 'date'],
  ['2026-03', undefined, 'date'],
])('the day %s in %s: %s', (text, locale, wanted) => {
  expect(outcome(readIsoDate(text, { locale }))).toBe(wanted)
})

test.each([
  ['4. März 2026 um 14:30 Uhr', 'de', '2026-03-04T14:30Z'],
  ['4 mars 2026 à 14 h 30', 'fr-CA', '2026-03-04T14:30Z'],
  ['14:30 4/3/2026', 'vi', '2026-03-04T14:30Z'],
  ['4 Mawrth 2026 am 12:30', 'cy', '2026-03-04T12:30Z'],
  ['Wed Mar 04 2026 03:30:00 GMT-0700 (Mountain Standard Time)', undefined, '2026-03-04T10:30Z'],
  ['2026-03-04T11:30+01:00[Europe/Berlin]', undefined, '2026-03-04T10:30Z'],
  ['2026-03-04T09:00-00:30', undefined, '2026-03-04T09:30Z'],
  ['2026-03-04 09:00:00-05', undefined, '2026-03-04T14:00Z'],
  ['2026-03-04 09:00 -05:00', undefined, '2026-03-04T14:00Z'],
  ['2026-03', undefined, '2026-03-01T00:00Z'],
])('the moment %s in %s: %s', (text, locale, wanted) => {
  expect(readDate(text, { locale }, true)).toEqual(new Date(wanted))
})

test.each([
  ['2026-03-04 9:00-17:00', 'timeRange'],
  ['2026-03-04 09:00-11:00', 'timeRange'],
  ['2026-03-04T09:00-17:00', 'timeRange'],
  ['2026-03-04 9:00 - 11:00', 'timeRange'],
  ['4 March 2026 9am-5pm', 'timeRange'],
  ['4 March 2026 10:30 HST', 'zoneName'],
  ['4 March 2026 10:30 AT', 'dateTime'],
  ['2026-03-04-05:00', 'dateTime'],
])('%s is no moment: %s', (text, wanted) => {
  expect(outcome(readDate(text, {}))).toBe(wanted)
})

test.each([
  ['14 h 30', 'fr-CA', '14:30'],
  ['14:30 Uhr', 'de', '14:30'],
  ['um 9 Uhr', 'de', '09:00'],
  ['14時30分', 'ja', '14:30'],
  ['午後0:30', 'ja', '12:30'],
  ['下午2:30', 'zh-TW', '14:30'],
  ['晚上8:00', 'zh-TW', '20:00'],
  ['오후 2시 30분', 'ko', '14:30'],
  ['9:05 p. m.', 'es', '21:05'],
  ['9:05 am', 'cy', '09:05'],
  ['14.30.05', 'fi', '14:30:05'],
  ['04.03.26', 'de', 'time'],
  ['15 min', 'fr-CA', 'time'],
  ['5分30秒', 'ja', 'time'],
  ['Monday 10:30', 'en', 'time'],
  ['14:30 MEZ', 'de', 'timeZone'],
])('the time %s in %s: %s', (text, locale, wanted) => {
  expect(outcome(readTime(text, null, locale))).toBe(wanted)
})
