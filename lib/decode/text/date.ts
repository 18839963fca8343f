import { zoneOffset } from '../../core/index.js'
import { Unread } from '../unread.js'
import { midnightOf, readDay } from './day.js'
import { toAscii } from './locale.js'
import { parseTime, spellTime, type Time } from './time.js'

/** Where the person is. */
export interface Place {
  locale?: string | undefined
  timeZone?: string | undefined
}

const ISO_DAY = /^\d{4}-\d\d-\d\d$/
const WITH_TIME = /^(.+?)(?:(?<=\d)T|,? at |,? )(\d\d?(?:[:h.]\d\d(?::[\d.,]+)?(?: ?[ap]\.?m\.?)?| ?[ap]\.?m\.?))(.*)$/i
const OFFSET = /^ ?(?:Z|UTC|GMT)?(?:([+-])(\d\d?)(?::?([0-5]\d))?)?$/i
const DAY = 86_400_000

/** Reads a day, with or without a time, for `z.date()`. */
export function readDate(text: string, place: Place): Date | Unread {
  const pair = (at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 48 * 11
  const midnight = ISO_DAY.test(text) ? midnightOf(pair(0) * 100 + pair(2), pair(5), pair(8)) : undefined
  if (midnight !== undefined) return new Date(midnight)
  const written = parseWritten(text, place)
  const instant = written instanceof Unread ? written : instantOf(written, text, place)
  return instant instanceof Unread ? instant : new Date(instant)
}

/** Reads a day for `z.iso.date()`. */
export function readIsoDate(text: string, place: Place): string | Unread {
  const written = parseWritten(text, place)
  if (written instanceof Unread) return written
  return written.time ? new Unread('date', text) : isoDay(written.midnight)
}

export interface DateTimeFormat {
  precision?: number | null
  offset?: boolean
  local?: boolean
}

/** Reads a moment for `z.iso.datetime()`, spelled as the schema wants it. */
export function readIsoDateTime(text: string, place: Place, format: DateTimeFormat): string | Unread {
  const written = parseWritten(text, place)
  if (written instanceof Unread) return written.key === 'date' ? new Unread('dateTime', text) : written
  const { midnight, time, offset } = written
  if (time && offset === undefined && format.local) return `${isoDay(midnight)}T${spellTime(time, format.precision)}`
  const instant = instantOf(written, text, place)
  if (instant instanceof Unread) return instant
  const kept = format.offset && offset ? offset : 0
  const clock = new Date(instant + kept)
  const fraction = time?.fraction || (offset === undefined ? '000' : '')
  const shown = { hour: clock.getUTCHours(), minute: clock.getUTCMinutes(), second: clock.getUTCSeconds(), fraction }
  const suffix = kept ? (kept < 0 ? '-' : '+') + new Date(Math.abs(kept)).toISOString().slice(11, 16) : 'Z'
  return `${isoDay(clock.getTime())}T${spellTime(shown, format.precision)}${suffix}`
}

interface Written {
  midnight: number
  time?: Time
  /** Milliseconds ahead of UTC, if the text says. */
  offset?: number
}

function parseWritten(typed: string, place: Place): Written | Unread {
  const text = typed.trim().length > 100 ? '' : toAscii(typed).replace(/ +/g, ' ')
  const wholeDay = readDay(text, typed, place.locale)
  if (typeof wholeDay === 'number') return { midnight: wholeDay }
  const [, day, clock = '', zone = ''] = WITH_TIME.exec(text) ?? []
  if (day === undefined) return wholeDay
  const midnight = readDay(day, typed, place.locale)
  if (midnight instanceof Unread) return midnight
  const time = parseTime(clock)
  const [known, sign, hours = 0, minutes = 0] = OFFSET.exec(zone) ?? []
  if (!time || known === undefined || +hours > 23) return new Unread('dateTime', typed)
  if (!zone) return { midnight, time }
  return { midnight, time, offset: (sign === '-' ? -60_000 : 60_000) * (+hours * 60 + +minutes) }
}

function instantOf({ midnight, time, offset }: Written, text: string, { timeZone = 'UTC' }: Place): number | Unread {
  if (!time) return midnight
  const seconds = time.hour * 3600 + time.minute * 60 + (time.second ?? 0)
  const wall = midnight + seconds * 1000 + Number(time.fraction.slice(0, 3).padEnd(3, '0'))
  if (offset !== undefined) return wall - offset
  // The offset before a change comes first, so of a time that happens twice this is the earlier.
  const before = zoneOffset(wall - DAY, timeZone)
  const after = zoneOffset(wall + DAY, timeZone)
  for (const guess of [before, after]) if (zoneOffset(wall - guess, timeZone) === guess) return wall - guess
  const example = new Date(wall + after - before).toISOString().slice(11, 16)
  return new Unread('skippedTime', text, { timeZone, example })
}

function isoDay(instant: number): string {
  return new Date(instant).toISOString().slice(0, 10)
}
