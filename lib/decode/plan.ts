import { hasSeparator, type Segment, toSegment } from '../core/index.js'
import { definitionOf, type Schema } from './definition.js'
import { type Kind, Outline } from './outline.js'
import { readIntersection, readUnion, readVariant } from './read-alternatives.js'
import { readLeaf, type TextReader, textReaderOf } from './read-leaf.js'
import { readList, readTuple } from './read-list.js'
import { readMap, readObject } from './read-object.js'
import { readAnything, readPrepared } from './read-untyped.js'
import type { Reading } from './reading.js'
import { declareKey } from './scan-name.js'
import { Group, isBlankText, Repeated, type Sent } from './sent.js'
import { Unread } from './unread.js'

const plans = new WeakMap<Schema, Plan>()

/** The plan of a schema, made once. Its children are planned on first use, which lets a schema contain itself. */
export function planOf(schema: Schema): Plan {
  let plan = plans.get(schema)
  if (!plan) {
    plan = new Plan(schema)
    plans.set(schema, plan)
  }
  return plan
}

export interface Field {
  key: string
  segment: Segment
  /** The key has a dot or a bracket, so a form spells it as several levels. */
  split: boolean
  /** `undefined` must be written out: zod wants the key, or would find an inherited one such as `toString`. */
  explicit: boolean
  plan: Plan
}

function toField(key: string, schema: Schema): Field {
  const plan = planOf(schema)
  // Reaches each lazy part before zod does, for the reason that `lazyInner` gives.
  void plan.branches
  declareKey(key)
  const explicit = !schema._zod.optin || key in Object.prototype
  return { key, segment: toSegment(key), split: hasSeparator(key), explicit, plan }
}

function plainConstructor(): unknown {
  function decoded(): void {}
  decoded.prototype = Object.prototype
  return decoded
}

type Reader = (plan: Plan, sent: Sent, reading: Reading) => unknown

const READERS: Partial<Record<Kind, Reader>> = {
  any: readAnything,
  unsendable: readAnything,
  prepared: readPrepared,
  object: readObject,
  map: readMap,
  list: readList,
  tuple: readTuple,
  union: readUnion,
  variant: readVariant,
  intersection: readIntersection,
}

/** Turns what was sent for one schema into input for it. */
export class Plan extends Outline {
  readonly readText: TextReader | undefined = textReaderOf(this)
  private readonly reader: Reader = READERS[this.kind] ?? readLeaf
  /** Makes plain objects. V8 sizes those of one constructor to fit their keys, where `{}` has room for four. */
  readonly Decoded = (this.kind === 'object' ? plainConstructor() : Object) as new () => Record<string, unknown>
  private busy = false
  private knownFields: Field[] | undefined
  private knownParts: Plan[] | undefined
  private knownBranches: Plan[] | undefined
  private knownRest: Plan | null | undefined

  read(sent: Sent, reading: Reading): unknown {
    if (typeof sent === 'string' && this.readText && !reading.json && !isBlankText(sent) && !this.caught) {
      reading.used++
      const value = this.readText(sent, reading)
      if (typeof value === 'object' && value instanceof Unread) reading.misfits++
      return value
    }
    if (sent === null && this.nullable) return null
    if (!this.caught && (this.readText || sent instanceof Group)) return this.reader(this, sent, reading)
    return this.readGuarded(sent, reading)
  }

  /** The declared keys of an object, or of a record that needs every key of an enum. */
  get fields(): Field[] {
    this.knownFields ??= this.entries().map(([key, schema]) => toField(key, schema))
    return this.knownFields
  }

  /** A union's branches, an intersection's sides, a tuple's items, a map's key, or what a preprocess feeds. */
  get parts(): Plan[] {
    if (!this.knownParts) {
      const { options, items, left, right, keyType, out } = this.definition
      const only = this.kind === 'map' ? [keyType] : this.kind === 'prepared' ? [out] : []
      this.knownParts = (options ?? items ?? (left ? [left, right] : only)).map(planOf)
    }
    return this.knownParts
  }

  /** This plan, and those that a union, an intersection or a preprocess is made of, however deeply they nest. */
  get branches(): Plan[] {
    if (!this.knownBranches) {
      const found = new Set<Plan>([this])
      for (const plan of found) if (plan.composite) for (const part of plan.parts) found.add(part)
      this.knownBranches = [...found]
    }
    return this.knownBranches
  }

  get fed(): Plan[] {
    return this.piped.map(planOf)
  }

  get composite(): boolean {
    return ['union', 'variant', 'intersection', 'prepared'].includes(this.kind)
  }

  /** The plan for a list's rows, and for the keys or items that are not declared one by one. */
  get rest(): Plan | undefined {
    if (this.knownRest === undefined) {
      const { element, valueType, catchall, rest } = this.definition
      const schema = element ?? valueType ?? catchall ?? rest
      this.knownRest = schema && definitionOf(schema).type !== 'never' ? planOf(schema) : null
    }
    return this.knownRest ?? undefined
  }

  private entries(): [string, Schema][] {
    const { shape, keyType, valueType, partial } = this.definition
    if (this.kind !== 'object') return []
    if (shape) return Object.entries(shape).filter(([key]) => key !== '__proto__')
    return partial ? [] : Array.from(keyType._zod.values ?? [], (key) => [String(key), valueType])
  }

  // One value, or none, can be handed down for ever by a schema that contains itself: `z.json()` takes a text as a
  // list of one text.
  private readGuarded(sent: Sent, reading: Reading): unknown {
    const shrinks = sent instanceof Group || sent instanceof Repeated
    if (this.busy && !shrinks) {
      reading.misfits++
      return this.missing
    }
    const { misfits, wrongTags } = reading
    this.busy = !shrinks
    try {
      return this.reader(this, sent, reading)
    } finally {
      this.busy = false
      if (this.caught) Object.assign(reading, { misfits, wrongTags })
    }
  }
}
