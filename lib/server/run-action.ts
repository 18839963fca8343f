import { prettifyError, safeParseAsync } from 'zod/v4/core'
import {
  type ErrorInput,
  type FormResult,
  isFormError,
  isFormResult,
  type Messages,
  say,
  toFormData,
} from '../core/index.js'
import type { Schema } from '../decode/index.js'
import { malformed, Submission, secretKeys } from '../decode/index.js'
import { Answer } from './answer.js'
import { checkSetup } from './check-setup.js'
import { rethrowControlFlow } from './control-flow.js'
import { evaluate, refuse } from './evaluate.js'
import { fail, isFailure } from './failure.js'
import { type CallDetails, type Chain, type MiddlewareCall, runChain } from './middleware.js'
import { type FormOptions, type MaybePromise, messagesSoFar, resolveSettings } from './options.js'

/** An action as `withForm` was given it. */
export interface ActionSetup {
  schema: Schema | ((call: { ctx: object }) => MaybePromise<Schema>)
  handler: (data: unknown, call: object) => unknown
  options: FormOptions<object>
  middleware: Chain<FormResult>['middleware']
  /** Where each request gets its own schema: the keys that `secret()` has marked in any so far. */
  markedSecrets?: Set<string>
  /** The function that `withForm` returned. React writes `$$id` on it when a build exports it as an action. */
  action?: object & { $$id?: string }
}

/** Answers one call. Whatever the arguments are, it gives a result or throws Next.js's own control flow. */
export function runAction(setup: ActionSetup, args: unknown[]): Promise<FormResult> {
  return runChain(new ActionCall(setup, args))
}

class ActionCall implements Chain<FormResult> {
  readonly middleware: Chain<FormResult>['middleware']
  private readonly answer: Answer
  private readonly input: unknown
  private readonly bound: unknown[]
  private converted: FormData | undefined

  constructor(
    private readonly setup: ActionSetup,
    args: unknown[],
  ) {
    const { schema, options, middleware } = setup
    const fixed = typeof schema === 'function' ? undefined : schema
    this.middleware = middleware
    this.input = args.at(-1)
    // Between the bound arguments and the input there may be a previous state, which is never read.
    this.bound = args.slice(0, Math.min(options.args?.length ?? 0, args.length - 1))
    this.answer = new Answer(new Submission(this.input, options, fixed), options)
    this.answer.schema = fixed
  }

  call(ctx: object, next: MiddlewareCall<object>['next']): MiddlewareCall<object> {
    const { setup, answer, bound } = this
    const formData = (): FormData => this.formData()
    return {
      ctx,
      next,
      fail,
      intent: answer.intent,
      get formData() {
        return formData()
      },
      get '~call'() {
        const messages = (): ReturnType<typeof messagesSoFar> => messagesSoFar(setup.options, ctx)
        return { ...identify(setup), args: bound, submissionId: answer.submission.page?.id, messages }
      },
    }
  }

  async end(ctx: object): Promise<unknown> {
    const { answer, setup } = this
    const { handler, options } = setup
    const schema = await this.schemaFor(ctx)
    answer.schema = schema
    const settings = await resolveSettings(options, ctx)
    const args = options.args ? await this.parseArgs(options.args) : []
    const evaluation = args
      ? await evaluate(answer, schema, settings, options.secrets)
      : refuse(answer, malformed().problem, settings)
    if (evaluation.status === 'editing') return evaluation
    if (evaluation.status === 'error')
      return asOutcome(await options.onInvalid?.(evaluation, { ctx, fail })) ?? evaluation

    const formData = (): FormData => this.formData()
    const returned = await handler(evaluation.data, {
      ctx,
      fail,
      args,
      get formData() {
        return formData()
      },
    })
    if (isFailure(returned)) return returned
    if (isFormError(returned)) throw returned
    return answer.success(options.responds ? await parseResponse(options.responds, returned) : returned)
  }

  settle(outcome: unknown, ctx: object): MaybePromise<FormResult> {
    if (isFailure(outcome)) return this.failWith(outcome['~failure'], ctx)
    if (isFormResult(outcome)) return this.answer.adopt(outcome)
    throw new TypeError('withForm: a middleware must return next() or fail().')
  }

  async recover(thrown: unknown, ctx: object): Promise<FormResult> {
    rethrowControlFlow(thrown)
    if (isFormError(thrown)) return this.failWith(thrown.errors, ctx)
    const { onError = logError } = this.setup.options
    try {
      const outcome = asOutcome(await onError(thrown, { ctx, fail }))
      if (outcome) return await this.settle(outcome, ctx)
    } catch (thrownAgain) {
      rethrowControlFlow(thrownAgain)
      if (isFormError(thrownAgain)) return this.failWith(thrownAgain.errors, ctx)
      for (const error of new Set([thrown, thrownAgain])) logError(error)
    }
    return this.failWith({}, ctx)
  }

  private async failWith(given: ErrorInput, ctx: object): Promise<FormResult> {
    const answer = this.answer.schema ? this.answer : await this.answerWithoutSchema(ctx)
    const errors = answer.submission.locate(given, answer.schema)
    if (!errors.formErrors.length && !Object.keys(errors.fieldErrors).length) {
      errors.formErrors.push(sayUnexpected(await messagesSoFar(this.setup.options, ctx)))
    }
    return answer.failure(errors)
  }

  // The call stopped before its own schema was made. Another caller's may lack its fields, but does name secrets.
  private async answerWithoutSchema(ctx: object): Promise<Answer> {
    const { setup } = this
    if (!setup.markedSecrets) await this.schemaFor(ctx).catch(() => undefined)
    const options = { ...setup.options, secrets: [...(setup.options.secrets ?? []), ...(setup.markedSecrets ?? [])] }
    return new Answer(new Submission(this.input, options), options)
  }

  private async schemaFor(ctx: object): Promise<Schema> {
    const { setup } = this
    if (typeof setup.schema !== 'function') return setup.schema
    const schema = checkSetup(await setup.schema({ ctx }), setup.options, 'withForm')
    setup.markedSecrets ??= new Set()
    for (const key of secretKeys(schema)) setup.markedSecrets.add(key)
    return schema
  }

  private async parseArgs(schemas: readonly Schema[]): Promise<unknown[] | undefined> {
    const results = await Promise.all(schemas.map((schema, index) => safeParseAsync(schema, this.bound[index])))
    return results.every(({ success }) => success) ? results.map(({ data }) => data) : undefined
  }

  private formData(): FormData {
    const { input } = this
    if (input instanceof FormData) return input
    this.converted ??= this.answer.submission.refusal ? new FormData() : toFormData(input as object)
    return this.converted
  }
}

function identify(setup: ActionSetup): Pick<CallDetails, 'action' | 'unregistered'> {
  const id = setup.action?.$$id
  return id ? { action: id } : { action: String(setup.handler), unregistered: setup }
}

async function parseResponse(responds: Schema, returned: unknown): Promise<unknown> {
  const { data, error } = await safeParseAsync(responds, returned)
  if (!error) return data
  throw new TypeError(`withForm: the handler returned a value that breaks \`responds\`.\n${prettifyError(error)}`, {
    cause: error,
  })
}

function asOutcome(returned: unknown): unknown {
  if (isFormError(returned)) return fail(returned.errors)
  return isFailure(returned) || isFormResult(returned) ? returned : undefined
}

function sayUnexpected(messages: Partial<Messages> | undefined): string {
  try {
    return say(messages, 'unexpected')
  } catch (error) {
    logError(error)
    return say(undefined, 'unexpected')
  }
}

function logError(error: unknown): void {
  console.error('withform: an action threw.', error)
}
