import { useMemo, useSyncExternalStore } from 'react'
import { readBoolean } from '../../core/index.js'
import type { OwnField } from '../fields/field.js'
import type { ValueField } from '../fields/field-types.js'
import { stateOf } from '../fields/scope.js'
import { textsOf } from '../state/texts.js'
import { dataAt } from '../state/tree.js'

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
  const { scope, key } = (field as OwnField)['~control']
  const initial = (): string => JSON.stringify(textsOf(field.defaultValue))
  const current = (): string => {
    const data = dataAt(stateOf(scope).values, key)
    const group = scope.store.inputs?.groups.get(key)
    const isShown = group && group.data === data && !group.unoffered.length
    const entries = isShown ? group.entries : textsOf(data)
    return JSON.stringify(entries.map((entry) => (typeof entry === 'string' ? entry : entry.name)))
  }
  const texts = useSyncExternalStore(scope.store.subscribe, current, initial)
  return useMemo(() => liveValue(JSON.parse(texts)), [texts])
}

function liveValue(values: string[]): LiveValue {
  const value = values.at(-1) ?? ''
  return { value, values, checked: readBoolean(value) === true }
}
