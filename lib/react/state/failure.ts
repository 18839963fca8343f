/** How a submit ends that has saved nothing. */
import { changesBetween, type Errors, type NamedData, normalName, type PageNotes, toJson } from '../../core/index.js'
import { alignRows } from './align.js'
import { rebase } from './rebase.js'
import { type FieldErrors, type FormState, filterMap, NO_ERRORS, withNewKeys } from './state.js'
import { dataAt, keyOf, nameOf, withData } from './tree.js'

/** The options that bear on an answer. */
export interface Policy {
  /** The `merge` option. */
  merges?: boolean | undefined
  /** What was typed stays after a success. */
  keeps?: boolean | undefined
  /** It is an autosave. */
  isBackground?: boolean | undefined
}

/** The submit ends and nothing was saved. A `defaultValue` that came meanwhile is taken like any other. */
export function settle(state: FormState, { merges }: Policy = {}): FormState {
  const defaults = state.submission?.defaults
  const settled = { ...state, submission: undefined }
  return defaults ? rebase(settled, { defaults, keepsConflicts: merges })[0] : settled
}

export interface Failure extends Errors, Pick<PageNotes, 'invalid' | 'conflicts'> {
  /** No answer came, so the handler may have run. */
  mayBeSaved?: boolean
}

export function fail(state: FormState, failure: Failure, policy?: Policy): FormState {
  const submitted = state.submission?.values ?? state.values
  const conflicts = (failure.conflicts ?? []).map(([name, data]) => [keyOf(submitted, normalName(name)), data] as const)
  const failedAction = state.submission?.action
  // A live check knows only the main action's schema, so it has no say on another's errors.
  const refusedBy = failure.invalid && failedAction === undefined ? 'schema' : 'app'
  const errors = new Map(filterMap(state.errors, (_, { origin }) => origin === 'code'))
  for (const [name, messages] of Object.entries(failure.fieldErrors)) {
    const key = keyOf(submitted, normalName(name))
    let origin: FieldErrors['origin'] = refusedBy
    if (conflicts.some(([other]) => other === key)) origin = 'conflict'
    if (nameOf(state.values, key) !== undefined) errors.set(key, { messages, origin })
  }
  const settled = settle(state, policy)
  return withNewKeys(settled, (newKey) => {
    let { base } = settled
    for (const [key, data] of conflicts) base = withData(base, key, alignRows(dataAt(base, key), data, newKey))
    return {
      ...settled,
      ...NO_ERRORS,
      base,
      own: failure.mayBeSaved ? withOwn(state) : state.own,
      errors,
      formErrors: failure.formErrors,
      refusedBy,
      failedAction,
      errorCount: errors.size + failure.formErrors.length,
      status: 'error',
      answer: undefined,
    }
  })
}

/** `own`, with what the submit under way may save. */
export function withOwn({ own, base, submission }: FormState): NamedData[] {
  const known = new Set(own.map((pair) => JSON.stringify(pair)))
  const submitted = asJson(changesBetween(base, submission?.values ?? base))
  const all = [...own]
  for (const pair of submitted.filter((other) => !known.has(JSON.stringify(other)))) {
    // Autosave with no server adds the whole text with each attempt. The first and the last are likeliest to have arrived.
    const earlier = all.filter(([name]) => name === pair[0])
    if (earlier.length >= MAX_OWN) all.splice(all.indexOf(earlier[MAX_OWN / 2] as NamedData), 1)
    all.push(pair)
  }
  return all
}

/** For each field. */
const MAX_OWN = 6

export function asJson(changes: NamedData[]): NamedData[] {
  return changes.map(([name, data]) => [name, toJson(data) ?? null])
}
