import { type Rule, repeatsSecret, type Segment } from '../../core/index.js'
import type { Description, Kind } from './description.js'

/** All that a schema allows under one name: its descriptions there, with the branches of unions laid over each other. */
export class Field {
  readonly descriptions: readonly Description[]
  /** One input can fill it. */
  readonly scalar: boolean
  readonly list: boolean
  readonly object: boolean
  /** It takes any names. */
  readonly open: boolean
  /** Only a checkbox, or a choice among several. */
  readonly choice: boolean
  /** `true` from `secret()`, `false` from `notSecret()`. */
  readonly secret: boolean | undefined
  /** How many items a tuple here has. */
  readonly fixedRows: number
  /** Its text goes through a parser of the author's. */
  readonly parsed: boolean
  /** What its value is handed on to, through any number of pipes. */
  private readonly outputs: readonly Description[]
  private knownFields: Map<string, Field> | undefined
  private knownRows: (Field | undefined)[] | undefined
  private knownContent: Field | null | undefined
  private knownRest: Field | null | undefined

  /** `inherited` describes this place in what a parent is handed on to. `isRepeat`: it confirms a secret beside it. */
  constructor(
    readonly roots: readonly Description[],
    private readonly family = new Family(),
    inherited: readonly Description[] = [],
    isRepeat = false,
  ) {
    const descriptions = roots.flatMap(({ branches }) => branches)
    this.descriptions = descriptions
    this.outputs = outputsOf(descriptions, inherited)
    this.open = this.has('any')
    this.scalar = this.open || this.has('preprocess') || descriptions.some(({ scalar }) => scalar)
    this.list = this.has('list') || this.has('tuple')
    this.object = descriptions.some(isKeyed)
    this.choice = isChoice(descriptions)
    this.fixedRows = Math.max(0, ...descriptions.map((each) => (each.kind === 'tuple' ? each.parts.length : 0)))
    this.parsed = this.has('preprocess') || (this.outputs.length > 0 && (this.open || this.has('text')))
    const marks = [...descriptions, ...this.outputs].map(({ secret }) => secret)
    this.secret = marks.includes(true) || (marks.includes(false) ? false : isRepeat || undefined)
  }

  has(kind: Kind): boolean {
    return this.descriptions.some((description) => description.kind === kind)
  }

  /** Whether it may be left out. */
  get optional(): boolean {
    return this.roots.some((root) => root.optional || root.default)
  }

  /** Set for an upload, if every branch of a union here takes the same. */
  get tickets(): Description['tickets'] {
    const [first, ...others] = this.descriptions
    return others.every(({ tickets }) => tickets === first?.tickets) ? first?.tickets : undefined
  }

  /** The format or the locale of a field that reads its text by itself, such as `date({ format })`. */
  get ownRule(): Partial<Rule> | undefined {
    return this.descriptions.find(({ readsText }) => readsText)?.details?.().rule
  }

  /** Whether a row can be added to it. */
  get growable(): boolean {
    return this.row(this.fixedRows) !== undefined
  }

  /** The field that the text of a {@link parsed} one turns into. */
  get content(): Field | undefined {
    if (this.knownContent === undefined) {
      const fed = this.descriptions.flatMap(({ kind, parts }) => (kind === 'preprocess' ? parts : []))
      this.knownContent = this.family.fieldOf([...fed, ...this.outputs].filter(isTelling), []) ?? null
    }
    return this.knownContent ?? undefined
  }

  /** The declared keys. */
  get fields(): ReadonlyMap<string, Field> {
    if (!this.knownFields) {
      const keys = new Set(this.descriptions.flatMap(({ properties }) => [...properties.keys()]))
      // In another branch a record may take the same key.
      const under = (key: string) => this.under((each) => each.properties.get(key) ?? (isKeyed(each) && each.rest))
      const fields = new Map(Array.from(keys, (key) => [key, under(key) as Field]))
      for (const [key, field] of fields) {
        if (field.secret !== undefined || !field.has('text') || !repeatsSecret(key, keys)) continue
        fields.set(key, new Field(field.roots, this.family, field.outputs, true))
      }
      this.knownFields = fields
    }
    return this.knownFields
  }

