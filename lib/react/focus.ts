import { INTENT_FIELD, isWithin, parseIntent } from '../core/index.js'
import { controlsOf, elementsOf, fieldNameOf } from './controls.js'
import type { Drawing } from './drawing.js'

/** Focuses the first input, in document order, whose name fits and that can take focus. */
export function focusInput(
  form: HTMLFormElement | undefined,
  drawing: Drawing,
  fits: (name: string) => boolean,
): boolean {
  return controlsOf(form).some(
    // Behind a custom control the native one is hidden, and has given up its id.
    (control) =>
      fits(fieldNameOf(control)) &&
      focus(control.hidden ? document.getElementById(drawing.idOf(control.name)) : control),
  )
}

/** Focuses a row's first input, or else a button of the row or of the emptied list. */
export function focusWithin(form: HTMLFormElement | undefined, drawing: Drawing, name: string, list: string): void {
  if (!form || focusInput(form, drawing, (other) => isWithin(other, name))) return
  const buttons = [...elementsOf(form)].filter((element) => element.getAttribute('name') === INTENT_FIELD)
  for (const parent of [name, list]) {
    if (buttons.some((button) => isWithin(listOfButton(button) ?? '', parent) && focus(button))) return
  }
}

/** The list that a row button acts on. */
export function listOfButton(button: Element): string | undefined {
  const intent = parseIntent(button.getAttribute('value'))
  return intent && 'list' in intent ? intent.list : undefined
}

/** Gives focus back to an element that lost it by being disabled or moved. */
export function refocus(element: Element | null): boolean {
  const active = document.activeElement
  return active && active !== document.body && !active.matches(':disabled') ? true : focus(element)
}

export function focus(element: Element | null): boolean {
  if (element instanceof HTMLElement && element !== document.body) element.focus()
  return element !== null && element !== document.body && document.activeElement === element
}
