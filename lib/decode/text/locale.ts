/** The signs with which a locale writes numbers. */
export interface Conventions {
  decimal: string
  group: string
  /** Whether a dot groups thousands, if only in prices, as in Austria. */
  dotGroups: boolean
  /** The decimal sign that goes with the locale's own digits. */
  ownDecimal: string | undefined
}

/** Gives `undefined` for a malformed or unknown tag. */
export const conventionsOf = /* @__PURE__ */ perLocale(Intl.NumberFormat, (locale): Conventions => {
  const signOf = (type: string, options?: Intl.NumberFormatOptions): string | undefined => {
    const format = new Intl.NumberFormat(locale, { numberingSystem: 'latn', ...options })
    return format.formatToParts(1234567.5).find((part) => part.type === type)?.value
  }
  const group = signOf('group') ?? ''
  const priceGroup = signOf('group', { style: 'currency', currency: 'EUR' })
  return {
    decimal: signOf('decimal') ?? '.',
    group,
    dotGroups: group === '.' || priceGroup === '.',
    ownDecimal: signOf('decimal', { numberingSystem: undefined }),
  }
})

interface Service {
  supportedLocalesOf(locale: string): string[]
}

/** Remembers what `lookUp` learns from Intl. It is not asked about a tag that Intl would swap for the server's own. */
export function perLocale<TFacts>(
  service: Service,
  lookUp: (locale: string) => TFacts,
): (locale?: string) => TFacts | undefined {
  const known = new Map<string, TFacts | undefined>()
  return (locale) => {
    if (!locale) return undefined
    if (!known.has(locale)) {
      // A locale may come from a header.
      if (known.size > 200) known.clear()
      known.set(locale, isSupported(service, locale) ? lookUp(locale) : undefined)
    }
    return known.get(locale)
  }
}

function isSupported(service: Service, locale: string): boolean {
  try {
    return service.supportedLocalesOf(locale).length > 0
  } catch {
    return false
  }
}

const DIGIT = /\p{Nd}/u
// The one numbering system of Intl's whose digits Unicode counts as letters.
const HAN_DIGITS = '〇一二三四五六七八九'
const SIGNS: Record<string, string> = { '−': '-', '–': '-', '‐': '-', '’': "'", '٬': "'", '٫': '·', '،': ',', '⹁': ',' }

/** Text with ASCII digits, signs and spaces. The Arabic decimal sign, which is never a grouping, becomes `·`. */
export function toAscii(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => SIGNS[character] ?? digitOf(character) ?? plainOf(character)).trim()
}

/** A character in its usual width, and nothing for one that cannot be seen, such as a direction mark. */
export function plainOf(character: string): string {
  const code = character.charCodeAt(0)
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - 0xfee0)
  if (/\p{Zs}/u.test(character)) return ' '
  return /\p{Cf}/u.test(character) ? '' : character
}

function digitOf(character: string): string | undefined {
  if (HAN_DIGITS.includes(character)) return String(HAN_DIGITS.indexOf(character))
  if (!DIGIT.test(character)) return undefined
  // Each script's digits run from zero to nine, some scripts back to back:
  // https://www.unicode.org/policies/stability_policy.html#Property_Value
  const code = character.codePointAt(0) ?? 0
  let zero = code
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--
  return String((code - zero) % 10)
}
