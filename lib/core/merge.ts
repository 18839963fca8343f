import { readBoolean } from './booleans.js'
import { childName, toSegment } from './names.js'
import { fieldsOf, itemsOf, own, toValue } from './values.js'

/** One field as it was at the start, as this person has it, and as the record has it now. */
export interface Versions {
  base: unknown
  mine: unknown
  theirs: unknown
}

export interface MergeOptions {
  /** Hears of each field that both changed, to different values. Mine is kept. */
  onConflict?: ((name: string, versions: Versions) => void) | undefined
  /** Merges a field in another way, by giving `[merged]`. Without it, all the rows of a list are one field. */
  custom?: ((name: string, versions: Versions) => [merged: unknown] | undefined) | undefined
}

/** The three-way merge behind a refresh, a draft and the `merge` option: what I changed stays, and the rest follows. */
export function merge(versions: Versions, options: MergeOptions = {}, name = ''): unknown {
  const custom = options.custom?.(name, versions)
  if (custom) return custom[0]
  const { base, mine, theirs } = versions
  const [baseFields, myFields, theirFields] = [base, mine, theirs].map(fieldsOf)
  // Where one side has removed the whole object, its fields stand or fall together.
  if (myFields && (theirFields || !baseFields) && isObjectOrBlank(theirs)) {
    const merged = keysOf(theirFields, myFields).map((key) => {
      const field = { base: own(baseFields, key), mine: own(myFields, key), theirs: own(theirFields, key) }
      return [key, merge(field, options, childName(name, toSegment(key)))] as const
    })
    if (theirFields && merged.every(([key, field]) => field === own(theirFields, key))) return theirs
    if (merged.every(([key, field]) => field === own(myFields, key))) return mine
    return Object.fromEntries(merged.filter(([, field]) => field !== undefined))
  }
  const winner = winnerOf(versions)
  if (winner === 'conflict') options.onConflict?.(name, versions)
  return winner === 'theirs' ? theirs : mine
}

/** The rule for one field. The server knows the field's schema, and so has its own idea of what is the same. */
export function winnerOf({ base, mine, theirs }: Versions, same = isSame): 'mine' | 'theirs' | 'conflict' {
  if (same(mine, base)) return 'theirs'
  return same(base, theirs) || same(mine, theirs) ? 'mine' : 'conflict'
}

/** The fields in which `after` differs from `before`, each with what it has become. A list is one field. */
export function changesBetween(before: unknown, after: unknown, name = ''): [name: string, data: unknown][] {
  if (isSame(before, after)) return []
  const [beforeFields, afterFields] = [before, after].map(fieldsOf)
  if (!afterFields) return [[name, after]]
  return keysOf(afterFields, beforeFields).flatMap((key) =>
    changesBetween(own(beforeFields, key), own(afterFields, key), childName(name, toSegment(key))),
  )
}

/** Whether a form would show two values alike: `5` and `'5'`, `null` and `''`, CRLF and LF, a set and its list. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true
  const [aRows, bRows] = [itemsOf(a), itemsOf(b)]
  if (aRows && bRows) return aRows.length === bRows.length && aRows.every((row, index) => isSame(row, bRows[index]))
  if (aRows || bRows) return !(aRows ?? bRows)?.length && isBlank(aRows ? b : a)
  const [aFields, bFields] = [fieldsOf(a), fieldsOf(b)]
  if (aFields || bFields) {
    const isAlike = (key: string): boolean => isSame(own(aFields, key), own(bFields, key))
    return isObjectOrBlank(a) && isObjectOrBlank(b) && keysOf(aFields, bFields).every(isAlike)
  }
  if (typeof a === 'boolean' || typeof b === 'boolean') return toBoolean(a) === toBoolean(b)
  return !(a instanceof Blob || b instanceof Blob) && textOf(a) === textOf(b)
}

function keysOf(first: object | undefined, second: object | undefined): string[] {
  return Object.keys({ ...first, ...second })
}

function isBlank(data: unknown): boolean {
  return data === undefined || data === null || data === ''
}

function isObjectOrBlank(data: unknown): boolean {
  return isBlank(data) || fieldsOf(data) !== undefined
}

// A box that was never given a value is unticked. `null` is a third answer, beside yes and no.
function toBoolean(data: unknown): boolean | undefined {
  return data === undefined ? false : readBoolean(textOf(data))
}

// An upload's ticket changes once the file is kept, and its id does not.
const UPLOAD = /^upload:1:id=[0-9a-f]{32}(?!.*&refused=)/

function textOf(data: unknown): string {
  const text = String(toValue(data) ?? '')
  return UPLOAD.exec(text)?.[0] ?? text.replaceAll('\r\n', '\n')
}
