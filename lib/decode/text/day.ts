import type { Problem } from '../../core/index.js'
import { calendarOf, type First, isRecent } from './calendar.js'
import type { Translation } from './words.js'

const PART = '(M|\\d+(?!\\d))'
const GAP = '([JHUW ,./-]*)'

/** The source of a pattern for a translated day: three parts, and the two gaps between them. */
export const DAY = `${PART}${GAP}${PART}${GAP}${PART}(?![.:]\\d)`

/** Reads what {@link DAY} captured, as milliseconds at midnight UTC. */
export function readDay(captured: string[], { months }: Translation, input: string, locale?: string): number | Problem {
  const [one = '', gap = '', two = '', nextGap = '', three = ''] = captured
  const numbers = [one, two, three].filter((part) => part !== 'M')
  const year = [numbers[0], numbers.at(-1)].find((part) => part?.length === 4)
  const others = numbers.filter((part) => part.length <= 2)
  if (!year) return { key: numbers.length > 1 && numbers.every((part) => part.length < 4) ? 'shortYear' : 'date' }
  if (others.length !== numbers.length - 1 || year === two) return { key: 'date' }

  if (isOtherYear(+year, locale)) return { key: 'otherCalendar' }
  const signs = [gap.trim(), nextGap.trim()]
  let readings: MonthDay[]
  if (numbers.length === 2) readings = [...(months ?? [])].map((month) => [month, Number(others[0])])
  else if (year === one) readings = afterYear(two, three, signs, locale)
  else readings = beforeYear(one, two, signs, locale)

  const [first, second] = readings
  if (!first) return { key: 'date' }
  if (!second) return midnightOf(+year, ...first) ?? { key: 'noSuchDay' }
  const spell = (parts: MonthDay): string => [year, ...parts.map((part) => String(part).padStart(2, '0'))].join('-')
  return { key: 'ambiguousDate', params: { text: input.trim(), dayFirst: spell(first), monthFirst: spell(second) } }
}

/** Midnight UTC of a day, or `undefined` if the calendar has no such day. */
export function midnightOf(year: number, month: number, day: number): number | undefined {
  if (month < 1 || month > 12 || day < 1) return undefined
  if (year >= 100 && day <= 28) return Date.UTC(year, month - 1, day)
  // Date.UTC reads the years 0 to 99 as 1900 to 1999: https://tc39.es/ecma262/#sec-date.utc
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  return date.getUTCDate() === day ? date.getTime() : undefined
}

/** Whether a year may be one of the locale's own calendar. */
export function isOtherYear(year: number, locale: string | undefined): boolean {
  const present = calendarOf(locale)?.otherYear
  return present !== undefined && isRecent(year, present)
}

type MonthDay = [month: number, day: number]

function afterYear(a: string, b: string, signs: string[], locale: string | undefined): MonthDay[] {
  if (signs.filter(Boolean).length === 1) return []
  return calendarOf(locale)?.dayAfterYear === signs[0] ? inOrder(+a, +b, undefined) : [[+a, +b]]
}

function beforeYear(a: string, b: string, signs: string[], locale: string | undefined): MonthDay[] {
  const [sign = '', nextSign] = signs
  if (!/^[-/.]?$/.test(sign) || (nextSign && nextSign !== sign)) return []
  const first = calendarOf(locale)?.[a.length + b.length === 4 ? 'firstIfPadded' : 'first']
  if (sign !== '.') return inOrder(+a, +b, first)
  // Dots put the day first, except for people who put the month first with any sign.
  return inOrder(+a, +b, first === 'month' ? undefined : 'day')
}

/** The readings of two numbers, day first and month first: one, if only one can be or the order is known. */
function inOrder(a: number, b: number, first: First): MonthDay[] {
  const dayFirst: MonthDay = [b, a]
  const monthFirst: MonthDay = [a, b]
  if (b > 12) return [monthFirst]
  if (a > 12 || a === b || a * b === 0 || first === 'day') return [dayFirst]
  return first === 'month' ? [monthFirst] : [dayFirst, monthFirst]
}
