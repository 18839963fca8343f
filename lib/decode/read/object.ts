import { hasSeparator, readBoolean, type Segment, toSegment } from '../../core/index.js'
import { type Entry, entryAt, entryFor, Group, isBlank, isListData, keyedEntries, untyped } from '../entries/entry.js'
import { pastLimit } from '../entries/limits.js'
import { declareKey } from '../entries/scan-name.js'
import type { Description } from '../schema/description.js'
import { Unread } from '../unread.js'
import { checksBlank, skipped } from './blank.js'
import type { ReadContext, Reader, ReaderOf } from './context.js'
import { Pairs, toData, WANTED } from './placeholders.js'
import { textReader } from './scalar.js'

type Data = Record<string, unknown>

interface Property {
  key: string
  segment: Segment
  /** The key has a dot or a bracket, so a form spells it as several levels. */
  split: boolean
  description: Description
  read: Reader
  /** Whether `undefined` is written out for an entry that is absent, and for one that is blank. */
  keepsAbsent: boolean
  keepsBlank: boolean
}

/** Reads an object or a record. */
export function objectReader(description: Description, readerOf: ReaderOf): Reader {
  // V8 sizes the objects of one constructor to fit their keys, where `{}` has room for four.
  function decoded(): void {}
  decoded.prototype = Object.prototype
  let properties: Property[] | undefined
  let conditional: Property[] = []
  let takesOtherKeys = false

  function prepare(): Property[] {
    const all = Array.from(description.properties, ([key, child]) => toProperty(key, child, readerOf))
    conditional = all.filter((property) => property.description.condition)
    takesOtherKeys = description.strict || description.rest !== undefined
    return all.filter((property) => !property.description.condition)
  }

  return (entry, context) => {
    const group = openGroup(description, entry, context)
    if (!(group instanceof Group)) return group
    properties ??= prepare()
    const object = new (decoded as unknown as new () => Data)()
    let next = 0
    for (const property of properties) {
      // Inputs mostly come in the order of the schema.
      const isNext = next < group.size && group.keyAt(next) === property.segment
      const inner = isNext ? group.at(next++) : entryOf(group, property)
      const value = property.read(inner, context)
      if (value === undefined && !keepsKey(property, inner, group, context)) continue
      object[property.key] = value
      if (inner === undefined && --context.impliedLeft < 0) throw pastLimit(context.limits, 'entries')
    }
    if (conditional.length) readConditional(properties, conditional, group, object, context)
    if (takesOtherKeys) readOtherKeys(description, group, object, context, readerOf)
    return object
  }
}

function toProperty(key: string, description: Description, readerOf: ReaderOf): Property {
  declareKey(key)
  const judgesBlank = checksBlank(description)
  const needsKey = description.needsKey?.() ?? false
  return {
    key,
    segment: toSegment(key),
    split: hasSeparator(key),
    description,
    read: readerOf(description),
    keepsAbsent: needsKey && description.kind !== 'any',
    keepsBlank: needsKey || judgesBlank,
  }
}

function entryOf(group: Group, { key, segment, split }: Property): Entry {
  const entry = group.get(segment)
  return entry === undefined && split ? entryAt(group, key) : entry
}

function keepsKey(property: Property, entry: Entry, { source }: Group, { json }: ReadContext): boolean {
  // Left out, a key such as `toString` would be found on the prototype.
  if (property.key in Object.prototype) return true
  const wasSent = entry !== undefined || (source !== undefined && property.key in source)
  return wasSent ? property.keepsBlank : property.keepsAbsent && !json
}

