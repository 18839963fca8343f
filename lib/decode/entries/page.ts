import type { Page, Segment, Values } from '../../core/index.js'
import {
  DATE_TYPES,
  isCount,
  isPlainObject,
  parseName,
  parseObject,
  showInstant,
  valueAt,
  zoneOffset,
} from '../../core/index.js'
import { Exact, entryAt, type Group } from './entry.js'
import { malformed, pastLimit } from './limits.js'
import type { EntryTree } from './tree.js'

/** Reads the hook's hidden field. Throws a `Refusal` for anything that the hook would not have written. */
export function parsePage(text: unknown): Page {
  const page = parseObject(text)
  const fits = page && Object.entries(SHAPE).every(([key, isValid]) => page[key] === undefined || isValid(page[key]))
  if (!fits) throw malformed()
  return page as Page
}

/** Adds to the entries what the hidden field says and they alone do not. */
export function applyPage(tree: EntryTree, page: Page, steps: readonly (readonly string[])[] = []): void {
  for (const name of steps.filter((_, step) => step !== page.step).flat()) {
    const carried = page.carried && valueAt(page.carried, name)
    if (carried === undefined || entryAt(tree.root, name) !== undefined) continue
    setEntry(tree, name, carried)
    tree.carried ??= new Set()
    tree.carried.add(name)
  }
  if (page.lists) declareRows(tree, page.lists)
  if (page.exact) markExact(tree.root, page.exact, page.timeZone)
}

/** Puts values under a name, as if inputs had sent them. */
export function setEntry(tree: EntryTree, name: string, values: unknown): void {
  const path = pathOf(tree, name)
  const key = path?.pop()
  if (path && key !== undefined) tree.groupAt(path).set(key, tree.fromData(values, path.length + 1, false))
}

/** Gives each row on the page a place, though it sent nothing. */
function declareRows(tree: EntryTree, lists: NonNullable<Page['lists']>): void {
  // One list has many spellings, so repeats are told by the group.
  const counts = new Map<Group, number>()
  for (const [name, count] of lists) {
    if (count > tree.limits.rows) throw pastLimit(tree.limits, 'rows')
    const path = pathOf(tree, name)
    const list = path && tree.groupAt(path)
    if (list && list.own === undefined) counts.set(list, Math.max(count, counts.get(list) ?? 0))
  }
  tree.placeholders = new Map()
  for (const [list, count] of counts) {
    const placeholders = new Set<number>()
    tree.placeholders.set(list, placeholders)
    for (let index = 0; index < count; index++) {
      if (list.get(index) !== undefined) continue
      tree.countEntry()
      list.push(index, '')
      placeholders.add(index)
    }
  }
}

/** Marks the texts that still show their defaults. */
export function markExact(root: Group, exact: NonNullable<Page['exact']>, timeZone: string | undefined): void {
  for (const [name, spelling] of exact) {
    const text = entryAt(root, name)
    if (typeof text !== 'string') continue
    if (text !== spelling && !DATE_TYPES.some((type) => showInstant(spelling, type, timeZone) === text)) continue
    const path = parseName(name)
    const key = path.pop() as Segment
    const parent = path.reduce((group, segment) => group.get(segment) as Group, root)
    parent.set(key, new Exact(text, spelling))
  }
}

function pathOf({ limits }: EntryTree, name: string): Segment[] | undefined {
  if (name.length > limits.nameLength) throw pastLimit(limits, 'nameLength')
  const path = parseName(name)
  return path.length && !path.includes('__proto__') && !name.startsWith('$') ? path : undefined
}

const isText = (value: unknown): value is string => typeof value === 'string' && value.length <= 1000
const isNames = (value: unknown): boolean => Array.isArray(value) && value.length <= 10_000 && value.every(isText)
const isPairs = (value: unknown, fits: (second: unknown) => boolean): boolean =>
  Array.isArray(value) &&
  value.length <= 100_000 &&
  value.every((pair) => Array.isArray(pair) && isText(pair[0]) && fits(pair[1]))
const isData = (value: unknown): boolean => isPairs(value, () => true)
const isFlag = (value: unknown): boolean => typeof value === 'boolean'

const SHAPE: Partial<Record<keyof Page, (value: unknown) => boolean>> = {
  id: isText,
  lists: (value) => isPairs(value, isCount),
  exact: (value) => isPairs(value, isText),
  timeZone: isZone,
  secrets: (value) => isNames(value) && (value as string[]).length <= 100,
  step: isCount,
  reached: isCount,
  carried: (value): value is Values => isPlainObject(value),
  drawn: (value) => isPlainObject(value) && isNames(value.inputs) && isNames(value.shown),
  errors: (value) => isPairs(value, (error) => Array.isArray(error) && error.every((part) => typeof part === 'string')),
  withheld: (value) => isPairs(value, (kind) => kind === 'secret' || kind === 'file'),
  keep: isFlag,
  held: isData,
  fallback: isData,
  omitted: isNames,
  merge: (value) => isPlainObject(value) && isPlainObject(value.base) && (value.own === undefined || isData(value.own)),
  hydrated: isFlag,
  whole: isFlag,
  form: isText,
}

function isZone(value: unknown): boolean {
  try {
    return isText(value) && Number.isFinite(zoneOffset(0, value))
  } catch {
    return false
  }
}
