import { childName, readBoolean, type Segment, toSegment, toValue } from '../../core/index.js'
import { type Limits, pastLimit } from '../entries/limits.js'
import { takes } from '../read/blank.js'
import type { Description } from '../schema/description.js'
import type { Field } from '../schema/field.js'

/** One name in a form, with what the schema has there. */
export class Place {
  constructor(
    readonly field: Field,
    readonly limits: Limits,
    readonly path: readonly Segment[] = [],
  ) {}

  get name(): string {
    return this.path.reduce<string>(childName, '')
  }

  /** It takes data of any shape, as `z.any()` and `z.json()` do. */
  get isFree(): boolean {
    const { open, scalar, list, object } = this.field
    return open || (scalar && list && object && this.field.rest !== undefined)
  }

  /** It is a record. A loose object only lets other keys through: they are not the schema's. */
  get takesAnyKey(): boolean {
    return this.field.open || this.field.descriptions.some(isRecord)
  }

  get isNullable(): boolean {
    return this.field.open || this.field.descriptions.some((description) => takes(description, null))
  }

  /** From `onlyIf()`. */
  get isConditional(): boolean {
    return this.field.roots.some(({ condition }) => condition)
  }

  /** Whether the author gave absence a meaning, so that it makes up no `null`, `false`, `[]` or error. */
  get mayBeAbsent(): boolean {
    if (this.isConditional) return false
    return this.field.descriptions.some((description) => {
      // A box that is not ticked sends nothing, so its default can only tick it at first.
      return takes(description, undefined) && !(description.kind === 'boolean' && description.default)
    })
  }

  /** The value of its `.default()`. */
  get default(): unknown {
    return this.field.roots[0]?.default?.()
  }

  /** The place under a key of an object, if the schema has one. */
  child(key: string): Place | undefined {
    if (key === '__proto__') return undefined
    const field = this.field.fields.get(key) ?? (this.takesAnyKey ? this.field.rest : undefined)
    return this.under(toSegment(key), field)
  }

  row(index: number): Place | undefined {
    return this.under(index, this.field.row(index))
  }

  /**
   * The same place with only one branch of each union of objects: that whose tags agree with `valueAt`, and then that
   * which declares the keys with the most weight.
   */
  narrow(valueAt: (key: string) => unknown, weigh = (key: string) => Number(valueAt(key) !== undefined)): Place {
    const { field } = this
    if (!field.has('union')) return this
    const chosen = new Set(field.roots)
    for (const description of chosen) {
      const parts = description.branches.length > 1 ? description.parts : []
      const followed = description.kind === 'union' ? bestBranch(description, valueAt, weigh) : parts
      for (const part of followed) chosen.add(part)
    }
    const objects = [...chosen].filter(isObject)
    return objects.length ? new Place(field.only(objects), this.limits, this.path) : this
  }

  private under(key: Segment, field: Field | undefined): Place | undefined {
    if (field && this.path.length >= this.limits.depth) throw pastLimit(this.limits, 'depth')
    return field && new Place(field, this.limits, [...this.path, key])
  }
}

function isObject({ kind }: Description): boolean {
  return kind === 'object' || kind === 'map'
}

function isRecord(description: Description): boolean {
  const { rest, properties, typeName } = description
  if (!isObject(description) || !rest || properties.size) return false
  return rest.kind !== 'any' || typeName !== 'object'
}

function bestBranch(
  { parts, discriminator }: Description,
  valueAt: (key: string) => unknown,
  weigh: (key: string) => number,
): Description[] {
  function fitOf(object: Description): number {
    let fit = 0
    for (const [key, { choices }] of object.properties) {
      const isTag = discriminator === undefined ? choices?.size === 1 : key === discriminator
      if (isTag && choices && contradicts(valueAt(key), choices)) return -1
      fit += weigh(key)
    }
    return fit
  }
  const fits = parts.map(({ branches }) => Math.max(-2, ...branches.filter(isObject).map(fitOf)))
  const best = parts[fits.indexOf(Math.max(...fits))]
  return best ? [best] : []
}

function contradicts(value: unknown, choices: ReadonlySet<unknown>): boolean {
  if (value === undefined || (typeof value === 'object' && value !== null)) return false
  const text = String(toValue(value))
  return !choices.has(readBoolean(text) ?? text) && ![...choices].some((choice) => toValue(choice ?? null) === text)
}
