import {
  errorEntries,
  type FormFailure,
  type FormResult,
  isFormResult,
  type PageNotes,
  parseName,
} from '../core/index.js'
import { Comparison, malformed, parseValue, type Schema, Submission } from '../decode/index.js'
import type { ActionSchema } from './action-schema.js'
import { Answer } from './answer.js'
import { redirectTarget } from './control-flow.js'
import { evaluate, refuse } from './evaluate.js'
import { formDataOf } from './form-data.js'
import { mergeWith } from './merge.js'
import { type FormOptions, messagesSoFar, resolveSettings } from './options.js'
import { type Failure, fail } from './pipeline/failure.js'
import type { CallDetails, MiddlewareCall } from './pipeline/middleware.js'
import { failWith } from './pipeline/refusals.js'
import { type Call, type Origin, runPipeline, type Setup, type Validation } from './pipeline/run.js'

/** An action as `withForm` was given it. */
export interface ActionSetup extends Setup {
  schema: ActionSchema
  handler: (data: unknown, call: object) => unknown
  options: FormOptions<object> & { current?: (call: object) => unknown }
  /** The function that `withForm` returned. React writes `$$id` on it when a build exports it as an action. */
  action?: object & { $$id?: string }
}

/** Answers one call. Whatever the arguments are, it gives a result or throws Next.js's own control flow. */
export function runAction(setup: ActionSetup, args: unknown[]): Promise<FormResult> {
  const call = new ActionCall(setup, args)
  const result = runPipeline(call)
  return call.isFromHook ? result.catch((thrown: unknown) => call.reportRedirect(thrown)) : result
}

class ActionCall implements Call<FormResult> {
  readonly kind = 'action'
  readonly helpers = { fail }
  private readonly answer: Answer
  private readonly input: unknown
  private readonly bound: unknown[]
  private readonly handler = { hasStarted: false }
  private converted: FormData | undefined
  private saved: PageNotes['saved']

  constructor(
    readonly setup: ActionSetup,
    args: unknown[],
  ) {
    const { options } = setup
    const { fixed } = setup.schema
    this.input = args.at(-1)
    // Between the bound arguments and the input there may be a previous state, which is never read.
    this.bound = args.slice(0, Math.min(options.args?.length ?? 0, args.length - 1))
    this.answer = new Answer(new Submission(this.input, options, fixed), options)
    this.answer.schema = fixed
  }

  /** Whether the hook has made the call, with JavaScript. */
  get isFromHook(): boolean {
    return this.answer.intent === 'validate' || this.answer.submission.page?.hydrated === true
  }

  forMiddleware(ctx: object, next: MiddlewareCall<object>['next']): MiddlewareCall<object> {
    const call = this
    return {
      ctx,
      next,
      fail,
      intent: this.answer.intent,
      get formData() {
        return call.formData()
      },
      get '~call'() {
        return call.details(ctx)
      },
    }
  }

  async validate(ctx: object): Promise<Validation<FormResult>> {
    const { answer, setup } = this
    const { handler, options } = setup
    const schema = setup.schema.ready ?? (await setup.schema.forRequest(ctx))
    answer.schema = schema
    const settings = await resolveSettings(options, ctx)
    const args = options.args ? await this.parseArgs(options.args) : []
    const receiving = answer.submission.receive(schema)
    if (receiving) await receiving
    answer.submission.fill(schema)
    // The handler's `formData` must have what a per-request schema has just taken.
    if (!setup.schema.fixed) this.converted = undefined
    if (!args) return refused(refuse(answer, malformed().problem, settings))

    const current = answer.intent === 'submit' && !answer.submission.refusal ? options.current : undefined
    const merged = current && mergeWith(await current({ ctx, args, fail }), answer, schema, settings)
    if (merged && 'status' in merged) return { result: () => merged }
    let comparison = merged

    const result = await evaluate(answer, schema, settings, options.secrets)
    if (result.status === 'editing') return { result: () => result }
    if (result.status === 'error') return refused(result)
    this.saved = comparison?.tidied(result.data)

    const call = this
    const forHandler = {
      ctx,
      fail,
      args,
      get formData() {
        return call.formData()
      },
      get changed() {
        comparison ??= new Comparison(answer.submission, schema, settings)
        return comparison.changed
      },
    }
    this.handler.hasStarted = true
    return { runHandler: () => handler(result.data, forHandler) }
  }

  success(data: unknown): FormResult {
    return this.answer.success(data, this.saved)
  }

  async failure({ '~failure': errors }: Failure, ctx: object): Promise<FormResult> {
    if (!errorEntries(errors).length) {
      const messages = await messagesSoFar(this.setup.options, ctx)
      errors = failWith(fail, { key: 'unexpected' }, messages)['~failure']
    }
    const answer = this.answer.schema ? this.answer : await this.answerWithoutSchema(ctx)
    return answer.failure(answer.submission.locate(errors, answer.schema))
  }

  adopt(value: unknown, origin: Origin): FormResult | undefined {
    // What a handler returns is data, whatever it looks like.
    const mayAnswer = origin === 'middleware' || origin === 'hook'
    return mayAnswer && isFormResult(value) ? this.answer.adopt(value) : undefined
  }

  /**
   * The router follows a thrown redirect by itself, and the hook cannot tell one to a sign-in page from one after a
   * save. So where nothing was saved, or the form has left, the hook gets it as a result. All else is thrown on.
   */
  reportRedirect(thrown: unknown): FormResult {
    const { answer, handler } = this
    const redirect = redirectTarget(thrown)
    if (!redirect || (handler.hasStarted && !answer.submission.page?.left)) throw thrown
    return answer.editing({}, handler.hasStarted ? { redirect, saved: [] } : { redirect })
  }

  private details(ctx: object): CallDetails {
    return {
      ...identify(this.setup),
      args: this.bound,
      submissionId: this.answer.submission.page?.id,
      extras: this.extras(),
      handler: this.handler,
      messages: () => messagesSoFar(this.setup.options, ctx),
    }
  }

  private extras(): unknown[] {
    const { page, taken } = this.answer.submission
    // Until a request has its schema, nothing is taken, and so `formData` lacks these.
    const unread = taken ? [] : [page?.held, page?.fallback]
    return [page?.merge?.base, ...unread].filter(Boolean)
  }

  private async answerWithoutSchema(ctx: object): Promise<Answer> {
    const { setup } = this
    const { secrets = [] } = setup.options
    const marked = await setup.schema.knownSecrets(ctx)
    const submission = new Submission(this.input, { ...setup.options, secrets: [...secrets, ...marked] })
    // The result lists its secrets, and must not give away the names in another caller's schema.
    const keys = new Set([...this.formData().keys()].flatMap(parseName))
    return new Answer(submission, { ...setup.options, secrets: [...secrets, ...marked.filter((key) => keys.has(key))] })
  }

  private async parseArgs(schemas: readonly Schema[]): Promise<unknown[] | undefined> {
    const results = await Promise.all(schemas.map((schema, index) => parseValue(schema, this.bound[index])))
    return results.every(({ failure }) => failure === undefined) ? results.map(({ data }) => data) : undefined
  }

  private formData(): FormData {
    this.converted ??= formDataOf(this.input, this.answer.submission)
    return this.converted
  }
}

function refused(failure: FormFailure): Validation<FormResult> {
  return { invalid: failure, result: () => failure }
}

function identify(setup: ActionSetup): Pick<CallDetails, 'action' | 'unregistered'> {
  const id = setup.action?.$$id
  return id ? { action: id } : { action: String(setup.handler), unregistered: setup }
}
