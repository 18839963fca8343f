/** One step of a name: a key, or a row's index. */
export type Segment = string | number

/** Stands for the empty brackets of `tags[]`. */
export const APPEND = ''

const INDEX = /^(?:0|[1-9]\d{0,14})$/
const SEGMENT = /(?:^|\.)([^.[\]]+)|\[([^[\]]*)\]/y
const SEPARATOR = /[.[\]]/

/** Splits `rows[0].n`, `rows.0.n` or `rows[0][n]`. A malformed name is one key, as written. */
export function parseName(name: string): Segment[] {
  const path: Segment[] = []
  SEGMENT.lastIndex = 0
  while (SEGMENT.lastIndex < name.length) {
    const match = SEGMENT.exec(name)
    if (!match) return [name]
    path.push(toSegment(match[1] ?? match[2] ?? APPEND))
  }
  return path
}

/** Gives a key that spells a whole number as that number, so that both spellings meet. */
export function toSegment(key: string): Segment {
  const first = key.charCodeAt(0)
  return first >= 48 && first <= 57 && INDEX.test(key) ? Number(key) : key
}

/** Whether a key would be split if it stood bare in a name. */
export function hasSeparator(key: string): boolean {
  return SEPARATOR.test(key)
}

/** The name of a child: `rows` and `0` give `rows[0]`; `user` and `age` give `user.age`. */
export function childName(parent: string, segment: Segment): string {
  if (typeof segment === 'number') return `${parent}[${segment}]`
  if (!parent) return segment
  return hasSeparator(segment) ? `${parent}[${segment}]` : `${parent}.${segment}`
}

/** One spelling for each place: `rows.0[n]` gives `rows[0].n`. */
export function normalName(name: string): string {
  return hasSeparator(name) ? parseName(name).reduce<string>(childName, '') : name
}

/** Whether `name` is `parent` or lies inside it. */
export function isWithin(name: string, parent: string): boolean {
  const next = name[parent.length]
  return name.startsWith(parent) && (next === undefined || next === '.' || next === '[')
}

/** What a name shares with the same input in every row: `rows[3].n` gives `rows[].n`. */
export function patternOf(name: string): string {
  return name.replace(/\[\d+\]/g, '[]')
}

/** The list that an item belongs to: `tags[3]` gives `tags`. Any other name is given back. */
export function listOf(name: string): string {
  return name.replace(/\[\d*\]$/, '')
}