  /** The field under a key that is not declared. */
  get rest(): Field | undefined {
    if (this.knownRest === undefined) {
      this.knownRest = this.under((each) => (each.kind === 'any' ? each : isKeyed(each) && each.rest)) ?? null
    }
    return this.knownRest ?? undefined
  }

  row(index: number): Field | undefined {
    this.knownRows ??= Array.from({ length: this.fixedRows + 1 }, (_, at) => this.under((each) => rowOf(each, at)))
    return this.knownRows[Math.min(index, this.fixedRows)]
  }

  child(key: Segment): Field | undefined {
    if (typeof key === 'string') return this.fields.get(key) ?? this.rest
    const declared = this.object ? this.fields.get(String(key)) : undefined
    return declared ?? (this.list ? this.row(key) : this.rest)
  }

  /** This field with only some of its descriptions, such as one branch of a union. */
  only(descriptions: Description[]): Field {
    return this.family.fieldOf(descriptions, []) ?? this
  }

  /** The field that a path leads to from here. */
  at(path: readonly Segment[]): Field | undefined {
    return path.reduce<Field | undefined>((field, key) => field?.child(key), this)
  }

  /** This field and every one inside it, with its path. One row stands for all of a list's, and `*` for any key. */
  *walk(path: Segment[] = [], visits = new Map<Field, number>()): Generator<[path: Segment[], field: Field]> {
    yield [path, this]
    // A field may serve under several names, or without end where a schema contains itself.
    const count = (visits.get(this) ?? 0) + 1
    visits.set(this, count)
    if (this.open || count > 4 || visits.size > 10_000 || path.length > 32) return
    for (const [key, field] of this.fields) yield* field.walk([...path, key], visits)
    for (let index = 0; this.list && index <= this.fixedRows; index++) {
      yield* this.row(index)?.walk([...path, index], visits) ?? []
    }
    if (this.rest) yield* this.rest.walk([...path, '*'], visits)
  }

  private under(pick: (description: Description) => Description | undefined | false): Field | undefined {
    const [own, later] = [this.descriptions, this.outputs].map((all) => all.flatMap((each) => pick(each) || []))
    return this.family.fieldOf(own ?? [], later?.filter(isTelling) ?? [])
  }
}

/**
 * The fields of one schema. Equal ones are made once, so a schema that contains itself has only so many. They belong
 * to the root alone: a part that many schemas share keeps none of them alive.
 */
class Family {
  private readonly ids = new Map<Description, number>()
  private readonly fields = new Map<string, Field>()

  fieldOf(descriptions: Description[], inherited: Description[]): Field | undefined {
    if (!descriptions.length) return undefined
    const key = `${this.keyOf(descriptions)} ${this.keyOf(inherited)}`
    if (!this.fields.has(key)) this.fields.set(key, new Field([...new Set(descriptions)], this, inherited))
    return this.fields.get(key)
  }

  private keyOf(descriptions: Description[]): string {
    for (const each of descriptions) if (!this.ids.has(each)) this.ids.set(each, this.ids.size)
    return Array.from(new Set(descriptions), (each) => this.ids.get(each)).join()
  }
}

function outputsOf(descriptions: readonly Description[], inherited: readonly Description[]): Description[] {
  const found = new Set([...descriptions.flatMap(({ outputs }) => outputs), ...inherited])
  for (const { branches, outputs } of found) for (const next of [...branches, ...outputs]) found.add(next)
  return [...found]
}

// Whoever knows a field's only choice knows its value.
function isChoice(descriptions: readonly Description[]): boolean {
  if (!descriptions.every(({ kind }) => kind === 'boolean' || kind === 'choice')) return false
  const values = descriptions.flatMap(({ choices }) => [...(choices ?? [true])])
  const filled = new Set(values.filter((value) => value !== '' && value !== null && value !== undefined))
  return filled.size > 1 || filled.has(true) || filled.has(false)
}

// A transform takes anything, so it says nothing about where the secrets are.
function isTelling({ kind, secret }: Description): boolean {
  return kind !== 'any' || secret === true
}

export function isKeyed({ kind }: Description): boolean {
  return kind === 'object' || kind === 'map'
}

function rowOf(description: Description, index: number): Description | undefined {
  const { kind } = description
  if (kind === 'tuple') return description.parts[index] ?? description.rest
  if (kind === 'list') return description.rest
  return kind === 'any' ? description : undefined
}
