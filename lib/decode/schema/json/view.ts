import { own } from '../../../core/index.js'
import { type JsonNode, type Subschema, valuesOf } from './node.js'

/** All the nodes that describe one value. */
export interface View {
  /** The value must fit these. */
  certain: Set<JsonNode>
  /** These hold only under a condition, so they lend their types and keys and nothing else. */
  possible: Set<JsonNode>
  /** Each has several alternatives, of which the value must fit one. */
  unions: Subschema[][]
  /** `null` or `undefined`, where an alternative is just that. */
  empties: unknown[]
}

type Found = Subschema | Subschema[] | undefined

/** Follows references and combinations from some nodes, and adds them all to a view. */
export function gather(root: JsonNode, certain: Found[], possible: Found[], start?: Partial<View>): View {
  const view: View = {
    certain: new Set(start?.certain),
    possible: new Set(start?.possible),
    unions: [...(start?.unions ?? [])],
    empties: [],
  }

  function add(found: Found, to: Set<JsonNode>): void {
    for (const node of [found].flat()) {
      if (typeof node !== 'object' || to.has(node)) continue
      to.add(node)
      if (node.$ref) add(resolve(node.$ref, root), to)
      add(node.allOf, to)
      for (const alternatives of [node.anyOf, node.oneOf]) {
        if (to === view.possible) add(alternatives, to)
        else if (alternatives) addUnion(alternatives)
      }
      for (const conditional of [node.then, node.else, Object.values(node.dependentSchemas ?? {})]) {
        add(conditional, view.possible)
      }
    }
  }

  function addUnion(alternatives: Subschema[]): void {
    const empty = alternatives.filter((node) => valuesOf(node)?.every((value) => value === null || value === undefined))
    const filled = alternatives.filter((node) => !empty.includes(node) && !isExample(node, alternatives))
    view.empties.push(...empty.flatMap((node) => valuesOf(node)))
    if (filled.length > 1) view.unions.push(filled)
    else add(filled, view.certain)
  }

  for (const found of certain) add(found, view.certain)
  for (const found of possible) add(found, view.possible)
  return view
}

/** Whether an alternative is one value of a format that another has, as ArkType 2 lists the nil UUID beside the others. */
function isExample(node: Subschema, alternatives: Subschema[]): boolean {
  if (typeof node === 'boolean' || !node.format || !('const' in node)) return false
  return alternatives.some(
    (other) => typeof other === 'object' && other.type === 'string' && other.format === node.format,
  )
}

// https://www.rfc-editor.org/rfc/rfc6901#section-6
function resolve($ref: string, root: JsonNode): Subschema | undefined {
  const [start, ...tokens] = $ref.split('/')
  let found: unknown = start === '#' ? root : undefined
  for (const token of tokens) {
    found = own(Object(found), decodeURIComponent(token).replaceAll('~1', '/').replaceAll('~0', '~'))
  }
  if (found === undefined) throw new TypeError(`JSON Schema: "${$ref}" is no pointer into the schema that has it.`)
  return found as Subschema
}

/** The types that a view's value may have. Without `type`, the other keywords tell. */
export function typesOf({ certain, possible }: View): Set<unknown> {
  const [first, ...others] = [...certain].map(declaredTypes).filter((types) => types.length)
  if (!first) return new Set([...possible].flatMap(declaredTypes))
  const isAllowed = (type: unknown) => others.every((types) => types.includes(type) || /number|integer/.test(`${type}`))
  return new Set(first.filter(isAllowed))
}

function declaredTypes(node: JsonNode): unknown[] {
  if (node.type) return [node.type].flat()
  const values = valuesOf(node)
  if (values) return values.map((value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value))
  const isObject = node.properties ?? node.required
  const isList = (node.items ?? node.prefixItems) !== undefined
  return [isObject && 'object', isList && 'array'].filter(Boolean)
}
