/** The saves of forms that have left, so that one which opens the same record meanwhile starts from their text. */
import { fieldsOf, toJson } from '../../core/index.js'
import { draftOf, restoreDraft } from '../extras/drafts/restore.js'
import { idOf } from '../state/align.js'
import { submit, succeed } from '../state/answers.js'
import { settle } from '../state/failure.js'
import type { FormState } from '../state/state.js'
import type { Ending, Store } from '../store.js'

interface Leaving {
  state: FormState
  saving: Promise<Ending>
}

const leaving = new Map<string, Leaving>()

/** `path` is that of the page which the form opened on. */
export function noteLeaving(store: Store, path: string, saving: Promise<Ending>): void {
  const key = keyOf(store, path)
  if (!key) return
  const entry = { state: store.state, saving }
  leaving.set(key, entry)
  saving.finally(() => leaving.get(key) === entry && leaving.delete(key))
}

/** The same for a submit that may take long, in case its form leaves before it ends. */
export function noteIfLeaving(store: Store, saving: Promise<Ending>): void {
  const { pathname } = location
  const { openings } = store.state
  const stop = store.subscribe((event) => {
    const isLeaving = event?.type === 'leave' && store.state.openings === openings
    if (isLeaving && store.options.autosave === undefined) noteLeaving(store, pathname, saving)
  })
  saving.finally(stop)
}

/** If a save of this record is under way, makes it the form's own submit, with its text, and gives how it ends. */
export function resumeLeaving(store: Store, path: string): Promise<Ending> | undefined {
  const entry = leaving.get(keyOf(store, path) ?? '')
  if (!entry) return undefined
  const { openings } = store.state
  const policy = { merges: store.options.merge, keeps: true, isBackground: true }
  const { own } = entry.state
  const whole = (data: unknown): unknown => data
  const content = draftOf(entry.state, whole, { left: [], hidden: [] })
  store.update((state) => {
    // The option `draft` may have brought the same text back already.
    const restored = state.draft ? state : restoreDraft(state, content, whole, policy.merges)
    return submit({ ...restored, own, draft: undefined })
  })
  return entry.saving.then((ending) => {
    store.update((state) => {
      if (state.openings !== openings) return state
      if (ending !== 'saved') return settle(state, policy)
      const saved = succeed(state, { data: undefined }, policy)
      return { ...saved, own: [...saved.own, ...own] }
    })
    return ending
  })
}

// A form that names no record may be for a new one each time. The keys tell two kinds of record with one id apart.
function keyOf({ options, state }: Store, path: string): string | undefined {
  const record = toJson(options.record ?? undefined) ?? idOf(state.defaults)
  const keys = Object.keys(fieldsOf(state.defaults) ?? {})
  return record === undefined ? undefined : JSON.stringify([path, options.id, record, keys])
}
