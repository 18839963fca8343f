import type { Problem, Segment } from '../../core/index.js'
import { isPlainObject } from '../../core/index.js'
import { Candidates, Unread } from '../../decode/index.js'
import type { Node } from './keywords.js'
import type { SchemaTree } from './tree.js'

/** What is wrong at one place: a default message, or text of its own. */
export interface Fault {
  path: Segment[]
  problem: Problem | string
}

/** Decoded input as pure JSON data. What is none becomes `null`, and a fault. */
export function toData(value: unknown, faults: Fault[], path: Segment[] = []): unknown {
  const refuse = (problem: Problem, at = path): null => {
    faults.push({ path: at, problem })
    return null
  }
  if (value instanceof Candidates) return toData(value.ranked[0]?.value, faults, path)
  if (value instanceof Unread) return refuse(value)
  if (value === undefined) return refuse({ key: 'required' })
  if (typeof value === 'number') return Number.isFinite(value) ? value : refuse({ key: 'inexactNumber' })
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (Array.isArray(value)) return value.map((item, index) => toData(item, faults, [...path, index]))
  if (!isPlainObject(value)) return refuse({ key: value instanceof Blob ? 'fileForText' : 'invalid' })
  const data: Record<string, unknown> = {}
  for (const [key, child] of Object.entries(value)) {
    // The validator throws on a name with half a character.
    if (/\p{Surrogate}/u.test(key)) refuse({ key: 'invalidKey' }, [...path, key])
    else if (child !== undefined && key !== '__proto__') data[key] = toData(child, faults, [...path, key])
  }
  return data
}

/** Gives each absent property of valid data its `default`, unless that lies in an alternative. */
export function fillDefaults(data: unknown, tree: SchemaTree, nodes = tree.expand([tree.root], 'certain')): void {
  if (typeof data !== 'object' || !data || !nodes.length) return
  for (const [key, child] of entriesOf(data)) {
    if (typeof child === 'object') fillDefaults(child, tree, tree.under(nodes, key, 'certain'))
  }
  if (Array.isArray(data)) return
  for (const key of nodes.flatMap((node) => Object.keys(node.properties ?? {}))) {
    if (Object.hasOwn(data, key) || key === '__proto__') continue
    const holder = tree.under(nodes, key, 'certain').find((node) => node.default !== undefined)
    if (holder) Object.assign(data, { [key]: structuredClone(holder.default) })
  }
}

/** The lists that repeat an item where `uniqueItems` may apply, and what comparing all their pairs would cost. */
export function findRepeats(data: unknown, tree: SchemaTree): { paths: Segment[][]; cost: number } {
  const found = { paths: [] as Segment[][], cost: 0 }
  const visit = (value: unknown, nodes: Node[], path: Segment[]): void => {
    if (typeof value !== 'object' || !value || !nodes.length) return
    if (Array.isArray(value) && nodes.some((node) => node.uniqueItems)) {
      const spelled = value.map((item) => JSON.stringify(item, sortKeys))
      found.cost += value.length * spelled.join().length
      if (new Set(spelled).size < value.length) found.paths.push(path)
    }
    for (const [key, child] of entriesOf(value)) {
      if (typeof child === 'object') visit(child, tree.under(nodes, key, 'every'), [...path, key])
    }
  }
  visit(data, tree.expand([tree.root], 'every'), [])
  return found
}

function entriesOf(data: object): Iterable<[Segment, unknown]> {
  return Array.isArray(data) ? data.entries() : Object.entries(data)
}

function sortKeys(_key: string, value: unknown): unknown {
  return isPlainObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value
}
