import type {
  ErrorInput,
  Errors,
  Intent,
  MessageKey,
  NamedData,
  Page,
  PageNotes,
  Problem,
  Values,
} from '../core/index.js'
import { isFormError, isPlainObject, own, parseIntent, say } from '../core/index.js'
import { fieldOf, prepare } from './adapter.js'
import { Filler } from './base/fill.js'
import { Place } from './base/place.js'
import { namesLeftOut } from './base/whole.js'
import { type Entry, entryAt } from './entries/entry.js'
import { type Limits, malformed, Refusal, resolveLimits } from './entries/limits.js'
import { applyPage, markSpellings, parsePage, setEntry } from './entries/page.js'
import { receiveFiles } from './entries/receive.js'
import { EntryTree } from './entries/tree.js'
import { ReadContext, type Source } from './read/context.js'
import { ErrorCollector, type ErrorSettings } from './result/errors.js'
import { ValueCollector } from './result/values.js'
import type { Outcome, RunSettings } from './run/runner.js'
import { Field } from './schema/field.js'
import type { Schema } from './schema/schema.js'
import { Unread } from './unread.js'

/** How a submission is taken in. None of it depends on who is calling. */
export interface SubmissionOptions {
  /** By default `form` for FormData and URLSearchParams, and `data` for a plain object. */
  source?: Source | undefined
  limits?: Partial<Limits> | undefined
  secrets?: readonly string[] | undefined
  steps?: readonly (readonly string[])[] | undefined
  /** Set for an action that merges. */
  current?: unknown
}

/** How its text is read and its errors are worded. */
export interface Settings extends RunSettings, ErrorSettings {
  locale?: string | undefined
  timeZone?: string | undefined
}

export type Verdict = { data: unknown; errors?: undefined } | { errors: Errors }

const NONE: readonly string[] = []
const NO_FIELDS = new Field([])

/** The entries of one submission, sorted once. They can then be validated against a schema, and sent back. */
export class Submission {
  /** Why it was refused whole: it is junk, or past a limit. */
  refusal: Problem | undefined
  intent: Intent | undefined
  /** What the hook sent beside the entries. */
  page: Page | undefined
  readonly limits: Limits
  /** What {@link fill} has put in, by name. It is `undefined` until then. */
  taken: NamedData[] | undefined
  /** The fields that have no value and must not have one made up, each with the reason. */
  missing: Map<string, MessageKey> | undefined
  /** How many files {@link receive} has found for each upload field. */
  posted: Map<string, number> | undefined
  readonly tree: EntryTree
  secrets: readonly string[]
  private readonly source: Source
  private readonly merges: boolean
  private oversized = false

  /** `schema`, where it is known already, says whether a plain object's dotted keys are names or just keys. */
  constructor(input: unknown, options: SubmissionOptions, schema?: Schema) {
    const isData = !(input instanceof FormData) && isPlainObject(input)
    this.source = options.source ?? (isData ? 'data' : 'form')
    this.limits = resolveLimits(options.limits)
    this.secrets = options.secrets ?? NONE
    this.merges = options.current !== undefined
    this.tree = new EntryTree(this.limits)
    try {
      if (this.source === 'json') this.tree.root.own = this.tree.fromData(input, 0)
      else this.tree.addInput(input, !isData || !schema || !fieldOf(schema).rest)
      this.readLibraryFields(options.steps)
    } catch (thrown) {
      this.refuse(thrown)
    }
    if (schema) this.fill(schema)
  }

  /** Adds the values that the hook sent for fields with no input. Only the first call does anything. */
  fill(schema: Schema): void {
    const { page, tree } = this
    if (!page || this.taken || this.refusal) return
    const root = new Place(fieldOf(schema), this.limits)
    const filler = new Filler(tree, page)
    this.taken = filler.taken
    this.withinLimits(() => {
      if (page.held || page.fallback || page.omitted) filler.run(root, this.merges && page.merge !== undefined)
      if (filler.taken.length) markSpellings(tree.root, page)
      this.missing = new Map(filler.missing.map((name) => [name, 'notCarried']))
      for (const name of page.whole ? namesLeftOut(root, tree.root) : []) {
        tree.countEntry()
        this.missing.set(name, 'required')
      }
    })
  }

  /** Stores the files posted for upload fields, and puts tickets in their place. A live check stores nothing. */
  receive(schema: Schema): Promise<void> | undefined {
    if (!this.tree.hasFiles || this.refusal || this.intent?.type === 'validate') return undefined
    this.posted = new Map()
    return receiveFiles(fieldOf(schema), this.tree.root, this.posted)
  }

