/** How a locale writes numbers and dates. */
export interface Conventions {
  decimal: string
  group: string
  /** Which comes first in `03/04/2026`; `undefined` where dates start with the year. */
  first: 'day' | 'month' | undefined
  /** Month names, long and short, in lower case without dots. */
  months: Map<string, number>
}

const known = new Map<string, Conventions | undefined>()

/** Gives `undefined` for a malformed or unknown tag, which Intl would swap for the server's own locale. */
export function conventionsOf(locale: string | undefined): Conventions | undefined {
  if (!locale) return undefined
  if (!known.has(locale)) {
    // A locale may come from a header.
    if (known.size > 200) known.clear()
    known.set(locale, isSupported(locale) ? lookUp(locale) : undefined)
  }
  return known.get(locale)
}

function isSupported(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0
  } catch {
    return false
  }
}

function lookUp(locale: string): Conventions {
  const number = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5)
  const dateParts = (month: number, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] =>
    new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...options }).formatToParts(
      Date.UTC(2026, month, 24),
    )
  const first = dateParts(0, {}).find((part) => ['day', 'month', 'year'].includes(part.type))?.type
  const months = new Map<string, number>()
  for (let index = 0; index < 12; index++) {
    // Beside a day, many languages inflect the month.
    for (const options of [{ month: 'long' }, { month: 'short' }, { month: 'long', day: 'numeric' }] as const) {
      const name = dateParts(index, options).find((part) => part.type === 'month')?.value
      if (name) months.set(name.toLowerCase().replaceAll('.', ''), index + 1)
    }
  }
  return {
    decimal: number.find((part) => part.type === 'decimal')?.value ?? '.',
    group: number.find((part) => part.type === 'group')?.value ?? '',
    first: first === 'day' || first === 'month' ? first : undefined,
    months,
  }
}

const DIGIT = /\p{Nd}/u
const SIGNS: Record<string, string> = { '−': '-', '–': '-', '‐': '-', '’': "'", '٬': "'", '٫': '·' }

/** Text with ASCII digits, signs and spaces. The Arabic decimal sign, which is never a grouping, becomes `·`. */
export function toAscii(text: string): string {
  return text
    .replace(/[^ -~]/gu, (character) => {
      const code = character.codePointAt(0) ?? 0
      if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - 0xfee0)
      if (/\p{Zs}/u.test(character)) return ' '
      // Direction marks come along when a number is copied from right-to-left text.
      if (/\p{Cf}/u.test(character)) return ''
      if (!DIGIT.test(character)) return SIGNS[character] ?? character
      // Unicode lays out each script's digits from zero to nine, some scripts back to back.
      let zero = code
      while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--
      return String((code - zero) % 10)
    })
    .trim()
}
