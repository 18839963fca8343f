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
import { type FieldErrors, type FormState, freshState, type Posted, withNewKeys } from './state.js'
import { dataAt, keyOf, withData } from './tree.js'

export interface PostedOptions {
  /** The key in `actions` of the action that answered. */
  action?: string | undefined
  /** What was typed stays after a success. */
  keeps?: boolean | undefined
  timeZone?: string | undefined
}

/** The state of a page that answers a POST made without JavaScript, or before it had loaded. */
export function postedState(defaults: unknown, result: FormResult, options: PostedOptions = {}): FormState {
  const { action, keeps, timeZone } = options
  const notes = notesOf(result)
  const { progress, drawn, kept } = notes
  if (result.status === 'success') {
    const outcome = { status: 'success', answer: { action, data: result.data } } as const
    if (!kept || !(keeps || action !== undefined)) return { ...freshState(defaults), ...outcome }
    const state = showing(withExact(kept, notes, timeZone), defaults, notes)
    if (action !== undefined && !notes.saved) return { ...state, ...outcome }
    return { ...state, ...outcome, base: state.values, posted: { withheld: new Map(), unsaved: false } }
  }

  const carried = result.values ?? {}
  let values = withExact(carried, notes, timeZone)
  // Steps that were never sent keep their defaults.
  for (const name of progress?.steps.slice(progress.reached + 1).flat() ?? []) {
    values = withData(values, name, dataAt(defaults, name))
  }
  const hasFailed = result.status === 'error'
  const focus: Posted['focus'] = notes.focus ? { on: 'name', name: notes.focus } : { on: hasFailed ? 'errors' : 'step' }
  const state = { ...showing(values, defaults, notes, focus), progress, carried }
  const [inputs, shown] = [new Set(drawn?.inputs), new Set(drawn?.shown)]
  return placeErrors(
    hasFailed
      ? fail(state, { ...result, invalid: notes.invalid, conflicts: notes.conflicts })
      : withStandingErrors(state, notes),
    {
      hasInput: (key) => !drawn || inputs.has(patternOf(key)),
      hasMessage: (key) => shown.has(patternOf(key)),
    },
  )
}

function showing(submitted: unknown, defaults: unknown, notes: PageNotes, focus?: Posted['focus']): FormState {
  const fresh = freshState(defaults)
  return withNewKeys(fresh, (newKey) => {
    const base = notes.merge?.base ?? defaults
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
export function withExact(texts: Values, { exact = [] }: PageNotes, timeZone?: string): unknown {
  let values: unknown = texts
  for (const [name, spelling] of exact) {
    const shown = [spelling, ...DATE_TYPES.map((type) => showInstant(spelling, type, timeZone))]
    if (shown.includes(textAt(texts, name))) values = withData(values, name, isInstant(spelling) ? spelling : +spelling)
  }
  return values
}
