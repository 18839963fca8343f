/** What code can do to a form: `set`, row buttons, and moving focus. */
import { childName, fieldsOf, focusAfter, isSame, isWithin, type RowIntent, toSegment } from '../core/index.js'
import { focus, focusButton, focusFirst, refocus, reveal } from './dom/focus.js'
import { spellFor } from './state/defaults.js'
import { editRows } from './state/edit.js'
import { dataAt, keyOf, nameOf, rowsIn } from './state/tree.js'
import type { Store } from './store.js'

export function setField(store: Store, key: string, value: unknown): void {
  const { inputs, controlled, markup, options } = store
  const group = inputs?.groups.get(key)
  const data = controlled.has(key) ? value : spellFor(options.rules, key, value)
  // Where an input or a widget shows the value, nothing has to render.
  const isShown = (controlled.has(key) || (group?.isEnabled && !group.isProxy)) && !markup.lists.has(key)
  if (group) inputs?.readAll({ groups: [group] })
  const before = dataAt(store.state.values, key)
  const isTaken = isShown ? !group?.shown() : store.state.sources.get(key) === 'code'
  // An effect may set the same value on each render. That must neither clear an error nor cause another render.
  if (isTaken && isSame(data, before) && (!controlled.has(key) || typeof data === typeof before)) return
  store.onInput(key, data, isShown ? 'person' : 'code')
  if (!group || !isShown) return
  inputs?.show(group, true)
  store.emit()
}

/** Sets the fields that `values` has. An object that no single input or widget holds is set field by field. */
export function setFields(store: Store, values: unknown, parent = ''): void {
  for (const [field, value] of Object.entries(fieldsOf(values) ?? {})) {
    const key = childName(parent, toSegment(field))
    const isWhole = !fieldsOf(value) || store.controlled.has(key) || store.inputs?.groups.has(key)
    if (!isWhole) setFields(store, value, key)
    else if (value !== undefined) setField(store, key, value)
  }
}

/** Applies a row button. `button` is the element that was pressed, if one was. */
export function pressRowButton(store: Store, intent: RowIntent, button?: Element | null): void {
  const { inputs } = store
  inputs?.readAll()
  const list = keyOf(store.state.values, intent.list)
  const count = rowsIn(dataAt(store.state.values, list)).length
  const isOnPage = [...(inputs?.buttons ?? []), ...keysOnPage(store)].some((key) => isWithin(key, list))
  const focused = button ?? document.activeElement
  store.update((state) => editRows(state, intent, isOnPage), { type: 'rows', key: list })
  const target = keyOf(store.state.values, focusAfter(intent, count))
  store.afterRender(() => {
    if (intent.type === 'move' && (button ? focus(button) : focused === document.body || refocus(focused))) return
    if (!focusField(store, target) && inputs) focusButton(inputs.form, intent.list)
  })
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

function keysOnPage({ inputs, controlled }: Store): string[] {
  return [...(inputs?.groups.keys() ?? []), ...controlled]
}
