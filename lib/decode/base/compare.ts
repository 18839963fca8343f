import {
  DATE_TYPES,
  fieldsOf,
  isInstant,
  isPlainObject,
  isSame,
  own,
  type Page,
  patternOf,
  showInstant,
  toValue,
} from '../../core/index.js'
import { entryAt, Group } from '../entries/entry.js'
import type { ReadContext } from '../read/context.js'
import { toData } from '../read/placeholders.js'
import { readerOf } from '../read/reader.js'
import { readNumber } from '../text/number.js'
import type { Place } from './place.js'
import { toEntry } from './select.js'

/** Compares a field's values as the form shows them. Each is text as submitted, or data as `select` gives it. */
export class Comparer {
  private readonly omitted: Set<string>

  constructor(
    private readonly entries: Group,
    private readonly page: Page | undefined,
    private readonly context: ReadContext,
  ) {
    this.omitted = new Set(page?.omitted)
  }

  /** A value that travels as its name alone is missing from the form's side, `ours`, without having been cleared. */
  isSame(place: Place, ours: unknown, other: unknown): boolean {
    if (this.omitted.size && this.omitted.has(patternOf(place.name))) {
      if (ours === undefined) return true
      if (other === undefined) return false
    }
    if (place.isFree) return isSame(ours, other)
    const { field } = place
    if (field.list && [ours, other].some(Array.isArray)) return this.hasSameRows(place, ours, other)
    if (field.object && [ours, other].some(fieldsOf)) return this.hasSameFields(place, ours, other)
    return this.isSameValue(place, ours, other)
  }

  private hasSameRows(place: Place, ours: unknown, other: unknown): boolean {
    if (!Array.isArray(ours) || !Array.isArray(other)) return isSame(ours, other)
    if (ours.length !== other.length) return false
    const first = place.row(0)
    // A group's boxes all have one name, and are sent in the order of the page.
    const isGroup = first?.field.scalar && !first.field.object && !(entryAt(this.entries, place.name) instanceof Group)
    if (isGroup) {
      const [a, b] = [ours, other].map((rows) => rows.map((row) => toValue(this.read(first, row))).sort())
      return isSame(a, b)
    }
    return ours.every((row, index) => {
      const inner = place.row(index)
      return !inner || this.isSame(inner, row, other[index])
    })
  }

  private hasSameFields(place: Place, ours: unknown, other: unknown): boolean {
    const [a, b] = [ours, other].map(fieldsOf)
    if ((!a && ours) || (!b && other)) return false
    const branch = place.narrow((key) => own(a, key) ?? own(b, key))
    return Object.keys({ ...a, ...b }).every((key) => {
      const inner = branch.child(key)
      return inner ? this.isSame(inner, own(a, key), own(b, key)) : isSame(own(a, key), own(b, key))
    })
  }

  private isSameValue(place: Place, a: unknown, b: unknown): boolean {
    if ([a, b].some((value) => typeof value === 'object' && value !== null)) return spellJson(a) === spellJson(b)
    if (isSame(a, b)) return true
    const [first, second] = [this.read(place, a), this.read(place, b)]
    if (isSame(first, second)) return true
    const formats = place.field.descriptions.map(({ kind, format }) => format?.name ?? kind)
    if (formats.includes('time')) return withoutZeroSeconds(first) === withoutZeroSeconds(second)
    if (!formats.includes('date') && !formats.includes('datetime')) return false
    return this.shows(a, b) || this.shows(b, a) || isSameSecond(first, second)
  }

  /** Whether a text is what some kind of date input shows for an instant. */
  private shows(text: unknown, instant: unknown): boolean {
    const timeZone = this.page?.timeZone ?? this.context.timeZone
    return typeof instant === 'string' && DATE_TYPES.some((type) => showInstant(instant, type, timeZone) === text)
  }

  /** What the schema would be given. None of its callbacks run. */
  private read(place: Place, value: unknown): unknown {
    const upload = place.field.tickets?.fileOf(value)
    if (upload) return upload.id
    const entry = toEntry(place, value ?? null)
    const locale = place.field.ownRule?.locale
    const number = locale && typeof entry === 'string' ? readNumber(entry, locale) : undefined
    if (typeof number === 'number') return number
    const [description] = place.field.roots
    return description ? toData(readerOf(description)(entry, this.context)) : entry
  }
}

/** JSON text or data in one spelling, with its keys sorted. Other text is left alone. */
function spellJson(value: unknown): unknown {
  const sortKeys = (_: string, inner: unknown): unknown =>
    isPlainObject(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner
  try {
    return JSON.stringify(typeof value === 'string' ? JSON.parse(value) : value, sortKeys)
  } catch {
    return value
  }
}

function withoutZeroSeconds(time: unknown): string {
  return String(time).replace(/^(\d\d:\d\d):00(?:\.0+)?$/, '$1')
}

function isSameSecond(a: unknown, b: unknown): boolean {
  const [first, second] = [a, b].map((value) => {
    const text = String(toValue(value))
    return isInstant(text) ? Math.floor(Date.parse(text) / 1000) : Number.NaN
  })
  return first === second
}
