import type { Errors, Messages, Page, PageNotes, Problem } from '../core/index.js'
import {
  type ErrorInput,
  type Intent,
  isFormError,
  isPlainObject,
  parseIntent,
  type Values,
  valueAt,
} from '../core/index.js'
import type { Payload, Schema } from './definition.js'
import { Echo } from './echo.js'
import { Gathering } from './gather.js'
import { rootLayout } from './layout.js'
import { type Limits, malformed, Refusal, resolveLimits } from './limits.js'
import { isPlain } from './plain.js'
import { type Plan, planOf } from './plan.js'
import { declareRows, graft, markExact, parsePage } from './read-page.js'
import { Reading, type Source } from './reading.js'
import { Report } from './report.js'
import { type Compiler, run } from './runner.js'
import { type Sent, sentAt } from './sent.js'
import { shadowOf } from './shadow.js'
import { Unread } from './unread.js'

/** How a submission is taken in. None of it depends on who is calling. */
export interface Intake {
  /** By default `form` for FormData and URLSearchParams, and `data` for a plain object. */
  source?: Source | undefined
  limits?: Partial<Limits> | undefined
  secrets?: readonly string[] | undefined
  steps?: readonly (readonly string[])[] | undefined
}

/** How its text is read and its errors are worded. */
export interface Settings {
  locale?: string | undefined
  timeZone?: string | undefined
  messages?: Partial<Messages> | undefined
  compile?: Compiler | undefined
  onThrown?: ((thrown: unknown) => void) | undefined
}

export type Verdict = { data: unknown; errors?: undefined } | { errors: Errors }

const NONE: readonly string[] = []

/** One submission, gathered once. It can then be validated against a schema, and echoed. */
export class Submission {
  /** Why it was refused whole: it is junk, or past a limit. */
  refusal: Problem | undefined
  intent: Intent | undefined
  /** What the hook sent beside the entries. */
  page: Page | undefined
  readonly limits: Limits
  private readonly gathering: Gathering
  private readonly source: Source
  private secrets: readonly string[]
  private oversized = false

  /** `schema`, where it is known already, says whether a plain object's dotted keys are names or just keys. */
  constructor(input: unknown, intake: Intake, schema?: Schema) {
    const isData = !(input instanceof FormData) && isPlainObject(input)
    this.source = intake.source ?? (isData ? 'data' : 'form')
    this.limits = resolveLimits(intake.limits)
    this.secrets = intake.secrets ?? NONE
    this.gathering = new Gathering(this.limits)
    try {
      if (this.source === 'json') this.gathering.root.own = this.gathering.fromData(input, 0)
      else this.gathering.addInput(input, !isData || !schema || !rootLayout(planOf(schema)).rest)
      this.readLibraryFields(intake.steps)
    } catch (thrown) {
      this.refuse(thrown)
    }
  }

  /** Decodes the input and runs the schema once. It is a promise only if the schema has async parts. */
  validate(schema: Schema, settings: Settings): Verdict | Promise<Verdict> {
    if (this.refusal) return this.refused(settings)
    const reading = new Reading(this.source, this.limits, settings.locale, settings.timeZone ?? this.page?.timeZone)
    try {
      const { plan, shadow, async } = programOf(schema)
      const value = plan.read(this.sent, reading)
      const context = { async, reading, compile: settings.compile, trial: undefined }
      const pending = run(shadow, { value, issues: [] }, context)
      if (!(pending instanceof Promise)) return this.conclude(pending, schema, settings)
      return pending.then(
        (payload) => this.conclude(payload, schema, settings),
        (thrown: unknown) => this.recover(thrown, schema, settings),
      )
    } catch (thrown) {
      return this.recover(thrown, schema, settings)
    }
  }

  /** The app's own errors, under the names that were sent. */
  locate(errors: ErrorInput, schema: Schema | undefined): Errors {
    const report = this.report(schema, {})
    report.addErrors(errors)
    return report
  }

  /** The text to send back. Names of secrets and files that it leaves out are added to `withheld`. */
  values(schema: Schema, withheld?: PageNotes['withheld']): Values {
    if (this.oversized) return {}
    return new Echo(this.secrets, withheld).values(rootLayout(planOf(schema)), this.gathering.root)
  }

  has(name: string): boolean {
    return sentAt(this.gathering.root, name) !== undefined
  }

  /** Makes a field fail before any of its callbacks run. Take the {@link values} first. */
  mask(name: string): void {
    graft(this.gathering, name, new Unread('required'))
  }

  private get sent(): Sent {
    return this.source === 'json' ? this.gathering.root.own : this.gathering.root
  }

  private readLibraryFields(steps: Intake['steps'] = []): void {
    const { gathering } = this
    if (gathering.page !== undefined) {
      const page = parsePage(gathering.page)
      this.page = page
      if (page.secrets?.length) this.secrets = [...this.secrets, ...page.secrets]
      for (const name of steps.filter((_, step) => step !== page.step).flat()) {
        const carried = page.carried && valueAt(page.carried, name)
        if (carried !== undefined && !this.has(name)) graft(gathering, name, carried)
      }
      declareRows(gathering, page.lists)
      markExact(gathering, page)
    }
    if (gathering.intent === undefined) return
    this.intent = parseIntent(gathering.intent)
    if (!this.intent) throw malformed()
  }

  private conclude(payload: Payload, schema: Schema, settings: Settings): Verdict {
    if (!payload.issues.length) return { data: payload.value }
    const report = this.report(schema, settings)
    for (const issue of payload.issues) report.addIssue(issue)
    return { errors: report }
  }

  private recover(thrown: unknown, schema: Schema, settings: Settings): Verdict {
    if (isFormError(thrown)) return { errors: this.locate(thrown.errors, schema) }
    this.refuse(thrown)
    // All was gathered, and a page without JavaScript has only the result to get its text back from.
    if (this.page?.drawn) this.oversized = false
    return this.refused(settings)
  }

  private refuse(thrown: unknown): void {
    if (!(thrown instanceof Refusal)) throw thrown
    this.refusal = thrown.problem
    this.oversized = thrown.problem.key !== 'malformed'
  }

  private refused(settings: Settings): Verdict {
    const report = this.report(undefined, settings)
    if (this.refusal) report.addProblem(this.refusal)
    return { errors: report }
  }

  private report(schema: Schema | undefined, { messages, onThrown }: Settings): Report {
    return new Report(schema && rootLayout(planOf(schema)), this.sent, { messages, onThrown, secrets: this.secrets })
  }
}

interface Program {
  plan: Plan
  shadow: Schema
  async: boolean
}

const programs = new WeakMap<Schema, Program>()

// One look-up in place of three, which shows on a small form.
function programOf(schema: Schema): Program {
  let program = programs.get(schema)
  if (!program) {
    program = { plan: planOf(schema), shadow: shadowOf(schema), async: !isPlain(schema) }
    programs.set(schema, program)
  }
  return program
}
