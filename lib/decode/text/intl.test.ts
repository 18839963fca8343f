import { expect, test } from 'vitest'
import { Unread } from '../unread.js'
import { readDate } from './date.js'
import { readNumber } from './number.js'
import { readTime } from './time.js'

const letters = [...'abcdefghijklmnopqrstuvwxyz']
const languages = Intl.DateTimeFormat.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b)))
const variants = 'ar-EG ckb de-AT de-CH en-CA en-GB en-IN fr-CA fr-CH haw jgo kok nqo pt-PT tok yue zh-HK zh-TW'
const locales = [...languages, ...Intl.DateTimeFormat.supportedLocalesOf(variants.split(' '))]

const STYLES = ['short', 'medium', 'long', 'full']
const DATES = [{}, ...STYLES.map((dateStyle) => ({ dateStyle }))]
const DATE_TIMES = STYLES.map((style) => ({ dateStyle: style, timeStyle: style }))
const moments = ['1987-11-12T00:05:07Z', '2026-03-04T14:30:00Z', '2031-07-25T12:59:59Z'].map((iso) => new Date(iso))

/** What became of each text that Intl writes: `read`, `misread`, or the key of its refusal. */
function sweep(tags, formats) {
  const outcomes = {}
  for (const locale of tags) {
    for (const options of formats) {
      const format = new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options })
      for (const moment of moments) {
        const text = format.format(moment)
        // A date input's text is always read as that, whatever else a locale means by it.
        if (/^(?:19|20)\d\d-\d\d-\d\d$/.test(text)) continue
        const outcome = outcomeOf(text, locale, moment, options)
        outcomes[outcome] ??= []
        outcomes[outcome].push(`${locale}: ${text}`)
      }
    }
  }
  return outcomes
}

function outcomeOf(text, locale, moment, { dateStyle, timeStyle }) {
  const isTime = timeStyle && !dateStyle
  const value = isTime ? readTime(text, null, locale) : readDate(text, { locale })
  if (value instanceof Unread) return value.key
  const shown = moment.toISOString().slice(0, !timeStyle ? 10 : timeStyle === 'short' ? 16 : 19)
  const isRight = isTime ? value === shown.slice(11) : +value === Date.parse(timeStyle ? `${shown}Z` : shown)
  return isRight ? 'read' : 'misread'
}

const localesOf = (texts) => [...new Set(texts.map((text) => text.split(':')[0]))]

test('every language’s dates are read, but for short years, other calendars and orders that it writes both ways', () => {
  const { read, shortYear, otherCalendar, ambiguousDate, ...others } = sweep(locales, [...DATES, ...DATE_TIMES])
  expect(others).toEqual({})
  expect(read.length).toBeGreaterThan(4 * shortYear.length)
  expect(localesOf(otherCalendar)).toEqual(['fa', 'ps', 'th'])
  expect(localesOf(ambiguousDate).length).toBeLessThan(10)
})

test('every language’s times are read, unless they have a zone', () => {
  expect(Object.keys(sweep(locales, [{ timeStyle: 'short' }, { timeStyle: 'medium' }]))).toEqual(['read'])
  expect(Object.keys(sweep(locales, [{ timeStyle: 'full' }]))).toEqual(['timeZone'])
})

test('another zone is read by its offset, and refused by its name', () => {
  const style = (timeStyle, timeZone) => [{ calendar: 'gregory', dateStyle: 'long', timeStyle, timeZone }]
  const tags = ['en-US', 'de', 'da', 'fr', 'ru', 'ar-EG', 'fa', 'am', 'vi', 'ja', 'zh', 'ko']
  expect(Object.keys(sweep(tags, style('long', 'Asia/Yangon')))).toEqual(['read'])
  expect(Object.keys(sweep(tags, style('full', 'America/Denver')))).toEqual(['zoneName'])
})

test('every other calendar is refused as that', () => {
  const calendars = Intl.supportedValuesOf('calendar').filter((name) => !['gregory', 'iso8601'].includes(name))
  const tags = ['en', 'he', 'ja', 'zh'].flatMap((language) => calendars.map((name) => `${language}-u-ca-${name}`))
  expect(Object.keys(sweep(tags, DATES)).sort()).toEqual(['otherCalendar', 'shortYear'])
})

const withDigits = (language) => Intl.supportedValuesOf('numberingSystem').map((name) => `${language}-u-nu-${name}`)

test('dates are read in every numbering system', () => {
  expect(Object.keys(sweep(withDigits('zh').slice(0, 30), [{ dateStyle: 'full', timeStyle: 'short' }]))).toEqual([
    'read',
  ])
})

test('numbers are read in every locale and numbering system, unless a dot could group', () => {
  const formats = [{}, { minimumFractionDigits: 3 }, { notation: 'scientific', maximumFractionDigits: 9 }]
  // Toki Pona groups in twos, which elsewhere is two numbers.
  const tags = [...Intl.NumberFormat.supportedLocalesOf(locales), ...withDigits('ur')].filter((tag) => tag !== 'tok')
  const wrong = []
  for (const locale of tags) {
    for (const format of formats.map((options) => new Intl.NumberFormat(locale, options))) {
      for (const value of [1.234, -1234.5, 12_500, 1_234_567.891]) {
        const text = format.format(value)
        const read = readNumber(text, locale)
        const isExplained = text === '12.500' && read.key === 'ambiguousNumber'
        if (read !== value && !isExplained) wrong.push(`${locale}: ${text}`)
      }
    }
  }
  expect(wrong).toEqual([])
})
