import { childName, type Segment, toSegment } from '../../core/index.js'
import { type Limits, pastLimit } from '../entries/limits.js'
import { takes } from '../read/blank.js'
import type { Description } from '../schema/description.js'
import { type Field, isKeyed } from '../schema/field.js'
import { narrow } from '../schema/narrow.js'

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

  /** The same place with only the branch of each union that fits best. */
  narrow(valueAt: (key: string) => unknown, weigh?: (key: string) => number): Place {
    const field = narrow(this.field, valueAt, weigh)
    return field === this.field ? this : new Place(field, this.limits, this.path)
  }

  private under(key: Segment, field: Field | undefined): Place | undefined {
    if (field && this.path.length >= this.limits.depth) throw pastLimit(this.limits, 'depth')
    return field && new Place(field, this.limits, [...this.path, key])
  }
}

function isRecord(description: Description): boolean {
  const { rest, properties, typeName } = description
  if (!isKeyed(description) || !rest || properties.size) return false
  return rest.kind !== 'any' || typeName !== 'object'
}
