import {
  childName,
  childRule,
  type FieldHandle,
  fieldsOf,
  isWithin,
  itemsOf,
  type Rule,
  type Segment,
  toJson,
  toSegment,
  type Value,
} from '../../core/index.js'
import { setField } from '../commands.js'
import { withRuntime } from '../load.js'
import { idOf } from '../state/align.js'
import { fillDefaults } from '../state/defaults.js'
import { setError } from '../state/edit.js'
import { isDirty, isTouched } from '../state/state.js'
import { textsOf } from '../state/texts.js'
import { childData, rowKeysOf } from '../state/tree.js'
import { type Control, inputProps, selectProps, startOf, textareaProps } from './control-props.js'
import type { AnyField, Row } from './field-types.js'
import { handleOf } from './handle.js'
import { defined } from './input-props.js'
import { lazyObjects, type Members } from './lazy-objects.js'
import { rowButtonProps } from './row-buttons.js'
import { type Scope, stateOf } from './scope.js'

/** A field as the library's own hooks and components see it. */
export interface OwnField extends AnyField, FieldHandle {
  readonly '~control': Control
  '~child'(segment: Segment): OwnField
}

const NONE: readonly string[] = []

/** Makes the field of this name and key. Its children are made when they are first reached. */
export function createField(
  scope: Scope,
  name: string,
  key: string,
  data: unknown,
  rule: Rule | undefined,
  hasRowId = false,
): OwnField {
  const { markup, state } = scope
  const invalid = state.errors.get(key)
  const withheld = state.posted?.withheld.get(key)
  const errors = invalid?.messages ?? (withheld ? [scope.again[withheld]] : NONE)
  const focus = state.revision ? undefined : state.posted?.focus
  const isInvalid = invalid !== undefined
  const autoFocus = focus?.on === 'name' ? isWithin(name, focus.name) : focus && (focus.on === 'step' || isInvalid)
  markup.reached.add(key)
  return fieldFor({ scope, name, key, id: markup.idOf(name), data, rule, errors, isInvalid, autoFocus, hasRowId })
}

const MEMBERS: Members<Control, OwnField> = {
  '~control': (control) => control,
  '~handle': ({ scope, key }) => handleOf(scope.store, key),
  '~child': childrenOf,
  name: ({ name }) => name,
  id: ({ id }) => id,
  rules: ({ rule }) => rule ?? {},
  error: (control) => readErrors(control)[0],
  errors: readErrors,
  dirty: (control) => readFlag(control, control.scope.markup.dirty, isDirty),
  touched: (control) => readFlag(control, control.scope.markup.touched, isTouched),
  defaultValue(control) {
    const start = startOf(control, true)
    return (itemsOf(start) ? textsOf(start) : textsOf(start)[0]) as string | undefined
  },

  set: (control) => (value) => isCurrent(control) && setField(control.scope.store, control.key, value),
  setError: (control) => (message) =>
    isCurrent(control) && control.scope.store.update((state) => setError(state, control.key, message)),
  focus: (control) => () => focusSoon(control),

  label: (control) => (choice) => ({ htmlFor: control.scope.markup.idOf(control.name, choice?.toString()) }),
  errorProps: (control) => () => errorPropsOf(control),
  input: (control) => (type, choice) => inputProps(control, type, choice?.toString()),
  select: (control) => () => selectProps(control),
  textarea: (control) => () => textareaProps(control),

  fields({ rule, data }, field) {
    const keys = Object.keys(rule?.fields ?? fieldsOf(data) ?? itemsOf(data) ?? {})
    return fieldsProxy(field['~child'], keys)
  },
  rows: rowsOf,
  add: (control) => (row, options) => addProps(control, row, options?.at),
}

const fieldFor = lazyObjects(MEMBERS, ['dirty', 'touched'])

function childrenOf({ scope, name, key, data, rule, hasRowId }: Control): OwnField['~child'] {
  const children = new Map<Segment, OwnField>()
  const rowKeys = Array.isArray(data) ? rowKeysOf(data) : []
  return (segment) => {
    const known = children.get(segment)
    if (known) return known
    const rowKey = typeof segment === 'number' ? (rowKeys[segment] ?? segment) : segment
    const ownName = childName(name, segment)
    const ownKey = name === key && rowKey === segment ? ownName : childName(key, rowKey)
    const ownData = childData(data, segment)
    const isIdentified = hasRowId || (typeof segment === 'number' && idOf(ownData) !== undefined)
    const child = createField(scope, ownName, ownKey, ownData, ruleOf(rule, segment), isIdentified)
    children.set(segment, child)
    return child
  }
}

function rowsOf({ scope, name, key, data }: Control, field: OwnField): (OwnField & Row)[] {
  scope.markup.lists.add(key)
  return rowKeysOf(data).map((rowKey, index) =>
    Object.assign(field['~child'](index), {
      key: String(rowKey),
      remove: () => rowButtonProps({ type: 'remove', list: name, index }, key, rowKey),
      duplicate: () => rowButtonProps({ type: 'duplicate', list: name, index }, key, rowKey),
      move: (to: number) => rowButtonProps({ type: 'move', list: name, index, to }, key, rowKey),
    }),
  )
}

function addProps(control: Control, row: unknown, at: number | undefined): ReturnType<AnyField['add']> {
  const { scope, name, key, rule, autoFocus, isInvalid } = control
  const focus = scope.state.posted?.focus
  const value = (toJson(fillDefaults(row, rule?.item)) ?? '') as Value
  const props = rowButtonProps({ type: 'add', list: name, value, at }, key)
  return autoFocus && (focus?.on === 'name' ? focus.name === name : isInvalid)
    ? Object.assign(props, { autoFocus })
    : props
}

function errorPropsOf({ scope: { markup, state }, name, key }: Control): ReturnType<AnyField['errorProps']> {
  return defined({ id: markup.errorIdOf(name), role: state.errors.get(key)?.live ? 'alert' : undefined })
}

function readErrors({ scope, key, errors }: Control): readonly string[] {
  scope.markup.shown.add(key)
  return errors
}

function readFlag({ scope, key }: Control, flags: Map<string, boolean>, isSet: typeof isTouched): boolean {
  const flag = isSet(stateOf(scope), key)
  flags.set(key, flag)
  return flag
}

// Its input may come with a render that the caller has just asked for, as by opening a tab.
function focusSoon({ scope: { store }, key }: Control): void {
  withRuntime(({ focusField }) => {
    store.afterRender(() => focusField(store, key) || setTimeout(() => focusField(store, key)))
  })
}

// A field from before the form changed records must not reach into the new one.
function isCurrent({ scope }: Control): boolean {
  return scope.state.openings >= scope.store.state.openings
}

// One blank row of text is an empty list, which the schema may allow.
function ruleOf(parent: Rule | undefined, segment: Segment): Rule | undefined {
  const rule = childRule(parent, segment)
  return rule && rule === parent?.item && !parent.required ? { ...rule, required: false } : rule
}

// The hook has no schema, so any key is a field. The types allow only the schema's.
function fieldsProxy(child: (segment: Segment) => OwnField, keys: string[]): AnyField['fields'] {
  const known = Object.fromEntries(keys.map((key) => [key, undefined]))
  return new Proxy(known as never, {
    get: (_, key) => (typeof key === 'string' && key !== '$$typeof' ? child(toSegment(key)) : undefined),
  })
}
