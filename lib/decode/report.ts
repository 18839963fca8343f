import {
  addError,
  childName,
  type ErrorInput,
  type Errors,
  errorEntries,
  isFormError,
  isListed,
  isSecretName,
  type Messages,
  own,
  type Problem,
  parseName,
  type Segment,
  say,
  toSegment,
} from '../core/index.js'
import { authorMessage } from './author-message.js'
import type { Issue } from './definition.js'
import type { Layout } from './layout.js'
import { problemOf } from './problems.js'
import { Group, type Sent } from './sent.js'
import { Unread } from './unread.js'

export interface ReportOptions {
  messages?: Partial<Messages> | undefined
  secrets?: readonly string[] | undefined
  /** Sees what each parser threw, and may throw it on. */
  onThrown?: ((thrown: unknown) => void) | undefined
}

// One input, such as JSON text, may hold any number of mistakes.
const MESSAGES_FROM_INSIDE = 10

/** Collects errors under the names that were sent. */
export class Report implements Errors {
  readonly fieldErrors: Errors['fieldErrors'] = {}
  readonly formErrors: string[] = []
  // Set by `nameOf`: whether the place is marked secret, and the part of the path that lies inside its input.
  private secret = false
  private inside = ''
  // Characters left for names: one long name that was sent may head those of many fields that were not.
  private room = 10_000_000

  constructor(
    private readonly layout: Layout | undefined,
    private readonly root: Sent,
    private readonly options: ReportOptions,
  ) {}

  addIssue(issue: Issue, above?: PropertyKey[]): void {
    const path = above ? above.concat(issue.path ?? []) : (issue.path ?? [])
    if (issue.bundled) {
      for (const inner of issue.bundled) this.addIssue(inner, path)
    } else if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys ?? []) this.addMessage(issue, this.nameOf([...path, key]))
    } else if (issue.thrown === undefined) this.addMessage(withTag(issue), this.nameOf(path))
    else if (isFormError(issue.thrown)) this.addErrors(issue.thrown.errors, this.nameOf(path))
    else {
      this.options.onThrown?.(issue.thrown)
      addError(this, this.nameOf(path), (!issue.problem && issue.message) || say(this.options.messages, 'unreadable'))
    }
  }

  /** Adds the app's own errors, whose indexes count decoded rows. Bare text goes under `owner`. */
  addErrors(errors: ErrorInput, owner = ''): void {
    for (const [name, message] of errorEntries(errors)) {
      addError(this, name ? this.nameOf(parseName(name)) : owner, message)
    }
  }

  addProblem({ key, params }: Problem): void {
    addError(this, '', say(this.options.messages, key, params))
  }

  private addMessage(issue: Issue, name: string): void {
    this.room -= name.length
    if (this.room < 0) return
    if (this.inside && (own(this.fieldErrors, name)?.length ?? 0) >= MESSAGES_FROM_INSIDE) return
    const authors = (issue.problem ? undefined : issue.message) || authorMessage(issue)
    if (authors) {
      addError(this, name, authors)
      return
    }
    const { messages, secrets = [] } = this.options
    let { key, params } = issue.problem ?? (issue.input instanceof Unread ? issue.input : problemOf(issue, messages))
    const quotesInput = key === 'ambiguousNumber' || key === 'ambiguousDate'
    if (quotesInput && (this.secret || isSecretName(name) || isListed(name, secrets))) {
      key = key === 'ambiguousNumber' ? 'number' : 'date'
    }
    const message = say(messages, key, params)
    addError(this, name, this.inside && !this.secret ? `${this.inside}: ${message}` : message)
  }

  private nameOf(path: readonly PropertyKey[]): string {
    let name = ''
    let layout = this.layout
    let sent: Sent = this.root
    this.secret = false
    this.inside = ''
    for (const part of path) {
      let key: Segment = typeof part === 'number' ? part : String(part)
      // What a transform made of one input's text has no inputs of its own.
      if (name && !(sent instanceof Group) && isOneInput(layout, sent)) {
        this.inside = childName(this.inside, key)
        continue
      }
      const isRow = typeof key === 'number' && (!layout || layout.list || layout.open)
      layout = layout?.child(key)
      this.secret ||= layout?.secret === true
      if (isRow && sent instanceof Group) key = sent.indexes?.[key as number] ?? key
      sent = sent instanceof Group ? sent.get(typeof key === 'string' ? toSegment(key) : key) : undefined
      name = isRow ? `${name}[${key}]` : childName(name, String(key))
    }
    return name
  }
}

function isOneInput(layout: Layout | undefined, sent: Sent): boolean {
  if (!layout?.scalar) return false
  const isText = typeof sent === 'string' && layout.plans.some(({ kind }) => kind === 'prepared')
  return isText || (!layout.list && !layout.object)
}

// For an unknown tag zod names the tag's path, but gives the whole object as the input.
function withTag(issue: Issue): Issue {
  const { discriminator } = issue as { discriminator?: string }
  if (issue.code !== 'invalid_union' || discriminator === undefined) return issue
  const tag = (issue.input as Record<string, unknown>)[discriminator]
  return { ...issue, input: tag instanceof Unread ? tag : new Unread(tag === undefined ? 'requiredChoice' : 'choice') }
}
