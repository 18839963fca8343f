import { INTENT_FIELD } from '../core/intent.js'
import { APPEND, hasSeparator, parseName, type Segment, toSegment } from '../core/names.js'
import { isReservedName, PAGE_FIELD } from '../core/page.js'
import { isPlainObject } from '../core/values.js'
import { type Limits, malformed, pastLimit } from './limits.js'
import { Group, Repeated, type Sent } from './sent.js'

/** Sorts a submission's entries into a tree of {@link Group}s, in one pass and within the limits. */
export class Gathering {
  readonly root = new Group()
  /** The library's own fields, unread. */
  intent: unknown
  page: unknown
  private entries = 0
  private groups = 0
  // Inputs arrive in document order, so most names lie in the same row as the one before.
  private prefix = ''
  private prefixGroup = this.root
  private prefixDepth = 0
  private appended: Map<string, number> | undefined

  constructor(readonly limits: Limits) {}

  /** Takes FormData, URLSearchParams or a plain object. Throws a `Refusal` for anything else. */
  addInput(input: unknown, splitKeys = true): void {
    if (input instanceof FormData || input instanceof URLSearchParams) {
      for (const entry of input) this.addEntry(entry[0], entry[1])
    } else if (isPlainObject(input)) {
      this.root.source = input
      for (const [key, value] of Object.entries(input)) {
        const isName = isReservedName(key) || (splitKeys && hasSeparator(key))
        if (!isName) this.addField(this.root, key, value, 1)
        else if (key.endsWith('[]') && Array.isArray(value)) for (const row of value) this.addEntry(key, row)
        else this.addEntry(key, this.fromData(value, 1))
      }
    } else throw malformed()
  }

  addEntry(name: string, value: Sent): void {
    if (isReservedName(name)) {
      if (name === INTENT_FIELD) this.intent = value
      else if (name === PAGE_FIELD) this.page = value
      return
    }
    this.countEntry()
    if (name.length > this.limits.nameLength) throw pastLimit(this.limits, 'nameLength')

    let start = name.length
    for (; start > 0; start--) {
      const code = name.charCodeAt(start - 1)
      if (code === 46 || code === 91 || code === 93) break
    }
    let group = this.root
    if (start > 0) {
      const endsInKey = start > 1 && start < name.length && name.charCodeAt(start - 1) === 46
      if (!endsInKey || !this.enterPrefix(name, start)) {
        this.addAtPath(name, value)
        return
      }
      group = this.prefixGroup
    }
    const key = start ? name.slice(start) : name
    if (key !== '__proto__' && key !== '') group.append(toSegment(key), value)
  }

  /** The group at a path, made if need be. */
  groupAt(path: readonly Segment[]): Group {
    if (path.length > this.limits.depth) throw pastLimit(this.limits, 'depth')
    let group = this.root
    for (const key of path) {
      const sent = group.get(key)
      if (sent instanceof Group) group = sent
      else {
        const child = this.newGroup()
        child.own = sent
        group.set(key, child)
        group = child
      }
    }
    return group
  }

  /** Nested data as a tree, at a given level. Unless `typed`, it is read as entries would be. */
  fromData(data: unknown, depth: number, typed = true): Sent {
    const isList = Array.isArray(data) || data instanceof Set
    if (!isList && !(data instanceof Map) && !isPlainObject(data)) {
      this.countEntry()
      return data
    }
    if (depth >= this.limits.depth) throw pastLimit(this.limits, 'depth')
    const group = this.newGroup()
    if (typed) group.source = data
    if (isList) {
      for (const row of data) group.push(group.size, this.fromData(row, depth + 1, typed))
    } else {
      for (const [key, value] of data instanceof Map ? data : Object.entries(data)) {
        this.addField(group, String(key), value, depth + 1, typed)
      }
    }
    return group
  }

  countEntry(): void {
    if (++this.entries > this.limits.entries) throw pastLimit(this.limits, 'entries')
  }

  private addField(group: Group, key: string, value: unknown, depth: number, typed = true): void {
    if (key.length > this.limits.nameLength) throw pastLimit(this.limits, 'nameLength')
    if (key !== '__proto__' && value !== undefined) group.set(toSegment(key), this.fromData(value, depth, typed))
  }

  private enterPrefix(name: string, end: number): boolean {
    if (end !== this.prefix.length || !name.startsWith(this.prefix)) {
      const parent = name.slice(0, end - 1)
      const path = parseName(parent)
      const isOdd = (path[0] === parent && hasSeparator(parent)) || path.includes(APPEND) || path.includes('__proto__')
      if (isOdd) return false
      this.prefixGroup = this.groupAt(path)
      this.prefixDepth = path.length
      this.prefix = name.slice(0, end)
    }
    if (this.prefixDepth >= this.limits.depth) throw pastLimit(this.limits, 'depth')
    return true
  }

  private addAtPath(name: string, value: Sent): void {
    let path = parseName(name)
    const repeats = path.at(-1) === APPEND
    if (repeats) path.pop()
    if (path.length > this.limits.depth) throw pastLimit(this.limits, 'depth')
    if (path.includes('__proto__')) return
    if (path.includes(APPEND)) {
      // `rows[].n`: each repeat of the name is the next row.
      this.appended ??= new Map()
      const index = this.appended.get(name) ?? 0
      this.appended.set(name, index + 1)
      path = path.map((segment) => (segment === APPEND ? index : segment))
    }
    const key = path.pop()
    if (key === undefined) return
    const group = this.groupAt(path)
    group.append(key, repeats && group.get(key) === undefined ? new Repeated([value]) : value)
  }

  // Each level of each name may be new, so groups need a bound of their own for memory to have one.
  private newGroup(): Group {
    if (++this.groups > this.limits.entries * 2 + this.limits.depth) throw pastLimit(this.limits, 'entries')
    return new Group()
  }
}
