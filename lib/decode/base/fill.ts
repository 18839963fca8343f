import { APPEND, isPlainObject, isSame, type NamedData, type Page, toSegment } from '../../core/index.js'
import { type Entry, entryFor, Group, isBlank, single } from '../entries/entry.js'
import type { EntryTree } from '../entries/tree.js'
import type { Description } from '../schema/description.js'
import { keysOf, type Layer, layerAt, toLayer } from './layer.js'
import type { Place } from './place.js'
import { select, toEntry } from './select.js'

/** What the hidden field has for one name. */
interface Sources {
  held: Layer | undefined
  fallback: Layer | undefined
  omitted: Layer | undefined
  /** Optional fields are taken from `fallback` too. */
  takesAll: boolean
  /** What stands here is no real entry, so `held` goes over it. */
  yields: boolean
}

/** Fills in the fields that have no entry, from the values that the hook sends in its hidden field. */
export class Filler {
  /** What was put in, by name. */
  readonly taken: NamedData[] = []
  /** The fields that came as a name alone, and for which absence would make up a value. */
  readonly missing: string[] = []

  constructor(
    private readonly tree: EntryTree,
    private readonly page: Page,
  ) {}

  /** With `takesAll`, as for a merge, no field that has a fallback stays absent. */
  run(root: Place, takesAll: boolean): void {
    const { page } = this
    const names = page.omitted?.map((pattern): NamedData => [pattern, true])
    const [held, fallback, omitted] = [page.held, page.fallback, names].map((pairs) => toLayer(pairs, root.field))
    this.fillFields(root, this.tree.root, { held, fallback, omitted, takesAll, yields: false })
  }

  /** Gives the entry that is to stand at a place. */
  private fill(place: Place, given: Entry, outer: Sources): Entry {
    if (!outer.held && !outer.fallback && !outer.omitted) return given
    const sources = this.tree.carried?.has(place.name) ? { ...outer, yields: true } : outer
    const held = given === undefined || sources.yields ? this.take(place, sources.held) : undefined
    if (held !== undefined) return this.fillTaken(place, held, sources)
    if (isCleared(place, given, sources)) return given
    return given === undefined ? this.fillAbsent(place, sources) : this.fillInside(place, given, sources)
  }

  private fillAbsent(place: Place, sources: Sources): Entry {
    const { held, fallback, omitted } = sources
    const isWanted = !place.mayBeAbsent && !this.isUnticked(place)
    const takesFallback = isWanted || (sources.takesAll && !this.isUnticked(place))
    if (!takesFallback && !held) {
      warnOfDefault(place, fallback?.data)
      return undefined
    }
    const isEmpty = fallback?.data === null || fallback?.data === ''
    const taken = takesFallback && !isEmpty ? this.take(place, fallback) : undefined
    if (taken !== undefined) return this.fillTaken(place, taken, sources)

    const group = new Group()
    this.fillInside(place, group, { ...sources, takesAll: sources.takesAll || !held?.inside })
    if (group.size || (isPlainObject(held?.data) && place.field.object)) return group
    if (omitted?.data && isWanted && !place.isConditional) {
      this.tree.countEntry()
      this.missing.push(place.name)
    }
    return undefined
  }

  /** A layer's data as an entry, unless it is an object, which is filled field by field. */
  private take(place: Place, layer: Layer | undefined): Entry {
    if (isPlainObject(layer?.data) && place.field.object && !place.isFree) return undefined
    const data = select(place, layer?.data, { convert: toEntry })
    if (data === undefined) return undefined
    this.taken.push([place.name, data])
    return this.tree.fromData(data, place.path.length)
  }

  // A pair for a name inside goes over the whole that was taken.
  private fillTaken(place: Place, entry: Entry, { held, omitted, takesAll }: Sources): Entry {
    const inside = held?.inside && { inside: held.inside }
    if (inside && entry instanceof Group) entry.source = undefined
    return this.fillInside(place, entry, { held: inside, fallback: undefined, omitted, takesAll, yields: true })
  }

