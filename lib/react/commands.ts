/** What code can do to a form: `set`, and row buttons. */
import { childName, fieldsOf, focusAfter, isSame, isWithin, type RowIntent, toSegment } from '../core/index.js'
import { withRuntime } from './load.js'
import { spellFor } from './state/defaults.js'
import { editRows } from './state/edit.js'
import { dataAt, keyOf, rowsIn } from './state/tree.js'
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
    else if (value !== undefined) setField(store, key, store.binding ? store.binding.fromText(key, value) : value)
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
  store.update((state) => editRows(state, intent, isOnPage, store.markup.lists), { type: 'rows', key: list })
  const target = keyOf(store.state.values, focusAfter(intent, count))
  store.afterRender(() => withRuntime(({ focusAfterRows }) => focusAfterRows(store, intent, target, focused)))
}

function keysOnPage({ inputs, controlled }: Store): string[] {
  return [...(inputs?.groups.keys() ?? []), ...controlled]
}
