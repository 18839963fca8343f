import {
  DATE_TYPES,
  type FormResult,
  isInstant,
  normalName,
  type PageNotes,
  patternOf,
  showInstant,
  textAt,
  type Values,
} from '../../core/index.js'
import { alignRows } from './align.js'
import { fail } from './failure.js'
import { placeErrors } from './placement.js'
import { withSavedPart } from './saved-part.js'
import { type FieldErrors, type FormState, freshState, type Posted, withNewKeys } from './state.js'
import { dataAt, keyOf, withData } from './tree.js'

export interface PostedOptions {
  /** The key in `actions` of the action that answered. */
  action?: string | undefined
  /** What was typed stays after a success. */
  keeps?: boolean | undefined
  timeZone?: string | undefined
}

type Notes = Omit<PageNotes, 'progress'> & Pick<FormState, 'progress'>

/** The state of a page that answers a POST made without JavaScript, or before it had loaded. */
export function postedState(defaults: unknown, result: FormResult, options: PostedOptions = {}): FormState {
  const { action, keeps, timeZone } = options
  const notes = notesOf(result)
  const { drawn, kept } = notes
  if (result.status === 'success') {
    const outcome = { status: 'success', answer: { action, data: result.data } } as const
    if (!kept || !(keeps || action !== undefined)) return { ...freshState(defaults), ...outcome }
    const state = showing(kept, defaults, action === undefined ? { ...notes, progress: undefined } : notes, timeZone)
    if (action !== undefined && !notes.saved) return { ...state, ...outcome }
    const covers = action === undefined ? undefined : notes.covers
    const base = covers ? withSavedPart(state.base, state.values, covers) : state.values
    return withNewKeys(state, (newKey) => {
      const aligned = alignRows(state.values, defaults, newKey)
      const record = covers ? withSavedPart(state.values, aligned, covers) : aligned
      return { ...state, ...outcome, base, posted: { withheld: new Map(), record, unsaved: false } }
    })
  }

  const hasFailed = result.status === 'error'
  const focus: Posted['focus'] = notes.focus ? { on: 'name', name: notes.focus } : { on: hasFailed ? 'errors' : 'step' }
  const state = showing(result.values ?? {}, defaults, notes, timeZone, focus)
  const [inputs, shown] = [new Set(drawn?.inputs), new Set(drawn?.shown)]
  return placeErrors(
    hasFailed
      ? fail(
          { ...state, submission: { action, values: state.values } },
          { ...result, invalid: notes.invalid, conflicts: notes.conflicts },
        )
      : withStandingErrors(state, notes),
    {
      hasInput: (key) => !drawn || inputs.has(patternOf(key)),
      hasMessage: (key) => shown.has(patternOf(key)),
    },
  )
}

function showing(
  carried: Values,
  defaults: unknown,
  notes: Notes,
  timeZone?: string,
  focus?: Posted['focus'],
): FormState {
  const { progress } = notes
  // Steps that were never sent show the record as it is now, so that is their base too.
  const unsent = progress?.steps.slice(progress.reached + 1).flat() ?? []
  const withUnsent = (data: unknown): unknown =>
    unsent.reduce((all, name) => withData(all, name, dataAt(defaults, name)), data)
  const submitted = withUnsent(withExact(carried, notes, timeZone))
  const base = notes.merge ? withUnsent(notes.merge.base) : defaults
  const fresh = { ...freshState(defaults), progress, carried }
  return withNewKeys(fresh, (newKey) => {
    const values = alignRows(base, submitted, newKey)
    const withheld = Object.entries(notes.withheld ?? {}).map(
      ([name, kind]) => [keyOf(values, normalName(name)), kind] as const,
    )
    return { ...fresh, base, values, posted: { focus, withheld: new Map(withheld), unsaved: true } }
  })
}

export function notesOf(result: FormResult): PageNotes {
  return (result as { page?: PageNotes }).page ?? {}
}

// Errors outlive a row button.
function withStandingErrors(state: FormState, { errors: standing = [] }: PageNotes): FormState {
  const errors = new Map<string, FieldErrors>()
  for (const [name, [, ...messages]] of standing) errors.set(keyOf(state.values, name), { messages, origin: 'app' })
  return { ...state, errors, status: 'editing', refusedBy: errors.size ? 'app' : undefined }
}

// An input that still shows its default stands for the whole of it, such as a day for an instant.
export function withExact(texts: Values, { exact = [] }: Pick<PageNotes, 'exact'>, timeZone?: string): unknown {
  let values: unknown = texts
  for (const [name, spelling] of exact) {
    const shown = [spelling, ...DATE_TYPES.map((type) => showInstant(spelling, type, timeZone))]
    if (shown.includes(textAt(texts, name))) values = withData(values, name, isInstant(spelling) ? spelling : +spelling)
  }
  return values
}
