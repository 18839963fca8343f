import type { FormState } from '../state/state.js'
import type { Store } from '../store.js'
import type { Markup } from './markup.js'

/** What all the fields of one render share. */
export interface Scope {
  store: Store
  markup: Markup
  /** The state that they were made from. Typing has not changed it since. */
  state: FormState
  /** The option, as this render was given it. */
  defaultValue: unknown
  timeZone: string | undefined
  /** The messages that ask for a secret or a file again. */
  again: Record<'secret' | 'file', string>
}

/** The state now. A render that brings new defaults or an answer is ahead of the store until it is committed. */
export function stateOf({ state, store }: Scope): FormState {
  return state.revision > store.state.revision ? state : store.state
}
