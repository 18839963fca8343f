/** Between a field's data and what its controls hold. */
import { itemsOf, readBoolean } from '../../core/index.js'
import { isTicked, textFor, textsOf } from '../state/texts.js'
import { type Control, type Entries, isBox, isSelect } from './controls.js'

/** The controls of one name. There is at least one. */
export type Controls = readonly [Control, ...Control[]]

/** What these controls hold when they show the data. A select may lack an option for it. */
export function toEntries(controls: Controls, data: unknown, timeZone: string | undefined): Entries {
  const [first] = controls
  if (isSelect(first)) return first.multiple ? textsOf(data) : choiceOf(first, textsOf(data)[0] ?? '')
  if (isBox(first)) {
    const isChosen = (box: Control): boolean => isTicked(data, isYesNoBox(box) ? undefined : box.value)
    return controls.filter(isChosen).map(({ value }) => value)
  }
  if (first.type === 'file') return [data].flat().filter((file) => file instanceof File)
  const texts = controls.length > 1 ? (itemsOf(data) ?? [data]) : [data]
  return controls.map(({ type }, position) => textFor(texts[position], type, timeZone) ?? '')
}

/** The data that entries stand for. It takes its shape from `known`, where the controls leave that open. */
export function toData(controls: Controls, entries: Entries, known: unknown): unknown {
  const [first] = controls
  const isOnlyBox = first.type === 'checkbox' && controls.length === 1
  const isList = isOnlyBox
    ? itemsOf(known) !== undefined
    : (first as HTMLSelectElement).multiple
      ? first.type !== 'email'
      : controls.length > 1 && first.type !== 'radio'
  if (isList || first.name.endsWith('[]')) return entries
  if (isOnlyBox && (isYesNoBox(first) || typeof known === 'boolean')) return entries.length > 0
  return entries[0] ?? (first.type === 'file' ? undefined : '')
}

/** The texts in `data` that these controls have no enabled option for. Those with no box count only if `isKept`. */
export function unofferedOf(controls: Controls, data: unknown, isKept = false): string[] {
  const [first] = controls
  if (!isSelect(first) && !isBox(first)) return []
  const options: { value: string; disabled: boolean }[] = isSelect(first) ? [...first.options] : [...controls]
  return textsOf(data).filter((text) => {
    const matching = options.filter(({ value }) => value === text || (!isSelect(first) && isTicked(text, value)))
    const isChoice = text !== '' && !(isBox(first) && readBoolean(text) === false)
    const isExpected = first.type === 'checkbox' ? isKept && itemsOf(data) !== undefined : isChoice
    return matching.length ? matching.every(({ disabled }) => disabled) && text !== '' : isExpected
  })
}

// A box with no value of its own sends `on`: https://html.spec.whatwg.org/multipage/input.html#dom-input-value-default-on
function isYesNoBox({ type, value }: Control): boolean {
  return type === 'checkbox' && value === 'on'
}

// With no value and no blank option, a select shows its first.
function choiceOf({ options, size }: HTMLSelectElement, text: string): string[] {
  if (text || [...options].some(({ value }) => !value)) return [text]
  const first = size < 2 && [...options].find(({ disabled }) => !disabled)
  return first ? [first.value] : []
}
