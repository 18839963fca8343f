/** The saves of forms that have left, so that one which opens the same record meanwhile starts from their text. */
import { fieldsOf, toJson } from '../../core/index.js'
import { idOf } from '../state/align.js'
import type { FormState } from '../state/state.js'
import type { Store } from '../store.js'
import { draftOf, restoreDraft } from './drafts/restore.js'

interface Leaving {
  state: FormState
  saving: Promise<unknown>
}

const leaving = new Map<string, Leaving>()

/** `path` is that of the page which the form opened on. */
export function noteLeaving(store: Store, path: string, saving: Promise<unknown>): void {
  const key = keyOf(store, path)
  if (!key) return
  const entry = { state: store.state, saving }
  leaving.set(key, entry)
  saving.finally(() => leaving.get(key) === entry && leaving.delete(key))
}

/** Brings back the text of this record's save, if one is under way, and gives that save. */
export function resumeLeaving(store: Store, path: string): Promise<unknown> | undefined {
  const entry = leaving.get(keyOf(store, path) ?? '')
  const { draft, merge } = store.options
  // A draft has the same text, and is restored by itself.
  if (entry && !draft) {
    const whole = (data: unknown): unknown => data
    const content = { ...draftOf(entry.state, whole, { left: [], hidden: [] }), own: [...entry.state.own] }
    store.update((state) => ({ ...restoreDraft(state, content, whole, merge), draft: undefined }))
  }
  return entry?.saving
}

// A form that names no record may be for a new one each time. The keys tell two kinds of record with one id apart.
function keyOf({ options, state }: Store, path: string): string | undefined {
  const record = toJson(options.record ?? undefined) ?? idOf(state.defaults)
  const keys = Object.keys(fieldsOf(state.defaults) ?? {})
  return record === undefined ? undefined : JSON.stringify([path, options.id, record, keys])
}
