import type { FieldHandle } from '../../core/index.js'
import { dataAt } from '../state/tree.js'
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
      return store.subscribe(() => {
        if (resets === store.state.resets) return
        resets = store.state.resets
        listener()
      })
    },
  }
}
