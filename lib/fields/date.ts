import { string, type ZodDate, type ZodString, date as zodDate } from 'zod/v4'
import { FORMAT_TOKEN, showInFormat } from '../core/index.js'
import { midnightOf, spellTime, takingText, toAscii, toHour, Unread } from '../decode/index.js'

/**
 * A day in a text input, read in one format only, as a `Date` at midnight UTC. The format has `YYYY`, `MM` or `M`, and
 * `DD` or `D`. A leading zero may be left out where a separator makes that plain.
 *
 * @example
 * const booking = z.object({ arrival: date({ format: 'DD/MM/YYYY' }) })
 */
export function date(options: {
  /** Made of `YYYY`, `MM` or `M`, and `DD` or `D`, such as `DD/MM/YYYY`. */
  format: string
  /** The error for other text. By default one that shows an example. */
  message?: string
}): ZodDate {
  const { format, message } = options
  const match = matcher(format, /^DMY$/, 'date: the format needs YYYY, MM and DD once each, as in "DD/MM/YYYY".')
  function read(text: string): Date | Unread {
    const { Y, M, D } = match(text) ?? {}
    const midnight = Y === undefined ? undefined : midnightOf(+Y, Number(M), Number(D))
    return midnight === undefined
      ? new Unread('dateLike', text, { example: showInFormat('2026-03-24', format) })
      : new Date(midnight)
  }
  return takingText(zodDate(message), read, { format })
}

/**
 * A time in a text input, read in one format only, as `14:30` or `14:30:05`. The format has `HH`, or `hh` and `A`;
 * then `mm`, and `ss` if wanted.
 *
 * @example
 * const alarm = z.object({ at: time({ format: 'h:mm A' }) })
 */
export function time(options: {
  /** Made of `HH`, or `hh` and `A`; then `mm`, and `ss` if wanted. */
  format: string
  /** The error for other text. By default one that shows an example. */
  message?: string
}): ZodString {
  const { format, message } = options
  const match = matcher(format, /^(?:H|Ah)ms?$/, 'time: the format needs HH and mm, or hh, mm and A, as in "h:mm A".')
  function read(text: string): string | Unread {
    const { H, h, m, s, A } = match(text) ?? {}
    const parts = { hour: toHour(Number(H ?? h), A), minute: Number(m), second: s === undefined ? s : +s, fraction: '' }
    if (parts.hour < 24 && parts.minute < 60 && (parts.second ?? 0) < 60) return spellTime(parts)
    return new Unread('timeLike', text, { example: showInFormat('14:30', format) })
  }
  return takingText(string(message), read, { kind: 'time', format })
}

/** A function that finds a format's parts in a text, by their letter. */
function matcher(
  format: string,
  letters: RegExp,
  mistake: string,
): (text: string) => Record<string, string> | undefined {
  const letterOf = (token: string): string => (token === 'a' ? 'A' : token.charAt(0))
  const tokens = (typeof format === 'string' && format.match(FORMAT_TOKEN)) || []
  if (!letters.test(tokens.map(letterOf).sort().join(''))) throw new TypeError(mistake)
  const literals = format.split(FORMAT_TOKEN)
  const source = tokens.map((token, index) => {
    const touches = (index > 0 && !literals[index]) || (!literals[index + 1] && /[^Aa]/.test(tokens[index + 1] ?? ''))
    const digits = token === 'YYYY' ? '\\d{4}' : touches || /^[ms]/.test(token) ? '\\d\\d' : '\\d\\d?'
    return `${escapeLiteral(literals[index])}(?<${letterOf(token)}>${letterOf(token) === 'A' ? '[ap]\\.?m\\.?' : digits})`
  })
  const pattern = new RegExp(`^${source.join('')}${escapeLiteral(literals.at(-1))}$`, 'i')
  return (text) => (text.length > 200 ? undefined : pattern.exec(toAscii(text))?.groups)
}

function escapeLiteral(literal = ''): string {
  return literal.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll(' ', ' ?')
}
