import { own } from './values.js'

/** The values that fill a message's `{placeholders}`. The first number among them picks a plural form. */
export type MessageParams = Record<string, string | number>

/**
 * One message: text with `{placeholders}`, that text in each plural form, or a function.
 *
 * @example
 * const tooShort: Message = { one: 'Type {min} letter or more', other: 'Type {min} letters or more' }
 */
export type Message =
  string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }) | ((params: MessageParams) => string)

/** Words a message: the translation if there is one, else the English. */
export function formatMessage(
  translation: Message | undefined,
  translationLanguage: string | undefined,
  english: Message,
  params?: MessageParams,
): string {
  const message = translation ?? english
  const language = (translation !== undefined && translationLanguage) || 'en'
  if (typeof message === 'function') return message(params ?? {})
  const text = typeof message === 'string' ? message : (message[pluralForm(language, params)] ?? message.other)
  return params ? fill(text, params, language) : text
}

// By hand, since a `replace` with a callback would cost more than the check that failed.
function fill(text: string, params: MessageParams, language: string): string {
  const open = text.indexOf('{')
  const close = text.indexOf('}', open)
  if (open < 0 || close < 0) return text
  const value = own(params, text.slice(open + 1, close))
  if (value === undefined) return text.slice(0, open + 1) + fill(text.slice(open + 1), params, language)
  return text.slice(0, open) + show(value, language) + fill(text.slice(close + 1), params, language)
}

const pluralRules = new Map<string, Intl.PluralRules>()

function pluralForm(language: string, params: MessageParams = {}): Intl.LDMLPluralRule {
  const count = Object.values(params).find((value) => typeof value === 'number') ?? 0
  if (language === 'en') return count === 1 ? 'one' : 'other'
  const rules = pluralRules.get(language) ?? new Intl.PluralRules(language)
  pluralRules.set(language, rules)
  return rules.select(count)
}

// Numbers are not grouped: a bound may be a year, and a person may copy it into the input.
function show(value: string | number, language: string): string {
  if (typeof value === 'string' || Number.isInteger(value) || language === 'en') return String(value)
  return value.toLocaleString(language, { useGrouping: false, maximumFractionDigits: 20 })
}
