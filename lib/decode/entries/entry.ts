import { hasSeparator, parseName, type Segment, toSegment } from '../../core/index.js'

/**
 * What was sent under one name, before any schema has looked at it: text, a file, a {@link Group}, a
 * {@link Repeated}, an {@link Exact}, or a typed value from a plain object. `undefined` is absent.
 */
export type Entry = unknown

// Up to here a scan beats a Map, and a row costs one small array.
const SCANNED = 16

/** The names inside one name. An index is only a key here, so `rows[900000000]` costs what `rows[0]` does. */
export class Group {
  size = 0
  /** Whether the keys are exactly 0, 1, 2… in that order. Those are not stored. */
  dense = true
  /** Only the first `size` are this group's: rows are alike, and share one list for as long as they agree. */
  private keys: Segment[]
  private readonly values: Entry[]
  // Few groups have these, so they take no room until they are set.
  /** What was sent under the group's own name, as `rows=x` beside `rows[0]=y`. */
  declare own: Entry
  /** The object, array, set or map that a plain input had here. */
  declare source: object | undefined
  /** The index that each decoded row was sent with, where gaps were closed. */
  declare indexes: Segment[] | undefined
  declare private positions: Map<Segment, number> | undefined

  /** `like` is a group that will likely have the same keys. */
  constructor(like?: Group) {
    this.keys = like?.keys ?? []
    // An array that grows takes room for 17.
    this.values = new Array(Math.min(like?.size ?? 4, SCANNED))
  }

  keyAt(position: number): Segment {
    return this.dense ? position : (this.keys[position] as Segment)
  }

  at(position: number): Entry {
    return this.values[position]
  }

  get(key: Segment): Entry {
    const position = this.find(key)
    return position < 0 ? undefined : this.values[position]
  }

  set(key: Segment, entry: Entry): void {
    const position = this.find(key)
    if (position < 0) this.push(key, entry)
    else this.values[position] = entry
  }

  /** Adds an entry's value, keeping what was sent under the same key before. */
  append(key: Segment, value: Entry): void {
    const position = this.find(key)
    const before = position < 0 ? undefined : this.values[position]
    if (position < 0) this.push(key, value)
    else if (before instanceof Group) before.own = repeat(before.own, value)
    else this.values[position] = repeat(before, value)
  }

  /** Adds a key that is known to be new. */
  push(key: Segment, entry: Entry): void {
    const position = this.size++
    this.values[position] = entry
    if (this.dense) {
      if (key === position) return
      this.dense = false
      if (position) this.keys = [...Array(position).keys()]
    }
    if (this.keys.length > position && this.keys[position] !== key) this.keys = this.keys.slice(0, position)
    if (this.keys.length === position) this.keys.push(key)
    if (position > SCANNED) this.positions?.set(key, position)
  }

  private find(key: Segment): number {
    const { keys, size } = this
    if (this.dense) return typeof key === 'number' && key < size ? key : -1
    if (size <= SCANNED) {
      for (let position = 0; position < size; position++) if (keys[position] === key) return position
      return -1
    }
    this.positions ??= new Map(keys.slice(0, size).map((known, position) => [known, position]))
    return this.positions.get(key) ?? -1
  }
}

/** Whether plain data had an array or a set here. */
export function isListData({ source }: Group): boolean {
  return Array.isArray(source) || source instanceof Set
}

/** A name that was sent more than once. */
export class Repeated {
  constructor(readonly values: Entry[]) {}
}

/** Text that cannot be misread: it still shows a default, spelled in `exact`, or else a native input wrote it. */
export class Exact {
  constructor(
    readonly text: string,
    readonly exact?: string,
  ) {}
}

function repeat(before: Entry, value: Entry): Entry {
  if (before === undefined) return value
  if (!(before instanceof Repeated)) return new Repeated([before, value])
  before.values.push(value)
  return before
}

/** What was sent under a name, which may reach several levels down. */
export function entryAt(group: Group, name: string): Entry {
  const path = parseName(name.replace(/\[]$/, ''))
  return path.reduce<Entry>((entry, key) => (entry instanceof Group ? entry.get(key) : undefined), group)
}

/** What was sent for a declared key. One with a dot or a bracket may have been spelled as several levels. */
export function entryFor(group: Group, key: string): Entry {
  const entry = group.get(toSegment(key))
  return entry === undefined && hasSeparator(key) ? entryAt(group, key) : entry
}

/**
 * A group's keys with their values. With `flat`, `example.com` is one key, though its dot made two levels; the keys in
 * `declared` stay whole all the same.
 */
