import {
  fieldsOf,
  isSame,
  type MergeBase,
  type NamedData,
  normalName,
  own,
  type Values,
  type Versions,
  winnerOf,
} from '../../core/index.js'
import type { Comparer } from './compare.js'
import type { Place } from './place.js'
import { type Selection, select } from './select.js'

/** The versions of one field, and the values that this form may have saved there itself. */
interface FieldVersions extends Versions {
  saved: unknown[]
  /** Without this, `theirs` says nothing: it is not that the record has no value. */
  isKnown: boolean
}

/** How the merge treats one field. A list is one field. */
export interface FieldMerge {
  place: Place
  winner: 'mine' | 'theirs' | 'conflict'
  /** This person changed it. */
  isChanged: boolean
  mine: unknown
  theirs: unknown
  /** The record has the field, so the caller may see its value. */
  isKnown: boolean
}

// More than this many lost answers in a row would only be a way to make the comparison costly.
const MAX_SAVED = 20

// Where its answer was lost, a form has not heard what the schema made of a text. The schema runs only once, so these
// stand for what it commonly does.
const TIDYINGS: ((text: string) => string)[] = [
  (text) => text,
  (text) => text.trim(),
  (text) => text.trim().toLowerCase(),
  (text) => text.trim().toUpperCase(),
]

/** Merges field by field, as the schema divides a record. It never looks at a secret, or at a key that the schema lacks. */
export class Merger {
  private readonly saved = new Map<string, unknown[]>()

  /** `withheld` has the fields that were given a secret or a file, which `mine` lacks. */
  constructor(
    private readonly merge: MergeBase | undefined,
    private readonly comparer: Comparer,
    private readonly isSecret: NonNullable<Selection['skips']>,
    private readonly withheld: ReadonlySet<string>,
  ) {
    for (const [name, data] of merge?.own ?? []) {
      const key = normalName(name)
      this.saved.set(key, [data, ...(this.saved.get(key) ?? [])].slice(0, MAX_SAVED))
    }
  }

  run(root: Place, mine: Values, theirs: unknown): FieldMerge[] {
    const isKnown = theirs !== undefined
    return this.mergeFields(root, { base: this.merge?.base, mine, theirs, saved: [], isKnown })
  }

  /** The changed fields to which the schema gave another value than was submitted, each with that value. */
  tidied(fields: readonly FieldMerge[], data: unknown): NamedData[] {
    // What a transform makes of one input may be anything, such as a row that it has looked up.
    const convert = (_: Place, value: unknown): unknown => (typeof value === 'object' && value ? undefined : value)
    return fields.flatMap(({ place, mine, isChanged, isKnown }): NamedData[] => {
      if (!isChanged || !isKnown) return []
      const output = place.path.reduce<unknown>((parent, key) => own(fieldsOf(parent), key), data)
      const value = select(place, output, { skips: this.isSecret, convert })
      return value === undefined || this.comparer.isSame(place, mine, value) ? [] : [[place.name, value]]
    })
  }

  private mergePlace(place: Place, versions: FieldVersions): FieldMerge[] {
    if (this.isSecret(place)) return []
    return this.isFieldByField(place, versions) ? this.mergeFields(place, versions) : [this.mergeField(place, versions)]
  }

  // Where one side has removed a whole object, its fields stand or fall together.
  private isFieldByField(place: Place, { base, mine, theirs, isKnown }: FieldVersions): boolean {
    if (!place.field.object || place.isFree) return false
    const all = [base, mine, theirs]
    if (all.every(isBlank) || !all.every((value) => fieldsOf(value) || isBlank(value))) return false
    if (!this.merge) return mine !== undefined
    const canBeRemoved = place.isNullable || place.mayBeAbsent
    const isRemoved = isSame(mine, undefined) || (isKnown && isBlank(theirs) && fieldsOf(base) !== undefined)
    return !canBeRemoved || !isRemoved
  }

  private mergeFields(place: Place, versions: FieldVersions): FieldMerge[] {
    const [base, mine, theirs] = [versions.base, versions.mine, versions.theirs].map(fieldsOf)
    const myBranch = place.narrow((key) => own(mine, key))
    const theirBranch = theirs && this.merge ? place.narrow((key) => own(theirs, key)) : myBranch
    const mergeKey = (branch: Place, key: string): FieldMerge[] => {
      const child = branch.child(key)
      if (!child) return []
      const value = theirBranch.child(key) && own(theirs, key)
      const isOptional = child.mayBeAbsent || !branch.field.fields.has(key)
      const isKnown = value !== undefined || (versions.isKnown && isOptional && theirBranch.child(key) !== undefined)
      const saved = versions.saved.map((parent) => own(fieldsOf(parent), key))
      saved.push(...(this.saved.get(child.name) ?? []))
      return this.mergePlace(child, { base: own(base, key), mine: own(mine, key), theirs: value, saved, isKnown })
    }
    const mergeBranch = (branch: Place): FieldMerge[] => {
      const otherKeys = branch.takesAnyKey ? Object.keys({ ...mine, ...base, ...theirs }) : []
      return [...new Set([...branch.field.fields.keys(), ...otherKeys])].flatMap((key) => mergeKey(branch, key))
    }

    const fields = mergeBranch(myBranch)
    if (theirBranch.field === myBranch.field) return fields
    // The two are in different branches of a union. The tag says whose holds.
    const keyOf = (field: FieldMerge): string => String(field.place.path[place.path.length])
    const tagKey = place.field.descriptions.find(({ discriminator }) => discriminator)?.discriminator
    const tag = fields.find((field) => keyOf(field) === tagKey)
    if (!tag) return place.path.length ? [this.mergeField(place, versions)] : fields
    if (tag.winner !== 'theirs') return fields
    const dropped = fields.filter((field) => !theirBranch.child(keyOf(field)))
    if (dropped.some(({ isChanged }) => isChanged))
      return fields.map((field) => (field === tag ? { ...tag, winner: 'conflict' } : field))
    const added = [...theirBranch.field.fields.keys()].filter((key) => !myBranch.child(key))
    return [
      ...fields.map((field) => (dropped.includes(field) ? { ...field, winner: tag.winner, theirs: undefined } : field)),
      ...added.flatMap((key) => mergeKey(theirBranch, key)),
    ]
  }

