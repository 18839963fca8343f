import {
  APPEND,
  hasSeparator,
  INTENT_FIELD,
  isPlainObject,
  isReservedName,
  PAGE_FIELD,
  type Problem,
  parseName,
  type Segment,
  toSegment,
} from '../../core/index.js'
import { type Entry, Group, Repeated } from './entry.js'
import { type Limits, malformed, pastLimit, Refusal } from './limits.js'
import { segmentAt, segmentStart } from './scan-name.js'
import { numberRows, type Unnumbered } from './unnumbered.js'

/** Entries as FormData has them, but a value may also be nested data. A class, so that no caller of an action can send one. */
export class EntryList {
  constructor(readonly entries: [name: string, value: unknown][]) {}
}

/** Sorts a submission's entries into a tree of {@link Group}s, in one pass and within the limits. */
export class EntryTree {
  readonly root = new Group()
  /** The library's own fields, unread. */
  intent: unknown
  page: unknown
  /** The names whose values came from another step, and the rows that the page has but that sent nothing. */
  declare carried: Set<string> | undefined
  declare placeholders: Map<Group, Set<number>> | undefined
  declare hasFiles: boolean | undefined
  entries = 0
  groups = 0
  // Inputs arrive in document order, so most names lie in the same row as the one before.
  private lastParent = ''
  private lastGroup: Group | undefined
  private unnumbered: Unnumbered[] | undefined

  constructor(readonly limits: Limits) {}

  /** Takes FormData, URLSearchParams, an EntryList or a plain object. Throws a `Refusal` for anything else. */
  addInput(input: unknown, splitKeys = true): void {
    if (input instanceof FormData || input instanceof URLSearchParams) {
      for (const entry of input) this.addEntry(entry[0], entry[1])
    } else if (input instanceof EntryList) {
      for (const [name, value] of input.entries) {
        const isNested = Array.isArray(value) || isPlainObject(value)
        this.addEntry(name, isNested ? this.fromData(value, 1) : value)
      }
    } else if (isPlainObject(input)) {
      this.root.source = input
      for (const [key, value] of Object.entries(input)) {
        if (isReservedName(key) || (splitKeys && hasSeparator(key))) this.addNamed(key, value)
        else this.addField(this.root, key, value, 1)
      }
    } else throw malformed()
    if (this.unnumbered) for (const entry of numberRows(this.unnumbered.splice(0))) this.place(entry.path, entry.value)
  }

  private addEntry(name: string, value: Entry): void {
    if (isReservedName(name)) {
      if (name === INTENT_FIELD) this.intent = value
      else if (name === PAGE_FIELD) this.page = value
      return
    }
    this.countEntry()
    if (name.length > this.limits.nameLength) throw pastLimit(this.limits, 'nameLength')
    if (typeof value !== 'string' && value instanceof Blob) this.hasFiles = true

    const start = segmentStart(name, name.length)
    const key = start < 0 ? undefined : start ? segmentAt(name, start, name.length) : toSegment(name)
    const group = key === undefined || key === '__proto__' ? undefined : this.parentOf(name, start)
    if (group) group.append(key as Segment, value)
    else this.addAtPath(name, value)
  }

  /** The group at a path, made if need be. */
  groupAt(path: readonly Segment[]): Group {
    if (path.length > this.limits.depth) throw pastLimit(this.limits, 'depth')
    return path.reduce<Group>((group, key) => this.childOf(group, key), this.root)
  }

  /** Nested data as a tree, at a given level. Unless it `keepsTypes`, it is read as entries would be. */
  fromData(data: unknown, depth: number, keepsTypes = true): Entry {
    const isList = Array.isArray(data) || data instanceof Set
    if (!isList && !hasNamedKeys(data) && !isPlainObject(data)) {
      this.countEntry()
      return data
    }
    if (depth >= this.limits.depth) throw pastLimit(this.limits, 'depth')
    const group = this.newGroup()
    if (keepsTypes) group.source = data
    if (isList) {
      for (const row of data) group.push(group.size, this.fromData(row, depth + 1, keepsTypes))
    } else {
      for (const [key, value] of data instanceof Map ? data : Object.entries(data)) {
        this.addField(group, String(key), value, depth + 1, keepsTypes)
      }
    }
    return group
  }

