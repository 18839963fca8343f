import { isReservedName, normalName } from '../core/index.js'

// A form's inputs shadow its own members: with an input named `elements` or `reset`, `form.elements` is that input.
// So everything here goes through the prototype.

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** What the controls of one name hold. */
export type Held = (string | File)[]

const NOT_FILLED_IN = new Set(['hidden', 'submit', 'button', 'reset', 'image'])
/** The usual name, such as `rows[0].n`, which needs no parsing to be known as normal. */
const NORMAL_NAME = /^[a-z_]\w*(?:\.[a-z_]\w*|\[(?:0|[1-9]\d{0,8})\])*$/i

export function elementsOf(form: HTMLFormElement): HTMLFormControlsCollection {
  return Reflect.get(HTMLFormElement.prototype, 'elements', form)
}

export function callForm(form: HTMLFormElement, method: 'reset' | 'requestSubmit'): void {
  HTMLFormElement.prototype[method].call(form)
}

/** Whether an element is one that a person fills in, and has a name. */
export function isControl(element: unknown): element is Control {
  const holdsValue =
    element instanceof HTMLInputElement
      ? !NOT_FILLED_IN.has(element.type)
      : element instanceof HTMLSelectElement || element instanceof HTMLTextAreaElement
  const name = holdsValue ? (element as Control).name : ''
  return name !== '' && !isReservedName(name)
}

export function controlsOf(form: HTMLFormElement | undefined): Control[] {
  return form ? Array.prototype.filter.call(elementsOf(form), isControl) : []
}

export function controlsNamed(form: HTMLFormElement | undefined, name: string): Control[] {
  const found = form && elementsOf(form).namedItem(name)
  return [...(found instanceof RadioNodeList ? found : [found])]
    .filter(isControl)
    .filter((control) => control.name === name)
}

/** The name under which a control's errors are kept, however its own is spelled. */
export function fieldNameOf({ name }: Control): string {
  return NORMAL_NAME.test(name) ? name : normalName(name.replace(/\[\]$/, ''))
}

export function isChoice(control: Control): boolean {
  return control instanceof HTMLSelectElement || isBox(control)
}

function isBox(control: Control): control is HTMLInputElement & { type: 'checkbox' | 'radio' } {
  return control.type === 'checkbox' || control.type === 'radio'
}

export function heldBy(control: Control): Held {
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map((option) => option.value)
  if (isBox(control)) return control.checked ? [control.value] : []
  return control.type === 'file' ? [...((control as HTMLInputElement).files ?? [])] : [control.value]
}

/** What a control holds once its form is reset. */
export function defaultOf(control: Control): Held {
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options]
    const marked = options.filter((option) => option.defaultSelected)
    const isList = control.multiple || control.size > 1
    return (marked.length || isList ? marked : options.filter((option) => !option.disabled).slice(0, 1)).map(
      ({ value }) => value,
    )
  }
  if (isBox(control)) return control.defaultChecked ? [control.value] : []
  if (control.type === 'file') return []
  if (['text', 'textarea', 'password'].includes(control.type) && !/[\r\n]/.test(control.defaultValue))
    return [control.defaultValue]
  // The browser tidies other defaults: a colour with none is black, and a range is at its middle.
  const copy = control.cloneNode(true) as typeof control
  copy.value = control.defaultValue
  return [copy.value]
}

/** Marks a select's default options, which React does only when it mounts. What is chosen stays. */
export function markDefault(select: HTMLSelectElement, texts: string[]): void {
  const options = [...select.options]
  const chosen = options.map((option) => option.selected)
  for (const option of options) option.defaultSelected = texts.includes(option.value)
  for (const [index, option] of options.entries()) option.selected = chosen[index] ?? false
}

export function isSame(a: Held, b: Held): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index])
}

/** Makes the controls of one name hold these values, and tells listeners of each that changed. */
export function write(controls: Control[], held: Held): void {
  let position = 0
  for (const control of controls) {
    const before = heldBy(control)
    if (control instanceof HTMLSelectElement) {
      const options = [...control.options]
      // An option that has gone since must not leave the select showing nothing.
      if (control.multiple || options.some(({ value }) => held.includes(value))) {
        for (const option of options) option.selected = held.includes(option.value)
      }
    } else if (isBox(control)) control.checked = held.includes(control.value)
    else if (control.type === 'file') {
      const transfer = new DataTransfer()
      for (const file of held) if (file instanceof File) transfer.items.add(file)
      if (!isSame(before, held)) (control as HTMLInputElement).files = transfer.files
    } else {
      const text = held[position++]
      // React watches the element's own setter, and would not tell a controlled input of the change.
      if (typeof text === 'string' && text !== control.value)
        Reflect.set(Object.getPrototypeOf(control), 'value', text, control)
    }
    if (!isSame(before, heldBy(control))) control.dispatchEvent(new Event('input', { bubbles: true }))
  }
}

/** The controls of a form by name, in document order. */
export function groupsOf(form: HTMLFormElement | undefined): Map<string, Control[]> {
  const groups = new Map<string, Control[]>()
  for (const control of controlsOf(form)) groups.set(control.name, [...(groups.get(control.name) ?? []), control])
  return groups
}

/** What every name in a form holds. */
export function snapshotOf(form: HTMLFormElement | undefined): Map<string, Held> {
  const snapshot = new Map<string, Held>()
  for (const control of controlsOf(form)) {
    const { name } = control
    const held = heldBy(control)
    snapshot.set(name, snapshot.get(name)?.concat(held) ?? held)
  }
  return snapshot
}
