import { Unread } from '../unread.js'
import { conventionsOf, toAscii } from './locale.js'

/** What is known of a number beside its text. */
export interface NumberHints {
  /** The schema takes only whole numbers. */
  whole?: boolean | undefined
  /** The text is all that was sent for a list, so it may be meant as several numbers. */
  alone?: boolean | undefined
  /** The text comes from a native number input, where a dot is the decimal sign in every locale. */
  native?: boolean | undefined
  /** Only the locale's own decimal sign counts as one. */
  strict?: boolean | undefined
}

/** Reads a number as a person plainly meant it. */
export function readNumber(text: string, locale?: string, hints: NumberHints = {}): number | Unread {
  const plain = hints.strict ? undefined : readPlain(text)
  if (plain !== undefined) return plain
  const spelling = respell(text, locale, hints)
  if (spelling instanceof Unread) return spelling
  const { sign, whole, fraction, exponent } = spelling
  const number = Number(`${sign}${whole}.${fraction}e${exponent}`) + 0
  return isKept(number, whole + fraction) ? number : new Unread('inexactNumber', text)
}

/** Reads a whole number of up to `maxDigits` digits. */
export function readBigInt(
  text: string,
  locale: string | undefined,
  maxDigits: number,
  hints?: NumberHints,
): bigint | Unread {
  const spelling = respell(text, locale, { ...hints, whole: true })
  if (spelling instanceof Unread) return spelling
  const { sign, whole, fraction, exponent } = spelling
  const point = Math.max(whole.length + exponent, 0)
  if (point > maxDigits) return new Unread('inexactNumber', text)
  const digits = (whole + fraction).padEnd(point, '0')
  if (/[1-9]/.test(digits.slice(point))) return new Unread('integer', text)
  return BigInt(`${sign}0${digits.slice(0, point)}`)
}

/** Most numbers: a few digits and at most two decimals, which every locale reads alike and a division gives exactly. */
function readPlain(text: string): number | undefined {
  const { length } = text
  if (length === 0 || length > 15) return undefined
  let digits = 0
  let scale = 1
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at)
    const decimals = length - at - 1
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48)
    else if (code === 46 && scale === 1 && (decimals === 1 || decimals === 2)) scale = decimals === 1 ? 10 : 100
    else return undefined
  }
  return digits / scale
}

interface Spelling {
  sign: string
  whole: string
  fraction: string
  exponent: number
}

// The exponent's signs are those that Intl writes: Latin, Cyrillic, Adlam and Arabic letters, or a power of ten.
const PARTS = /^([+-]?) ?([\d.,·' ]*[\d.])(?:(?:[eе𞤉]|[أا]س|[×·]10\^)([+-]?\d+))?$/iu
const GROUPED = /^[1-9](?:\d{0,2}(?:_\d{3})+|\d?(?:_\d\d)+_\d{3})$/
const SEVERAL = /\d[,; ] *[+-]?\d/

function mayBeSeveral(text: string, locale: string | undefined, { whole }: NumberHints): boolean {
  // With a dot too, a comma is the locale's own sign, as in `1.234,50`.
  if (locale !== undefined && !whole && /\d\.\d{3},\d|\d,\d{3}\.\d/.test(text)) return false
  // A space that Intl writes between groups is one that does not break, which no list has.
  return SEVERAL.test(toAscii(text.replace(/[\u00a0\u202f]/g, "'")))
}

function respell(text: string, locale: string | undefined, hints: NumberHints): Spelling | Unread {
  if (hints.alone && mayBeSeveral(text, locale, hints)) {
    return new Unread('severalNumbers', text, { example: hints.whole ? '1250' : '1250.5' })
  }
  // The Arabic comma is a comma like any other, except where it is the decimal sign and the Latin one groups.
  const ascii = toAscii(text.replace('،', (comma) => (conventionsOf(locale)?.ownDecimal === comma ? '·' : comma)))
  const [, sign = '', body = '', exponent = '0'] = PARTS.exec(ascii) ?? []
  const decimal = decimalSign(body, locale, hints)
  if (decimal === undefined) return ambiguous(text, sign + body, locale)
  const [grouped = '', fraction = '', ...more] = body.replace('·', decimal).split(decimal)
  const groupSign = /\D/.exec(grouped)?.[0]
  const groupsFit = !groupSign || GROUPED.test(grouped.replaceAll(groupSign, '_'))
  const isNumber = groupsFit && more.length === 0 && !/\D/.test(fraction) && grouped + fraction !== ''
  if (!isNumber) return new Unread(hints.whole ? 'integer' : 'number', text)
  const whole = grouped.replace(/\D/g, '') || '0'
  return { sign, whole, fraction, exponent: Math.min(Math.max(+exponent, -1e6), 1e6) }
}

/** The sign that starts the fraction; `undefined` when the one sign in the text could also group thousands. */
function decimalSign(body: string, locale: string | undefined, hints: NumberHints): string | undefined {
  if (hints.strict) return conventionsOf(locale)?.decimal ?? '.'
  const signs = body.replace(/[^.,·]/g, '')
  const last = signs.at(-1) ?? '.'
  if (signs.indexOf(last) < signs.length - 1) return last === '.' ? ',' : '.'
  const [, before = '', after] = /^([1-9]\d*)[.,](\d{3,})$/.exec(body) ?? []
  if (after === undefined || (hints.native && last === '.')) return last

  const conventions = conventionsOf(locale)
  const isThousands = before.length <= 3 && after.length === 3
  if (last === ',' && commaGroups(locale)) {
    if (isThousands) return '.'
    // Groups of four are East Asian, and a comma is easily left out: 10,0000 and 1000,000 and 1,234567.
    return after.length === 4 || after.length % 3 === 0 || after.endsWith('000') ? undefined : ','
  }
  // Nobody gives a whole number three decimals.
  if (hints.whole && after === '000') return undefined
  if (last === ',') return isThousands && conventions?.decimal !== ',' ? undefined : ','
  // Without JavaScript, a number input's dot cannot be told from one that a person typed.
  return conventions?.dotGroups && (isThousands || after === '000') ? undefined : '.'
}

function commaGroups(locale: string | undefined): boolean {
  return toAscii(conventionsOf(locale)?.group ?? '') === ','
}

/** Spells both readings so that each can mean only one thing. */
function ambiguous(text: string, number: string, locale: string | undefined): Unread {
  const [before = '', after = ''] = number.split(/[.,]/)
  const withFraction = commaGroups(locale) ? `${before}.${after}` : `${number}0`
  const decimal = /[1-9]/.test(after) ? withFraction : before
  return new Unread('ambiguousNumber', text, { text: text.trim(), whole: before + after, decimal })
}

/** Whether a number has what its digits say. Past 2^53 an integer, such as a long id, may have become its neighbour. */
function isKept(number: number, digits: string): boolean {
  if (number === 0) return !/[1-9]/.test(digits)
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return true
  if (!Number.isFinite(number)) return false
  return [number, BigInt(number)].some((kept) => significantDigits(String(kept)) === significantDigits(digits))
}

function significantDigits(text: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(text.replace(/e.*|\D/g, ''))?.[0] ?? ''
}
