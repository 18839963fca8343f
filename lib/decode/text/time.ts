import { Unread } from '../unread.js'
import { calendarOf } from './calendar.js'
import { type Translation, translate } from './words.js'

export interface Time {
  hour: number
  minute: number
  /** `undefined` when the text has none. */
  second: number | undefined
  /** The digits after the seconds' point. */
  fraction: string
}

const ISO_TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/

/** Reads a time for `z.iso.time()`, spelled with the schema's precision. */
export function readTime(text: string, precision?: number | null, locale?: string): string | Unread {
  if (typeof precision !== 'number' && ISO_TIME.test(text)) return text
  let isZoned = false
  for (const translation of translate(text, locale)) {
    const time = parseTime(translation, locale)
    if (time) return spellTime(time, precision)
    isZoned ||= hasZone(translation.text)
  }
  return new Unread(isZoned ? 'timeZone' : 'time', text)
}

/** Whether translated text has a time, and beside it UTC or a word that may be the name of a zone. */
export function hasZone(text: string): boolean {
  return /\d ?[:.H][ HU]*\d/.test(text) && /[ZX]/.test(text)
}

const TIME = /^(?:[JHU][JHU ,.]*)?(\d\d?)(?:[:.](\d\d)(?::(\d\d)(?:[.,·](\d{1,9}))?)?)?( ?H)?(?:-?[HU]|[ ,.])*$/

/** Reads the translation of `10:30`, `9:05:30.5`, `9 pm` or `14時30分`. */
export function parseTime({ text, hours }: Translation, locale: string | undefined): Time | undefined {
  const withColon = (_: string, digits: string): string => `:${digits.padStart(2, '0')}`
  const isWritten = (minutes: string): boolean => calendarOf(locale)?.time.includes(minutes) ?? false
  const clock = text
    .replace(/P\.?/, ' ')
    .replace(/(?<=\d) ?H[ HU]*(\d+)/, withColon)
    .replace(/(?<=:\d\d) ?[HU][ HU]*(\d+)/, withColon)
    .replace(/(?<=\d\.\d\d)\./, (dot) => (isWritten('.05.') ? ':' : dot))
    .replace(/:(\d)(?!\d)/g, (short, digit) => (isWritten(':5:') ? `:0${digit}` : short))
  const [, shown, minutes, seconds, fraction = '', unit] = TIME.exec(clock.trim()) ?? []
  const hasPeriod = text.includes('P')
  // A number alone is no time.
  if (shown === undefined || !(minutes || unit || hasPeriod)) return undefined
  const hour = hasPeriod ? hourAmong(+shown, hours) : +shown
  const minute = Number(minutes ?? 0)
  const second = seconds === undefined ? undefined : +seconds
  return hour < 24 && minute < 60 && (second ?? 0) < 60 ? { hour, minute, second, fraction } : undefined
}

/** The one hour of a period that a 12-hour clock shows so, or `NaN`. Japanese shows noon as 0. */
function hourAmong(shown: number, hours: Translation['hours']): number {
  const [hour = Number.NaN, other] = [shown % 12, (shown % 12) + 12].filter((candidate) => hours?.has(candidate))
  return shown <= 12 && other === undefined ? hour : Number.NaN
}

/** The hour on a 24-hour clock, or `NaN` for one such as `13 pm`. */
export function toHour(hour: number, half: string | undefined): number {
  if (!half) return hour
  return hour >= 1 && hour <= 12 ? (hour % 12) + (/^p/i.test(half) ? 12 : 0) : Number.NaN
}

/** Zeros are added or dropped to fit the precision. Other digits stay, for the schema to refuse. */
export function spellTime({ hour, minute, second, fraction }: Time, precision?: number | null): string {
  const fits = typeof precision === 'number'
  const digits = fits ? fraction.replace(/0+$/, '').padEnd(precision, '0') : fraction
  const hasSeconds = fits ? precision >= 0 || second || digits : second !== undefined
  const parts = hasSeconds ? [hour, minute, second ?? 0] : [hour, minute]
  return parts.map((part) => String(part).padStart(2, '0')).join(':') + (digits && `.${digits}`)
}
