/** What happens to a form when its `defaultValue` changes, or it is reset. */
import { changesBetween } from '../../core/index.js'
import { alignRows } from './align.js'
import { carryAlong } from './edit.js'
import { mergeWithRows, withBlankRows } from './merge-rows.js'
import { clearedState, type FormState, filterMap, freshState, isDirty, withNewKeys } from './state.js'
import { dataAt, nameOf, withData } from './tree.js'

export interface NewDefaults {
  defaults: unknown
  /** With `merge`, a field that both changed keeps its old base, so that the server reports the conflict. */
  keepsConflicts?: boolean | undefined
  /** Keys of fields whose text must not move, though the record may spell it otherwise. */
  pinned?: readonly string[] | undefined
  /** A blank row stays, though the record has dropped it: the person may be about to type there. */
  keepsBlankRows?: boolean | undefined
}

/** The same record has other values now. What the person changed stays, and the rest follows. */
export function followDefaults(state: FormState, event: NewDefaults): FormState {
  const { submission } = state
  return submission ? { ...state, submission: { ...submission, defaults: event.defaults } } : rebase(state, event)[0]
}

/** Gives the new state, and the keys of the fields that both sides changed. */
export function rebase(state: FormState, event: NewDefaults): [FormState, conflicts: string[]] {
  let conflicts: string[] = []
  const next = withNewKeys(state, (newKey) => {
    const keepBase = (data: unknown, key: string): unknown => withData(data, key, dataAt(state.base, key))
    const defaults = alignRows(state.base, event.defaults, newKey, state.values)
    const record = event.keepsBlankRows ? withBlankRows(state.base, defaults) : defaults
    const theirs = (event.pinned ?? []).reduce(keepBase, record)
    const merged = mergeWithRows({ base: state.base, mine: state.values, theirs })
    conflicts = merged.conflicts
    return {
      ...state,
      defaults,
      base: event.keepsConflicts ? conflicts.reduce(keepBase, theirs) : theirs,
      values: merged.data,
      errors: filterMap(state.errors, (key) => nameOf(merged.data, key) !== undefined),
      revision: state.revision + 1,
      rewrites: state.rewrites + 1,
    }
  })
  // A field that has followed shows what its markup says again.
  const hasFollowed = (key: string): boolean =>
    dataAt(next.values, key) !== dataAt(state.values, key) && !isDirty(next, key) && !isDirty(state, key)
  let followed: FormState = { ...next, sources: filterMap(next.sources, (key) => !hasFollowed(key)) }
  for (const [key] of state.progress ? changesBetween(state.values, next.values) : [])
    followed = carryAlong(key, followed)
  return [followed, conflicts]
}

/** Shows the defaults again. A submit that is under way goes on. */
export function reset(state: FormState): FormState {
  const { submission, own } = state
  return withNewKeys(state, (newKey) => {
    const defaults = alignRows(state.values, submission?.defaults ?? state.defaults, newKey)
    return { ...clearedState(defaults, state), submission, own }
  })
}

/** Starts afresh. The answer to a submit under way is about the record before, and will not be taken. */
export function restart(state: FormState, defaults: unknown): FormState {
  return { ...freshState(defaults, state), openings: state.openings + 1 }
}
