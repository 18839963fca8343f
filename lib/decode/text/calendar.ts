import { perLocale, toAscii } from './locale.js'

export type First = 'day' | 'month' | undefined

/** How a locale writes a date and a time in digits. */
export interface Calendar {
  /** Which comes first in `3/4/2026`; `undefined` where every date starts with the year. */
  first: First
  /** The same for `03/04/2026`; also `undefined` where that is written in both orders, as in Maltese. */
  firstIfPadded: First
  /** The sign with which the day follows the year, where it does: Kyrgyz has `2026-24-03`. */
  dayAfterYear: string | undefined
  /** How six seconds after 4:05 is written: `4.05.06` in Finnish, `4:5:6` in Yoruba. */
  time: string
  /** What 2026 is called, where the locale's calendar is not the Gregorian. */
  otherYear: number | undefined
}

const YEAR = 2026
const SAMPLE = Date.UTC(YEAR, 2, 24, 4, 5, 6)
const DATES: Intl.DateTimeFormatOptions[] = [
  {},
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  { dateStyle: 'short' },
]

export const calendarOf = /* @__PURE__ */ perLocale(Intl.DateTimeFormat, (locale): Calendar => {
  const write = (options: Intl.DateTimeFormatOptions): string => toAscii(gregorian(locale, options).format(SAMPLE))
  const dates = DATES.map(write)
  const firsts = dates.filter((date) => /26\D*$/.test(date)).map(firstIn)
  const isDisputed = dates.some((date) => /2026\D*$/.test(date) && firstIn(date) !== firsts[0])
  return {
    first: firsts[0],
    firstIfPadded: isDisputed ? undefined : firsts[0],
    dayAfterYear: /26 ?(\D) ?24\D+0?3/.exec(dates.join('\n'))?.[1],
    time: write({ timeStyle: 'medium' }),
    otherYear: otherYearOf(locale),
  }
})

function firstIn(date: string): First {
  return /^\D*24/.test(date) ? 'day' : 'month'
}

/** A format of the locale's, in the Gregorian calendar and in UTC. */
export function gregorian(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...options })
}

function otherYearOf(locale: string): number | undefined {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions()
  if (calendar === 'gregory' || calendar === 'iso8601') return undefined
  const year = gregorian('en', { calendar, year: 'numeric' }).format(SAMPLE)
  return Number(/\d+/.exec(year))
}

/** Whether a year is within three centuries of the present, in the Gregorian calendar or in one that calls it `present`. */
export function isRecent(year: number, present = YEAR): boolean {
  return Math.abs(year - present) <= 300
}