// A condition sees the plain fields, and the conditional ones declared before it.
function readConditional(
  plain: Property[],
  conditional: Property[],
  group: Group,
  object: Data,
  context: ReadContext,
): void {
  const siblings: Data = {}
  const reveal = ({ key, description }: Property): void => {
    const value = Object.hasOwn(object, key) ? object[key] : undefined
    if (value === undefined || value === WANTED) siblings[key] = description.default?.()
    else if (description.unticked && typeof value === 'string') siblings[key] = readBoolean(value)
    else siblings[key] = toData(value, () => undefined)
  }
  for (const property of plain) reveal(property)
  for (const property of conditional) {
    const { key, description } = property
    if (!description.condition?.(siblings)) continue
    const entry = entryOf(group, property)
    const value = property.read(entry, context)
    const judgesBlank = entry !== undefined && checksBlank(description)
    if (value !== undefined) object[key] = value
    else if (description.conditionalDefault || !description.skippable || judgesBlank) object[key] = WANTED
    reveal(property)
  }
}

function readOtherKeys(
  description: Description,
  group: Group,
  object: Data,
  context: ReadContext,
  readerOf: ReaderOf,
): void {
  const { rest, properties, partial, takesKey } = description
  const flat = rest ? rest.scalar : [...properties.keys()].some(hasSeparator)
  const read = rest && readerOf(rest)
  const isUntyped = rest?.kind === 'any' && !rest.skippable
  const keepsBlank = rest !== undefined && (rest.default !== undefined || checksBlank(rest))
  for (const [key, entry] of keyedEntries(group, flat, properties)) {
    if (
      properties.has(key) ||
      properties.has(`${key}[]`) ||
      entry instanceof Unread ||
      description.keepsKey?.(key) === false
    )
      continue
    // A key that a strict object lacks is handed on, for the schema to refuse. A loose one keeps even a blank.
    const isFree = !read || (takesKey && !takesKey(key)) || (isUntyped && typeof entry === 'string')
    if (partial && !keepsBlank && !context.json && isBlank(entry)) continue
    const value = isFree ? asItIs(entry, context) : read(entry, context)
    if (value !== undefined || (keepsBlank && !isFree)) object[key] = value
  }
}

// Only a form's line ends depend on the browser; in JSON they are data.
export function asItIs(entry: Entry, { json }: ReadContext): unknown {
  return json && typeof entry === 'string' ? entry : untyped(entry)
}

export function mapReader(description: Description, readerOf: ReaderOf): Reader {
  return (entry, context) => {
    const group = openGroup(description, entry, context)
    if (!(group instanceof Group)) return group
    const given = group.source instanceof Map ? [...group.source.keys()] : []
    const givenKeys = new Map(given.map((key) => [String(key), key]))
    if (givenKeys.size < given.length) return group.source
    const { parts, rest } = description
    const keyType = parts[0] as Description
    // Even JSON has only text for a key.
    const readKey = context.json && keyType.scalar && keyType.kind !== 'text' ? textReader(keyType) : readerOf(keyType)
    const entries = keyedEntries(group, Boolean(rest?.scalar))
    const pairs = entries.map(([name, value]): [unknown, unknown] => [
      readKey(givenKeys.get(name) ?? name, context),
      rest && readerOf(rest)(value, context),
    ])
    return new Pairs(
      pairs,
      entries.map(([name]) => name),
    )
  }
}

const EMPTY = new Group()

/** The group to read fields from. Anything else that this gives is already the input for the schema. */
export function openGroup(description: Description, entry: Entry, context: ReadContext): unknown {
  if (description.skippable && (context.json ? entry === undefined : isLeftBlank(description, entry))) {
    return skipped(description, entry, context)
  }
  if (entry instanceof Group) return isListData(entry) && description.kind !== 'tuple' ? entry.source : entry
  if (!context.json && isBlank(entry)) return EMPTY
  if (typeof entry !== 'object') context.misfits++
  // A schema would take these for objects.
  return entry instanceof Blob || entry instanceof Unread ? '' : untyped(entry)
}

// A name that the schema lacks is dropped, so it does not make an object filled in.
function isLeftBlank(description: Description, entry: Entry): boolean {
  const takesFieldsOnly = description.kind === 'object' && !description.strict && !description.rest
  if (!takesFieldsOnly || !(entry instanceof Group) || entry.source) return isBlank(entry)
  for (const [key, child] of description.properties) if (!isLeftBlank(child, entryFor(entry, key))) return false
  return true
}
