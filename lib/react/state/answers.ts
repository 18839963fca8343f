/** A submit, its steps and its success. */
import {
  changesBetween,
  isSame,
  type NamedData,
  type PageNotes,
  type Values,
  valueAt,
  withValue,
} from '../../core/index.js'
import { alignRows } from './align.js'
import { asJson, type Policy, settle, withOwn } from './failure.js'
import { mergeWithRows } from './merge-rows.js'
import { rebase } from './rebase.js'
import { withSavedPart } from './saved-part.js'
import { forgetStaleIds } from './stale-ids.js'
import { clearedState, type FormState, filterMap, isDirty, NO_ERRORS, withNewKeys } from './state.js'
import { dataAt, nameOf } from './tree.js'

export function submit(state: FormState, action?: string): FormState {
  return { ...state, submission: { ...state.submission, action, values: state.values } }
}

/** `pending` ends, but the request goes on, and its answer will still be taken. */
export function timeOut(state: FormState, message: string): FormState {
  const submission = state.submission && { ...state.submission, timedOut: true }
  return {
    ...state,
    submission,
    formErrors: [message],
    refusedBy: 'app',
    errorCount: 1,
    status: 'error',
    answer: undefined,
  }
}

/** A step's check has passed. The app's own errors wait on their steps. */
export function pass(state: FormState, policy?: Policy): FormState {
  const errors = filterMap(state.errors, (_, { origin }) => origin !== 'schema' && origin !== 'rule')
  return { ...settle(state, policy), ...NO_ERRORS, errors, status: 'editing', answer: undefined }
}

/** Goes to the step that an answer names. The inputs of the one that was submitted leave, so its `values` travel on. */
export function goToStep(state: FormState, progress: PageNotes['progress'], values: Values): FormState {
  const from = state.progress?.step ?? 0
  if (!progress) return state
  if (progress.step === from) return { ...state, progress }
  let { carried } = state
  for (const name of progress.steps[from] ?? []) carried = withValue(carried, name, valueAt(values, name))
  return { ...state, progress, carried, revision: state.revision + 1 }
}

export interface Success extends Pick<PageNotes, 'saved' | 'covers'> {
  data: unknown
}

/** The handler has run. Whatever was typed since the submit left stays. */
export function succeed(before: FormState, { data, saved, covers }: Success, policy: Policy = {}): FormState {
  const state = forgetStaleIds(before)
  const { action, defaults }: Partial<NonNullable<FormState['submission']>> = state.submission ?? {}
  // That a draft has saved itself says nothing about why Publish was refused.
  const errors = policy.isBackground && state.failedAction !== undefined ? {} : NO_ERRORS
  const outcome = { ...errors, status: 'success', answer: { action, data }, submission: undefined } as const
  // Another action may only have shown a preview. One with `current` has saved the record.
  if (action !== undefined && !saved) return { ...followRecord(state, policy), ...outcome, own: withOwn(state) }
  // Until the page brings the saved record, a form that merges would start from values that it has itself replaced.
  const keeps = policy.keeps || action !== undefined || (policy.merges && !defaults)
  return { ...(keeps ? keepSubmitted(state, saved, covers) : showDefaults(state)), ...outcome, draft: undefined }
}

/** The record may have what was submitted by now. So that follows it first, and what was typed since goes on top. */
function followRecord(state: FormState, policy: Policy): FormState {
  const { submission } = state
  if (!submission?.defaults) return settle(state, policy)
  const next = settle({ ...state, values: submission.values }, policy)
  const values = mergeWithRows({ base: submission.values, mine: state.values, theirs: next.values }).data
  const typedSince = filterMap(state.sources, (key) => isTypedSince(state, key))
  return { ...next, values, sources: new Map([...next.sources, ...typedSince]) }
}

function isTypedSince({ values, submission }: FormState, key: string): boolean {
  return !isSame(dataAt(values, key), dataAt(submission?.values, key))
}

function showDefaults(state: FormState): FormState {
  const submitted = state.submission?.values
  return withNewKeys(state, (newKey) => {
    const defaults = alignRows(submitted, state.submission?.defaults ?? state.defaults, newKey)
    const values = mergeWithRows({ base: submitted, mine: state.values, theirs: defaults }).data
    const next = { ...clearedState(defaults, state), values }
    return { ...next, sources: filterMap(state.sources, (key) => isTypedSince(state, key) && isDirty(next, key)) }
  })
}

function keepSubmitted(state: FormState, saved: readonly NamedData[] = [], covers?: readonly string[]): FormState {
  const { values, defaults } = state.submission ?? state
  const base = covers ? withSavedPart(state.base, values, covers) : values
  const posted = state.posted && { ...state.posted, unsaved: false }
  const kept = { ...state, base, posted, own: saved }
  if (!defaults) return kept
  // This save or an earlier one may have trimmed a space, after which the person is about to type.
  const isSavedNow = (key: string): boolean => !isSame(dataAt(base, key), dataAt(state.base, key))
  const isAsBefore = (key: string): boolean =>
    isSame(dataAt(defaults, nameOf(base, key) ?? key), dataAt(state.defaults, key))
  const isSavedText = (key: string): boolean =>
    typeof dataAt(base, key) === 'string' && (isSavedNow(key) || isAsBefore(key))
  const [next] = rebase(kept, { defaults, keepsBlankRows: true, pinned: [...state.sources.keys()].filter(isSavedText) })
  return { ...next, own: [...saved, ...asJson(changesBetween(next.base, next.defaults))] }
}