export function keyedEntries(group: Group, flat: boolean, declared?: { has(key: string): boolean }): [string, Entry][] {
  const entries: [string, Entry][] = []
  const collect = (parent: Group, prefix: string): void => {
    for (let position = 0; position < parent.size; position++) {
      const key = prefix + parent.keyAt(position)
      const entry = parent.at(position)
      if (entry === undefined) continue
      const opens = flat && entry instanceof Group && !entry.source && !declared?.has(key)
      if (!opens || entry.own !== undefined) entries.push([key, entry])
      if (opens) collect(entry, `${key}.`)
    }
  }
  collect(group, '')
  return entries
}

/** The one value of a name: the last one sent, where an untouched file input sends nothing. */
export function single(entry: Entry): Entry {
  const value = entry instanceof Group && !entry.source ? entry.own : entry
  if (!(value instanceof Repeated)) return value
  const position = value.values.findLastIndex((each) => !isUntouchedFile(each))
  return value.values.at(position)
}

export function isBlankText(text: string): boolean {
  const first = text.charCodeAt(0)
  return !(first > 32 && first < 127) && text.trim() === ''
}

/** An untouched file input has no bytes, and is named as the runtime in between sees fit. */
export function isUntouchedFile(entry: Entry): boolean {
  return entry instanceof Blob && entry.size === 0 && ['', 'blob', 'undefined'].includes((entry as File).name ?? '')
}

/** Whether nothing was sent, as opposed to a blank. */
export function isAbsent(entry: Entry): boolean {
  return entry === undefined || isUntouchedFile(entry)
}

/** Whether every input under a name was left blank. */
export function isBlank(entry: Entry): boolean {
  if (typeof entry === 'string') return isBlankText(entry)
  if (entry instanceof Repeated) return entry.values.every(isBlank)
  if (!(entry instanceof Group)) return isAbsent(entry)
  // An empty object or array in a plain input is a typed value.
  if (entry.source && !entry.size) return false
  for (let position = 0; position < entry.size; position++) if (!isBlank(entry.at(position))) return false
  return isBlank(entry.own)
}

/** The rows sent for a list, in index order. Where gaps close, the group remembers the indexes. */
export function listRows(entry: Entry): Entry[] {
  if (entry instanceof Repeated) return entry.values.filter((value) => !isUntouchedFile(value))
  if (!(entry instanceof Group)) return isAbsent(entry) ? [] : [entry]
  let rows: Entry[]
  if (entry.dense) {
    rows = new Array(entry.size)
    for (let position = 0; position < entry.size; position++) rows[position] = entry.at(position)
  } else {
    const positions: number[] = []
    for (let position = 0; position < entry.size; position++)
      if (isIndex(entry.keyAt(position))) positions.push(position)
    positions.sort((a, b) => Number(entry.keyAt(a)) - Number(entry.keyAt(b)))
    entry.indexes = positions.map((position) => entry.keyAt(position))
    rows = positions.map((position) => entry.at(position))
  }
  // Beside rows, a blank under the list's own name is only a placeholder.
  return rows.length && isBlank(entry.own) ? rows : rows.concat(listRows(entry.own))
}

/** The rows sent for a tuple. Among its `fixed` items a gap is an unticked box, and must not close. */
export function tupleRows(group: Group, fixed: number, hasRest: boolean): Entry[] {
  const keys = hasRest ? Array.from({ length: group.size }, (_, position) => group.keyAt(position)) : []
  const others = keys.filter((key) => isIndex(key) && Number(key) >= fixed).sort((a, b) => Number(a) - Number(b))
  group.indexes = [...Array(fixed).keys(), ...others]
  return group.indexes.map((index) => group.get(index))
}

export function isIndex(key: Segment): boolean {
  return typeof key === 'number' || /^\d+$/.test(key)
}

/** What was sent, as plain text in plain containers, for a schema that says nothing about its shape. */
export function untyped(entry: Entry): unknown {
  if (typeof entry === 'string') return toLineFeeds(entry)
  if (entry instanceof Exact) return entry.text
  if (entry instanceof Repeated) return listRows(entry).map(untyped)
  if (!(entry instanceof Group)) return isUntouchedFile(entry) ? undefined : entry
  if (entry.source) return entry.source
  if (entry.dense) return listRows(entry).map(untyped)
  const object: Record<string, unknown> = {}
  for (let position = 0; position < entry.size; position++) object[entry.keyAt(position)] = untyped(entry.at(position))
  return object
}

export function toLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}
