import { simplify, vocabularyOf } from './vocabulary.js'

/**
 * A date or a time in no language: each word is the letter of its role in the vocabulary, or `X` if it has none.
 * `Mittwoch, 4. März 2026 um 14:30` is `W, 4. M 2026 J 14:30`.
 */
export interface Translation {
  text: string
  /** What `M` can mean. */
  months?: Set<number> | undefined
  /** The hours that `P` is written for. */
  hours?: Set<number> | undefined
}

/** Well above Intl's longest texts, which have a weekday and a zone's full name. */
const MAX_LENGTH = 300
const ORDINAL = /(?<=\d)(?:(?:st|nd|rd|th|er)|\.?[º°ª])/g
// As `String(date)` and RFC 9557 write it after an offset: https://www.rfc-editor.org/rfc/rfc9557#section-4.1
const ZONE_COMMENT = /(?<=[+-]\d\d:?\d\d) ?[([].*[)\]]$/

/** The ways to take a text, the likeliest first. There are several where a word has two roles, as Spanish `mar` has. */
export function* translate(input: string, locale: string | undefined): Generator<Translation> {
  const trimmed = input.trim()
  if (trimmed.length > MAX_LENGTH) return
  const text = simplify(trimmed.replace(ZONE_COMMENT, '')).replace(ORDINAL, ' ')
  if (!/[^ -@]/.test(text)) return yield { text }

  const { pattern, find } = vocabularyOf(locale)
  // Each later pass gives one more of the words with two roles its last role.
  for (let pass = 0, doubtful = 0; pass <= Math.min(doubtful, 3); pass++) {
    const translation: Translation = { text }
    doubtful = 0
    translation.text = text.replace(pattern, (phrase) => {
      const word = find(phrase)
      if (!word) return 'X'
      const isDoubted = word.size > 1 && ++doubtful === pass
      const role = [...word.keys()].at(isDoubted ? -1 : 0) ?? 'X'
      if (role === 'M') translation.months = word.get(role)
      if (role === 'P') translation.hours = word.get(role)
      return role
    })
    yield translation
  }
}
