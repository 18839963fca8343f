import { parseName, type Segment } from '../core/index.js'

/**
 * What was sent under one name, before any schema has looked at it: text, a file, a {@link Group}, a
 * {@link Repeated}, an {@link Exact}, or a typed value from a plain object. `undefined` is absent.
 */
export type Sent = unknown

// Up to here a scan beats a Map, and a row costs one small array.
const SCANNED = 16

/** The names inside one name. An index is only a key here, so `rows[900000000]` costs what `rows[0]` does. */
export class Group {
  size = 0
  /** Whether the keys are exactly 0, 1, 2… in that order. Those are not stored. */
  dense = true
  /** Only the first `size` are this group's: rows are alike, and share one list for as long as they agree. */
  private keys: Segment[]
  private readonly values: Sent[]
  // Few groups have these, so they take no room until they are set.
  /** What was sent under the group's own name, as `rows=x` beside `rows[0]=y`. */
  declare own: Sent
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

  sentAt(position: number): Sent {
    return this.values[position]
  }

  get(key: Segment): Sent {
    const position = this.find(key)
    return position < 0 ? undefined : this.values[position]
  }

  set(key: Segment, sent: Sent): void {
    const position = this.find(key)
    if (position < 0) this.push(key, sent)
    else this.values[position] = sent
  }

  /** Adds an entry's value, keeping what was sent under the same key before. */
  append(key: Segment, value: Sent): void {
    const position = this.find(key)
    const before = position < 0 ? undefined : this.values[position]
    if (position < 0) this.push(key, value)
    else if (before instanceof Group) before.own = repeat(before.own, value)
    else this.values[position] = repeat(before, value)
  }

  /** Adds a key that is known to be new. */
  push(key: Segment, sent: Sent): void {
    const position = this.size++
    this.values[position] = sent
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

/** A name that was sent more than once. */
export class Repeated {
  constructor(readonly values: Sent[]) {}
}

/** Text that still shows its default, with that default spelled exactly. */
export class Exact {
  constructor(
    readonly text: string,
    readonly exact: string,
  ) {}
}

function repeat(before: Sent, value: Sent): Sent {
  if (before === undefined) return value
  if (!(before instanceof Repeated)) return new Repeated([before, value])
  before.values.push(value)
  return before
}

/** What was sent under a name, which may reach several levels down. */
export function sentAt(group: Group, name: string): Sent {
  return parseName(name).reduce<Sent>((sent, key) => (sent instanceof Group ? sent.get(key) : undefined), group)
}

/**
 * A group's keys with their values. With `flat`, `example.com` is one key, though its dot made two levels; the keys in
 * `declared` stay whole all the same.
 */
export function keyed(group: Group, flat: boolean, declared?: { has(key: string): boolean }): [string, Sent][] {
  const entries: [string, Sent][] = []
  const collect = (parent: Group, prefix: string): void => {
    for (let position = 0; position < parent.size; position++) {
      const key = prefix + parent.keyAt(position)
      const sent = parent.sentAt(position)
      const opens = flat && sent instanceof Group && !sent.source && !declared?.has(key)
      if (!opens || sent.own !== undefined) entries.push([key, sent])
      if (opens) collect(sent, `${key}.`)
    }
  }
  collect(group, '')
  return entries
}

/** The one value of a name: the last one sent. */
export function single(sent: Sent): Sent {
  const value = sent instanceof Group && !sent.source ? sent.own : sent
  return value instanceof Repeated ? value.values.at(-1) : value
}

export function isBlankText(text: string): boolean {
  const first = text.charCodeAt(0)
  return !(first > 32 && first < 127) && text.trim() === ''
}

/** An untouched file input has no bytes, and is named as the runtime in between sees fit. */
export function isUntouchedFile(sent: Sent): boolean {
  return sent instanceof Blob && sent.size === 0 && ['', 'blob', 'undefined'].includes((sent as File).name ?? '')
}

/** Whether nothing was sent, as opposed to a blank. */
export function isAbsent(sent: Sent): boolean {
  return sent === undefined || isUntouchedFile(sent)
}

/** Whether every input under a name was left blank. */
export function isBlank(sent: Sent): boolean {
  if (typeof sent === 'string') return isBlankText(sent)
  if (sent instanceof Repeated) return sent.values.every(isBlank)
  if (!(sent instanceof Group)) return isAbsent(sent)
  // An empty object or array in a plain input is a typed value.
  if (sent.source && !sent.size) return false
  for (let position = 0; position < sent.size; position++) if (!isBlank(sent.sentAt(position))) return false
  return isBlank(sent.own)
}

/** The rows sent for a list, in index order. Where gaps close, the group remembers the indexes. */
export function rowsSent(sent: Sent): Sent[] {
  if (sent instanceof Repeated) return sent.values.filter((value) => !isUntouchedFile(value))
  if (!(sent instanceof Group)) return isAbsent(sent) ? [] : [sent]
  let rows: Sent[]
  if (sent.dense) {
    rows = new Array(sent.size)
    for (let position = 0; position < sent.size; position++) rows[position] = sent.sentAt(position)
  } else {
    const positions: number[] = []
    for (let position = 0; position < sent.size; position++) if (isIndex(sent.keyAt(position))) positions.push(position)
    positions.sort((a, b) => Number(sent.keyAt(a)) - Number(sent.keyAt(b)))
    sent.indexes = positions.map((position) => sent.keyAt(position))
    rows = positions.map((position) => sent.sentAt(position))
  }
  // Beside rows, a blank under the list's own name is only a placeholder.
  return rows.length && isBlank(sent.own) ? rows : rows.concat(rowsSent(sent.own))
}

/** The rows sent for a tuple. Among its `fixed` items a gap is an unticked box, and must not close. */
export function tupleRows(group: Group, fixed: number, hasRest: boolean): Sent[] {
  const keys = hasRest ? Array.from({ length: group.size }, (_, position) => group.keyAt(position)) : []
  const others = keys.filter((key) => isIndex(key) && Number(key) >= fixed).sort((a, b) => Number(a) - Number(b))
  group.indexes = [...Array(fixed).keys(), ...others]
  return group.indexes.map((index) => group.get(index))
}

export function isIndex(key: Segment): boolean {
  return typeof key === 'number' || /^\d+$/.test(key)
}

/** What was sent, as plain text in plain containers, for a schema that says nothing about its shape. */
export function asSent(sent: Sent): unknown {
  if (typeof sent === 'string') return toLineFeeds(sent)
  if (sent instanceof Exact) return sent.text
  if (sent instanceof Repeated) return rowsSent(sent).map(asSent)
  if (!(sent instanceof Group)) return isUntouchedFile(sent) ? undefined : sent
  if (sent.source) return sent.source
  if (sent.dense) return rowsSent(sent).map(asSent)
  const object: Record<string, unknown> = {}
  for (let position = 0; position < sent.size; position++) object[sent.keyAt(position)] = asSent(sent.sentAt(position))
  return object
}

export function toLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}