  /** Runs more work on the entries. Past a limit it gives `undefined`, and the submission is refused. */
  withinLimits<TResult>(work: () => TResult): TResult | undefined {
    try {
      return work()
    } catch (thrown) {
      this.refuseLate(thrown)
      return undefined
    }
  }

  contextFor({ locale, timeZone }: Settings): ReadContext {
    return new ReadContext(this.source, this.limits, locale, timeZone ?? this.page?.timeZone, this.secrets)
  }

  /** Decodes the input and runs the schema once. It is a promise only if the schema has async parts. */
  validate(schema: Schema, settings: Settings): Verdict | Promise<Verdict> {
    this.fill(schema)
    if (this.refusal) return refused(this.refusal, settings)
    const context = this.contextFor(settings)
    try {
      const { read, run } = prepare(schema)
      const outcome = run(read(this.entries, context), context, settings)
      if (!(outcome instanceof Promise)) return this.conclude(outcome, schema, settings)
      return outcome.then(
        (settled) => this.conclude(settled, schema, settings),
        (thrown: unknown) => this.recover(thrown, schema, settings),
      )
    } catch (thrown) {
      return this.recover(thrown, schema, settings)
    }
  }

  /** The app's own errors, under the names that were sent. */
  locate(errors: ErrorInput, schema: Schema | undefined): Errors {
    const collector = new ErrorCollector(schema ? fieldOf(schema) : NO_FIELDS, this.entries, this.secrets, {})
    collector.addErrors(errors)
    return collector.errors
  }

  /**
   * The text to send back; with no schema, of every name. Names of secrets and files that it leaves out are added to
   * `withheld`.
   */
  values(schema: Schema | undefined, withheld?: PageNotes['withheld']): Values {
    if (this.oversized) return {}
    return new ValueCollector(this.secrets, withheld).values(fieldOf(schema), this.tree.root)
  }

  has(name: string): boolean {
    return entryAt(this.tree.root, name) !== undefined
  }

  /** Makes a field fail before any of its callbacks run. Take the {@link values} first. */
  mask(name: string): void {
    setEntry(this.tree, name, new Unread('required'))
  }

  private get entries(): Entry {
    return this.source === 'json' ? this.tree.root.own : this.tree.root
  }

  private readLibraryFields(steps: SubmissionOptions['steps']): void {
    const { tree } = this
    if (tree.page !== undefined) {
      this.page = parsePage(tree.page)
      // Only the author can say that a name is no secret.
      const hidden = this.page.secrets?.filter((name) => !name.startsWith('!'))
      if (hidden?.length) this.secrets = [...this.secrets, ...hidden]
      applyPage(tree, this.page, steps)
    }
    if (tree.intent === undefined) return
    this.intent = parseIntent(tree.intent)
    if (!this.intent) throw malformed()
  }

  private conclude(outcome: Outcome, schema: Schema, settings: Settings): Verdict {
    if (!outcome.issues && !this.missing?.size) return { data: outcome.value }
    const { entries, groups } = this.tree
    const collector = new ErrorCollector(fieldOf(schema), this.entries, this.secrets, settings, entries + groups)
    for (const issue of outcome.issues ?? []) collector.addIssue(issue)
    if (this.missing) addMissing(collector.errors, this.missing, settings)
    return { errors: collector.errors }
  }

  private recover(thrown: unknown, schema: Schema, settings: Settings): Verdict {
    if (isFormError(thrown)) return { errors: this.locate(thrown.errors, schema) }
    return refused(this.refuseLate(thrown), settings)
  }

  private refuseLate(thrown: unknown): Problem {
    const problem = this.refuse(thrown)
    // All entries were taken in, and a page without JavaScript has only the result to get its text back from.
    if (this.page?.drawn) this.oversized = false
    return problem
  }

  private refuse(thrown: unknown): Problem {
    if (!(thrown instanceof Refusal)) throw thrown
    this.refusal = thrown.problem
    this.oversized = thrown.problem.key !== 'malformed'
    return thrown.problem
  }
}

function refused({ key, params }: Problem, { messages }: Settings): Verdict {
  return { errors: { fieldErrors: {}, formErrors: [say(messages, key, params)] } }
}

function addMissing({ fieldErrors }: Errors, missing: Map<string, MessageKey>, { messages }: Settings): void {
  for (const [name, key] of missing) {
    // The schema may have the author's own words for a required field, but would not say why a value is missing.
    if (key !== 'required' || !own(fieldErrors, name)) fieldErrors[name] = [say(messages, key)]
  }
}
