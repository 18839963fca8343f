import { INTENT_FIELD, isWithin } from '../../core/index.js'
import { elementsOf } from './controls.js'
import { listOfButton } from './inputs.js'

/** Focuses an element, and gives whether it took focus. */
export function focus(element: Element | null | undefined): boolean {
  if (!(element instanceof HTMLElement) || element === document.body || element.matches(':disabled')) return false
  reveal(element)
  element.focus()
  // A widget may pass focus on to a part of its own, and a group has none to take.
  const isFocused = (): boolean => element.contains(document.activeElement)
  if (!isFocused()) element.querySelector<HTMLElement>(FOCUSABLE)?.focus()
  return isFocused()
}

const FOCUSABLE = ':is(input,select,textarea,button,[tabindex]):not([type=hidden],[tabindex="-1"],:disabled)'

/** Opens every closed `<details>` around an element. */
export function reveal(element: Element): void {
  for (let details = element.closest('details'); details; details = details.parentElement?.closest('details') ?? null) {
    details.open = true
  }
}

/** Focuses the first of these elements, in document order, that can take focus. */
export function focusFirst(elements: Element[]): boolean {
  const follows = (a: Element, b: Element): number => (a.compareDocumentPosition(b) & 4 ? -1 : 1)
  return elements.sort(follows).some(focus)
}

/** Focuses a row button of the list of this name, or of a list inside it. */
export function focusButton(form: HTMLFormElement, name: string): boolean {
  const buttons = elementsOf(form).filter((element) => element.getAttribute('name') === INTENT_FIELD)
  return buttons.some((button) => isWithin(listOfButton(button) ?? '', name) && focus(button))
}

/** Gives focus back to an element that lost it by being disabled or moved. Gives whether anything has focus. */
export function refocus(element: Element | null): boolean {
  const active = document.activeElement
  return (active !== null && active !== document.body && !active.matches(':disabled')) || focus(element)
}

/** Whether focus is where a key would type. */
export function isTyping(): boolean {
  return Boolean(document.activeElement?.matches('input,select,textarea,[contenteditable],[role=combobox]'))
}
