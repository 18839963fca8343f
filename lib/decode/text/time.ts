import { Unread } from '../unread.js'
import { toAscii } from './locale.js'

export interface Time {
  hour: number
  minute: number
  /** `undefined` when none was typed. */
  second: number | undefined
  /** The digits after the seconds' point. */
  fraction: string
}

const TIME = /^(\d\d?)(?:[:.h](\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?)? ?(?:([ap])\.?m\.?)?$/i

/** Reads `10:30`, `9:05:30.5` or `9 pm`. */
export function parseTime(text: string): Time | undefined {
  const [, hours, minutes, seconds, fraction = '', half] = TIME.exec(text) ?? []
  if (hours === undefined || (minutes === undefined && !half)) return undefined
  const hour = toHour(+hours, half)
  const time = { hour, minute: Number(minutes ?? 0), second: seconds === undefined ? undefined : +seconds, fraction }
  return hour < 24 && time.minute < 60 && (time.second ?? 0) < 60 ? time : undefined
}

/** The hour on a 24-hour clock, or `NaN` for one such as `13 pm`. */
export function toHour(hour: number, half: string | undefined): number {
  if (!half) return hour
  return hour >= 1 && hour <= 12 ? (hour % 12) + (/^p/i.test(half) ? 12 : 0) : Number.NaN
}

/** Reads a time for `z.iso.time()`, spelled with the schema's precision. */
export function readTime(text: string, precision?: number | null): string | Unread {
  const time = text.length > 40 ? undefined : parseTime(toAscii(text))
  return time ? spellTime(time, precision) : new Unread('time', text)
}

/** Zeros are added or dropped to fit the precision. Other digits stay, for the schema to refuse. */
export function spellTime({ hour, minute, second, fraction }: Time, precision?: number | null): string {
  const fits = typeof precision === 'number'
  const digits = fits ? fraction.replace(/0+$/, '').padEnd(precision, '0') : fraction
  const hasSeconds = fits ? precision >= 0 || second || digits : second !== undefined
  const parts = hasSeconds ? [hour, minute, second ?? 0] : [hour, minute]
  return parts.map((part) => String(part).padStart(2, '0')).join(':') + (digits && `.${digits}`)
}
