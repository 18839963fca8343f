/** Decides what is sent for the fields that have no enabled input. docs/values.md has the same rules as a table. */
import {
  childName,
  fieldsOf,
  isWithin,
  itemsOf,
  type NamedData,
  own,
  type Page,
  type Progress,
  patternOf,
  stepOf,
  toSegment,
} from '../../core/index.js'
import { idOf } from './align.js'
import { isOnStep } from './placement.js'
import type { FormState } from './state.js'
import { dataAt, parentOf, rowKeysOf } from './tree.js'

/** What the page has at this moment, by key. */
export interface Inventory {
  /** A `group` is an enabled group of boxes or multiple select, which sends nothing while nothing is chosen. */
  inputs: ReadonlyMap<string, 'enabled' | 'group' | 'disabled'>
  /** The lists whose `rows` the markup reads. */
  lists: ReadonlySet<string>
  /** The lists that have a row button. */
  buttons: readonly string[]
  /** What a field's input holds. */
  entryOf?(key: string): unknown
  /** The form has `actions`, which may be pressed before the last step. */
  hasActions?: boolean
}

export interface Carried {
  held: NamedData[]
  fallback: NamedData[]
  lists: NonNullable<Page['lists']>
  /** Fields whose inputs have left the page or been disabled, and which are not sent. */
  dropped: NamedData[]
}

interface Place {
  name: string
  key: string
  data: unknown
  /** Set on a page that answers a POST, whose values lack what had no input. */
  base?: unknown
  /** Code has set what lies around it. */
  isSet: boolean
}

export function carry(state: FormState, page: Inventory, keepUnmounted?: boolean | readonly string[]): Carried {
  const carried: Carried = { held: [], fallback: [], lists: [], dropped: [] }
  const keptNames = Array.isArray(keepUnmounted) ? (keepUnmounted as string[]) : []
  const onPage = withParents([...page.inputs.keys(), ...page.buttons])
  const seen = marked(state, 'seen')
  const set = marked(state, 'set')
  const named = withParents([...keptNames, ...(state.progress?.steps.flat() ?? [])].map(patternOf))

  const isKept = (name: string): boolean => keeps(keepUnmounted, name)

  function visit(place: Place): void {
    const { name, key, data } = place
    const input = page.inputs.get(key)
    const rows = itemsOf(data)
    if (!isOnStep(name, state.progress)) {
      if (page.hasActions && isAhead(name, state.progress)) offer(carried.held, name, data, true)
      return
    }
    if (rows && (input === 'group' || (page.lists.has(key) && !rows.length))) carried.lists.push([name, 0])
    if (input && input !== 'disabled') return

    const isSet = place.isSet || state.presence.get(key) === 'set'
    if (rows && !input && onPage.has(key)) visitRows({ ...place, isSet }, rows)
    else if (rows || input || state.presence.get(key) === 'seen' || !isSplit(place)) decide({ ...place, isSet })
    else visitFields({ ...place, isSet })
  }

  // An object travels whole unless its fields fare differently.
  function isSplit({ name, key, data, base }: Place): boolean {
    const differs = onPage.has(key) || seen.has(key) || set.has(key) || named.has(patternOf(name))
    return differs && fieldsOf(data ?? base) !== undefined
  }

  function visitFields({ name, key, data, base, isSet }: Place): void {
    const [fields, baseFields] = [fieldsOf(data), fieldsOf(base)]
    for (const field of Object.keys({ ...fields, ...baseFields })) {
      const segment = toSegment(field)
      const [childData, childBase] = [own(fields, field), own(baseFields, field)]
      visit({ name: childName(name, segment), key: childName(key, segment), data: childData, base: childBase, isSet })
    }
  }

  function visitRows({ name, key, data, isSet }: Place, rows: readonly unknown[]): void {
    const isList = page.lists.has(key)
    if (isList && rows.length) carried.lists.push([name, rows.length])
    const keys = rowKeysOf(data).map((rowKey) => childName(key, rowKey))
    // An author who numbers the rows by hand and takes one out has moved the others, away from their saved values.
    const hasShifted = !isList && keys.some((each) => !onPage.has(each) && seen.has(each))
    for (const [index, rowKey] of keys.entries()) {
      const row = { name: childName(name, index), key: rowKey, data: rows[index], isSet }
      if (onPage.has(row.key)) {
        const { length } = carried.fallback
        visit(row)
        if (hasShifted || (!isList && hasOtherId(row))) carried.fallback.length = length
      } else if (isList) carried.held.push([row.name, row.data ?? null])
      // An author who draws rows without `rows` removes one by not drawing it.
      else if (isKept(row.name) || !seen.has(row.key)) decide(row)
    }
  }

  function hasOtherId({ key }: Place): boolean {
    const shown = page.entryOf?.(childName(key, 'id'))
    return shown !== undefined && shown !== (idOf(dataAt(state.base, key)) ?? '')
  }

  function decide({ name, key, data, base, isSet }: Place): void {
    const hasLeft = seen.has(key) && !isKept(name)
    const isDisabled = page.inputs.has(key)
    if (hasLeft) carried.dropped.push([name, data])
    else if (isSet || set.has(key)) carried.held.push([name, data ?? null])
    else if (isKept(name) || isDisabled) offer(carried.held, name, data ?? base, !isDisabled)
    else offer(carried.fallback, name, base ?? data, false)
  }

  const base = state.posted?.unsaved ? state.base : undefined
  visitFields({ name: '', key: '', data: state.values, base, isSet: false })
  return keepUnmounted === false ? { ...carried, held: [], fallback: [] } : carried
}

/** The keys with this presence, and all that they lie in. A form whose inputs are all on the page never asks. */
function marked({ presence }: FormState, wanted: 'seen' | 'set'): Pick<Set<string>, 'has'> {
  let keys: Set<string> | undefined
  return {
    has(key) {
      keys ??= withParents([...presence.keys()].filter((each) => presence.get(each) === wanted))
      return keys.has(key)
    },
  }
}

/** Whether the option `keepUnmounted` covers a name. */
export function keeps(option: boolean | readonly string[] | undefined, name: string): boolean {
  if (typeof option !== 'object') return option === true
  return option.some((kept) => isWithin(name, kept) || isWithin(patternOf(name), kept))
}

/** Whether a field is on a step that has not been sent yet. */
function isAhead(name: string, progress: Progress | undefined): boolean {
  return progress !== undefined && stepOf(name, progress.steps) > progress.reached
}

function offer(pairs: NamedData[], name: string, data: unknown, evenBlank: boolean): void {
  const isBlank = data === null || data === ''
  if (data !== undefined && (evenBlank || !isBlank)) pairs.push([name, data])
}

/** The keys, and all that they lie in. */
export function withParents(keys: readonly string[]): Set<string> {
  const all = new Set<string>()
  for (const key of keys) for (let each = key; each && !all.has(each); each = parentOf(each)) all.add(each)
  return all
}
