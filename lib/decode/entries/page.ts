import type { Page, Segment, Values } from '../../core/index.js'
import {
  childName,
  DATE_TYPES,
  isCount,
  isPlainObject,
  parseName,
  parseObject,
  showInstant,
  valueAt,
  zoneOffset,
} from '../../core/index.js'
import { type Entry, Exact, entryAt, Group, Repeated } from './entry.js'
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
export function applyPage(tree: EntryTree, page: Page, steps = page.steps ?? []): void {
  for (const name of steps.filter((_, step) => step !== page.step).flat()) {
    const carried = page.carried && valueAt(page.carried, name)
    if (carried === undefined || entryAt(tree.root, name) !== undefined) continue
    setEntry(tree, name, carried)
    tree.carried ??= new Set()
    tree.carried.add(name)
  }
  if (page.lists) declareRows(tree, page.lists)
  markSpellings(tree.root, page)
}

/** Marks the texts that cannot be misread. */
export function markSpellings(root: Group, { exact, native, timeZone }: Page): void {
  if (exact) markExact(root, exact, timeZone)
  if (native?.length) markNative(root, '', new Set(native))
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
  const { limits } = tree
  const total = [...counts].reduce((sum, [list, count]) => sum + Math.max(count - list.size, 0), tree.entries)
  if (total > limits.entries) throw pastLimit(limits, 'entries')
  // A count costs a few bytes, and each row that it stands for may cost an error or a look-up.
  let rowsLeft = (limits.emptyRows ?? 0) + tree.entries + String(tree.page).length / 8
  for (const [list, count] of counts) {
    const placeholders = new Set<number>()
    tree.placeholders.set(list, placeholders)
    for (let index = 0; index < count; index++) {
      if (list.get(index) !== undefined) continue
      if (--rowsLeft < 0) throw pastLimit(limits, 'emptyRows')
      list.push(index, '')
      placeholders.add(index)
    }
  }
}

/** Marks the texts that still show their defaults. */
function markExact(root: Group, exact: NonNullable<Page['exact']>, timeZone: string | undefined): void {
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

/** Marks the texts of the browser's own number and date inputs, but for mere digits, which read the same everywhere. */
function markNative(group: Group, parent: string, patterns: ReadonlySet<string>): void {
  const isSpelled = (entry: Entry): entry is string => typeof entry === 'string' && /\d[.-]/.test(entry)
  for (let position = 0; position < group.size; position++) {
    const entry = group.at(position)
    if (typeof entry === 'string' && !isSpelled(entry)) continue
    const key = group.keyAt(position)
    const pattern = typeof key === 'number' ? `${parent}[]` : childName(parent, key)
    if (entry instanceof Group) markNative(entry, pattern, patterns)
    else if (isSpelled(entry) && patterns.has(pattern)) group.set(key, new Exact(entry))
    else if (entry instanceof Repeated && (patterns.has(pattern) || patterns.has(`${pattern}[]`))) {
      group.set(key, new Repeated(entry.values.map((each) => (isSpelled(each) ? new Exact(each) : each))))
    }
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
  native: isNames,
  timeZone: isZone,
  secrets: (value) => isNames(value) && (value as string[]).length <= 100,
  step: isCount,
  reached: isCount,
  steps: (value) => Array.isArray(value) && value.every(isNames) && isNames(value.flat()),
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
  left: isFlag,
  secondary: isFlag,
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
