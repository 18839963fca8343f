import {
  addError,
  type Errors,
  fieldsOf,
  type NamedData,
  type Page,
  type PageNotes,
  parseName,
  say,
} from '../../core/index.js'
import { fieldOf } from '../adapter.js'
import { Refusal } from '../entries/limits.js'
import { EntryTree } from '../entries/tree.js'
import type { Schema } from '../schema/schema.js'
import { isSecretAt } from '../schema/secrets.js'
import type { Settings, Submission } from '../submission.js'
import { Comparer } from './compare.js'
import { describeConflict } from './conflict.js'
import { type FieldMerge, Merger } from './merge.js'
import { Place } from './place.js'
import { type Selection, select, toEntry } from './select.js'

/** A submission set beside its base, and beside the record as it is now, if that is given. */
export class Comparison {
  /** The input names that this person changed. With no base, all that were sent. */
  readonly changed: string[]
  /** Each with the record's value. */
  readonly conflicts: NamedData[] = []
  readonly errors: Errors = { fieldErrors: {}, formErrors: [] }
  private readonly fields: FieldMerge[]
  private readonly root: Place
  private readonly merger: Merger

  /** Past a limit nothing is compared, and the submission has a refusal. */
  constructor(
    private readonly submission: Submission,
    schema: Schema,
    settings: Settings,
    record?: unknown,
  ) {
    const withheld: PageNotes['withheld'] = {}
    const mine = submission.values(schema, withheld)
    const given = new Set(Object.keys(withheld).map(fieldNameOf))
    const root = new Place(fieldOf(schema), submission.limits)
    this.root = root
    const context = submission.contextFor(settings)
    const comparer = new Comparer(submission.tree.root, submission.page, context)
    this.merger = new Merger(submission.page?.merge, comparer, secretsIn(root, submission.secrets), given)
    this.fields = submission.withinLimits(() => this.merger.run(root, mine, record)) ?? []

    const names = this.fields.filter(({ isChanged }) => isChanged).map(({ place }) => place.name)
    this.changed = [...new Set([...names, ...given])]
    for (const { place, winner, theirs = null } of this.fields) {
      if (winner !== 'conflict') continue
      const { key, params } = describeConflict(place, theirs, submission.page?.timeZone ?? context.timeZone)
      addError(this.errors, place.name, say(settings.messages, key, params))
      this.conflicts.push([place.name, theirs])
    }
  }

  /** Gives the record's value to each field that this person left alone. Take the submission's values first. */
  takeTheirs(): void {
    const { submission, root } = this
    const taken = this.fields.filter(({ winner }) => winner === 'theirs')
    // These stand in place of what was sent, so they count towards the limits by themselves.
    const tree = new EntryTree(submission.limits)
    submission.withinLimits(() => {
      for (const { place, theirs } of taken) {
        const entry = tree.fromData(select(place, theirs, { convert: toEntry }), place.path.length)
        submission.tree.groupAt(place.path.slice(0, -1)).set(place.path.at(-1) ?? '', entry)
      }
    })
    const names = new Set(taken.map(({ place }) => place.name))
    for (const name of submission.missing?.keys() ?? []) {
      const isFilled = names.has(fieldNameOf(name)) && !isSecretAt(root.field, parseName(name), submission.secrets)
      if (isFilled) submission.missing?.delete(name)
    }
  }

  /** The changed fields to which the schema gave another value than was submitted, each with that value. */
  tidied(data: unknown): NamedData[] {
    return this.merger.tidied(this.fields, data)
  }
}

/** A form's base as it may be written into a page: no secret, and with a schema only its keys. */
export function publicBase(
  { page, limits }: Submission,
  schema: Schema | undefined,
  secrets: readonly string[],
): Page['merge'] {
  if (!page?.merge) return undefined
  const root = new Place(fieldOf(schema), limits)
  const selection = { skips: secretsIn(root, secrets) }
  try {
    const base = fieldsOf(select(root, page.merge.base, selection)) ?? {}
    const own = page.merge.own?.flatMap(([name, data]): NamedData[] => {
      const place = parseName(name).reduce<Place | undefined>((parent, key) => parent?.child(String(key)), root)
      const value = place && select(place, data, selection)
      return value === undefined ? [] : [[name, value]]
    })
    return own ? { base, own } : { base }
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined
    throw thrown
  }
}

/** The rows of a list count as one field: `items[2].qty` gives `items`. */
function fieldNameOf(name: string): string {
  return name.replace(/\[\d+\].*/s, '')
}

function secretsIn(root: Place, secrets: readonly string[]): NonNullable<Selection['skips']> {
  return ({ path, field }, value) => {
    const text = typeof value === 'object' ? JSON.stringify(value) : value?.toString()
    if (isSecretAt(root.field, path, secrets, text)) return true
    // A list of secrets would give away how many there are.
    return field.list && !field.scalar && isSecretAt(root.field, [...path, 0], secrets)
  }
}
