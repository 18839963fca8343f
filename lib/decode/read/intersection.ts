import { isPlainObject, own, type Segment, toSegment } from '../../core/index.js'
import { type Entry, Group, untyped } from '../entries/entry.js'
import type { Description } from '../schema/description.js'
import { Unread } from '../unread.js'
import { isEmpty, skipped } from './blank.js'
import type { Reader, ReaderOf } from './context.js'
import { Alternatives, Placeholder, Sides, shownValue, toData } from './placeholders.js'

interface Side {
  read: Reader
  /** The keys that it does not read, since the other side knows their types. */
  hidden: Set<Segment>
  /** The keys that only the other side declares, if this one takes any key. It checks them, but does not output them. */
  borrowed: string[]
}

/** Reads an intersection. Each side reads what it knows the type of, and both then get the same values. */
export function intersectionReader(description: Description, readerOf: ReaderOf): Reader {
  let sides: [Side, Side] | undefined
  return (entry, context) => {
    if (description.skippable && isEmpty(entry, context)) return skipped(description, entry, context)
    const [first, second] = description.parts as [Description, Description]
    sides ??= [toSide(first, second, readerOf), toSide(second, first, readerOf)]
    const [left, right] = sides.map(({ read, hidden }) => read(without(entry, hidden), context))
    const text = untyped(entry)
    const borrowed = sides.map((side) => side.borrowed)
    return new Sides(
      [agree(left, right, text, true, borrowed[0]), agree(right, left, text, false, borrowed[1])],
      borrowed,
    )
  }
}

function toSide(side: Description, other: Description, readerOf: ReaderOf): Side {
  const declares = (key: string): boolean => side.branches.some(({ properties }) => properties.has(key))
  const foreign = other.branches.flatMap(({ properties }) => [...properties]).filter(([key]) => !declares(key))
  const strict = side.branches.some((branch) => branch.strict)
  const open = !strict && side.branches.some(({ kind, rest }) => rest || kind === 'any' || kind === 'preprocess')
  const hidden = foreign.filter(([, { kind }]) => !open || kind !== 'any').map(([key]) => toSegment(key))
  return { read: readerOf(side), hidden: new Set(hidden), borrowed: open ? foreign.map(([key]) => key) : [] }
}

function without(entry: Entry, hidden: Set<Segment>): Entry {
  if (!(entry instanceof Group)) return entry
  const copy = new Group()
  copy.source = entry.source
  for (let position = 0; position < entry.size; position++) {
    const key = entry.keyAt(position)
    if (!hidden.has(key)) copy.push(key, entry.at(position))
  }
  if (copy.size === entry.size) return entry
  // With no key left it is an empty object, and no blank.
  if (!copy.size) copy.source ??= {}
  return copy
}

/**
 * One side's input, with the other's value wherever that made more of the text; where both did, that of the side that
 * `leads`. Of the keys that only the other has, it gets those in `borrowed`, by default all.
 */
function agree(mine: unknown, other: unknown, text: unknown, leads: boolean, borrowed?: string[]): unknown {
  const again = (value: unknown): unknown => agree(value, other, text, leads, borrowed)
  if (mine instanceof Sides) return new Sides(mine.inputs.map(again), mine.borrowed)
  if (mine instanceof Alternatives) {
    return new Alternatives(mine.candidates.map((candidate) => ({ ...candidate, value: again(candidate.value) })))
  }
  const theirs = shownValue(other)
  if (mine === theirs || mine instanceof Placeholder || mine instanceof Unread || theirs instanceof Unread) return mine
  const textAt = (key: Segment): unknown => own(Object(text), key)
  if (Array.isArray(mine) && Array.isArray(theirs) && mine.length === theirs.length) {
    return mine.map((row, index) => agree(row, theirs[index], textAt(index), leads))
  }
  if (isPlainObject(mine) && isPlainObject(theirs)) {
    const agreed = { ...mine }
    for (const [key, value] of Object.entries(theirs)) {
      if (Object.hasOwn(mine, key)) agreed[key] = agree(mine[key], value, textAt(key), leads)
      else if (!(shownValue(value) instanceof Unread) && (borrowed?.includes(key) ?? true)) agreed[key] = toData(value)
    }
    return agreed
  }
  if (isPlainObject(theirs) !== isPlainObject(mine)) return isPlainObject(mine) ? mine : toData(theirs)
  return theirs === text || (mine !== text && leads) ? mine : toData(theirs)
}
