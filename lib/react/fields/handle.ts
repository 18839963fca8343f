import type { FieldHandle } from '../../core/index.js'
import { setField } from '../commands.js'
import { see, setArriving } from '../state/edit.js'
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
    setArriving: (isArriving) => store.update((state) => setArriving(state, key, isArriving)),
    onReset(listener) {
      let last = store.state
      let hasRow = nameOf(last.values, key) !== undefined
      return store.subscribe(() => {
        const before = last
        const hadRow = hasRow
        last = store.state
        hasRow = nameOf(last.values, key) !== undefined
        const isRowChange = hasRow !== hadRow
        if (last.resets === before.resets && !isRowChange) return
        const cause = before.submission && !last.submission && !isRowChange ? 'success' : 'reset'
        listener(last.openings === before.openings ? cause : 'record', dataAt(before.values, key))
      })
    },
  }
}
