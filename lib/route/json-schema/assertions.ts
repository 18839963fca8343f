import type { MessageKey, Problem, Segment } from '../../core/index.js'
import type { Node } from './keywords.js'
import { FORMAT_BOUNDS } from './support.js'

export type Library = Pick<typeof import('@cfworker/json-schema'), 'validate'>

/** What is wrong at one place: a default message, or text of its own. */
export interface Issue {
  path: Segment[]
  problem: Problem | string
  keyword?: string
}

/** The issues of one value with the keywords that look no deeper, in the words that a zod schema's would have. */
export function assertionIssues(library: Library, node: Node, value: unknown, path: Segment[]): Issue[] {
  const bounds = FORMAT_BOUNDS[node.format as string]
  const { errors } = library.validate(value, assertionsOf(node), '2020-12', {}, false)
  if (bounds && !errors.length) return assertionIssues(library, bounds, value, path)
  return errors.map(({ keyword }) => ({ path, keyword, problem: problemOf(keyword, node) }))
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
const ASSERTIONS = ['type', 'enum', 'const', 'pattern', 'format', ...Object.keys(BOUNDS)]

const assertions = new WeakMap<Node, object>()

function assertionsOf(node: Node): object {
  let picked = assertions.get(node)
  if (!picked) {
    picked = Object.fromEntries(Object.entries(node).filter(([keyword]) => ASSERTIONS.includes(keyword)))
    assertions.set(node, picked)
  }
  return picked
}

function problemOf(keyword: string, node: Node): Problem {
  const [key, param] = BOUNDS[keyword] ?? []
  if (key && param) return { key, params: { [param]: node[keyword] as number } }
  switch (keyword) {
    case 'type': {
      const type = [node.type].flat().find((type) => type !== 'null')
      return { key: TYPES[type as string] ?? 'invalid' }
    }
    case 'pattern':
      return { key: 'format' }
    case 'format':
      return { key: FORMATS[node.format as string] ?? 'format' }
    default:
      return { key: 'choice' }
  }
}
