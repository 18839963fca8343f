import { isPlainObject, type Problem, type Segment } from '../../core/index.js'
import { assertionIssues, type Issue, type Library } from './assertions.js'
import { targetOf } from './bundle.js'
import type { Node, Subschema } from './keywords.js'

/**
 * Validates JSON data against a bundled schema, and gives each absent property of valid data its `default`.
 *
 * The library judges single values, and the descent is done here. Its own takes exponential time for alternatives
 * that contain themselves, and quadratic time for `uniqueItems`.
 */
export function evaluate(library: Library, root: Node, data: unknown): Issue[] {
  const { issues, defaults } = new Evaluation({ library, root, known: new Map() }, data, []).apply(root)
  if (issues.size) return [...issues]
  for (const { object, key, value } of defaults) {
    if (!Object.hasOwn(object, key)) object[key] = structuredClone(value)
  }
  return []
}

interface Context {
  library: Library
  root: Node
  /** What each target of a `$ref` made of each object and list. */
  known: Map<Subschema, Map<unknown, Evaluation>>
}

/** What one subschema makes of one value. */
class Evaluation {
  readonly issues = new Set<Issue>()
  readonly defaults = new Set<{ object: Record<string, unknown>; key: string; value: unknown }>()
  /** https://json-schema.org/draft/2020-12/json-schema-core#section-11 */
  private readonly evaluated = new Set<Segment>()

  constructor(
    private readonly context: Context,
    private readonly value: unknown,
    private readonly path: Segment[],
  ) {}

  get valid(): boolean {
    return this.issues.size === 0
  }

  apply(node: Subschema): this {
    const { context, value, path } = this
    if (isFalse(node)) this.refuse({ key: 'unknownField' })
    if (typeof node === 'boolean' || !this.valid) return this
    for (const issue of assertionIssues(context.library, node, value, path)) this.issues.add(issue)
    if (Array.isArray(value)) this.applyToList(node, value)
    if (isPlainObject(value)) this.applyToObject(node, value)
    this.applyInPlace(node)
    if (Array.isArray(value)) this.applyToRest(node.unevaluatedItems, [...value.keys()])
    if (isPlainObject(value)) this.applyToRest(node.unevaluatedProperties, Object.keys(value))
    return this
  }

  private applyInPlace(node: Node): void {
    if (node.$ref) this.include(this.follow(node.$ref))
    for (const part of node.allOf ?? []) this.include(this.test(part))
    if (node.anyOf) this.choose(node.anyOf, Number.POSITIVE_INFINITY)
    if (node.oneOf) this.choose(node.oneOf, 1)
    if (node.not !== undefined && this.test(node.not).valid) this.refuse({ key: 'invalid' })
    if (node.if === undefined) return
    const condition = this.test(node.if)
    if (condition.valid) this.includeAlternative(condition)
    this.includeAlternative(this.test((condition.valid ? node.then : node.else) ?? true))
  }

  private applyToList(node: Node, list: unknown[]): void {
    for (const index of list.keys()) this.applyToChild(node.prefixItems?.[index] ?? node.items, index)
    if (node.uniqueItems && hasRepeat(list)) this.refuse('Give each item only once')
    const { contains, minContains = 1, maxContains = list.length } = node
    if (contains === undefined) return
    const matches = [...list.keys()].filter((index) => this.child(index).apply(contains).valid)
    for (const index of matches) this.evaluated.add(index)
    if (matches.length < minContains) this.refuse(`Include ${minContains} or more items of the required kind`)
    if (matches.length > maxContains) this.refuse(`Include no more than ${maxContains} of the limited kind of item`)
  }

  private applyToObject(node: Node, object: Record<string, unknown>): void {
    const keys = Object.keys(object)
    const has = (key: string): boolean => Object.hasOwn(object, key)
    const dependent = Object.entries(node.dependentRequired ?? {}).flatMap(([key, names]) => (has(key) ? names : []))
    for (const key of [...(node.required ?? []), ...dependent]) {
      if (!has(key)) this.refuse({ key: 'required' }, key)
    }
    for (const key of node.propertyNames === undefined ? [] : keys) {
      const name = new Evaluation(this.context, key, this.path)
      if (!name.apply(node.propertyNames ?? true).valid) this.refuse({ key: 'invalidKey' }, key)
    }
    for (const [key, property] of Object.entries(node.properties ?? {})) {
      if (has(key)) this.applyToChild(property, key)
      else this.noteDefault(property, object, key)
    }
    for (const [source, property] of Object.entries(node.patternProperties ?? {})) {
      const pattern = new RegExp(source, 'u')
      for (const key of keys) if (pattern.test(key)) this.applyToChild(property, key)
    }
    this.applyToRest(node.additionalProperties, keys)
    for (const [key, schema] of Object.entries(node.dependentSchemas ?? {})) {
      if (has(key)) this.includeAlternative(this.test(schema))
    }
  }