  countEntry(): void {
    if (++this.entries > this.limits.entries) throw pastLimit(this.limits, 'entries')
  }

  /** A plain object's key that is an input's name, as `Object.fromEntries(formData)` has them. */
  private addNamed(name: string, value: unknown): void {
    this.root.source = undefined
    // A key in between may have replaced the last group.
    this.lastParent = ''
    const depth = parseName(name.slice(0, this.limits.nameLength)).length
    for (const each of name.endsWith('[]') && Array.isArray(value) ? value : [value]) {
      if (each !== undefined) this.addEntry(name, isReservedName(name) ? each : this.fromData(each, depth))
    }
  }

  private addField(group: Group, key: string, value: unknown, depth: number, keepsTypes = true): void {
    if (key.length > this.limits.nameLength) throw pastLimit(this.limits, 'nameLength')
    if (key !== '__proto__' && value !== undefined) group.set(toSegment(key), this.fromData(value, depth, keepsTypes))
  }

  private parentOf(name: string, start: number): Group | undefined {
    if (start === 0) return this.root
    const parent = name.slice(0, start)
    if (parent !== this.lastParent) {
      this.lastGroup = this.groupNamed(name, start, 2)
      this.lastParent = parent
    }
    return this.lastGroup
  }

  /** The group that a name spells up to `end`, made if need be; `undefined` unless that is plainly spelled. */
  private groupNamed(name: string, end: number, levels: number): Group | undefined {
    const start = segmentStart(name, end)
    if (start < 0) return undefined
    if (levels > this.limits.depth) throw pastLimit(this.limits, 'depth')
    const key = segmentAt(name, start, end)
    if (key === '__proto__') return undefined
    const parent = start ? this.groupNamed(name, start, levels + 1) : this.root
    return parent && this.childOf(parent, key)
  }

  private childOf(group: Group, key: Segment): Group {
    const entry = group.get(key)
    const child = entry instanceof Group ? entry : this.newGroup()
    // It is about to hold more than its source does.
    if (child.source) child.source = undefined
    if (child !== entry) {
      if (entry !== undefined) child.own = entry
      group.set(key, child)
    }
    return child
  }

  private addAtPath(name: string, value: Entry): void {
    const path = parseName(name)
    const repeats = path.at(-1) === APPEND
    if (repeats) path.pop()
    if (path.length > this.limits.depth) throw pastLimit(this.limits, 'depth')
    if (path.includes('__proto__')) return
    const entry = repeats ? new Repeated([value]) : value
    if (!path.includes(APPEND)) this.place(path, entry)
    else {
      this.unnumbered ??= []
      this.unnumbered.push({ name, path, value: entry })
    }
  }

  /** A `Repeated` makes a list of a name that has no value yet. */
  private place(path: Segment[], value: Entry): void {
    const key = path.pop()
    if (key === undefined) return
    const group = this.groupAt(path)
    group.append(key, value instanceof Repeated && group.get(key) !== undefined ? value.values[0] : value)
  }

  // Each level of each name may be new, so groups need a bound of their own for memory to have one.
  private newGroup(): Group {
    if (++this.groups > this.limits.entries * 2 + this.limits.depth) throw pastLimit(this.limits, 'entries')
    return new Group(this.lastGroup)
  }
}

/** Whether data is a map whose keys could be parts of names. */
function hasNamedKeys(data: unknown): data is Map<unknown, unknown> {
  return data instanceof Map && [...data.keys()].every((key) => typeof key !== 'object')
}

/** The limit that nested data is past, if any. */
export function limitPassedBy(data: unknown, limits: Limits): Problem | undefined {
  try {
    new EntryTree(limits).fromData(data, 0)
    return undefined
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.problem
    throw thrown
  }
}