  private fillInside(place: Place, entry: Entry, sources: Sources): Entry {
    if (!(entry instanceof Group)) return entry
    const { list, object, open } = place.field
    if (list && (!object || (entry.size > 0 && entry.dense))) this.fillRows(place, entry, sources)
    else if (object || open) this.fillFields(place, entry, sources)
    return entry
  }

  private fillFields(place: Place, group: Group, sources: Sources): void {
    const { held, fallback, omitted } = sources
    const entryAt = (key: string): Entry => entryFor(group, key)
    const dataAt = (key: string): unknown => (layerAt(held, toSegment(key)) ?? layerAt(fallback, toSegment(key)))?.data
    // An entry says more about the branch than any number of saved values.
    const weigh = (key: string): number => (entryAt(key) === undefined ? Number(dataAt(key) !== undefined) : 1000)
    const branch = place.narrow((key) => single(entryAt(key)) ?? dataAt(key), weigh)
    // A record would lose each key that has no input.
    const otherKeys = branch.takesAnyKey ? [...keysOf(held), ...keysOf(fallback)] : []

    for (const key of new Set([...branch.field.fields.keys(), ...otherKeys])) {
      const segment = toSegment(key)
      const inner = {
        ...sources,
        held: layerAt(held, segment),
        fallback: layerAt(fallback, segment),
        omitted: omitted?.inside?.get(segment),
      }
      const child = (inner.held || inner.fallback || inner.omitted) && branch.child(key)
      const given = entryAt(key)
      let entry = child ? this.fill(child, given, inner) : given
      // For a declared key absence makes `null`. For a record it is no key.
      const isNullKey = child && inner.fallback?.data === null && !branch.field.fields.has(key) && child.isNullable
      if (entry === undefined && isNullKey) entry = this.take(child, inner.fallback)
      if (entry !== given) group.set(segment, entry)
    }
  }

  // The rows are those of the page, and those that `held` names. A saved list adds none: they may have been removed.
  private fillRows(place: Place, group: Group, sources: Sources): void {
    const onPage = Array.from({ length: group.size }, (_, position) => group.keyAt(position))
    const placeholders = this.tree.placeholders?.get(group)
    const fixed = Array(place.field.fixedRows).keys()
    for (const index of new Set([...onPage, ...fixed, ...(sources.held?.inside?.keys() ?? [])])) {
      const row = typeof index === 'number' && place.row(index)
      if (!row) continue
      const entry = this.fill(row, placeholders?.has(index) ? undefined : group.get(index), {
        ...sources,
        held: layerAt(sources.held, index),
        fallback: layerAt(sources.fallback, index),
        omitted: sources.omitted?.inside?.get(APPEND),
      })
      if (entry !== undefined) group.set(index, entry)
    }
  }

  // Without JavaScript an absent box cannot be told from an unticked one.
  private isUnticked({ field }: Place): boolean {
    if (!this.page.drawn) return false
    const row = field.fixedRows ? undefined : field.row(0)
    return field.list && !field.scalar ? Boolean(row?.scalar) : field.descriptions.some(isBox)
  }
}

/** Whether an object that may be left out has lost a value that it needs, and has no other on the page. */
function isCleared(place: Place, given: Entry, { held, fallback, omitted }: Sources): boolean {
  const { field } = place
  if (held || omitted || !place.path.length || !field.object || field.has('union')) return false
  if (!(place.isNullable || place.mayBeAbsent) || !isBlank(given)) return false
  return [...field.fields.keys()].some((key) => {
    const child = place.child(key)
    if (!child?.field.scalar || child.isNullable || child.mayBeAbsent || child.isConditional) return false
    return !child.field.descriptions.some(isBox) && layerAt(fallback, toSegment(key))?.data === undefined
  })
}

function isBox({ kind, choices }: Description): boolean {
  return kind === 'boolean' || Boolean(choices?.has(true))
}

function warnOfDefault(place: Place, saved: unknown): void {
  if (process.env.NODE_ENV === 'production' || saved === undefined || place.field.has('boolean')) return
  const replacement = place.default
  if (replacement === undefined || isSame(select(place, saved), replacement)) return
  console.warn(
    `withform: "${place.name}" has no input on the page, so its default replaces its saved value. To keep that, name it in useForm's keepUnmounted.`,
  )
}
