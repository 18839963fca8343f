import { type Problem, zoneOffset } from '../../core/index.js'
import { Unread } from '../unread.js'
import { isRecent } from './calendar.js'
import { isOtherYear, midnightOf } from './day.js'
import { type Moment, parseMoment } from './moment.js'
import { spellTime } from './time.js'

/** Where the person is. */
export interface Place {
  locale?: string | undefined
  timeZone?: string | undefined
}

/** Reads a day, with or without a time, for `z.date()`. With `months`, a month input's text is its first day. */
export function readDate(text: string, place: Place, months = false): Date | Unread {
  const midnight = isoMidnight(text, place)
  if (midnight !== undefined) return new Date(midnight)
  const moment = momentOf(months && /^\d{4}-\d\d$/.test(text) ? `${text}-01` : text, place)
  const instant = 'key' in moment ? moment : instantOf(moment, place)
  return typeof instant === 'number' ? new Date(instant) : new Unread(instant.key, text, instant.params)
}

/** Reads a day for `z.iso.date()`. */
export function readIsoDate(text: string, place: Place): string | Unread {
  if (isoMidnight(text, place) !== undefined) return text
  const moment = momentOf(text, place)
  const hasTime = 'key' in moment ? TIME_PROBLEMS.includes(moment.key) : moment.time
  if (hasTime) return new Unread('dateOnly', text)
  return 'key' in moment ? new Unread(moment.key, text, moment.params) : isoDay(moment.midnight)
}

const TIME_PROBLEMS = ['dateTime', 'zoneName', 'timeRange']

export interface DateTimeFormat {
  precision?: number | null
  offset?: boolean
  local?: boolean
}

/** Reads a moment for `z.iso.datetime()`, spelled as the schema wants it. */
export function readIsoDateTime(text: string, place: Place, format: DateTimeFormat): string | Unread {
  const moment = momentOf(text, place)
  if ('key' in moment) return new Unread(moment.key === 'date' ? 'dateTime' : moment.key, text, moment.params)
  const { midnight, time, offset } = moment
  if (time && offset === undefined && format.local) return `${isoDay(midnight)}T${spellTime(time, format.precision)}`
  const instant = instantOf(moment, place)
  if (typeof instant !== 'number') return new Unread(instant.key, text, instant.params)
  const kept = format.offset && offset ? offset : 0
  const clock = new Date(instant + kept)
  const fraction = time?.fraction || (offset === undefined ? '000' : '')
  const shown = { hour: clock.getUTCHours(), minute: clock.getUTCMinutes(), second: clock.getUTCSeconds(), fraction }
  const sign = kept < 0 ? '-' : '+'
  const suffix = kept ? sign + isoMinute(Math.abs(kept)) : 'Z'
  return `${isoDay(clock.getTime())}T${spellTime(shown, format.precision)}${suffix}`
}

const ISO_DAY = /^\d{4}-\d\d-\d\d$/
// No zone is more than twelve hours behind UTC: `T09:00-17:00` is a range.
const ISO_TIME =
  /^T([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?(?:(Z)|(\+[01]\d|-0\d|-1[0-2])(?::?([0-5]\d))?)?$/i

/** What inputs and programs send needs no vocabulary. */
function momentOf(text: string, place: Place): Moment | Problem {
  const iso = text.trim()
  const midnight = isoMidnight(iso.slice(0, 10), place)
  if (midnight !== undefined && iso.length === 10) return { midnight }
  const [, hour, minute = 0, second, fraction = '', utc, hours, minutes = '0'] = ISO_TIME.exec(iso.slice(10)) ?? []
  if (midnight === undefined || hour === undefined) return parseMoment(text, place.locale)
  const time = { hour: +hour, minute: +minute, second: second === undefined ? undefined : +second, fraction }
  if (hours === undefined) return utc ? { midnight, time, offset: 0 } : { midnight, time }
  return { midnight, time, offset: +hours * 3_600_000 + Number(hours.charAt(0) + minutes) * 60_000 }
}

function isoMidnight(text: string, { locale }: Place): number | undefined {
  if (!ISO_DAY.test(text)) return undefined
  const pair = (at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 48 * 11
  const year = pair(0) * 100 + pair(2)
  // This is how a date input sends its day, so it is Gregorian wherever it can be.
  const isGregorian = isRecent(year) || !isOtherYear(year, locale)
  return isGregorian ? midnightOf(year, pair(5), pair(8)) : undefined
}

const DAY = 86_400_000

function instantOf({ midnight, time, offset }: Moment, { timeZone = 'UTC' }: Place): number | Problem {
  if (!time) return midnight
  const seconds = time.hour * 3600 + time.minute * 60 + (time.second ?? 0)
  const milliseconds = Number(time.fraction.slice(0, 3).padEnd(3, '0'))
  const wall = midnight + seconds * 1000 + milliseconds
  if (offset !== undefined) return wall - offset
  // The offset before a change comes first, so of a time that happens twice this is the earlier.
  const before = zoneOffset(wall - DAY, timeZone)
  const after = zoneOffset(wall + DAY, timeZone)
  const fitting = [before, after].find((guess) => zoneOffset(wall - guess, timeZone) === guess)
  if (fitting !== undefined) return wall - fitting
  return { key: 'skippedTime', params: { timeZone, example: isoMinute(wall + after - before) } }
}

function isoDay(instant: number): string {
  return new Date(instant).toISOString().slice(0, 10)
}

function isoMinute(instant: number): string {
  return new Date(instant).toISOString().slice(11, 16)
}
