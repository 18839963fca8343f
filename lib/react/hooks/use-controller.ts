import { useCallback, useInsertionEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { parseName } from '../../core/index.js'
import { setField } from '../commands.js'
import { type Control, controlProps } from '../fields/control-props.js'
import type { OwnField } from '../fields/field.js'
import type { ControlProps, FieldOf, Settable } from '../fields/field-types.js'
import { stateOf } from '../fields/scope.js'
import { fillDefaults } from '../state/defaults.js'
import { restoreType } from '../state/restore-type.js'
import { sourceOf } from '../state/state.js'
import { childData, dataAt, nameOf } from '../state/tree.js'

/**
 * What `useController` gives.
 *
 * @example
 * const due: Controller<Date> = useController(fields.due)
 */
export interface Controller<TValue = unknown> {
  /** What `defaultValue`, `set` or `onChange` last gave. */
  value: TValue | null | undefined
  /** Takes the new value itself, not an event. */
  onChange(value: Settable<TValue>): void
  /** Call it when the component loses focus, so that the field counts as touched and is checked. */
  onBlur(): void
  /** For the element that an error should focus, or one around it. */
  ref(element: Focusable | null): void
  /** For the element that the field's label names. */
  props: Pick<ControlProps, 'id' | 'aria-invalid' | 'aria-describedby'>
}

/** An element, or a widget's own handle with a `focus` method. */
type Focusable = Element | { focus(): void }

/**
 * Holds the value of a controlled component of any kind, with no native input. Give the component no `name`.
 *
 * @example
 * function Due({ field }: { field: Field<Date> }) {
 *   const { value, onChange, onBlur, ref, props } = useController(field)
 *   return <DatePicker {...props} ref={ref} selected={value} onSelect={onChange} onBlur={onBlur} />
 * }
 */
export function useController<TValue>(field: FieldOf<TValue>): Controller<TValue>
export function useController(field: object): Controller {
  'use no memo'
  const control = (field as OwnField)['~control']
  const { scope, key, rule } = control
  const { store } = scope
  const [widget] = useState((): { key: string; element: Focusable | null } => ({ key, element: null }))
  scope.markup.inputs.set(key, 'controller')

  // An insertion effect outlasts a hidden `<Activity>`, in which a native input would stay in the form too.
  useInsertionEffect(() => {
    widget.key = key
    store.controllers.add(widget)
    store.syncSoon()
    return () => {
      store.controllers.delete(widget)
      store.syncSoon()
    }
  }, [store, widget, key])

  const data = useSyncExternalStore(
    store.subscribe,
    () => dataAt(stateOf(scope).values, key),
    () => control.data,
  )
  const hasSource = sourceOf(stateOf(scope), key) !== undefined
  // biome-ignore lint/correctness/useExhaustiveDependencies: a widget must get the same object until its data changes
  const value = useMemo(() => (hasSource ? data : typedValue(data, control)), [hasSource, data, key, rule])

  const { id, 'aria-invalid': invalid, 'aria-describedby': describedBy } = controlProps(control)
  return {
    value,
    // Some widgets answer the hook's reset of the form with the value that they first had, which may be a draft's:
    // https://github.com/radix-ui/primitives/blob/main/packages/react/checkbox/src/checkbox.tsx
    onChange: useCallback((next) => (store.inputs?.isWriting ? undefined : setField(store, key, next)), [store, key]),
    onBlur: useCallback(() => store.onBlur(key), [store, key]),
    ref: useCallback(
      (element) => {
        widget.element = element
      },
      [widget],
    ),
    props: { id, 'aria-invalid': invalid, 'aria-describedby': describedBy },
  }
}

/** The value of a field that neither the person nor code has changed. */
function typedValue(data: unknown, { scope, key, rule }: Control): unknown {
  const { defaults } = stateOf(scope)
  const given = dataAt(scope.defaultValue, nameOf(defaults, key) ?? key)
  if (given === undefined || data !== dataAt(defaults, key)) {
    // What came from the server is text. A row that is new has its type from the first.
    return restoreType(data, given ?? firstRowAt(scope.defaultValue, key), rule)
  }
  // The defaults hold text for a field with a locale or a format of its own.
  return typeof data === 'string' && fillDefaults(given, rule) === data ? given : data
}

function firstRowAt(data: unknown, key: string): unknown {
  return parseName(key).reduce((parent, segment) => childData(parent, typeof segment === 'number' ? 0 : segment), data)
}
