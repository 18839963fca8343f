import type { MessageKey } from '../core/index.js'
import {
  checksOf,
  type Definition,
  definitionOf,
  isPreprocess,
  lazyInner,
  type Marks,
  type Schema,
} from './definition.js'
import { Missing } from './unread.js'

export type Kind =
  | 'text'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'choice'
  | 'date'
  | 'file'
  | 'any'
  | 'prepared'
  | 'object'
  | 'map'
  | 'list'
  | 'tuple'
  | 'union'
  | 'variant'
  | 'intersection'
  | 'unsendable'

/** A schema seen through its wrappers: what kind of input it takes, and what a blank means to it. */
export class Outline {
  /** The schema and each one inside it, down to the one that meets the input. */
  readonly chain: Schema[] = []
  /** The schemas that its pipes feed. */
  readonly piped: Schema[] = []
  readonly core: Schema
  readonly definition: Definition
  readonly kind: Kind
  readonly marks: Marks = {}
  readonly missing: Missing
  /** A text format such as `email`, with its settings. */
  readonly format: Definition | undefined
  /** For `z.stringbool()`, which is a checkbox that wants text: what to give it when unticked. */
  unticked: string | false = false
  optional = false
  nullable = false
  caught = false
  /** The definition that holds the default. */
  defaults: Definition | undefined
  /** The default lies inside an `onlyIf`. */
  defaultsIfWanted = false

  constructor(schema: Schema) {
    let core = schema
    let required = false
    let sameText: Schema | undefined
    for (let inner: Schema | undefined = schema; inner; inner = innerOf(inner)) {
      if (this.chain.includes(inner)) break
      core = inner
      this.chain.push(inner)
      const definition = definitionOf(inner)
      const { type, withform: marks } = definition
      if (type === 'nonoptional') required = true
      if (type === 'optional' && !required && !marks?.condition) this.optional = true
      if (type === 'nullable') this.nullable = true
      if (type === 'catch') this.caught = true
      if (type === 'pipe') {
        this.piped.push(definition.out)
        sameText = definition.transform ? undefined : definition.out
      }
      if ((type === 'default' || type === 'prefault') && !this.defaults) {
        this.defaults = definition
        this.defaultsIfWanted = Boolean(this.marks.condition)
      }
      this.unticked ||= untickedText(definition)
      Object.assign(this.marks, marks, { ...this.marks })
    }
    this.core = core
    this.definition = definitionOf(core)
    this.kind = this.unticked ? 'boolean' : kindOf(core)
    const onText = this.kind === 'text' ? [core, ...(sameText ? [sameText] : [])] : []
    this.format = onText.flatMap(checksOf).map(definitionOf).find(isFormat)
    this.missing = new Missing(this.missingKey(), [...this.chain.toReversed(), ...this.piped])
  }

  /** Whether it takes only whole numbers. */
  get whole(): boolean {
    const isInteger = ({ check, format }: Definition): boolean => check === 'number_format' && /int/.test(format ?? '')
    return this.kind === 'bigint' || checksOf(this.core).map(definitionOf).some(isInteger)
  }

  /** Whether a blank is a value for this schema. */
  get skippable(): boolean {
    return this.optional || this.nullable || this.defaults !== undefined
  }

  /** What a {@link skippable} schema gets: `null` says that an input was cleared, `undefined` that none was sent. */
  skipped(absent: boolean): null | undefined {
    return this.defaults || !this.nullable || (this.optional && absent) ? undefined : null
  }

  /** Whether it names this value, one of those that a blank may stand for, as its own. */
  takes(empty: unknown): boolean {
    if (this.core._zod.values?.has(empty as null)) return true
    return empty === null ? this.nullable : empty === undefined && (this.optional || this.defaults !== undefined)
  }

  private missingKey(): MessageKey {
    if (this.kind === 'file') return 'requiredFile'
    if (this.kind !== 'choice') return 'required'
    const { values } = this.core._zod
    return values?.size === 1 && values.has(true) ? 'requiredTick' : 'requiredChoice'
  }
}

/** The values that a blank may stand for, the likeliest first. */
export function emptiesFor(absent: boolean): unknown[] {
  return absent ? ['', undefined, null, false] : ['', null, undefined, false]
}

function innerOf(schema: Schema): Schema | undefined {
  const definition = definitionOf(schema)
  if (definition.type === 'lazy') return lazyInner(schema)
  if (definition.type === 'pipe') return isPreprocess(definition) ? undefined : definition.in
  return definition.type === 'promise' ? undefined : definition.innerType
}

function kindOf(schema: Schema): Kind {
  const { type, discriminator, unionFallback } = definitionOf(schema)
  if (type === 'custom') return kindOfClass(schema._zod.bag.Class)
  if (type !== 'union') return KINDS[type] ?? 'any'
  if (discriminator !== undefined && !unionFallback) return 'variant'
  return schema._zod.values ? 'choice' : 'union'
}

// zod marks a `z.stringbool()` nowhere but in the issue that it raises.
function untickedText({ transform, reverseTransform, out }: Definition): string | false {
  const isStringBool =
    reverseTransform && definitionOf(out).type === 'boolean' && /["'`]stringbool/.test(`${transform}`)
  return isStringBool ? String(reverseTransform(false)) : false
}

// What `z.instanceof` was given.
function kindOfClass(Class: unknown): Kind {
  if (Class === Blob || (Class as typeof Blob | undefined)?.prototype instanceof Blob) return 'file'
  return Class === Date ? 'date' : 'any'
}

const KINDS: Record<string, Kind> = {
  string: 'text',
  template_literal: 'text',
  number: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'date',
  file: 'file',
  enum: 'choice',
  literal: 'choice',
  null: 'choice',
  undefined: 'choice',
  pipe: 'prepared',
  object: 'object',
  record: 'object',
  map: 'map',
  array: 'list',
  set: 'list',
  tuple: 'tuple',
  intersection: 'intersection',
  symbol: 'unsendable',
  function: 'unsendable',
  promise: 'unsendable',
  nan: 'unsendable',
}

// These look at part of a text; they do not say that the text is one token with no spaces around it.
const NOT_FORMATS = ['regex', 'lowercase', 'uppercase', 'includes', 'starts_with', 'ends_with']

function isFormat({ check, format }: Definition): boolean {
  return check === 'string_format' && !NOT_FORMATS.includes(format ?? '')
}
