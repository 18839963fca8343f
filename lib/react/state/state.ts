import { type FormResult, isSame, isWithin, type NamedData, type Progress, type Values } from '../../core/index.js'
import { dataAt, FIRST_NEW_KEY, parentOf } from './tree.js'

/** All that a form knows. Maps and sets go by a field's key, as `tree.ts` explains. */
export interface FormState {
  /** The `defaultValue`: what a reset shows. */
  defaults: unknown
  /** What the form started from, or last saved. */
  base: unknown
  /** The base, overlaid with what the person typed and what code set. */
  values: unknown
  nextRowKey: number
  /** Who gave a field, or all in it, its value. The others show what their markup says. */
  sources: ReadonlyMap<string, 'person' | 'code'>
  /** Whichever came last: a field's input was on the page and enabled, or code set it while it had none. */
  presence: ReadonlyMap<string, 'seen' | 'set'>
  touched: ReadonlySet<string>
  /** The fields with a value on its way, such as a file. */
  arriving?: readonly string[] | undefined

  errors: ReadonlyMap<string, FieldErrors>
  formErrors: readonly string[]
  /** The errors that have no input on the page, and whether the markup shows them all the same. */
  inputless: ReadonlyMap<string, boolean>
  /** Who refused the last submit. A later check of the schema may clear the schema's own form errors. */
  refusedBy?: 'schema' | 'app' | undefined
  /** The key in `actions` of the action that it went to. */
  failedAction?: string | undefined
  /** How many errors it had, for screen readers. */
  errorCount?: number | undefined

  status: 'idle' | FormResult['status']
  /** What the last success returned, and the key of its action in `actions`. */
  answer?: { action: string | undefined; data: unknown } | undefined
  submission?: Submission | undefined
  /** Values that this form may have saved, beside its base. */
  own: readonly NamedData[]
  progress?: Progress | undefined
  /** What the steps so far have sent. */
  carried: Values
  /** The page answers a POST without JavaScript, which leaves these to its HTML. */
  posted?: Posted | undefined
  draft?: { stale: boolean } | undefined

  /** Goes up when fields must render anew, which typing never needs. */
  revision: number
  /** Goes up when all inputs are to be brought in line with the values. */
  rewrites: number
  /** Goes up when what was typed is given up. */
  resets: number
  /** Goes up when the form starts afresh: for another record, or on another visit. */
  openings: number
}

/** A pure step from one state to the next. */
export type Transition = (state: FormState) => FormState

export interface FieldErrors {
  messages: readonly string[]
  /** `code` is `setError`, and `rule` an attribute of the input. */
  origin: 'schema' | 'rule' | 'app' | 'code' | 'conflict'
  /** It came from a live check, so it appears while focus is elsewhere. */
  live?: boolean
}

export interface Submission {
  /** A key of `actions`. */
  action: string | undefined
  values: unknown
  /** A `defaultValue` that came since. It waits for the answer, which says how to take it. */
  defaults?: unknown
  timedOut?: boolean
}

export interface Posted {
  /** Where `autofocus` goes: the invalid inputs, a new step, or inside a name. */
  focus?: { on: 'errors' | 'step' } | { on: 'name'; name: string } | undefined
  withheld: ReadonlyMap<string, 'secret' | 'file'>
  /** The record after a POST that saved it. Hidden inputs follow that, for a new id or version. */
  record?: unknown
  /** The POST saved nothing. */
  unsaved: boolean
}

const NOTHING: ReadonlyMap<string, never> = new Map<string, never>()
export const NO_ERRORS = {
  errors: NOTHING,
  formErrors: [],
  inputless: NOTHING,
  refusedBy: undefined,
  failedAction: undefined,
}

/** A form that shows its defaults. `before` is the state that it replaces, if any. */
export function freshState(defaults: unknown, before?: FormState): FormState {
  return {
    ...NO_ERRORS,
    defaults,
    base: defaults,
    values: defaults,
    nextRowKey: before?.nextRowKey ?? FIRST_NEW_KEY,
    sources: NOTHING,
    presence: NOTHING,
    touched: new Set(),
    status: 'idle',
    own: [],
    carried: {},
    revision: before ? before.revision + 1 : 0,
    rewrites: before ? before.rewrites + 1 : 0,
    resets: before ? before.resets + 1 : 0,
    openings: before?.openings ?? 0,
  }
}

/** The same record, shown anew. An input that has left the page stays one that has, unless the steps begin again. */
export function clearedState(defaults: unknown, before: FormState): FormState {
  const presence = before.progress ? NOTHING : filterMap(before.presence, (_, is) => is === 'seen')
  return { ...freshState(defaults, before), presence }
}

/** Runs a transition that may need keys for new rows. */
export function withNewKeys(state: FormState, transition: (newKey: () => number) => FormState): FormState {
  let nextRowKey = state.nextRowKey
  const next = transition(() => nextRowKey++)
  return { ...next, nextRowKey }
}

/** Whether the form, or one field, differs from its base. */
export function isDirty(state: FormState, key = ''): boolean {
  return (!key && state.posted?.unsaved) || !isSame(dataAt(state.values, key), dataAt(state.base, key))
}

/** Whether leaving the form would lose something. */
export function isUnsaved(state: FormState): boolean {
  return Boolean(state.arriving?.length) || isDirty(state)
}

export function isTouched({ touched }: FormState, key: string): boolean {
  return touched.has(key) || [...touched].some((other) => isWithin(other, key))
}

export function isPending({ submission }: FormState): boolean {
  return submission !== undefined && !submission.timedOut
}

/** Someone else has changed a field too, and the person has yet to say whose value holds. */
export function hasConflict({ errors }: FormState): boolean {
  return [...errors.values()].some(({ origin }) => origin === 'conflict')
}

export function sourceOf({ sources }: FormState, key: string): 'person' | 'code' | undefined {
  const own = sources.get(key)
  if (own || !sources.size) return own
  for (let parent = parentOf(key); parent; parent = parentOf(parent)) if (sources.has(parent)) return 'code'
  return undefined
}

/** The entries that pass a test. It is the map itself if all do, so that nothing renders. */
export function filterMap<TValue>(
  map: ReadonlyMap<string, TValue>,
  keeps: (key: string, value: TValue) => boolean,
): ReadonlyMap<string, TValue> {
  const kept = [...map].filter(([key, value]) => keeps(key, value))
  return kept.length === map.size ? map : new Map(kept)
}
