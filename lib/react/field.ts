import {
  childName,
  childRule,
  childValue,
  isWithin,
  type Rule,
  rowsOf,
  type Segment,
  showInstant,
  toSegment,
  toValue,
  type Value,
  valueAt,
  withDefaults,
} from '../core/index.js'
import type { Defaults } from './defaults.js'
import type { Drawing } from './drawing.js'
import type { AnyField, Choice, ControlProps, Row } from './field-types.js'
import { buttonProps, constraintProps, defined, isTicked, textsOf } from './input-props.js'
import type { Store } from './store.js'
import { keysOf, type View } from './view.js'

/** What all the fields of one render share. */
export interface Scope extends Pick<View, 'errors' | 'keys' | 'live' | 'posted'> {
  store: Store
  drawing: Drawing
  defaults: Defaults
  timeZone: string | undefined
  /** The messages that ask for a secret or a file again. */
  again: Record<'secret' | 'file', string>
}

/** A field as the library's own hooks and components see it. */
export interface OwnField extends AnyField {
  readonly '~scope': Scope
  /** The props that every kind of control gets. */
  '~control'(): ControlProps
  '~child'(key: Segment): OwnField
}

const NONE: readonly string[] = []

/** Makes the field at `name`. Its children are made when they are first reached. */
export function createField(scope: Scope, name: string, value: Value | undefined, rule: Rule | undefined): OwnField {
  const { drawing, posted, timeZone } = scope
  const invalid = scope.errors.get(name)
  const withheld = posted?.withheld.get(name)
  const errors = invalid ?? (withheld ? [scope.again[withheld]] : NONE)
  const focus = posted?.focus
  const autoFocus =
    focus?.on === 'name' ? isWithin(name, focus.name) : focus && (focus.on === 'step' || invalid !== undefined)
  const id = drawing.idOf(name)
  let children: Map<Segment, OwnField> | undefined
  let rows: (OwnField & Row)[] | undefined
  let fields: AnyField['fields'] | undefined
  drawing.reached.add(name)

  function child(key: Segment): OwnField {
    children ??= new Map()
    const rowRule = childRule(rule, key)
    // One blank row of text is an empty list, which the schema may allow.
    const ownRule = rowRule && rowRule === rule?.item && !rule.required ? { ...rowRule, required: false } : rowRule
    const field = children.get(key) ?? createField(scope, childName(name, key), childValue(value, key), ownRule)
    children.set(key, field)
    return field
  }

  function control(): ControlProps {
    return {
      id,
      name,
      autoFocus: autoFocus || undefined,
      'aria-invalid': invalid && true,
      'aria-describedby': errors.length ? drawing.errorIdOf(name) : undefined,
    }
  }

  function propsFor(type: string | undefined, own: object): never {
    drawing.inputs.set(name, type)
    return defined({ ...control(), ...constraintProps(rule, type, timeZone), ...own }) as never
  }

  // A text input always sends something, so one that the last POST lacks was disabled, secret or not on the page.
  function text(): string | undefined {
    const shown = value ?? (posted && !name.includes('[') ? valueAt(scope.defaults.values, name) : undefined)
    return textsOf(shown).at(-1)
  }

  // With nothing ticked a group sends nothing, and would get its schema's default back.
  function noteGroup(): void {
    if (Array.isArray(value) && !drawing.lists.has(name)) drawing.lists.set(name, 0)
  }

  function readErrors(): readonly string[] {
    drawing.shown.add(name)
    return errors
  }

  return {
    '~scope': scope,
    '~control': control,
    '~child': child,
    name,
    id,
    rules: rule ?? {},
    get error() {
      return readErrors()[0]
    },
    get errors() {
      return readErrors()
    },
    get defaultValue() {
      return (Array.isArray(value) ? textsOf(value) : text()) as string | undefined
    },
    label: (choice) => ({ htmlFor: drawing.idOf(name, choiceText(choice)) }),
    errorProps: () => defined({ id: drawing.errorIdOf(name), role: scope.live?.has(name) ? 'alert' : undefined }),

    input(type, given) {
      if (type === 'checkbox' || type === 'radio') {
        const choice = choiceText(given)
        if (choice !== undefined) noteGroup()
        return propsFor(type, {
          type,
          id: drawing.idOf(name, choice),
          value: choice,
          defaultChecked: isTicked(value, choice),
        })
      }
      const shown = type === 'password' || type === 'file' ? undefined : (choiceText(given) ?? text())
      return propsFor(type, { type, defaultValue: shown && showInstant(shown, type, timeZone) })
    },
    select() {
      noteGroup()
      drawing.selects.set(name, textsOf(value ?? ''))
      if (Array.isArray(value) || rule?.kind === 'list')
        return propsFor('select', { multiple: true, defaultValue: textsOf(value) })
      return propsFor('select', { defaultValue: textsOf(value)[0] ?? (rule && '') })
    },
    textarea: () => propsFor('textarea', { defaultValue: text() }),

    get fields() {
      fields ??= fieldsProxy(child, Object.keys(rule?.fields ?? (typeof value === 'object' ? value : {})))
      return fields
    },
    get rows() {
      const count = rowsOf(value).length
      if (count || Array.isArray(value)) drawing.lists.set(name, count)
      rows ??= keysOf(scope.keys, name, count).map((key, index) =>
        Object.assign(child(index), {
          key,
          remove: () => buttonProps({ type: 'remove', list: name, index }),
          move: (to: number) => buttonProps({ type: 'move', list: name, index, to }),
        }),
      )
      return rows
    },
    add: (row) => ({
      ...buttonProps({ type: 'add', list: name, value: withDefaults(toValue(row), rule?.item) ?? '' }),
      ...(autoFocus && (focus?.on === 'name' ? focus.name === name : invalid) && { autoFocus: true }),
    }),
  }
}

// The hook has no schema, so any key is a field. The types allow only the schema's.
function fieldsProxy(child: (key: Segment) => OwnField, keys: string[]): AnyField['fields'] {
  const known = Object.fromEntries(keys.map((key) => [key, undefined]))
  return new Proxy(known as never, {
    get: (_, key) => (typeof key === 'string' && key !== '$$typeof' ? child(toSegment(key)) : undefined),
  })
}

function choiceText(choice: Choice | undefined): string | undefined {
  return choice === undefined ? choice : String(choice)
}
