import { Unread } from '../unread.js'
import { conventionsOf, toAscii } from './locale.js'

const PARTS = /^([+-]?) ?([\d.,·' ]*[\d.])(?:e([+-]?\d+))?$/i
const GROUPED = /^[1-9](?:\d{0,2}(?:_\d{3})+|\d?(?:_\d\d)+_\d{3})$/

/** Reads a number as a person plainly meant it. With `strict`, only as the locale writes it. */
export function readNumber(text: string, locale?: string, strict = false): number | Unread {
  const plain = strict ? undefined : readPlain(text)
  if (plain !== undefined) return plain
  const spelling = respell(text, locale, strict)
  if (spelling instanceof Unread) return spelling
  const { sign, whole, fraction, exponent } = spelling
  const number = Number(`${sign}${whole}.${fraction}e${exponent}`) + 0
  const vanished = number === 0 && /[1-9]/.test(whole + fraction)
  if (!Number.isFinite(number) || vanished) return new Unread('inexactNumber', text)
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number
  // Past 2^53 an integer, such as a long id, would silently become its neighbour.
  const isKept = [number, BigInt(number)].some((kept) => digitsOf(String(kept)) === digitsOf(whole + fraction))
  return isKept ? number : new Unread('inexactNumber', text)
}

export function readBigInt(text: string, locale: string | undefined, maxDigits: number): bigint | Unread {
  const spelling = respell(text, locale, false)
  if (spelling instanceof Unread) return spelling.key === 'number' ? new Unread('integer', text) : spelling
  const { sign, whole, fraction, exponent } = spelling
  const point = whole.length + exponent
  if (point > maxDigits) return new Unread('inexactNumber', text)
  const digits = (whole + fraction).padEnd(point, '0')
  if (/[1-9]/.test(digits.slice(Math.max(point, 0)))) return new Unread('integer', text)
  return BigInt(`${sign}0${digits.slice(0, Math.max(point, 0))}`)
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

function respell(text: string, locale: string | undefined, strict: boolean): Spelling | Unread {
  const [, sign = '', body = '', exponent = '0'] = PARTS.exec(toAscii(text)) ?? []
  const decimal = strict ? (conventionsOf(locale)?.decimal ?? '.') : decimalSign(body, locale)
  if (decimal === undefined) {
    const [whole, fraction] = body.split(/[.,]/)
    const params = { text: text.trim(), whole: `${sign}${whole}${fraction}`, decimal: `${sign}${body}0` }
    return new Unread('ambiguousNumber', text, params)
  }
  const [grouped = '', fraction = '', ...more] = body.replace('·', decimal).split(decimal)
  const groupSign = /\D/.exec(grouped)?.[0]
  const groupsFit = !groupSign || GROUPED.test(grouped.replaceAll(groupSign, '_'))
  if (!groupsFit || more.length || /\D/.test(fraction) || !(grouped || fraction)) return new Unread('number', text)
  return {
    sign,
    whole: grouped.replace(/\D/g, '') || '0',
    fraction,
    exponent: Math.min(Math.max(+exponent, -1e6), 1e6),
  }
}

/** The sign that starts the fraction; `undefined` when the one sign in the text could also group thousands. */
function decimalSign(body: string, locale: string | undefined): string | undefined {
  const signs = body.replace(/[^.,·]/g, '')
  const last = signs.at(-1) ?? '.'
  const other = last === '.' ? ',' : '.'
  if (signs.indexOf(last) < signs.length - 1) return other
  if (!/^[1-9]\d{0,2}[.,]\d{3}$/.test(body)) return last
  const conventions = conventionsOf(locale)
  // A number input sends a dot in every locale.
  if (last === '.') return conventions?.group === '.' ? undefined : '.'
  if (conventions?.decimal === ',') return ','
  return conventions?.group === ',' ? '.' : undefined
}

/** The significant digits of a number's text. */
function digitsOf(text: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(text.replace(/e.*|\D/g, ''))?.[0] ?? ''
}
