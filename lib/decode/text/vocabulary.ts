import { gregorian } from './calendar.js'
import { perLocale, toAscii } from './locale.js'

/**
 * The roles that a word can have in a date or a time, in order of precedence, each as the letter that stands for it:
 * - `M` a month
 * - `Z` UTC
 * - `H` the unit after an hour: h, Uhr, 時
 * - `U` a word after any other part of a time: min, 秒
 * - `J` a word that only joins: at, de, 年
 * - `P` a period of the day: pm, 下午
 * - `W` a weekday
 */
const ROLES = ['M', 'Z', 'H', 'U', 'J', 'P', 'W'] as const
type Role = (typeof ROLES)[number]

/** One use of a phrase, with the month (from 1) or the hour that it was written for. */
type Use = [phrase: string, role: Role, value?: number]

/** A word's roles, the likeliest first, each with the months or the hours that it can mean. */
type Word = Map<Role, Set<number>>

export interface Vocabulary {
  /** Finds each word of a {@link simplify simplified} text, known or not; the longest, where several start together. */
  pattern: RegExp
  find(phrase: string): Word | undefined
}

let english: Vocabulary | undefined
const learned = /* @__PURE__ */ perLocale(Intl.DateTimeFormat, (locale) => compile([usesIn(locale), englishUses()]))

/** The words that Intl writes in a locale's dates and times, and the English ones. */
export function vocabularyOf(locale: string | undefined): Vocabulary {
  english ??= compile([englishUses()])
  return learned(locale) ?? english
}

/** Text in lower case, with single spaces for brackets, for colons outside a time and for the punctuation of other scripts. */
export function simplify(text: string): string {
  const lowerCase = toAscii(text).normalize().toLowerCase()
  return lowerCase.replace(/(?:[ ()[\]#']|:(?!\d)|[^\P{P}!-~·])+/gu, ' ')
}

function compile(languages: Use[][]): Vocabulary {
  const words = new Map<string, Word>()
  const lengths = new Map<string, number>()
  for (const uses of languages) {
    const earlier = new Set([...words.values()].flatMap((word) => [...word.values()]))
    uses.sort((one, other) => ROLES.indexOf(one[1]) - ROLES.indexOf(other[1]))
    for (const [phrase, role, value = 0] of uses) {
      const runs = runsOf(simplify(phrase))
      const key = runs.join('')
      if (!/\D/.test(key)) continue
      const word: Word = words.get(key) ?? new Map()
      const values = word.get(role) ?? new Set()
      // Where a locale's word is English too, the locale says which month or hours it means.
      if (!earlier.has(values)) values.add(value)
      words.set(key, word.set(role, values))
      lengths.set(sourceOf(runs, role), key.length)
    }
  }
  const sources = [...lengths].sort((one, other) => other[1] - one[1]).map(([source]) => source)
  const pattern = new RegExp(`${sources.join('|')}|[\\p{L}\\p{M}]+`, 'gu')
  return { pattern, find: (phrase) => words.get(runsOf(phrase).join('')) }
}

function runsOf(phrase: string): string[] {
  return phrase.match(/\d+|[\p{L}\p{M}]+/gu) ?? []
}

function sourceOf(runs: string[], role: Role): string {
  const source = runs.join('[ .,/-]*').replace(/^\d/, '(?<!\\d)$&').replace(/\d$/, '$&(?!\\d)')
  // A month may take an ending. Other Latin words stand alone, or the name of a zone could pass for two of them.
  return role === 'M' ? source : source.replace(/[a-z]$/, '$&(?![a-z])')
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ')

function englishUses(): Use[] {
  const shortened = (name: string): string[] => Array.from(name.slice(2), (_, extra) => name.slice(0, 3 + extra))
  return [
    ...MONTHS.flatMap((name, index) => shortened(name).map((short): Use => [short, 'M', index + 1])),
    ...WEEKDAYS.flatMap(shortened).map((short): Use => [short, 'W']),
    ...HOURS.map((hour): Use => [hour < 12 ? 'a.m.' : 'p.m.', 'P', hour]),
    ...['z', 'utc', 'gmt'].map((zone): Use => [zone, 'Z']),
    ...['t', 'at', 'of', 'de', ...'年月日년월일'].map((joiner): Use => [joiner, 'J']),
    ['h', 'H'],
  ]
}

const HOURS = Array.from({ length: 24 }, (_, hour) => hour)
const FORMATS: Intl.DateTimeFormatOptions[] = [
  ...(['short', 'medium', 'long', 'full'] as const).map((style) => ({ dateStyle: style, timeStyle: style })),
  // Many languages inflect a month beside a day.
  ...(['short', 'long'] as const).flatMap((width) => [
    { month: width },
    { month: width, weekday: width, day: 'numeric', year: 'numeric' } as const,
  ]),
  { era: 'short' },
  { hour: 'numeric', hourCycle: 'h23' },
  { hour: 'numeric', hourCycle: 'h12', dayPeriod: 'long' },
  { timeStyle: 'short', hourCycle: 'h12' },
  { timeStyle: 'full', hourCycle: 'h12' },
  { timeZone: 'Etc/GMT-1', timeZoneName: 'shortOffset' },
]

function usesIn(locale: string): Use[] {
  const uses = new Map<string, Use>()
  for (const options of FORMATS) {
    const format = gregorian(locale, options)
    for (const hour of HOURS) {
      const parts = format.formatToParts(sampleAt(hour))
      for (const [index, part] of parts.entries()) {
        for (const use of usesOf(part, parts[index - 1]?.type, hour)) uses.set(use.join(), use)
      }
    }
  }
  return [...uses.values()]
}

/** The samples for all hours have every month and every weekday among them. */
function sampleAt(hour: number): number {
  const date = new Date(Date.UTC(2026, hour % 12, 8, hour, 30))
  return date.setUTCDate(8 - date.getUTCDay() + (hour % 7))
}

function usesOf({ type, value }: Intl.DateTimeFormatPart, previous = '', hour: number): Use[] {
  if (type === 'month') return [[value, 'M', (hour % 12) + 1]]
  if (type === 'dayPeriod') return [[value, 'P', hour]]
  if (type === 'timeZoneName') return [[value.replace(/\p{Nd}|[〇一]/gu, ''), 'Z']]
  if (type === 'weekday') return [[value, 'W']]
  if (type === 'era') return [[value, 'J']]
  if (type !== 'literal') return []
  const role = previous === 'hour' ? 'H' : /minute|second|Period|Zone/.test(previous) ? 'U' : 'J'
  return runsOf(value).map((word) => [word, role])
}
