import { type ZodNumber, number as zodNumber } from 'zod/v4'
import { conventionsOf, readNumber, takingText, Unread } from '../decode/index.js'

/**
 * A number in a text input, read only as one locale writes it: with `de`, `1.234` is 1234 and `1.5` is refused.
 *
 * @example
 * const offer = z.object({ price: number({ locale: 'de' }).min(0) })
 */
export function number(options: {
  /** A language tag, such as `de-CH`. */
  locale: string
  /** The error for other text. By default one that shows an example. */
  message?: string
}): ZodNumber {
  const { locale, message } = options
  const conventions = conventionsOf(locale)
  if (!conventions)
    throw new TypeError(`number: "${locale}" is no locale that this runtime knows. Give a tag such as "de-CH".`)
  const example = `1${conventions.group}234${conventions.decimal}5`
  // A sign that the locale has no use for could be meant either way.
  const strays = ['.', ','].filter((sign) => sign !== conventions.decimal && sign !== conventions.group)

  function read(text: string): number | Unread {
    const value = strays.some((sign) => text.includes(sign)) ? undefined : readNumber(text, locale, { strict: true })
    if (value === undefined || (value instanceof Unread && value.key === 'number')) {
      return new Unread('numberLike', text, { example })
    }
    return value
  }
  return takingText(zodNumber(message), read, { locale })
}