  private mergeField(place: Place, versions: FieldVersions): FieldMerge {
    let holdsSecret = false
    const skips = (inner: Place, value?: unknown): boolean => {
      const isSecret = this.isSecret(inner, value)
      holdsSecret ||= isSecret
      return isSecret
    }
    const pick = (data: unknown): unknown => select(place, data, { skips })
    const mine = pick(versions.mine)
    const isWithheld = this.withheld.has(place.name)
    if (!this.merge) {
      const isChanged = mine !== undefined || isWithheld
      return { place, winner: 'mine', isChanged, mine, theirs: undefined, isKnown: false }
    }

    const theirs = pick(versions.theirs)
    const same = (ours: unknown, other: unknown): boolean => this.comparer.isSame(place, ours, other)
    const mayHaveBecome = (ours: unknown, other: unknown): boolean =>
      TIDYINGS.some((tidy) => same(mapTexts(ours, tidy), other))
    const saved = versions.isKnown ? versions.saved.map(pick) : []
    const isMyOwn = saved.some((ours) => mayHaveBecome(ours, theirs))
    // The handler gives a new row its id, which the form may not have heard of yet.
    const hasOnlyGainedIds = (rows: unknown): boolean => {
      const without = withoutNewIds(theirs, rows)
      return without !== theirs && mayHaveBecome(rows, without)
    }
    const mayHaveNewRows = !isMyOwn && Array.isArray(theirs)
    const beforeIds = mayHaveNewRows ? [...saved, pick(versions.base)].find(hasOnlyGainedIds) : undefined
    // A field that the base lacks was shown with its default.
    const base = isMyOwn ? theirs : (beforeIds ?? pick(versions.base === undefined ? place.default : versions.base))
    // One value with a secret in it can be neither compared nor taken in part. Rows have theirs in fields of their own.
    const staysMine = isFile(place) || (holdsSecret && (place.isFree || place.field.parsed))
    const isKnown = versions.isKnown && !staysMine && (theirs !== undefined || versions.theirs === undefined)
    const isChanged = isWithheld || (!(staysMine && mine === undefined) && !same(mine, base))
    if (!isKnown) return { place, winner: 'mine', isChanged, mine, theirs: undefined, isKnown }

    // A secret or a file among the rows is the same as nothing that the record has.
    const winner = winnerOf(
      { base, mine, theirs: beforeIds ?? theirs },
      (ours, other) => !(isWithheld && ours === mine) && same(ours, other),
    )
    return { place, winner, isChanged, mine, theirs, isKnown }
  }
}

/** `theirs` without the id of each row that has none in `ours`. It is `theirs` itself if there is no such row. */
function withoutNewIds(theirs: unknown, ours: unknown): unknown {
  if (Array.isArray(theirs) && Array.isArray(ours)) {
    const rows = theirs.map((row, index) => withoutNewIds(row, ours[index]))
    return rows.every((row, index) => row === theirs[index]) ? theirs : rows
  }
  const [theirFields, ourFields] = [fieldsOf(theirs), fieldsOf(ours)]
  if (!theirFields || !ourFields) return theirs
  const fields = Object.entries(theirFields).map(([key, field]) => {
    const isNewId = key === 'id' && isBlank(ourFields.id) && !isBlank(field)
    return [key, isNewId ? ourFields.id : withoutNewIds(field, own(ourFields, key))] as const
  })
  return fields.every(([key, field]) => field === theirFields[key]) ? theirs : Object.fromEntries(fields)
}

function mapTexts(value: unknown, convert: (text: string) => string): unknown {
  if (typeof value === 'string') return convert(value)
  if (Array.isArray(value)) return value.map((row) => mapTexts(row, convert))
  const fields = fieldsOf(value)
  return fields
    ? Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, mapTexts(field, convert)]))
    : value
}

function isBlank(value: unknown): boolean {
  return value === undefined || value === null || value === ''
}

// An upload is text, and merges like any other.
function isFile({ field }: Place): boolean {
  return [field, field.row(0)].some((each) => each?.has('file') && !each.tickets)
}
