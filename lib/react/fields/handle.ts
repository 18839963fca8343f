import type { FieldHandle } from '../../core/index.js'
import { setField } from '../commands.js'
import { see } from '../state/edit.js'
import { dataAt, nameOf } from '../state/tree.js'
import type { Store } from '../store.js'

export function handleOf(store: Store, key: string): FieldHandle['~handle'] {
  return {
    form: store,
    key,
    messages: store.options.messages,
    read: () => dataAt(store.state.values, key),
    write(value) {
      const wasSeen = store.state.presence.get(key) === 'seen'
      setField(store, key, value)
      if (wasSeen) store.update((state) => see(state, [key]))
    },
    setShown(isShown) {
      store.withdrawn[isShown ? 'delete' : 'add'](key)
      store.syncSoon()
    },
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
