import { Description, type Facts } from '../description.js'
import { type DescribeChild, discriminatorOf, listShape, objectShape, type Shape } from './children.js'
import { detailsOf, formatOf, type Trusts } from './details.js'
import { type JsonNode, NOTES, type Notes, type Subschema, valuesOf } from './node.js'
import { gather, typesOf, type View } from './view.js'

export interface JsonOptions {
  /**
   * Takes only types from the schema, and leaves all else to its validator: every name is optional, one that is not
   * declared is kept, and alternatives are laid over each other.
   */
  typesOnly?: boolean
  /** Where the schema forbids other names, they are handed on for it to refuse. Otherwise they are dropped. */
  strict?: boolean
  /** An object that declares no name at all takes any. */
  opensBareObjects?: boolean
  /** The library sorts a union's branches, so their order does not say which the author prefers. */
  sortsUnions?: boolean
  trusts?: Trusts | undefined
}

/** The description of a JSON Schema whose references are pointers into itself. */
export function describeJsonSchema(root: JsonNode, options: JsonOptions): Description {
  const view = options.typesOnly ? gather(root, [], [root]) : gather(root, [root], [])
  return new Describer(root, options).describe(view, false)
}

// Any text would pass for a string, so of several types that comes after the other single values.
const TYPES = ['object', 'integer', 'number', 'boolean', 'string', 'array']

// Nothing says what a library goes on to make of a text, so it may be JSON with a secret in it.
const UNKNOWN_OUTPUT = [new Description({ kind: 'any' })]

class Describer {
  private readonly ids = new Map<unknown, number>()
  private readonly known = new Map<string, Description>()
  private readonly trusts: Trusts

  constructor(
    private readonly root: JsonNode,
    private readonly options: JsonOptions,
  ) {
    this.trusts = options.trusts ?? (() => true)
  }

  /** Equal views give one description, so a schema that contains itself has only so many. */
  describe(view: View, optional: boolean): Description {
    const parts = [view.certain, view.possible, view.unions.flat()].map((nodes) => [...nodes].map(this.idOf))
    const key = JSON.stringify([parts, optional])
    const known = this.known.get(key)
    if (known) return known

    const nodes = [...view.certain]
    const notes: Notes = Object.assign({}, ...nodes.map((node) => node[NOTES]).reverse())
    const { constraints: _constraints, meta: _meta, rewritten: _rewritten, ...noted } = notes
    const [facts, findChildren] = notes.kind ? [{ whole: notes.kind === 'bigint' }] : this.shapeOf(view)
    const description = new Description(
      {
        ...this.blankFacts(view, optional || notes.optional === true),
        needsKey: () => !optional,
        details: () => detailsOf(nodes, notes, this.trusts),
        ...facts,
        ...noted,
      },
      findChildren,
    )
    this.known.set(key, description)
    if (description.kind === 'union') description.discriminator = discriminatorOf(description)
    return description
  }

  private readonly idOf = (node: unknown): number | undefined => {
    if (!this.ids.has(node)) this.ids.set(node, this.ids.size)
    return this.ids.get(node)
  }

  private blankFacts(view: View, optional: boolean): Facts {
    const withDefault = [...view.certain].find((node) => node.default !== undefined)
    return {
      optional: optional || view.empties.includes(undefined),
      nullable: view.empties.includes(null) || (view.certain.size > 0 && typesOf(view).has('null')),
      // Where a value is required, a default is only an example.
      default: optional && withDefault ? () => withDefault.default : undefined,
    }
  }

  private shapeOf(view: View): Shape {
    const [alternatives, ...unions] = view.unions
    const values = alternatives ? alternatives.map(valuesOf) : [[...view.certain].map(valuesOf).find(Boolean)]
    const isChoice = values.every((list) => list?.every((value) => Object(value) !== value))
    if (isChoice) return [{ kind: 'choice', typeName: 'choice', choices: new Set(values.flat()) }]
    if (alternatives) {
      const branch = (node: unknown) =>
        this.describe(gather(this.root, [node as JsonNode], [], { ...view, unions }), false)
      const keepsText = Boolean(this.options.sortsUnions) && alternatives.some(isAnyText)
      return [
        { kind: 'union', typeName: 'union', keepsText },
        () => ({ parts: alternatives.map(branch).sort(pickyTextLast) }),
      ]
    }
    const allowed = typesOf(view)
    if (allowed.has('number')) allowed.delete('integer')
    const shapes = TYPES.filter((type) => allowed.has(type)).map((type): Shape => {
      const [facts, findChildren] = this.shapeOfType(type, view)
      return [{ ...facts, typeName: type }, findChildren]
    })
    if (shapes.length < 2) return shapes[0] ?? [{ kind: 'any' }]
    return [{ kind: 'union', typeName: 'union' }, () => ({ parts: shapes.map((shape) => new Description(...shape)) })]
  }

  private shapeOfType(type: string, view: View): Shape {
    const { typesOnly = false, strict = typesOnly, opensBareObjects = false } = this.options
    const certain = [...view.certain]
    const child: DescribeChild = (pick, optional) =>
      this.describe(gather(this.root, certain.map(pick), [...view.possible].map(pick)), optional)
    if (type === 'object')
      return objectShape(view, child, typesOnly || (opensBareObjects && certain.every(isBare)), strict)
    if (type === 'array') return listShape(view, child)
    if (type === 'boolean') return [{ kind: 'boolean' }]
    if (type !== 'string')
      return [{ kind: 'number', whole: type === 'integer' || certain.some((node) => node.type === 'integer') }]
    const format = certain.map((node) => formatOf(node, this.trusts)).find(Boolean)
    return [{ kind: 'text', format }, () => ({ outputs: UNKNOWN_OUTPUT })]
  }
}

function isBare({ properties = {}, patternProperties, additionalProperties }: JsonNode): boolean {
  return !Object.keys(properties).length && !patternProperties && additionalProperties === undefined
}

function isAnyText(node: Subschema): boolean {
  return typeof node === 'object' && node.type === 'string' && Object.keys(node).length === 1
}

// Only one reading of a union is checked, and a text that must have some form is less likely meant than a number.
function pickyTextLast(one: Description, other: Description): number {
  const isPicky = ({ kind, format, details }: Description): number =>
    Number(kind === 'text' && Boolean(format ?? details?.().constraints?.length))
  return isPicky(one) - isPicky(other)
}
