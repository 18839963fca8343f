/**
 * Finding a form's controls, and what they hold. An input hides the form's member of the same name, such as `elements`
 * or `reset`, so all goes through the prototype: https://html.spec.whatwg.org/multipage/forms.html#dom-form-nameditem
 */
import { isReservedName, normalName } from '../../core/index.js'

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** What the controls of one name hold. */
export type Entries = readonly (string | File)[]

const CONTROL_TAGS = new Set(['input', 'select', 'textarea'])
const BUTTON_TYPES = new Set(['submit', 'button', 'reset', 'image'])
/** The usual name, such as `rows[0].n`, which needs no parsing to be known as normal. */
const NORMAL_NAME = /^[a-z_]\w*(?:\.[a-z_]\w*|\[(?:0|[1-9]\d{0,8})\])*$/i

export function elementsOf(form: HTMLFormElement): Element[] {
  return Array.prototype.slice.call(Reflect.get(HTMLFormElement.prototype, 'elements', form))
}

export function callForm(form: HTMLFormElement, method: 'reset' | 'requestSubmit'): void {
  HTMLFormElement.prototype[method].call(form)
}

/** Whether an element holds a value under a name of the author's. */
export function isControl(element: unknown): element is Control {
  if (!CONTROL_TAGS.has((element as Element | null)?.localName as string)) return false
  const { type, name } = element as Control
  return !BUTTON_TYPES.has(type) && name !== '' && !isReservedName(name)
}

/** The name of a control's field, however its own is spelled. */
export function fieldNameOf({ name }: Control): string {
  return NORMAL_NAME.test(name) ? name : normalName(name.replace(/\[\]$/, ''))
}

export function isBox({ type }: Control): boolean {
  return type === 'checkbox' || type === 'radio'
}

export function isSelect(control: Control | undefined): control is HTMLSelectElement {
  return control?.localName === 'select'
}

/** Whether a control is there to send a value that something else shows, as UI kits have them. */
export function isProxy(control: Control): boolean {
  return control.type === 'hidden' || control.getAttribute('aria-hidden') === 'true'
}

export function entriesOf(control: Control): Entries {
  const input = control as HTMLInputElement
  switch (control.type) {
    case 'select-one':
    case 'select-multiple':
      return [...(control as HTMLSelectElement).options].filter(({ selected }) => selected).map(({ value }) => value)
    case 'checkbox':
    case 'radio':
      return input.checked ? [input.value] : []
    case 'file':
      return [...(input.files ?? [])]
    default:
      return [input.value]
  }
}

/** What a control holds by its markup alone. */
export function defaultEntriesOf(control: Control): Entries {
  if (isSelect(control)) {
    const options = [...control.options]
    const marked = options.filter((option) => option.defaultSelected)
    const showsFirst = !marked.length && !control.multiple && control.size < 2
    return (showsFirst ? options.filter((option) => !option.disabled).slice(0, 1) : marked).map(({ value }) => value)
  }
  const input = control as HTMLInputElement
  if (isBox(input)) return input.defaultChecked ? [input.value] : []
  if (input.type === 'file') return []
  if (input.value === input.defaultValue) return [input.value]
  // A colour with no default is black, and a range is at its middle:
  // https://html.spec.whatwg.org/multipage/input.html#value-sanitization-algorithm
  const copy = input.cloneNode(true) as HTMLInputElement
  copy.value = input.defaultValue
  return [copy.value]
}

export function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false
  return true
}

/** Makes the controls of one name hold these entries, and tells the listeners of each that changed. */
export function write(controls: readonly Control[], entries: Entries): void {
  for (const [position, control] of controls.entries()) {
    const before = entriesOf(control)
    writeOne(control, entries, entries[position])
    if (!areSame(before, entriesOf(control))) control.dispatchEvent(new Event('input', { bubbles: true }))
  }
}

function writeOne(control: Control, entries: Entries, own: string | File | undefined): void {
  const input = control as HTMLInputElement
  if (isSelect(control)) {
    if (control.multiple) for (const option of control.options) option.selected = entries.includes(option.value)
    else control.selectedIndex = [...control.options].findIndex((option) => option.value === own)
  } else if (isBox(input)) input.checked = entries.includes(input.value)
  else if (input.type === 'file') {
    if (areSame(entries, entriesOf(input))) return
    const transfer = new DataTransfer()
    for (const file of entries) if (file instanceof File) transfer.items.add(file)
    input.files = transfer.files
  } else if (own !== input.value || document.activeElement !== input) {
    if (process.env.NODE_ENV === 'test') tellUserEvent(input)
    // React watches the element's own setter, and would not tell a controlled input of the change:
    // https://github.com/facebook/react/blob/main/packages/react-dom-bindings/src/client/inputValueTracking.js
    Reflect.set(Object.getPrototypeOf(input), 'value', own ?? '', input)
  }
}

/**
 * In a component test, user-event types on after its own copy of an input's text, until the element's setter is called.
 * A reset does not call that: https://github.com/testing-library/user-event/blob/main/src/document/interceptor.ts
 */
export function tellUserEvent(control: Control): void {
  const input = control as HTMLInputElement
  if (!isSelect(control) && !isBox(input) && input.type !== 'file') Reflect.set(input, 'value', input.value)
}
