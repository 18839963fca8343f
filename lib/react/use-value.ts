import { useMemo, useSyncExternalStore } from 'react'
import { readBoolean } from '../core/index.js'
import { controlsNamed, heldBy } from './controls.js'
import type { OwnField } from './field.js'
import type { ValueField } from './field-types.js'
import { textsOf } from './input-props.js'

/**
 * What a field holds now, as text.
 *
 * @example
 * const { checked }: LiveValue = useValue(fields.ship)
 */
export interface LiveValue {
  /** `''` when nothing is typed or chosen. */
  value: string
  /** All the values of a checkbox group or a multiple select. For a file input, the files' names. */
  values: string[]
  /** Whether the value means yes. */
  checked: boolean
}

/**
 * What a field holds now. The component renders again when that changes. Without JavaScript it is what the page was
 * drawn with.
 *
 * @example
 * function Count({ field }: { field: Field<string> }) {
 *   return <output>{useValue(field).value.length}</output>
 * }
 */
export function useValue(field: ValueField<string | string[]>): LiveValue {
  const { store } = (field as OwnField)['~scope']
  const initial = (): string => JSON.stringify(textsOf(field.defaultValue))
  const current = (): string => {
    const controls = controlsNamed(store.form, field.name)
    const held = controls.length ? controls.flatMap(heldBy) : store.typed.held.get(field.name)
    return held ? JSON.stringify(held.map((value) => (typeof value === 'string' ? value : value.name))) : initial()
  }
  const texts = useSyncExternalStore(store.subscribe, current, initial)
  return useMemo(() => liveValue(JSON.parse(texts)), [texts])
}

export function liveValue(values: string[]): LiveValue {
  const value = values.at(-1) ?? ''
  return { value, values, checked: readBoolean(value) === true }
}
