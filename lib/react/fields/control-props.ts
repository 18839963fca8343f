/** The props of a field's `<input>`, `<select>` or `<textarea>`. */
import { itemsOf, type Rule, valueAt } from '../../core/index.js'
import { isOnStep } from '../state/placement.js'
import { type FormState, sourceOf } from '../state/state.js'
import { isTicked, textFor, textsOf } from '../state/texts.js'
import { dataAt } from '../state/tree.js'
import { warnOfChoice } from '../warnings.js'
import type { ControlProps, InputProps, SelectProps } from './field-types.js'
import { constraintProps, defined } from './input-props.js'
import { type Scope, stateOf } from './scope.js'

/** What a field's props are made from. */
export interface Control {
  scope: Scope
  name: string
  key: string
  id: string
  data: unknown
  rule: Rule | undefined
  errors: readonly string[]
  isInvalid: boolean
  autoFocus: boolean | undefined
  /** It lies in a row that has an `id`. */
  hasRowId: boolean
}

/** The props that every kind of control gets. */
export function controlProps({ scope, id, name, errors, isInvalid, autoFocus }: Control): ControlProps {
  const props: ControlProps = { id, name }
  if (autoFocus) props.autoFocus = true
  if (isInvalid) props['aria-invalid'] = true
  if (errors.length) props['aria-describedby'] = scope.markup.errorIdOf(name)
  return props
}

export function inputProps(control: Control, type: string | undefined, given: string | undefined): InputProps {
  const { scope, name, key, rule } = control
  const props: InputProps = propsFor(control, type)
  if (type) props.type = type
  if (type === 'checkbox' || type === 'radio') {
    props.defaultChecked = isTicked(startOf(control), given)
    if (given === undefined) return props
    if (process.env.NODE_ENV !== 'production') warnOfChoice(scope.store, name, given, rule)
    return { ...props, id: scope.markup.idOf(name, given), value: given }
  }
  if (type === 'password' || type === 'file') return props
  // A hidden input has no value but its attribute.
  const data = (type === 'hidden' ? hiddenData(stateOf(scope), key) : undefined) ?? startOf(control, true)
  const text = textFor(given ?? data, type, scope.timeZone)
  if (text !== undefined) props.defaultValue = text
  return props
}

export function selectProps(control: Control): SelectProps {
  const { rule, key, scope } = control
  const start = startOf(control)
  const props = propsFor(control, 'select')
  if (!itemsOf(start) && rule?.kind !== 'list') {
    return defined({ ...props, defaultValue: textsOf(start)[0] ?? (rule && '') })
  }
  scope.markup.inputs.set(key, 'select-multiple')
  return { ...props, multiple: true, defaultValue: textsOf(start) }
}

export function textareaProps(control: Control): ControlProps & { defaultValue?: string } {
  return defined({ ...propsFor(control, 'textarea'), defaultValue: textFor(startOf(control, true), 'textarea') })
}

/** What a field's input starts with. That is never what was typed, which would then stand in the page's markup. */
export function startOf({ scope: { state }, name, key, data }: Control, isText = false): unknown {
  if (!isOnStep(name, state.progress)) return valueAt(state.carried, name) ?? data
  if (state.sources.get(key) === 'person') return dataAt(state.defaults, key)
  // A text input always sends something, so one that the last POST lacks was disabled, secret or not on the page.
  const wasNotPosted = isText && data === undefined && state.posted && !name.includes('[')
  return wasNotPosted ? dataAt(state.defaults, key) : data
}

function hiddenData(state: FormState, key: string): unknown {
  const saved = state.rewrites || sourceOf(state, key) ? undefined : dataAt(state.posted?.record, key)
  return saved ?? dataAt(state.values, key)
}

function propsFor(control: Control, type: string | undefined): ControlProps {
  const { scope, key, rule } = control
  scope.markup.inputs.set(key, type)
  const props = controlProps(control)
  // After Back a browser would restore its text by index, perhaps into another row: see extras/drafts/back.ts.
  if (control.hasRowId && type !== 'hidden') props.autoComplete = 'off'
  return rule || type === 'number' ? Object.assign(props, defined(constraintProps(rule, type, scope.timeZone))) : props
}
