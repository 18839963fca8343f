import {
  addError,
  childName,
  type ErrorInput,
  type Errors,
  errorEntries,
  isFormError,
  isSecret,
  type Messages,
  own,
  type Problem,
  parseName,
  type Segment,
  say,
  toSegment,
} from '../../core/index.js'
import { type Entry, Group } from '../entries/entry.js'
import type { Issue } from '../run/runner.js'
import type { Field } from '../schema/field.js'
import { cluesAt, isSecretAt } from '../schema/secrets.js'
import { Unread } from '../unread.js'

export interface ErrorSettings {
  messages?: Partial<Messages> | undefined
  /** Sees what each parser threw, and may throw it on. */
  onThrown?: ((thrown: unknown) => void) | undefined
}

// One input, such as JSON text, may hold any number of mistakes.
const MESSAGES_FROM_INSIDE = 10

/** Collects messages under the names that were sent. */
export class ErrorCollector {
  readonly errors: Errors = { fieldErrors: {}, formErrors: [] }
  // Set by `locate`: the part of the path that lies inside one input.
  private inside = ''
  /** Characters left for names. */
  private room: number

  /** `size` counts the entries and groups that were sent. */
  constructor(
    private readonly root: Field,
    private readonly entries: Entry,
    private readonly secrets: readonly string[],
    private readonly settings: ErrorSettings,
    size = 0,
  ) {
    // One long name or one row count that was sent may stand for many fields that were not.
    this.room = Math.min(100_000 + size * 1000, 10_000_000)
  }

  addIssue({ path, message, problem, thrown }: Issue): void {
    const name = this.locate(path)
    if (thrown !== undefined) {
      this.addThrown(name, thrown, message)
      return
    }
    this.room -= name.length
    if (this.room < 0) return
    if (this.inside && (own(this.errors.fieldErrors, name)?.length ?? 0) >= MESSAGES_FROM_INSIDE) return
    addError(this.errors, name, message ?? this.word(name, problem ?? { key: 'invalid' }))
  }

  /** Adds the app's own errors, whose indexes count decoded rows. Bare text goes under `owner`. */
  addErrors(errors: ErrorInput, owner = ''): void {
    for (const [name, message] of errorEntries(errors)) {
      addError(this.errors, name ? this.locate(parseName(name)) : owner, message)
    }
  }

  private addThrown(name: string, thrown: unknown, message: string | undefined): void {
    if (isFormError(thrown)) {
      this.addErrors(thrown.errors, name)
      return
    }
    this.settings.onThrown?.(thrown)
    addError(this.errors, name, message ?? say(this.settings.messages, 'unreadable'))
  }

  private word(name: string, problem: Problem): string {
    const { messages } = this.settings
    // Of the messages about unread text, only those with an example of a format are made without that text.
    const quotes = problem instanceof Unread && problem.params !== undefined && !problem.key.endsWith('Like')
    if (!quotes && !this.inside) return say(messages, problem.key, problem.params)
    const path = parseName(name)
    const { root, secrets } = this
    const isGeneral = quotes && isSecretAt(root, path, secrets)
    const message = isGeneral ? say(messages, generalKey(root.at(path))) : say(messages, problem.key, problem.params)
    // The keys inside a secret may be those of a record, and so part of it.
    return this.inside && !isSecret(path, secrets, cluesAt(root, path)) ? `${this.inside}: ${message}` : message
  }

  /** The name that the input at a path was sent with. */
  private locate(path: readonly PropertyKey[]): string {
    let name = ''
    let field: Field | undefined = this.root
    let entry = this.entries
    this.inside = ''
    for (const part of path) {
      let key: Segment = typeof part === 'number' ? part : String(part)
      // What a transform made of one input's text has no inputs of its own.
      if (name && !(entry instanceof Group) && isOneInput(field, entry)) {
        this.inside = childName(this.inside, key)
        continue
      }
      if (typeof key === 'string' && field?.list && !field.fields.has(key) && !field.rest) key = toSegment(key)
      const isRow = typeof key === 'number' && (!field?.object || field.list || field.open)
      field = field?.child(key)
      if (isRow && entry instanceof Group) key = entry.indexes?.[key as number] ?? key
      entry = entry instanceof Group ? entry.get(typeof key === 'string' ? toSegment(key) : key) : undefined
      name = isRow ? `${name}[${key}]` : childName(name, String(key))
    }
    return name
  }
}

function isOneInput(field: Field | undefined, entry: Entry): boolean {
  if (!field?.scalar) return false
  return (!field.list && !field.object) || (typeof entry === 'string' && field.has('preprocess'))
}

/** The message that asks for a field's kind of value, and says nothing of what was sent. */
function generalKey(field: Field | undefined): Problem['key'] {
  for (const { kind, whole, format } of field?.descriptions ?? []) {
    if (whole) return 'integer'
    if (kind === 'number' || kind === 'date') return kind
    if (format?.name === 'date' || format?.name === 'time') return format.name
    if (format?.name === 'datetime') return 'dateTime'
  }
  return 'invalid'
}
