import type { PageNotes, Segment, Value, Values } from '../../core/index.js'
import { APPEND, childName, isSecret, toSegment, toValue } from '../../core/index.js'
import {
  type Entry,
  Exact,
  entryFor,
  Group,
  isBlank,
  isIndex,
  isListData,
  keyedEntries,
  Repeated,
  single,
  toLineFeeds,
} from '../entries/entry.js'
import { rowsIn } from '../read/list.js'
import type { Field } from '../schema/field.js'
import { holdsSecret, patternAt } from '../schema/secrets.js'

/** Makes the `values` of a result: the text as typed, nested like the schema, without secrets, files or unknown names. */
export class ValueCollector {
  private readonly path: Segment[] = []
  /** By name pattern: whether the text there is parsed into something with a secret in it. */
  private holders: Map<string, boolean> | undefined

  /** Secrets and files that are left out are noted in `withheld`, if given. */
  constructor(
    private readonly secrets: readonly string[],
    private readonly withheld?: PageNotes['withheld'],
  ) {}

  values(root: Field, entries: Group): Values {
    return root.secret ? {} : this.object(root, entries, root.secret, 0)
  }

  /** `inherited` and `freeKeys` are the clues for `isSecret` that lie on the way here. */
  private child(
    key: Segment,
    field: Field,
    entry: Entry,
    inherited: false | undefined,
    freeKeys: number,
  ): Value | undefined {
    this.path.push(key)
    const marked = field.secret ?? inherited
    const shape = shapeOf(field, entry)
    const ignoreName = field.choice || shape !== 'scalar'
    const text = field.parsed || field.open ? textOf(entry) : undefined
    let value: Value | undefined
    if (
      isSecret(this.path, this.secrets, { marked, ignoreName, freeKeys, text }) ||
      (text && this.holdsSecret(field))
    ) {
      this.withhold(entry)
    } else if (shape === 'scalar') value = this.scalar(single(entry))
    else if (shape === 'list') value = this.list(field, entry, marked as false | undefined, freeKeys)
    else if (shape === 'object') value = this.object(field, entry as Group, marked as false | undefined, freeKeys)
    else if (isBlank(single(entry))) value = {}
    this.path.pop()
    return value
  }

  private scalar(entry: Entry): Value | undefined {
    if (typeof entry === 'string') return toLineFeeds(entry)
    if (entry instanceof Exact) return entry.text
    if (entry instanceof Blob) this.withhold(entry)
    return typeof entry !== 'object' || entry === null || entry instanceof Date ? toValue(entry) : undefined
  }

  private object(parent: Field, group: Group, marked: false | undefined, freeKeys: number): Values {
    const values: Values = {}
    const above = this.secrets.length || marked === false ? undefined : (this.path.findLast(isKey) ?? '')
    let next = 0
    for (const slot of slotsOf(parent)) {
      const { key, segment, field } = slot
      // Inputs mostly come in the order of the schema.
      const isNext = next < group.size && group.keyAt(next) === segment
      const entry = isNext ? group.at(next++) : entryFor(group, key)
      if (entry === undefined) continue
      const isPlainText =
        above !== undefined && typeof entry === 'string' && field.scalar && !field.parsed && !field.open
      const isKnown = isPlainText && slot.publicUnder === above
      const value = isKnown ? toLineFeeds(entry) : this.child(segment, field, entry, marked, 0)
      if (value === undefined) continue
      values[key] = value
      if (isPlainText) slot.publicUnder = above
    }
    const { fields, rest } = parent
    if (!rest) return values
    for (const [key, entry] of keyedEntries(group, !rest.open && !rest.list && !rest.object, fields)) {
      const value = fields.has(key) ? undefined : this.child(key, rest, entry, marked, freeKeys + 1)
      if (value !== undefined) values[key] = value
    }
    return values
  }

  private list(field: Field, entry: Entry, marked: false | undefined, freeKeys: number): Value[] | undefined {
    const isIndexed = entry instanceof Group && entry.size > 0
    const rows = rowsIn(field, entry)
    if (!isIndexed && rows.length === 1 && isBlank(rows[0])) return []
    const list = rows.map((row, index) => {
      const item = field.row(index)
      const key = isIndexed ? Number(entry.indexes?.[index] ?? index) : APPEND
      return item && this.child(key, item, row, marked, freeKeys)
    })
    // Rows that the page shows one by one keep their places. Files of one input leave nothing behind.
    if (!isIndexed && list.length && list.every((row) => row === undefined)) return undefined
    return list.map((row) => row ?? '')
  }

  private holdsSecret(field: Field): boolean {
    if (!field.content?.object && !field.content?.list) return false
    const pattern = patternAt(this.path)
    this.holders ??= new Map()
    if (!this.holders.has(pattern)) this.holders.set(pattern, holdsSecret(field, this.path, this.secrets))
    return this.holders.get(pattern) as boolean
  }

  private withhold(entry: Entry, parent?: string): void {
    if (!this.withheld || isBlank(entry)) return
    const name = parent ?? this.path.filter((key) => key !== APPEND).reduce<string>(childName, '')
    if (!(entry instanceof Group)) this.withheld[name] = single(entry) instanceof Blob ? 'file' : 'secret'
    else for (let at = 0; at < entry.size; at++) this.withhold(entry.at(at), childName(name, entry.keyAt(at)))
  }
}

/** A declared key. With no list of secrets, only it and the key above it say whether plain text there is one. */
interface Slot {
  key: string
  segment: Segment
  field: Field
  /** The last key above it under which it was no secret. */
  publicUnder: Segment | undefined
}

const slots = new WeakMap<Field, Slot[]>()

function slotsOf(parent: Field): Slot[] {
  let known = slots.get(parent)
  if (!known) {
    known = Array.from(parent.fields, ([key, field]) => ({
      key,
      segment: toSegment(key),
      field,
      publicUnder: undefined,
    }))
    slots.set(parent, known)
  }
  return known
}

function isKey(segment: Segment): boolean {
  return typeof segment === 'string' && segment !== APPEND
}

/** How an entry is sent back, where a field allows several shapes. */
function shapeOf(field: Field, entry: Entry): 'scalar' | 'list' | 'object' | undefined {
  if (typeof entry === 'string' && field.scalar) return 'scalar'
  if (entry instanceof Group && (entry.size || entry.own === undefined)) {
    if (holdsRows(field, entry)) return 'list'
    if (field.object || field.open) return 'object'
  }
  const isRepeated = (entry instanceof Group ? entry.own : entry) instanceof Repeated
  if (isRepeated ? field.list || field.open : field.list && !field.scalar) return 'list'
  return field.scalar ? 'scalar' : undefined
}

function holdsRows(field: Field, group: Group): boolean {
  if (!field.list && !field.open) return false
  if (group.source) return isListData(group)
  // A union may take a list or an object in one place.
  const first = group.keyAt(0)
  return group.dense || (!field.rest && (!field.object || (isIndex(first) && !field.fields.has(String(first)))))
}

function textOf(entry: Entry): string | undefined {
  const value = single(entry)
  if (value instanceof Exact) return value.text
  return typeof value === 'string' ? value : undefined
}
