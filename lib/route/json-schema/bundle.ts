import { isPlainObject } from '../../core/index.js'
import { keywordNamed, mapSubschemas, type Node, type Subschema } from './keywords.js'
import { whyIgnored } from './support.js'

/**
 * A checked copy of a JSON Schema, in which each `$ref` is `#` or `#/$defs/name`. It warns of the keywords that it
 * leaves out, and throws for a schema that is not valid.
 */
export function bundle(document: unknown): Node {
  const bundler = new Bundler(document)
  const root = bundler.run()
  if (bundler.warnings.length) console.warn(['withform: in a JSON Schema,', ...bundler.warnings].join('\n  '))
  return root
}

/** The schema that `#` or `#/$defs/name` names. */
export function targetOf($ref: string, root: Node): Subschema {
  if ($ref === '#') return root
  return (root.$defs?.[$ref.slice(DEFS.length)] ?? valueAt(root, $ref) ?? true) as Subschema
}

/** The subschemas that describe the same value as their parent. `if` and `not` only test it. */
export function inPlace(node: Node, root: Node): Subschema[] {
  const target = node.$ref && targetOf(node.$ref, root)
  const dependent = Object.values(node.dependentSchemas ?? {})
  return [target || undefined, node.allOf, node.anyOf, node.oneOf, node.then, node.else, dependent]
    .flat()
    .filter((subschema) => subschema !== undefined)
}

const DEFS = '#/$defs/'
// The base of a schema with no `$id`. Nothing is ever fetched.
const NO_BASE = 'https://schema.invalid/'
// Once references are resolved, these have done their work.
const IDENTIFYING = ['$schema', '$id', '$anchor', '$defs', 'definitions']

class Bundler {
  readonly warnings: string[] = []
  /** Each subschema's copy, by its JSON pointer. */
  private readonly copies = new Map<string, Subschema>()
  /** The pointer of each `$id` and `$anchor`, by its URI. */
  private readonly pointers = new Map([[NO_BASE, '#']])
  private readonly references: { node: Node; at: string; base: string }[] = []

  constructor(private readonly document: unknown) {}

  run(): Node {
    const root = this.copy(this.document, '#', NO_BASE)
    if (typeof root === 'boolean') return { allOf: [root] }
    const names = new Map([['#', '#']])
    // Resolving a reference may find more of them, which this loop then reaches.
    for (const { node, at, base } of this.references) {
      const pointer = this.resolve(node.$ref as string, at, base)
      node.$ref = names.get(pointer) ?? define(root, pointer, this.copies.get(pointer) as Subschema)
      names.set(pointer, node.$ref)
    }
    for (const { node, at } of this.references) assertEnds(node, at, root)
    return root
  }

  private copy(given: unknown, at: string, outerBase: string): Subschema {
    if (typeof given === 'boolean') {
      this.copies.set(at, given)
      return given
    }
    if (!isPlainObject(given) || '_zod' in given) {
      throw new TypeError(`JSON Schema: ${at} must be a plain schema object. A zod schema cannot stand inside one.`)
    }
    const base = this.identify(given, at, outerBase)
    const node: Node = {}
    this.copies.set(at, node)
    for (const [name, value] of Object.entries(given)) {
      if (value === undefined || !this.isHonoured(name, given, at)) continue
      const copied = mapSubschemas(name, value, (child, key) => this.copy(child, pointerTo(at, name, key), base))
      if (!IDENTIFYING.includes(name)) node[name] = copied
    }
    if (node.$ref !== undefined) this.references.push({ node, at, base })
    return node
  }

  private isHonoured(name: string, schema: Record<string, unknown>, at: string): boolean {
    const keyword = keywordNamed(name)
    if (keyword && !keyword.test(schema[name])) {
      throw invalid(name, at, `it must be ${keyword.needs}, not ${JSON.stringify(schema[name])}.`)
    }
    const reason = whyIgnored(name, schema)
    if (reason) this.warnings.push(`"${name}" at ${at} is not enforced: ${reason}`)
    return !reason
  }

  // Gives the base URI inside the schema: https://json-schema.org/draft/2020-12/json-schema-core#section-8.2
  private identify({ $id, $anchor }: Record<string, unknown>, at: string, outerBase: string): string {
    const [base = outerBase, fragment] = typeof $id === 'string' ? splitUri($id, outerBase) : []
    if (base !== outerBase) this.pointers.set(base, at)
    // Up to draft 7, an anchor was an `$id` with a fragment.
    const anchor = $anchor ?? fragment
    if (anchor) this.pointers.set(`${base}#${anchor}`, at)
    return base
  }

  private resolve($ref: string, at: string, base: string): string {
    const [uri = '', fragment = ''] = splitUri($ref, base)
    const resource = this.pointers.get(uri)
    if (!resource) {
      throw invalid('$ref', at, `it must be a pointer into this schema, or name an $id in it. Put ${$ref} in $defs.`)
    }
    const isAnchor = /^[^/]/.test(fragment)
    const pointer = isAnchor ? this.pointers.get(`${uri}#${fragment}`) : resource + fragment
    const target = pointer && valueAt(this.document, pointer)
    if (!pointer || target === undefined) throw invalid('$ref', at, `there is no schema at ${$ref}.`)
    // It may lie under a keyword that is none of JSON Schema's, such as OpenAPI's `components`.
    if (!this.copies.has(pointer)) this.copy(target, pointer, uri)
    return pointer
  }
}

function define(root: Node, pointer: string, target: Subschema): string {
  root.$defs ??= {}
  const name = unusedName(pointer.slice(pointer.lastIndexOf('/') + 1), root.$defs)
  root.$defs[name] = target
  return DEFS + name
}

/** A name like `wanted` that needs no escaping in a pointer, and is not yet a key. */
export function unusedName(wanted: string, taken: object): string {
  const plain = wanted.replace(/[^\w.-]/g, '_') || '_'
  let name = plain
  for (let count = 2; name in taken; count++) name = `${plain}${count}`
  return name
}

function assertEnds(start: Node, at: string, root: Node): void {
  const reached = new Set<Subschema | undefined>([start])
  for (const node of reached) {
    if (typeof node !== 'object') continue
    const next = [...inPlace(node, root), node.if, node.not]
    if (next.includes(start)) {
      throw new TypeError(`JSON Schema: ${at} refers to itself without end. Put the "$ref" in a property or an item.`)
    }
    for (const subschema of next) reached.add(subschema)
  }
}

function splitUri(reference: string, base: string): [uri?: string, fragment?: string] {
  try {
    const [uri = '', fragment = ''] = new URL(reference, base).href.split('#')
    return [uri, decodeURIComponent(fragment)]
  } catch {
    return []
  }
}

// https://www.rfc-editor.org/rfc/rfc6901#section-3
function pointerTo(at: string, keyword: string, key: string | number | undefined): string {
  if (key === undefined) return `${at}/${keyword}`
  return `${at}/${keyword}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`
}

function valueAt(document: unknown, pointer: string): unknown {
  let value = document
  for (const token of pointer.split('/').slice(1)) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~')
    value = Object.getOwnPropertyDescriptor(value ?? {}, key)?.value
  }
  return value
}

function invalid(keyword: string, at: string, why: string): TypeError {
  return new TypeError(`JSON Schema: "${keyword}" at ${at} cannot be enforced: ${why}`)
}
