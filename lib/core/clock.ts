const OFFSET = /GMT(\D)(\d+):(\d+):?(\d+)?/
const DAY = 86_400_000
const formats = new Map<string, Intl.DateTimeFormat>()

/** How far ahead of UTC a zone's clocks are at an instant, in milliseconds. Throws for an unknown zone. */
export function zoneOffset(instant: number, timeZone = 'UTC'): number {
  if (timeZone === 'UTC') return 0
  const shown = offsetFormat(timeZone).format(instant)
  const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(shown) ?? []
  const size = (+hours * 3600 + +minutes * 60 + +seconds) * 1000
  return sign === '+' ? size : 0 - size
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  let format = formats.get(timeZone)
  if (!format) {
    format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
    // Zone names match in any letter case, so there is no end to their spellings.
    if (formats.size > 500) formats.clear()
    formats.set(timeZone, format)
  }
  return format
}

const INSTANT = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/

/** The input types that cannot show an ISO instant as it is. */
export const DATE_TYPES = ['date', 'datetime-local', 'month']

/** Whether text is an ISO day, or an ISO time with an offset. */
export function isInstant(text: string): boolean {
  if (!INSTANT.test(text) || Number.isNaN(Date.parse(text))) return false
  // Date may take 30 February for a day in March:
  // https://developer.mozilla.org/docs/Web/JavaScript/Reference/Global_Objects/Date/parse#non-standard_date_strings
  const day = new Date(text.slice(0, 10)).getUTCDate()
  return day === Number(text.slice(8, 10))
}

/** An ISO instant as an input of this type shows it. Other text and other types are left alone. */
export function showInstant(text: string, type: string | undefined, timeZone?: string): string {
  if (!type || !DATE_TYPES.includes(type) || !isInstant(text)) return text
  const instant = Date.parse(text)
  const hasTime = type === 'datetime-local'
  // Midnight UTC is how a day with no time is stored: it is that day in every zone.
  const isDay = !hasTime && instant % DAY === 0
  const offset = isDay ? 0 : zoneOffset(instant, timeZone)
  const local = new Date(instant + offset).toISOString()
  if (hasTime) return local.slice(0, 19).replace(/:00$/, '')
  return local.slice(0, type === 'date' ? 10 : 7)
}
