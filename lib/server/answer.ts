import type { Errors, FormEditing, FormFailure, FormResult, FormSuccess, Values } from '../core/index.js'
import { type NamedData, type PageNotes, type Progress, stepOf, type Value, withValue } from '../core/index.js'
import type { Schema, Submission } from '../decode/index.js'
import { patternsOf, publicBase, secretKeys } from '../decode/index.js'
import type { ParseOptions } from './options.js'
import { withOtherInputs } from './other-inputs.js'

type Notes = { [TKey in keyof PageNotes]: PageNotes[TKey] | undefined }

/** Makes the results of one call: each has the values to send back, and what the hook needs to show them. */
export class Answer {
  /** Until a schema is known, every name that is no default secret is sent back. */
  schema: Schema | undefined
  withheld: PageNotes['withheld']
  /** Where a multi-step form stands; `undefined` for any other, and for a call that names no step. */
  readonly progress: Progress | undefined
  private echoed: Values | undefined

  constructor(
    readonly submission: Submission,
    private readonly options: Pick<ParseOptions, 'steps' | 'secrets'>,
  ) {
    const { page, intent } = submission
    const { steps } = options
    if (page?.drawn) this.withheld = Object.fromEntries(page.withheld ?? [])
    const step = page?.step ?? (intent?.type === 'next' || intent?.type === 'back' ? 0 : undefined)
    if (!steps || step === undefined) return
    this.progress = progressIn(steps, step, page?.reached)
  }

  get intent(): 'submit' | 'edit' | 'validate' {
    const type = this.submission.intent?.type
    if (type === 'validate') return type
    return (type && type !== 'next') || !this.isAtEnd ? 'edit' : 'submit'
  }

  get isAtEnd(): boolean {
    return !this.progress || this.progress.step === this.progress.steps.length - 1
  }

  values(): Values {
    // The browser that asks for a live check still has its text.
    if (this.submission.intent?.type === 'validate') return {}
    this.echoed ??= this.echo(this.submission, this.withheld)
    return this.echoed
  }

  /** The text of some entries, to send back. In a form with several actions, that of the others' inputs too. */
  echo(submission: Submission, withheld?: PageNotes['withheld']): Values {
    const { schema } = this
    const values = submission.values(schema, withheld)
    const hasOtherActions = schema && this.submission.page?.form !== undefined
    return hasOtherActions ? withOtherInputs(values, submission, schema, withheld) : values
  }

  success<TData>(data: TData, saved?: PageNotes['saved']): FormSuccess<TData> {
    const result: FormSuccess<TData> = { status: 'success', data }
    const { page } = this.submission
    const hasOtherActions = page?.secondary || page?.form !== undefined
    const covers = saved && hasOtherActions && this.schema ? { covers: patternsOf(this.schema) } : undefined
    if (page?.form !== undefined) return this.noted(result, { kept: this.values(), saved, ...covers })
    if (page?.keep) return this.noted(result, { kept: this.values(), withheld: undefined, saved })
    return saved && page?.id !== undefined ? Object.assign(result, { page: { saved, ...covers } }) : result
  }

  failure({ fieldErrors, formErrors }: Errors, notes?: Pick<PageNotes, 'invalid' | 'conflicts'>): FormFailure {
    const result: FormFailure = { status: 'error', fieldErrors, formErrors, values: this.values() }
    return this.noted(result, { invalid: false, ...notes, progress: this.progressFor(result) })
  }

  editing(values = this.values(), notes?: PageNotes): FormEditing {
    return this.noted({ status: 'editing', values }, notes)
  }

  /** A result that the app made by hand, with what the hook needs put back. */
  adopt(result: FormResult): FormResult {
    if (result.status !== 'error' || 'page' in result) return result
    return this.noted({ ...result, values: result.values ?? this.values() }, { progress: this.progressFor(result) })
  }

  // The last submit takes the person to the first step that has an error.
  private progressFor({ fieldErrors }: Errors): Progress | undefined {
    const { progress } = this
    if (!progress || this.intent !== 'submit') return progress
    const steps = new Set(Object.keys(fieldErrors).map((name) => stepOf(name, progress.steps)))
    steps.delete(-1)
    return { ...progress, step: Math.min(progress.step, ...steps) }
  }

  // Without JavaScript the next page has only the result to get its base from.
  private baseAfter(conflicts: PageNotes['conflicts'] = [], secrets: readonly string[]): PageNotes['merge'] {
    const { submission } = this
    // The other actions of a form may have keys that this one lacks.
    const schema = submission.page?.form === undefined ? this.schema : undefined
    const merge = publicBase(submission, schema, [...submission.secrets, ...secrets])
    if (!merge) return undefined
    const move = (base: Values, [name, theirs]: NamedData): Values => withValue(base, name, theirs as Value)
    return { ...merge, base: conflicts.reduce(move, merge.base as Values) }
  }

  private noted<TResult extends FormResult>(result: TResult, notes?: Notes): TResult {
    const { page } = this.submission
    if (page?.id === undefined && !this.progress && !notes?.redirect) return result
    // A step's page says nothing about the inputs of another step.
    const drawn = (notes?.progress ?? this.progress)?.step === this.progress?.step ? page?.drawn : undefined
    const secrets = [...(this.options.secrets ?? []), ...(this.schema ? secretKeys(this.schema) : [])]
    // The success of another action may leave most of the form unsaved.
    const keepsBase = page?.drawn && (result.status !== 'success' || page.form !== undefined)
    const all: Notes = {
      form: page?.form,
      merge: keepsBase ? this.baseAfter(notes?.conflicts, secrets) : undefined,
      withheld: this.withheld,
      progress: this.progress,
      drawn,
      exact: page?.drawn && page.exact,
      secrets,
      ...notes,
    }
    // An action without steps leaves the page on the step where it was.
    if (page?.drawn && page.steps?.length && !this.progress)
      all.progress = progressIn(page.steps, page.step ?? 0, page.reached)
    return { ...result, page: Object.fromEntries(Object.entries(all).filter(([, note]) => note !== undefined)) }
  }
}

function progressIn(steps: Progress['steps'], step: number, reached = 0): Progress {
  const last = steps.length - 1
  return { steps, step: Math.min(step, last), reached: Math.min(Math.max(step, reached), last) }
}
