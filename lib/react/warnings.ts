/** What development warns of. Call these only where `NODE_ENV` is not `production`, so that a build drops them. */
import { isSame, type Rule } from '../core/index.js'
import { carry } from './state/carry.js'
import { isOnStep } from './state/placement.js'
import { nameOf } from './state/tree.js'
import type { Store } from './store.js'

const warned = new WeakMap<Store, Set<string>>()

function warnOnce(store: Store, message: string): void {
  const messages = warned.get(store) ?? new Set()
  if (!messages.has(message)) console.warn(`withform: ${message}`)
  warned.set(store, messages.add(message))
}

export function warnOfUnseen({ state, markup: { shown } }: Store): void {
  if (shown.has('*')) return
  const unseen = [...state.formErrors]
  for (const [key, { messages }] of state.errors) {
    const name = nameOf(state.values, key)
    if (state.inputless.get(key) === false) unseen.push(`"${name}" has no input`)
    if (shown.has(key) || state.inputless.has(key) || !isOnStep(key, state.progress)) continue
    console.warn(
      `withform: no element shows the error on "${name}" (${messages[0]}). Put a <FieldError> beside its input.`,
    )
  }
  if (unseen.length && !shown.has('')) {
    console.warn(
      `withform: no element shows the form's errors (${unseen.join('; ')}). Render form.errors or an <ErrorSummary>.`,
    )
  }
}

export function warnOfDropped({ state, options, inputs, controlled, markup }: Store): void {
  if (options.keepUnmounted !== undefined) return
  const enabled = [...(inputs?.groups.values() ?? [])].filter(({ isEnabled }) => isEnabled).map(({ key }) => key)
  const kinds = new Map([...enabled, ...controlled].map((key) => [key, 'enabled'] as const))
  const { dropped } = carry(state, { inputs: kinds, lists: markup.lists, buttons: inputs?.buttons ?? [] })
  const names = dropped.filter(([, data]) => !isSame(data, undefined)).map(([name]) => `"${name}"`)
  if (!names.length) return
  console.warn(
    `withform: this submit leaves out ${names.join(', ')}, whose input has left the page or been disabled. ` +
      'To send it, pass keepUnmounted: true, or a list of names. To silence this, pass keepUnmounted: [].',
  )
}

/** A UI kit's own hidden input is sent as it is, but a refresh, a draft or a reset cannot reach its widget. */
export function warnOfWidgets(store: Store): void {
  const { inputs, markup, state } = store
  for (const { key, name, isProxy, controls } of inputs?.groups.values() ?? []) {
    const isByKit = controls[0].type !== 'hidden' || (state.sources.get(key) === 'person' && markup.reached.has(key))
    if (!isProxy || !isByKit) continue
    warnOnce(
      store,
      `"${name}" is sent by a widget's own hidden input, so a refresh, a draft or a reset cannot change what it shows. ` +
        'Hold its value with useController(field), and give the widget no name.',
    )
  }
}

export function warnOfChoice(store: Store, name: string, choice: string, rule: Rule | undefined): void {
  const choices = (rule?.item ?? rule)?.choices?.map(String)
  if (!choices || choices.some((other) => other.toLowerCase() === choice.trim().toLowerCase())) return
  warnOnce(
    store,
    `"${choice}" is no choice of "${name}", so that input can only give an error. There are: ${choices.join(', ')}.`,
  )
}
