import type { MessageKey, Problem, Segment } from '../../core/index.js'
import type { Fault } from './data.js'
import type { Node } from './keywords.js'
import { forbidsAll, type SchemaTree } from './tree.js'

/** One of the validator's errors. Both locations are JSON pointers. */
export interface Unit {
  keyword: string
  keywordLocation: string
  instanceLocation: string
}

export const REPEATED = 'Give each item only once'

/** The validator's errors as faults, in the words that a zod schema's would have. */
export function faultsOf(units: Unit[], data: unknown, tree: SchemaTree): Fault[] {
  const faults: Fault[] = []
  for (let position = 0; position < units.length; position++) {
    const unit = units[position] as Unit
    const { keyword } = unit
    // These only announce the errors that follow them.
    if (/^(?:\$ref|allOf|if|dependentSchemas|(?:prefixI|i)tems|(?:patternP|additionalP|p)roperties)$/.test(keyword))
      continue
    if (unit.keywordLocation.includes('/contains/') && isInContains(unit, tree)) continue

    const { path, value } = placeOf(unit.instanceLocation, data)
    let end = position + 1
    while (/^(?:anyOf|oneOf|propertyNames)$/.test(keyword) && isInside(units[end], unit)) end++
    const inner = units.slice(position + 1, end)
    position = end - 1
    const node = follow(unit, tree).at(-1) as Node

    if (keyword === 'propertyNames') {
      for (const { instanceLocation } of inner) {
        faults.push({ path: placeOf(instanceLocation, data).path, problem: { key: 'invalidKey' } })
      }
    } else if (keyword === 'required' || keyword === 'dependentRequired') {
      // There is one error for each missing name, and the first has found them all.
      const before = units[position - 1]
      if (before?.keywordLocation === unit.keywordLocation && before.instanceLocation === unit.instanceLocation)
        continue
      const has = (name: string): boolean => Object.hasOwn(value as object, name)
      const lists = Object.entries(node.dependentRequired ?? {}).filter(([name]) => has(name))
      const names = (keyword === 'required' ? node.required : lists.flatMap(([, names]) => names)) as string[]
      for (const name of names) if (!has(name)) faults.push({ path: [...path, name], problem: { key: 'required' } })
    } else if (keyword === 'anyOf' || keyword === 'oneOf') {
      const branches = (node[keyword] as Node[]).map((_, index) =>
        inner.filter(({ keywordLocation }) => keywordLocation.startsWith(`${unit.keywordLocation}/${index}/`)),
      )
      const [meant, ...others] = branches.filter((branch) => !branch.some((error) => rulesOut(error, unit)))
      if (branches.some((branch) => !branch.length)) faults.push({ path, problem: { key: 'oneAlternative' } })
      else if (!meant || others.length) faults.push({ path, problem: { key: 'invalid' } })
      else for (const fault of faultsOf(meant, data, tree)) faults.push(fault)
    } else faults.push({ path, problem: problemOf(keyword, node) })
  }
  return faults
}

const BOUNDS: Record<string, [MessageKey, param: string]> = {
  minLength: ['tooShort', 'min'],
  maxLength: ['tooLong', 'max'],
  minimum: ['atLeast', 'min'],
  maximum: ['atMost', 'max'],
  exclusiveMinimum: ['moreThan', 'min'],
  exclusiveMaximum: ['lessThan', 'max'],
  multipleOf: ['multipleOf', 'step'],
  minItems: ['tooFew', 'min'],
  maxItems: ['tooMany', 'max'],
  minProperties: ['tooFew', 'min'],
  maxProperties: ['tooMany', 'max'],
}
const TYPES: Record<string, MessageKey> = { string: 'text', number: 'number', integer: 'integer', boolean: 'boolean' }
const FORMATS: Record<string, MessageKey> = { email: 'email', uri: 'url', date: 'date' }

function problemOf(keyword: string, node: Node): Problem | string {
  const [key, param] = BOUNDS[keyword] ?? []
  if (key && param) return { key, params: { [param]: node[keyword] as number } }
  switch (keyword) {
    case 'type':
      return { key: TYPES[[node.type].flat().find((type) => type !== 'null') as string] ?? 'invalid' }
    case 'enum':
    case 'const':
      return { key: 'choice' }
    case 'pattern':
      return { key: 'format' }
    case 'format':
      return { key: FORMATS[node.format as string] ?? 'format' }
    case 'uniqueItems':
      return REPEATED
    case 'contains':
    case 'minContains':
      return `Include ${node.minContains ?? 1} or more items of the required kind`
    case 'maxContains':
      return `Include no more than ${node.maxContains} of the limited kind of item`
    default:
      return { key: forbidsAll(node) ? 'unknownField' : 'invalid' }
  }
}

// Another type, or another tag, says that the data was not meant for this branch.
function rulesOut({ keyword, instanceLocation }: Unit, alternatives: Unit): boolean {
  const depth = instanceLocation.slice(alternatives.instanceLocation.length).split('/').length - 1
  return (keyword === 'type' && depth === 0) || (keyword === 'const' && depth <= 1)
}

function isInside(unit: Unit | undefined, outer: Unit): boolean {
  return unit?.keywordLocation.startsWith(`${outer.keywordLocation}/`) === true
}

// An item that does not match `contains` has done nothing wrong.
function isInContains(unit: Unit, tree: SchemaTree): boolean {
  const trail = follow(unit, tree)
  const schemas = new Set(tree.nodes.values())
  return trail.some((node, step) => schemas.has(node) && node.contains && node.contains === trail[step + 1])
}

/** Each step from the root to the schema that holds an error's keyword. */
function follow({ keywordLocation }: Unit, tree: SchemaTree): Node[] {
  const trail = [tree.root]
  for (const key of keysOf(keywordLocation).slice(0, -1)) {
    const node = trail.at(-1) as Node
    trail.push((key === '$ref' && tree.target(node)) || (node[key] as Node))
  }
  return trail
}

function placeOf(pointer: string, data: unknown): { path: Segment[]; value: unknown } {
  const path: Segment[] = []
  let value = data
  for (const key of keysOf(pointer)) {
    path.push(Array.isArray(value) ? Number(key) : key)
    value = (value as Node)[key]
  }
  return { path, value }
}

function keysOf(pointer: string): string[] {
  const [, ...keys] = pointer.split('/')
  return keys.map((key) => decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~'))
}
