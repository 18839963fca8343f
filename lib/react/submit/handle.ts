/** What an outcome means for a form: how its state goes on, and what happens once that is on the page. */
import { type FormFailure, type FormResult, isSame } from '../../core/index.js'
import { focus } from '../dom/focus.js'
import { focusField, focusWhere, revealWhere } from '../focus-field.js'
import type { Options } from '../options.js'
import { goToStep, pass, succeed } from '../state/answers.js'
import { fail, type Policy, settle } from '../state/failure.js'
import { notesOf } from '../state/posted.js'
import type { Transition } from '../state/state.js'
import type { Ending, Store } from '../store.js'
import { warnOfUnseen } from '../warnings.js'
import { failureFor, type Outcome } from './call.js'

export interface Handling {
  transition: Transition
  ending: Ending
  onRendered?: () => void
  /** Calls the author's `onSuccess` or `onError`, also where the form has gone. */
  callback?: (options: Options) => void
  redirect?: { url: string; type: 'push' | 'replace' }
  /** The submit must be made again. */
  again?: boolean
}

interface Submit {
  action: string | undefined
  /** Nobody asked for it, or its form has left, so it must not navigate. */
  isBackground: boolean
  /** Another submit follows, which needs all of the text. */
  isFollowed?: boolean
  movesFocus(): boolean
}

/** No outcome means that the submit was stopped before it left. */
export function handlingOf(store: Store, outcome: Outcome | undefined, submit: Submit): Handling {
  const { merge, resetOnSuccess, autosave, messages } = store.options
  const keeps = resetOnSuccess === false || autosave !== undefined || submit.isFollowed
  const policy: Policy = { merges: merge, keeps, isBackground: submit.isBackground }
  const unchanged: Handling = { transition: (state) => settle(state, policy), ending: 'refused' }

  function failure(result: FormFailure, mayBeSaved = false): Handling {
    const { invalid, conflicts, progress } = notesOf(result)
    return {
      transition: (state) =>
        goToStep(fail(state, { ...result, invalid, conflicts, mayBeSaved }, policy), progress, result.values),
      ending: mayBeSaved ? 'lost' : 'refused',
      onRendered: () => showErrors(store, submit.movesFocus()),
      callback: ({ onError }) => onError?.(result),
    }
  }

  function answer(result: FormResult): Handling {
    const { redirect, saved, covers, progress, secrets = store.secrets } = notesOf(result)
    store.secrets = secrets
    if (redirect && saved) return REDIRECTED
    if (redirect) return submit.isBackground ? failure(failureFor('signedOut', messages)) : { ...unchanged, redirect }
    if (result.status === 'error') return failure(result)
    if (result.status === 'success') {
      return {
        transition: (state) => succeed(state, { data: result.data, saved, covers }, policy),
        ending: 'saved',
        callback: ({ onSuccess }) => submit.action === undefined && onSuccess?.(result.data as never),
      }
    }
    // What was typed while a step was on its way would be left behind.
    if (!isSame(store.state.values, store.state.submission?.values)) return { ...unchanged, again: true }
    return {
      transition: (state) => goToStep(pass(state, policy), progress, result.values),
      ending: 'refused',
      onRendered: () => focusWhere(store, () => true),
    }
  }

  if (!outcome || 'thrown' in outcome) return unchanged
  if ('result' in outcome) return answer(outcome.result)
  if ('cause' in outcome) return failure(failureFor(outcome.cause, messages), true)
  return REDIRECTED
}

const REDIRECTED: Handling = {
  transition: (state) => ({ ...succeed(state, { data: undefined }), status: 'idle', answer: undefined }),
  ending: 'redirected',
}

/** Brings a failed submit into view, and moves focus to its summary or to the first invalid input. */
export function showErrors(store: Store, movesFocus: boolean): void {
  const { errors, inputless } = store.state
  const isInvalid = (key: string): boolean => errors.has(key)
  revealWhere(store, isInvalid)
  if (movesFocus && !focus(document.getElementById(store.markup.summaryId)) && !focusWhere(store, isInvalid)) {
    // A list has its rows and buttons, and a control of the author's own may have the field's id.
    const [key] = [...inputless].find(([, isShown]) => isShown) ?? []
    if (key !== undefined) focusField(store, key)
  }
  if (process.env.NODE_ENV !== 'production' && store.inputs) warnOfUnseen(store)
}
