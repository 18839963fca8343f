import type { FormResult, Page, PageNotes, Progress, RowIntent } from '../core/index.js'
import {
  applyToRows,
  normalName,
  own,
  parseName,
  renameEntries,
  rowsOf,
  type Values,
  valueAt,
  withValue,
} from '../core/index.js'
import type { Defaults } from './defaults.js'

/** All that a form is drawn from, besides its defaults. What is typed lives in the inputs, and causes no render. */
export interface View {
  status: 'idle' | FormResult['status']
  data?: unknown
  pending: boolean
  dirty: boolean
  /** Replaces the defaults, key by top-level key: lists whose rows changed, steps that were sent. */
  edits: Values
  /** React keys of the lists whose rows changed. */
  keys: ReadonlyMap<string, string[]>
  /** Replaces the defaults' own, once rows have moved. */
  exact?: Page['exact']
  progress?: Progress | undefined
  errors: ErrorMap
  formErrors: readonly string[]
  /** The errors that have no input on the page, and whether the template shows them all the same. */
  inputless: ReadonlyMap<string, boolean>
  /** The errors of a live check, which appear while focus is elsewhere. */
  live?: ReadonlySet<string> | undefined
  /** A submit has failed, so a summary is due. */
  failed?: boolean
  /** It was the schema that refused, so a later check of the schema may clear the form's own errors. */
  invalid?: boolean | undefined
  /** What screen readers are told. */
  announcement?: string
  /** The page came from a POST without JavaScript, which leaves these to its HTML. */
  posted?: Posted | undefined
}

export type ErrorMap = ReadonlyMap<string, readonly string[]>

export interface Posted {
  /** Where `autofocus` goes: the invalid inputs, a new step, or inside a name. */
  focus?: { on: 'errors' | 'step' } | { on: 'name'; name: string } | undefined
  withheld: ReadonlyMap<string, 'secret' | 'file'>
}

export const NOTHING: ReadonlyMap<string, never> = new Map<string, never>()
export const NO_ERRORS = {
  errors: NOTHING,
  formErrors: [],
  inputless: NOTHING,
  live: undefined,
  failed: false,
  invalid: false,
}
export const FRESH: View = { status: 'idle', pending: false, dirty: false, edits: {}, keys: NOTHING, ...NO_ERRORS }

export function notesOf(result: FormResult): PageNotes {
  return (result as { page?: PageNotes }).page ?? {}
}

/** A result's errors under the names that the hook gives to inputs. */
export function byName<TValue>(record: Record<string, TValue> | undefined): Map<string, TValue> {
  return new Map(Object.entries(record ?? {}).map(([name, value]) => [normalName(name), value]))
}

export function valuesOf(defaults: Defaults, view: Pick<View, 'edits'>): Values {
  return { ...defaults.values, ...view.edits }
}

/** `edits` once the named places hold what they hold in `source`. */
export function withEdits(defaults: Defaults, edits: Values, names: readonly string[], source: Values): Values {
  let values = valuesOf(defaults, { edits })
  const next = { ...edits }
  for (const name of names) {
    values = withValue(values, name, valueAt(source, name))
    const [key = ''] = parseName(name)
    next[key] = own(values, key)
  }
  return next
}

let lastKey = 0

/** The view after a row button on a list of `count` rows. Everything that is kept by name follows its row. */
export function withRowIntent(defaults: Defaults, view: View, intent: RowIntent, count: number): Partial<View> {
  const { list } = intent
  const values = valuesOf(defaults, view)
  const rows = applyToRows(rowsOf(valueAt(values, list)), intent, intent.type === 'add' ? intent.value : '')
  const renamed = <TValue>(map: ReadonlyMap<string, TValue>): Map<string, TValue> =>
    new Map(renameEntries(map, intent, count))
  const errors = renamed(view.errors)
  errors.delete(list)
  return {
    status: 'editing',
    data: undefined,
    edits: withEdits(defaults, view.edits, [list], withValue(values, list, rows)),
    keys: renamed(view.keys).set(list, applyToRows(keysOf(view.keys, list, count), intent, `new-${++lastKey}`)),
    exact: renameEntries(view.exact ?? defaults.exact, intent, count),
    errors,
    inputless: renamed(view.inputless),
    live: undefined,
    posted: view.posted && { withheld: renamed(view.posted.withheld) },
  }
}

/** The React keys of a list's rows. They outlive a save that leaves as many rows, so that focus stays put. */
export function keysOf(keys: View['keys'], list: string, count: number): string[] {
  const known = keys.get(list)
  return known?.length === count ? known : Array.from({ length: count }, (_, index) => String(index))
}
