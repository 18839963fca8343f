// Conform's `future` entry may change in a minor version, so this is the only file that imports it.
import { useControl as useNativeControl } from '@conform-to/react/future'
import { useSyncExternalStore } from 'react'
import { controlProps } from '../fields/control-props.js'
import type { OwnField } from '../fields/field.js'
import type { ControlProps, ValueField } from '../fields/field-types.js'
import { type LiveValue, useValue } from './use-value.js'

/**
 * What `useControl` gives.
 *
 * @example
 * const control: Control = useControl(fields.alerts)
 */
export interface Control extends LiveValue {
  /** Sets the native control: text, a tick, or the values of a multiple select. */
  change(value: string | boolean | string[]): void
  /** False on the server and without JavaScript, where the native control is the one on show. */
  ready: boolean
  /** Spread these on the native control, after the field's own props. */
  native: {
    ref: (element: HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | null) => void
    id: string | undefined
    hidden: boolean
  }
  /** Spread these on the custom control's focusable element. */
  props: Pick<ControlProps, 'aria-invalid' | 'aria-describedby'> & {
    id: string | undefined
    hidden: boolean
    onBlur(): void
  }
}

/**
 * Backs a custom control with a native one, which holds the value, is what is sent, and stands in for it without
 * JavaScript. So what is shown and what is sent always agree. Give the custom control no `name`.
 *
 * @example
 * function Toggle({ field }: { field: Field<boolean> }) {
 *   const control = useControl(field)
 *   return (
 *     <>
 *       <input {...field.input('checkbox')} {...control.native} />
 *       <Switch.Root {...control.props} checked={control.checked} onCheckedChange={control.change} />
 *     </>
 *   )
 * }
 */
export function useControl(field: ValueField<string | string[]>): Control {
  const { register, change, blur } = useNativeControl()
  const ready = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  )
  const control = (field as OwnField)['~control']
  const { store } = control.scope
  const { id, 'aria-invalid': invalid, 'aria-describedby': describedBy } = controlProps(control)
  return {
    ...useValue(field),
    // Some controls answer a form's reset with the value that they first had, which may not be the default any more.
    change: (value) => (store.inputs?.isWriting ? undefined : change(value as string)),
    ready,
    native: { ref: register, id: ready ? undefined : id, hidden: ready },
    props: {
      id: ready ? id : undefined,
      hidden: !ready,
      'aria-invalid': invalid,
      'aria-describedby': describedBy,
      onBlur: blur,
    },
  }
}

function subscribeToNothing(): () => void {
  return () => undefined
}
