const formats = new Map<string, Intl.DateTimeFormat>()

/** How far ahead of UTC a zone's clocks are at an instant, in milliseconds. Throws for an unknown zone. */
export function zoneOffset(instant: number, timeZone = 'UTC'): number {
  if (timeZone === 'UTC') return 0
  let format = formats.get(timeZone)
  if (!format) {
    format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
    // Zone names match in any letter case, so there is no end to their spellings.
    if (formats.size > 500) formats.clear()
    formats.set(timeZone, format)
  }
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(\D)(\d+):(\d+):?(\d+)?/.exec(format.format(instant)) ?? []
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds) || 0
}

const INSTANT = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/

/** The input types that cannot show an ISO instant as it is. */
export const DATE_TYPES = ['date', 'datetime-local', 'month']

/** Whether text is an ISO day, or an ISO time with an offset. */
export function isInstant(text: string): boolean {
  // Date takes 30 February for a day in March.
  return (
    INSTANT.test(text) &&
    !Number.isNaN(Date.parse(text)) &&
    new Date(text.slice(0, 10)).getUTCDate() === +text.slice(8, 10)
  )
}

/** An ISO instant as an input of this type shows it. Other text and other types are left alone. */
export function showInstant(text: string, type: string | undefined, timeZone?: string): string {
  if (!type || !DATE_TYPES.includes(type) || !isInstant(text)) return text
  const instant = Date.parse(text)
  const timed = type === 'datetime-local'
  // Midnight UTC is how a day with no time is stored: it is that day in every zone.
  const offset = timed || instant % 86_400_000 ? zoneOffset(instant, timeZone) : 0
  const local = new Date(instant + offset).toISOString()
  return timed ? local.slice(0, 19).replace(/:00$/, '') : local.slice(0, type === 'date' ? 10 : 7)
}
