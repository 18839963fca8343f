import { say } from '../core/index.js'
import { controlsOf, fieldNameOf } from './controls.js'
import { focus, focusInput, focusWithin } from './focus.js'
import { isOnStep, type Places, placeErrors } from './placement.js'
import type { Store } from './store.js'
import { type ErrorMap, NO_ERRORS, type View } from './view.js'

/** Shows a failed submit, and moves focus to its summary or to the first invalid input. */
export function showFailure(
  store: Store,
  errors: ErrorMap,
  formErrors: readonly string[],
  change: Partial<View> = {},
  job?: () => void,
): void {
  const count = errors.size + formErrors.length
  const announcement = say(store.options.messages, 'announceFailure', { count })
  store.update(
    { ...NO_ERRORS, status: 'error', data: undefined, failed: true, errors, formErrors, announcement, ...change },
    () => {
      // Only now is it known what the page has: the step may have changed, and with it the inputs.
      const placed = placeErrors(store.view.errors, placesOf(store), store.view.progress)
      if (store.sticky.size) store.sticky = new Set(placed.errors.keys())
      const finish = (): void => {
        const { form, drawing } = store
        focusProblem(form, drawing, placed)
        job?.()
        if (process.env.NODE_ENV !== 'production') warnOfUnseen(store)
      }
      if (placed.errors === store.view.errors && !placed.inputless.size) finish()
      else store.update(placed, finish)
    },
  )
}

function focusProblem(
  form: Store['form'],
  drawing: Store['drawing'],
  placed: Pick<View, 'errors' | 'inputless'>,
): void {
  if (focus(document.getElementById(drawing.summaryId))) return
  if (focusInput(form, drawing, (name) => placed.errors.has(name))) return
  // A list has its rows and buttons, and a control of the author's own may have the field's id.
  const [name] = [...placed.inputless].find(([, isShown]) => isShown) ?? []
  if (name !== undefined && !focus(document.getElementById(drawing.idOf(name)))) focusWithin(form, drawing, name, name)
}

export function placesOf({ form, drawing }: Store): Places {
  const names = new Set(controlsOf(form).map(fieldNameOf))
  return { hasInput: (name) => names.has(name), hasMessage: (name) => drawing.shown.has(name) }
}

function warnOfUnseen({ view, drawing: { shown } }: Store): void {
  if (shown.has('*')) return
  for (const [name, [message]] of view.errors) {
    if (shown.has(name) || view.inputless.has(name) || !isOnStep(name, view.progress)) continue
    console.warn(`withform: no element shows the error on "${name}" (${message}). Put a <FieldError> beside its input.`)
  }
  const joined = [...view.inputless].filter(([, isShown]) => !isShown).map(([name]) => `"${name}" has no input`)
  const unseen = [...view.formErrors, ...joined]
  if (unseen.length && !shown.has('')) {
    console.warn(
      `withform: no element shows the form's errors (${unseen.join('; ')}). Render form.errors or an <ErrorSummary>.`,
    )
  }
}
