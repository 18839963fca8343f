import type { Page } from '../core/index.js'
import {
  DATE_TYPES,
  isCount,
  isPlainObject,
  parseName,
  parseObject,
  type Segment,
  showInstant,
  type Values,
  zoneOffset,
} from '../core/index.js'
import type { Gathering } from './gather.js'
import { malformed, pastLimit } from './limits.js'
import { Exact, type Group, sentAt } from './sent.js'

/** Reads the hook's hidden field. Throws a `Refusal` for anything that the hook would not have written. */
export function parsePage(text: unknown): Page {
  const page = parseObject(text)
  if (!page || !Object.entries(SHAPE).every(([key, fits]) => page[key] === undefined || fits(page[key])))
    throw malformed()
  return page as Page
}

/** Gives each row that the page drew a place, though it sent nothing. */
export function declareRows(gathering: Gathering, lists: Page['lists'] = []): void {
  const { limits } = gathering
  for (const [name, count] of lists) {
    if (count > limits.rows) throw pastLimit(limits, 'rows')
    const path = pathOf(gathering, name)
    if (!path) continue
    const list = gathering.groupAt(path)
    if (list.own !== undefined) continue
    for (let index = 0; index < count; index++) {
      if (list.get(index) !== undefined) continue
      gathering.countEntry()
      list.push(index, '')
    }
  }
}

/** Marks the texts that still show their defaults. */
export function markExact({ root }: Gathering, { exact = [], timeZone }: Page): void {
  for (const [name, spelling] of exact) {
    const text = sentAt(root, name)
    if (typeof text !== 'string') continue
    if (text === spelling || DATE_TYPES.some((type) => showInstant(spelling, type, timeZone) === text)) {
      const path = parseName(name)
      const key = path.pop() as Segment
      const parent = path.reduce((group, segment) => group.get(segment) as Group, root)
      parent.set(key, new Exact(text, spelling))
    }
  }
}

/** Puts values under a name, as if inputs had sent them. */
export function graft(gathering: Gathering, name: string, values: unknown): void {
  const path = pathOf(gathering, name)
  const key = path?.pop()
  if (path && key !== undefined) gathering.groupAt(path).set(key, gathering.fromData(values, path.length + 1, false))
}

function pathOf(gathering: Gathering, name: string): Segment[] | undefined {
  if (name.length > gathering.limits.nameLength) throw pastLimit(gathering.limits, 'nameLength')
  const path = parseName(name)
  return path.length && !path.includes('__proto__') && !name.startsWith('$') ? path : undefined
}

const isText = (value: unknown): value is string => typeof value === 'string' && value.length <= 1000
const isNames = (value: unknown): boolean => Array.isArray(value) && value.length <= 10_000 && value.every(isText)
const isPairs = (value: unknown, fits: (second: unknown) => boolean): boolean =>
  Array.isArray(value) &&
  value.length <= 100_000 &&
  value.every((pair) => Array.isArray(pair) && isText(pair[0]) && fits(pair[1]))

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
  keep: (value) => typeof value === 'boolean',
}

function isZone(value: unknown): boolean {
  try {
    return isText(value) && Number.isFinite(zoneOffset(0, value))
  } catch {
    return false
  }
}
