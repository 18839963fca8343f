import type { Values } from '../core/index.js'
import { type FormResult, isFormResult, type Messages, patternOf, say } from '../core/index.js'
import type { Defaults } from './defaults.js'
import { placeErrors } from './placement.js'
import { byName, FRESH, notesOf, type Posted, type View, withEdits } from './view.js'

/** The view of a page that answers a POST made without JavaScript, or before it had loaded. */
export function postedView(
  result: FormResult | undefined,
  defaults: Defaults,
  messages: Partial<Messages> | undefined,
): View {
  if (!isFormResult(result)) return FRESH
  const notes = notesOf(result)
  const { progress, drawn, exact } = notes
  if (result.status === 'success') {
    const edits = notes.kept ? replacing(defaults, notes.kept) : {}
    const announcement = say(messages, 'announceSuccess')
    return { ...FRESH, status: 'success', data: result.data, edits, announcement, posted: { withheld: new Map() } }
  }

  let edits = replacing(defaults, result.values ?? {})
  // Steps that were never sent keep their defaults.
  if (progress) edits = withEdits(defaults, edits, progress.steps.slice(progress.reached + 1).flat(), defaults.values)

  const failed = result.status === 'error'
  const errors = failed
    ? byName(result.fieldErrors)
    : new Map(notes.errors?.map(([name, [, ...texts]]) => [name, texts]))
  const [inputs, shown] = [new Set(drawn?.inputs), new Set(drawn?.shown)]
  const places = {
    hasInput: (name: string) => !drawn || inputs.has(patternOf(name)),
    hasMessage: (name: string) => shown.has(patternOf(name)),
  }
  const focus: Posted['focus'] = notes.focus ? { on: 'name', name: notes.focus } : { on: failed ? 'errors' : 'step' }
  return {
    ...FRESH,
    ...placeErrors(errors, places, progress),
    status: result.status,
    formErrors: failed ? result.formErrors : [],
    failed: failed || errors.size > 0,
    invalid: notes.invalid,
    dirty: true,
    edits,
    exact,
    progress,
    posted: { focus, withheld: byName(notes.withheld) },
  }
}

// An unticked box sends nothing, and must not fall back to its default.
function replacing(defaults: Defaults, sent: Values): Values {
  return { ...Object.fromEntries(Object.keys(defaults.values).map((key) => [key, undefined])), ...sent }
}
