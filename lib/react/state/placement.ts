import { listOf, type Progress, stepOf } from '../../core/index.js'
import type { FieldErrors, FormState } from './state.js'

/** What a page has, by a field's key. */
export interface Places {
  hasInput(key: string): boolean
  /** The markup reads this field's errors. */
  hasMessage(key: string): boolean
}

/**
 * Finds each error its place. One about `tags[1]` goes to `tags` where that is one input or one group; one that has no
 * input is noted, unless it waits on another step.
 */
export function placeErrors(state: FormState, places: Places): FormState {
  const errors = new Map<string, FieldErrors>()
  const inputless = new Map<string, boolean>()
  let hasMoved = false
  for (const [from, error] of state.errors) {
    const key = placeOf(from, places)
    const messages = new Set([...(errors.get(key)?.messages ?? []), ...error.messages])
    errors.set(key, { ...error, messages: [...messages] })
    hasMoved ||= key !== from
    // Only the main action takes the person to the step of an error.
    const isDue = state.failedAction !== undefined || isOnStep(key, state.progress)
    if (!places.hasInput(key) && isDue) inputless.set(key, places.hasMessage(key))
  }
  const isKnown = [...errors.keys()].every((key) => inputless.get(key) === state.inputless.get(key))
  if (!hasMoved && isKnown) return state
  return { ...state, errors: hasMoved ? errors : state.errors, inputless }
}

export function placeOf(key: string, { hasInput }: Pick<Places, 'hasInput'>): string {
  return !hasInput(key) && hasInput(listOf(key)) ? listOf(key) : key
}

/** Whether a field belongs to the step on show, or to none. */
export function isOnStep(name: string, progress: Progress | undefined): boolean {
  return !progress || [-1, progress.step].includes(stepOf(name, progress.steps))
}

/** The form's own errors, and those that nothing else on the page would show. */
export function formErrorsOf({ formErrors, errors, inputless }: FormState): string[] {
  const unseen = [...errors].filter(([key]) => inputless.get(key) === false)
  return [...new Set([...formErrors, ...unseen.flatMap(([, { messages }]) => messages)])]
}
