import type { Problem } from '../../core/index.js'
import { calendarOf, isRecent } from './calendar.js'
import { DAY, isOtherYear, readDay } from './day.js'
import { hasZone, parseTime, type Time } from './time.js'
import { type Translation, translate } from './words.js'

/** A day, and as much of a time as its text has. */
export interface Moment {
  midnight: number
  time?: Time
  /** Milliseconds ahead of UTC. */
  offset?: number
}

// A dash counts as filler only where it cannot be a sign.
const FILLER = '(?:[JW ,./]|-(?=[ JHU]))*'
const DAY_THEN_TIME = new RegExp(`^[JWHU ,.]*${DAY}${FILLER}(.*)$`)
const TIME_THEN_DAY = new RegExp(`^(.*?[^JW ,])[JW ,]+${DAY}${FILLER}$`)

/** Reads a day with or without a time, in the locale's words or in English. */
export function parseMoment(input: string, locale: string | undefined): Moment | Problem {
  let problem: Problem | undefined
  let text = ''
  for (const translation of translate(input, locale)) {
    text ||= translation.text
    for (const { day, clock } of splits(translation.text)) {
      const midnight = readDay(day, translation, input, locale)
      const moment =
        typeof midnight === 'number' ? withTime(midnight, { ...translation, text: clock }, locale) : midnight
      if ('midnight' in moment) return moment
      if (!problem || problem.key === 'date') problem = moment
    }
  }
  const isVague = !problem || problem.key === 'date' || problem.key === 'dateTime'
  return isVague && hasOtherCalendar(text, locale) ? { key: 'otherCalendar' } : (problem ?? { key: 'date' })
}

function* splits(text: string): Generator<{ day: string[]; clock: string }> {
  const dayFirst = DAY_THEN_TIME.exec(text)
  if (dayFirst) yield { day: dayFirst.slice(1, 6), clock: dayFirst[6] ?? '' }
  const timeFirst = TIME_THEN_DAY.exec(text)
  if (timeFirst) yield { day: timeFirst.slice(2), clock: timeFirst[1] ?? '' }
}

/** Whether a text that could not be read seems to have the year, the months or the era of another calendar. */
function hasOtherCalendar(text: string, locale: string | undefined): boolean {
  const years = text.match(/\d{4}/g)?.map(Number) ?? []
  if (years.some((year) => isOtherYear(year, locale))) return true
  if (!text.includes('X') || text === 'X') return false
  return calendarOf(locale)?.otherYear !== undefined || years.some((year) => !isRecent(year))
}

const OFFSET = '([+-])(\\d\\d?)(?:[:.]?([0-5]\\d))?'
// After UTC, before it as in Persian, or at the end.
const ZONE = new RegExp(`Z[ .]*${OFFSET}(?![\\d:])|${OFFSET}(?: ?Z|$)|Z`)
// An offset has a space before its sign or none, but only a range has one after it.
const RANGE = /[^ Z]-\d\d?(?!\d)|- \d/

function withTime(midnight: number, clock: Translation, locale: string | undefined): Moment | Problem {
  const text = clock.text.trim()
  if (!text) return { midnight }
  if (!/\d/.test(text)) return { key: 'date' }
  const [zone = '', ...captured] = ZONE.exec(text) ?? []
  const [sign, hours = 0, minutes = 0] = captured.filter((part) => part !== undefined)
  const time = parseTime({ ...clock, text: text.replace(zone, ' ') }, locale)
  // A program that writes an offset after a space writes the seconds too, and no zone is 13 hours behind UTC.
  const isOffset = zone.includes('Z') || (time?.second !== undefined && +hours <= 12)
  if (!time && hasZone(text.replace('Z', ''))) return { key: 'zoneName' }
  if (RANGE.test(text) && !isOffset) return { key: 'timeRange' }
  if (!time || +hours > 23) return { key: 'dateTime' }
  if (!zone) return { midnight, time }
  return { midnight, time, offset: (sign === '-' ? -60_000 : 60_000) * (+hours * 60 + +minutes) }
}
