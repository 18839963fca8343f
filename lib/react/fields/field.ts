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
import { buttonProps, defined } from './input-props.js'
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
  const { store, markup, state } = scope
  const invalid = state.errors.get(key)
  const withheld = state.posted?.withheld.get(key)
  const errors = invalid?.messages ?? (withheld ? [scope.again[withheld]] : NONE)
  const focus = state.revision ? undefined : state.posted?.focus
  const autoFocus =
    focus?.on === 'name' ? isWithin(name, focus.name) : focus && (focus.on === 'step' || invalid !== undefined)
  const id = markup.idOf(name)
  const control: Control = {
    scope,
    name,
    key,
    id,
    data,
    rule,
    errors,
    isInvalid: invalid !== undefined,
    autoFocus,
    hasRowId,
  }
  let children: Map<Segment, OwnField> | undefined
  let rowKeys: readonly number[] | undefined
  let rows: (OwnField & Row)[] | undefined
  let fields: AnyField['fields'] | undefined
  markup.reached.add(key)

  function child(segment: Segment): OwnField {
    children ??= new Map()
    const known = children.get(segment)
    if (known) return known
    rowKeys ??= Array.isArray(data) ? rowKeysOf(data) : []
    const childKey = childName(key, typeof segment === 'number' ? (rowKeys[segment] ?? segment) : segment)
    const inner = childData(data, segment)
    const isIdentified = hasRowId || (typeof segment === 'number' && idOf(inner) !== undefined)
    const field = createField(scope, childName(name, segment), childKey, inner, ruleOf(rule, segment), isIdentified)
    children.set(segment, field)
    return field
  }

  function readErrors(): readonly string[] {
    markup.shown.add(key)
    return errors
  }

  function readFlag(flags: Map<string, boolean>, isSet: typeof isTouched): boolean {
    const flag = isSet(stateOf(scope), key)
    flags.set(key, flag)
    return flag
  }

  // A field from before the form changed records must not reach into the new one.
  const isCurrent = (): boolean => state.openings >= store.state.openings

  return {
    '~control': control,
    '~child': child,
    get '~handle'() {
      return handleOf(store, key)
    },
    name,
    id,
    rules: rule ?? {},
    get error() {
      return readErrors()[0]
    },
    get errors() {
      return readErrors()
    },
    get dirty() {
      return readFlag(markup.dirty, isDirty)
    },
    get touched() {
      return readFlag(markup.touched, isTouched)
    },
    get defaultValue() {
      const start = startOf(control, true)
      return (itemsOf(start) ? textsOf(start) : textsOf(start)[0]) as string | undefined
    },
    set: (value) => isCurrent() && setField(store, key, value),
    setError: (message) => isCurrent() && store.update((state) => setError(state, key, message)),
    focus() {
      // Its input may come with a render that the caller has just asked for, as by opening a tab.
      withRuntime(({ focusField }) => {
        store.afterRender(() => focusField(store, key) || setTimeout(() => focusField(store, key)))
      })
    },
    label: (choice) => ({ htmlFor: markup.idOf(name, choice?.toString()) }),
    errorProps: () => defined({ id: markup.errorIdOf(name), role: invalid?.live ? 'alert' : undefined }),
    input: (type, choice) => inputProps(control, type, choice?.toString()),
    select: () => selectProps(control),
    textarea: () => textareaProps(control),

    get fields() {
      fields ??= fieldsProxy(child, Object.keys(rule?.fields ?? fieldsOf(data) ?? itemsOf(data) ?? {}))
      return fields
    },
    get rows() {
      markup.lists.add(key)
      rows ??= rowKeysOf(data).map((rowKey, index) =>
        Object.assign(child(index), {
          key: String(rowKey),
          remove: () => buttonProps({ type: 'remove', list: name, index }),
          duplicate: () => buttonProps({ type: 'duplicate', list: name, index }),
          move: (to: number) => buttonProps({ type: 'move', list: name, index, to }),
        }),
      )
      return rows
    },
    add: (row, { at } = {}) => ({
      ...buttonProps({ type: 'add', list: name, value: (toJson(fillDefaults(row, rule?.item)) ?? '') as Value, at }),
      ...(autoFocus && (focus?.on === 'name' ? focus.name === name : invalid) && { autoFocus: true }),
    }),
  }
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
