import { Unread } from '../unread.js'
import { conventionsOf } from './locale.js'

const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /i
const YEAR_FIRST = /^(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?) ?[.日일]?$/
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/
const DAY_NAME = /^(\d\d?)(?:st|nd|rd|th|er|\.)?[ -]?(?:of |de )?([\p{L}\p{M}]+)\.?,?[ -]?(?:de )?(\d{4}|\d\d)$/iu
const NAME_DAY = /^([\p{L}\p{M}]+)\.? (\d\d?)(?:st|nd|rd|th)?(?:, ?| )(\d{4}|\d\d)$/iu

/** Reads a day from ASCII text, as milliseconds at midnight UTC. `typed` is the whole text, for messages. */
export function readDay(text: string, typed: string, locale: string | undefined): number | Unread {
  const parts = dayParts(text, typed, locale) ?? dayParts(text.replace(WEEKDAY, ''), typed, locale)
  if (!parts || parts instanceof Unread) return parts ?? new Unread('date', typed)
  const [year, month, day] = parts
  if (year.length < 4) return new Unread('shortYear', typed)
  return midnightOf(+year, month, day) ?? new Unread('noSuchDay', typed)
}

/** Midnight UTC of a day, or `undefined` if the calendar has no such day. */
export function midnightOf(year: number, month: number, day: number): number | undefined {
  if (month < 1 || month > 12 || day < 1) return undefined
  if (year >= 100 && day <= 28) return Date.UTC(year, month - 1, day)
  // Date.UTC reads the years 0 to 99 as 1900 to 1999.
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  return date.getUTCDate() === day ? date.getTime() : undefined
}

type DayParts = [year: string, month: number, day: number]

function dayParts(text: string, typed: string, locale: string | undefined): DayParts | Unread | undefined {
  const yearFirst = YEAR_FIRST.exec(text)
  if (yearFirst) return [yearFirst[1] ?? '', Number(yearFirst[2]), Number(yearFirst[3])]

  const [, a = '', separator, b = '', year = ''] = YEAR_LAST.exec(text) ?? []
  if (separator) {
    const plain = year.length < 4 || +a > 12 || +a === +b || +a * +b === 0 || separator === '.'
    const first = +b > 12 ? 'month' : plain ? 'day' : conventionsOf(locale)?.first
    if (first) return first === 'day' ? [year, +b, +a] : [year, +a, +b]
    const iso = (month: string, day: string): string => `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
    return new Unread('ambiguousDate', typed, { text: typed.trim(), dayFirst: iso(b, a), monthFirst: iso(a, b) })
  }

  const dayFirst = DAY_NAME.exec(text)
  const named = dayFirst ?? NAME_DAY.exec(text)
  const month = named && monthNumber(named[dayFirst ? 2 : 1] ?? '', locale)
  return month ? [named[3] ?? '', month, Number(named[dayFirst ? 1 : 2])] : undefined
}

function monthNumber(word: string, locale: string | undefined): number {
  const name = word.toLowerCase()
  const inEnglish = name.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(name)) + 1
  return conventionsOf(locale)?.months.get(name) ?? inEnglish
}
