import type { FormEditing, FormFailure } from '../core/index.js'
import { isWithin, type Problem, type Progress, say, stepOf } from '../core/index.js'
import type { Schema, Settings, Verdict } from '../decode/index.js'
import { malformed } from '../decode/index.js'
import type { Answer } from './answer.js'
import { editRows } from './edit-rows.js'
import type { MaybePromise } from './options.js'

/** Either the data for a handler, or the whole answer. */
export type Evaluation = { status: 'success'; data: unknown } | FormFailure | FormEditing

/** Does what a submission asks for: validates it, checks a step, or applies a button. */
export function evaluate(
  answer: Answer,
  schema: Schema,
  settings: Settings,
  secrets?: readonly string[],
): MaybePromise<Evaluation> {
  const { submission, progress } = answer
  const { intent } = submission
  answer.schema = schema
  submission.fill(schema)
  if (submission.refusal) return refuse(answer, submission.refusal, settings)
  if (intent && 'list' in intent) {
    const edited = editRows(answer, schema, intent, secrets)
    return 'status' in edited ? edited : refuse(answer, edited, settings)
  }
  if (intent && intent.type !== 'validate' && !progress) return refuse(answer, malformed().problem, settings)
  if (intent?.type === 'back' && progress) return goTo(answer, progress, Math.max(progress.step - 1, 0))

  if (progress && !answer.isAtEnd) {
    if (reportPasswordInput(progress, submission.page?.secrets)) return refuse(answer, { key: 'unexpected' }, settings)
    answer.values()
    for (const name of progress.steps.slice(progress.step + 1).flat()) submission.mask(name)
  }
  const verdict = submission.validate(schema, settings)
  return verdict instanceof Promise ? verdict.then((settled) => conclude(answer, settled)) : conclude(answer, verdict)
}

export function refuse(answer: Answer, { key, params }: Problem, { messages }: Settings): FormFailure {
  return answer.failure({ fieldErrors: {}, formErrors: [say(messages, key, params)] })
}

// The schema's own secrets are refused when the action is made. Only the page knows which inputs hide their text.
// Any caller can claim one, so it is logged and not thrown.
function reportPasswordInput({ steps, step }: Progress, patterns: readonly string[] = []): boolean {
  const name = steps[step]?.find((field) => patterns.some((pattern) => isWithin(pattern, field)))
  if (name === undefined) return false
  const error = new TypeError(
    `withForm: "${name}" has an input for a password or a card, which is never written into a page, so it cannot travel between steps. Move it to the last step.`,
  )
  console.error('withform: a step was refused.', error)
  return true
}

function conclude(answer: Answer, verdict: Verdict): Evaluation {
  const { progress, intent, submission } = answer
  if (!progress || answer.isAtEnd || submission.refusal) {
    if (verdict.errors) return answer.failure(verdict.errors, { invalid: true })
    return intent === 'submit' ? { status: 'success', data: verdict.data } : answer.editing()
  }
  const errors = Object.entries(verdict.errors?.fieldErrors ?? {}).filter(
    ([name]) => stepOf(name, progress.steps) === progress.step,
  )
  if (errors.length)
    return answer.failure({ fieldErrors: Object.fromEntries(errors), formErrors: [] }, { invalid: true })
  return intent === 'validate' ? answer.editing() : goTo(answer, progress, progress.step + 1)
}

function goTo(answer: Answer, progress: Progress, step: number): FormEditing {
  // A step is reached once its inputs have been sent; until then they show their defaults.
  return answer.editing(undefined, { progress: { ...progress, step } })
}