  private applyToRest(node: Subschema | undefined, keys: Segment[]): void {
    for (const key of keys) if (!this.evaluated.has(key)) this.applyToChild(node, key)
  }

  private applyToChild(node: Subschema | undefined, key: Segment): void {
    if (node === undefined) return
    const { issues, defaults } = this.child(key).apply(node)
    addAll(this.issues, issues)
    addAll(this.defaults, defaults)
    this.evaluated.add(key)
  }

  private noteDefault(node: Subschema, object: Record<string, unknown>, key: string): void {
    if (typeof node === 'boolean' || key === '__proto__') return
    if (node.default !== undefined) this.defaults.add({ object, key, value: node.default })
    if (node.$ref) this.noteDefault(targetOf(node.$ref, this.context.root), object, key)
    for (const part of node.allOf ?? []) this.noteDefault(part, object, key)
  }

  // Where all fail, the issues are those of the one alternative that the data was meant for.
  private choose(alternatives: Subschema[], most: number): void {
    const all = alternatives.map((alternative) => this.test(alternative))
    const valid = all.filter((alternative) => alternative.valid)
    const meant = valid.length ? valid : all.filter((alternative) => !alternative.isRuledOut())
    if (valid.length > most) this.refuse({ key: 'oneAlternative' })
    if (valid.length || meant.length === 1) {
      for (const alternative of meant) this.includeAlternative(alternative)
      return
    }
    this.issues.add({ path: this.path, problem: { key: 'invalid' }, keyword: meant.length ? 'anyOf' : 'type' })
    for (const alternative of all) addAll(this.evaluated, alternative.evaluated)
  }

  // Another type, or another tag, says that the data was not meant for this alternative.
  private isRuledOut(): boolean {
    return [...this.issues].some(({ keyword, path }) => {
      const depth = path.length - this.path.length
      return (keyword === 'type' && depth === 0) || (keyword === 'const' && depth <= 1)
    })
  }

  private follow($ref: string): Evaluation {
    const { root, known } = this.context
    const target = targetOf($ref, root)
    if (typeof this.value !== 'object' || !this.value) return this.test(target)
    const byValue = known.get(target) ?? new Map<unknown, Evaluation>()
    known.set(target, byValue)
    const evaluation = byValue.get(this.value) ?? this.test(target)
    byValue.set(this.value, evaluation)
    return evaluation
  }

  private include(other: Evaluation): void {
    this.includeAlternative(other)
    addAll(this.defaults, other.defaults)
  }

  // A default that holds only under a condition is not filled in: it could change which condition holds.
  private includeAlternative(other: Evaluation): void {
    addAll(this.issues, other.issues)
    addAll(this.evaluated, other.evaluated)
  }

  private test(node: Subschema): Evaluation {
    return new Evaluation(this.context, this.value, this.path).apply(node)
  }

  private child(key: Segment): Evaluation {
    return new Evaluation(this.context, Reflect.get(this.value as object, key), [...this.path, key])
  }

  private refuse(problem: Problem | string, ...below: Segment[]): void {
    this.issues.add({ path: [...this.path, ...below], problem })
  }
}

function isFalse(node: Subschema): boolean {
  if (typeof node === 'boolean') return !node
  return node.not === true || (typeof node.not === 'object' && Object.keys(node.not).length === 0)
}

function addAll<TItem>(set: Set<TItem>, items: Iterable<TItem>): void {
  for (const item of items) set.add(item)
}

function hasRepeat(list: unknown[]): boolean {
  const texts = list.map((item) => JSON.stringify(item, sortKeys))
  return new Set(texts).size < list.length
}

function sortKeys(_key: string, value: unknown): unknown {
  if (!isPlainObject(value)) return value
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
  return Object.fromEntries(entries)
}
