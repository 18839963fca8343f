import type { FieldHandle } from '../../core/index.js'
import { dataAt, nameOf } from '../state/tree.js'
import type { Store } from '../store.js'

export function handleOf(store: Store, key: string): FieldHandle['~handle'] {
  return {
    form: store,
    key,
    messages: store.options.messages,
    read: () => dataAt(store.state.values, key),
    beforeSend(wait) {
      store.waits.set(wait, key)
      return () => store.waits.delete(wait)
    },
    onReset(listener) {
      let { resets } = store.state
      let hasRow = true
      return store.subscribe(() => {
        const hadRow = hasRow
        hasRow = nameOf(store.state.values, key) !== undefined
        if (resets === store.state.resets && hasRow === hadRow) return
        resets = store.state.resets
        listener()
      })
    },
  }
}
