/** What a hydrated form sends: the browser's own entries, and what it has no input for. */
import { childName, fieldsOf, itemsOf, PAGE_FIELD, type Page, toSegment, toValue } from '../../core/index.js'
import { type Carried, carry, type Inventory } from '../state/carry.js'
import { spellFor } from '../state/defaults.js'
import { dataAt, nameOf } from '../state/tree.js'
import type { Store } from '../store.js'
import { pageOf } from './page.js'
import { MAX_BYTES, sizeOf } from './size.js'

/** The entries of the form as it is now, with the hook's hidden field. */
export function formDataOf(store: Store, form: HTMLFormElement, page: Page, submitter?: HTMLElement | null): FormData {
  store.sync()
  return complete(store, new FormData(form, submitter), page)
}

/** The same for a form that is leaving. Its inputs may show another record already, so this goes by what they last held. */
export function lastFormDataOf(store: Store, page: Page): FormData {
  const formData = new FormData()
  for (const { name, entries, isEnabled, isLocked } of store.inputs?.groups.values() ?? []) {
    if (isEnabled && !isLocked) for (const entry of entries) formData.append(name, entry)
  }
  return complete(store, formData, { ...page, left: true })
}

/** Adds to the browser's entries all that the hook knows beside them. */
function complete(store: Store, formData: FormData, page: Page): FormData {
  const carried = addValues(store, formData)
  for (const [name, data] of carried.held) appendFiles(formData, name, data)
  const types = new Map(store.inputs?.types)
  store.inputs?.groups.forEach(({ controls }, key) => void types.set(key, controls[0].type))
  // Most of what is left: the hidden field has other keys too.
  const bytes = (): number => ((store.options.maxBytes ?? MAX_BYTES) - sizeOf(formData)) * 0.8
  formData.set(PAGE_FIELD, JSON.stringify({ ...pageOf(store, carried, types, bytes), ...page }))
  return formData
}

/** Adds the values that are on the page but that the browser does not send. Gives what is to be carried beside them. */
export function addValues(store: Store, formData: FormData): Carried {
  const { state, inputs, controlled, markup, options } = store
  // React's fields for a POST without JavaScript hold the whole previous result.
  const byReact: string[] = []
  formData.forEach((_, name) => void (name.startsWith('$ACTION_') && byReact.push(name)))
  for (const name of byReact) formData.delete(name)
  formData.delete(PAGE_FIELD)

  const kinds = new Map<string, ReturnType<Inventory['inputs']['get']> & string>()
  for (const { key, controls, isChoice, isEnabled, isLocked, entries, unoffered } of inputs?.groups.values() ?? []) {
    const [first] = controls
    const isGroup = isChoice && (first.type === 'checkbox' || first.type === 'select-multiple')
    kinds.set(key, isEnabled ? (isGroup ? 'group' : 'enabled') : 'disabled')
    if (!isEnabled) continue
    if (isLocked) for (const entry of entries) formData.append(first.name, entry)
    else for (const text of unoffered) formData[isGroup ? 'append' : 'set'](first.name, text)
  }

  for (const key of controlled) kinds.set(key, 'enabled')
  for (const key of inputs?.submitters ?? []) if (!kinds.has(key)) kinds.set(key, 'enabled')
  const carried = carry(
    state,
    {
      inputs: kinds,
      lists: markup.lists,
      buttons: inputs?.buttons ?? [],
      hasActions: Boolean(options.actions),
      entryOf: (key) => inputs?.groups.get(key)?.entries[0],
    },
    options.keepUnmounted,
  )
  for (const key of controlled) setControlled(store, formData, key, dataAt(state.values, key), carried)
  return carried
}

/** Puts in the value of a field that `useController` holds. What entries cannot say is added to `carried`. */
export function setControlled(
  { state, options }: Pick<Store, 'state' | 'options'>,
  formData: FormData,
  key: string,
  value: unknown,
  carried?: Carried,
): void {
  const name = nameOf(state.values, key)
  if (name === undefined) return
  const data = spellFor(options.rules, key, value)
  const items = itemsOf(data) ?? [data]
  formData.delete(name)
  if (!items.length) carried?.lists.push([name, 0])
  // An object may have keys that the schema lacks, which only the server can tell.
  else if (items.some((item) => fieldsOf(item) ?? itemsOf(item))) carried?.held.push([name, data])
  else {
    // A merge takes a repeated name for a group of boxes, whose order means nothing.
    const isOrdered = options.merge && itemsOf(data)
    for (const [index, item] of items.entries()) {
      const entry = item instanceof Blob ? item : String(toValue(item) ?? '')
      if (isOrdered) formData.set(childName(name, index), entry)
      else formData.append(name, entry)
    }
  }
}

// The hidden field is JSON, which cannot hold them.
function appendFiles(formData: FormData, name: string, data: unknown): void {
  if (data instanceof Blob) formData.append(name, data)
  for (const [key, child] of Object.entries(itemsOf(data) ?? fieldsOf(data) ?? {})) {
    appendFiles(formData, childName(name, toSegment(key)), child)
  }
}

/** For a button with a `formAction` of its own. That gets the same values, and the form stays as it is. */
export function leaveToReact(store: Store): void {
  store.sync()
  store.gesture.expectsReset = true
  // React is about to read the form, which fires this event.
  const onRead = ({ target, formData }: FormDataEvent): unknown =>
    target === store.inputs?.form && complete(store, formData, {})
  addEventListener('formdata', onRead, { capture: true, signal: AbortSignal.timeout(0) })
}
