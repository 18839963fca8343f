import { isSame, patternOf } from '../core/index.js'
import { fromText } from './dom/from-text.js'
import { Inputs } from './dom/inputs.js'
import { listen } from './dom/listen.js'
import { observe } from './dom/observe.js'
import { see } from './state/edit.js'
import { placeErrors } from './state/placement.js'
import type { Binding, Store } from './store.js'
import { warnOfWidgets } from './warnings.js'

/** Joins a store to its `<form>`, until `signal` aborts. */
export function attach(store: Store, form: HTMLFormElement, signal: AbortSignal): void {
  if (signal.aborted) return
  // A form that was only hidden comes back with its inputs as they were.
  const binding = store.binding?.inputs.form === form ? store.binding : bind(store, form)
  const { inputs } = binding
  const observer = observe(inputs, store)
  Object.assign(store, { inputs, binding: Object.assign(binding, { observer }) })
  listen(inputs, store, signal)
  store.syncSoon()
  queueMicrotask(() => store.emit({ type: 'open' }))
  signal.addEventListener('abort', () => {
    inputs.readAll()
    store.emit({ type: 'leave' })
    observer.disconnect()
    store.inputs = undefined
  })
}

function bind(store: Store, form: HTMLFormElement): Binding {
  const inputs = new Inputs(form, store)
  const firstDefaults = store.state.defaults
  let { resets } = store.state
  return {
    inputs,
    show() {
      if (resets !== store.state.resets) {
        resets = store.state.resets
        inputs.isInUse = false
        // A UI kit answers a reset with the value that it first had, which is wrong once the record has changed.
        if (isSame(store.state.defaults, firstDefaults)) inputs.resetNatively()
      }
      inputs.sync()
      const enabled = [...store.controlled]
      for (const { key, isEnabled, isPassword } of inputs.groups.values()) {
        if (isEnabled) enabled.push(key)
        if (isPassword) store.passwords.add(patternOf(key))
      }
      store.update((state) => see(state, enabled))
      if (store.state.errors.size) store.update((state) => placeErrors(state, store.places))
      if (process.env.NODE_ENV !== 'production') warnOfWidgets(store)
    },
    fromText: (key, text) => fromText(store, key, text, store.inputs?.groups.get(key)),
    wipe() {
      if (!store.inputs) inputs.resetNatively()
    },
  }
}
