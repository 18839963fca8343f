/** Moving focus to a form's fields, by key. */
import { isWithin, type RowIntent } from '../core/index.js'
import { focus, focusButton, focusFirst, reveal } from './dom/focus.js'
import { nameOf } from './state/tree.js'
import type { Store } from './store.js'

/** After a row button focus goes to the row `target`. After a move it stays where it was, if it can. */
export function focusAfterRows(store: Store, intent: RowIntent, target: string, focused: Element | null): void {
  if (intent.type === 'move' && (focused === document.body || focus(focused))) return
  if (!focusField(store, target) && store.inputs) focusButton(store.inputs.form, intent.list)
}

/** Focuses a field's input or widget, or the first in it, or one of its row buttons. */
export function focusField(store: Store, key: string): boolean {
  const name = nameOf(store.rendered.values, key)
  if (name === undefined || !store.inputs) return false
  return (
    focusWhere(store, (other) => isWithin(other, key)) ||
    focus(document.getElementById(store.markup.idOf(name))) ||
    focusButton(store.inputs.form, name)
  )
}

/** Focuses the first input or widget, in document order, whose key fits. */
export function focusWhere(store: Store, fits: (key: string) => boolean): boolean {
  if (focusFirst(elementsWhere(store, fits))) return true
  // A widget's `ref` may be a handle of its own.
  const handle = [...store.controllers].find(
    ({ key, element }) => fits(key) && element && !(element instanceof Element),
  )
  ;(handle?.element as { focus(): void } | undefined)?.focus()
  return handle !== undefined
}

/** Opens the `<details>` around the inputs and widgets whose keys fit. */
export function revealWhere(store: Store, fits: (key: string) => boolean): void {
  for (const element of elementsWhere(store, fits)) reveal(element)
}

function elementsWhere({ inputs, controllers, markup, rendered }: Store, fits: (key: string) => boolean): Element[] {
  const byId = (key: string): Element | null => document.getElementById(markup.idOf(nameOf(rendered.values, key) ?? ''))
  const groups = [...(inputs?.groups.values() ?? [])].filter(({ key }) => fits(key))
  const widgets = [...controllers].filter(({ key }) => fits(key))
  return [
    // Behind a custom control the native one is hidden, and has given up its id.
    ...groups.flatMap(({ key, controls, isProxy }) => (isProxy || controls[0].hidden ? [byId(key)] : controls)),
    ...widgets.map(({ key, element }) => (element instanceof Element ? element : byId(key))),
  ].filter((element) => element !== null)
}
