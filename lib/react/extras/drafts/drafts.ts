import { secretFilter } from '../../secrets.js'
import { idOf } from '../../state/align.js'
import { withOwn } from '../../state/failure.js'
import { type FormState, hasConflict, isDirty } from '../../state/state.js'
import type { FormEvent, Store } from '../../store.js'
import { newSubmissionId } from '../../submit/call.js'
import type { Sender } from '../../submit/sender.js'
import { askAction } from '../ask-action.js'
import type { Extra } from '../extra.js'
import { changesToRows, isReturnVisit } from './back.js'
import { type Draft, readDrafts, writeDrafts } from './format.js'
import { attempt, draftKeyOf, rescueKeyOf } from './keys.js'
import { draftOf, migrate, restoreDraft } from './restore.js'
import { chooseDraft, withDraft } from './tabs.js'

const SAVE_DELAY_MS = 200
/** How long a draft waits for the action to say which fields are secret. */
const PROBE_MS = 1000

/**
 * Keeps what is typed over a reload: in `localStorage` for the option `draft`, and in `sessionStorage` for any form
 * that has told the person to reload, has yet to save itself, or has rows that a browser would not restore after Back.
 */
export const start: Extra = (store, sender) => {
  const drafts = new Drafts(store, sender)
  store.subscribe((event) => drafts.follow(event))
  drafts.open()
  return (signal) => addEventListener('pagehide', () => drafts.saveLast(), { signal })
}

/** Where one record's draft is, and what this tab has there. */
interface Place {
  key: string | undefined
  rescueKey: string
  openings: number
  stamp?: string
  includes: string[]
  /** The stored draft has been looked for, so it may be replaced. */
  isOpen: boolean
  isRescued?: boolean
}

class Drafts {
  private place: Place | undefined
  private known: FormState | undefined
  private probe: Promise<unknown> | undefined
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly store: Store,
    private readonly sender: Sender,
  ) {}

  follow(event: FormEvent | undefined): void {
    const { store, sender, place, known } = this
    const state = store.latest
    if (event?.type === 'leave') this.leave()
    else if (event?.type === 'open' || place?.key !== draftKeyOf(store)) this.open()
    else if (event?.type === 'answer') this.save()
    else if (state.values !== known?.values || state.base !== known?.base || state.progress !== known?.progress) {
      this.known = state
      if (!isDirty(state)) this.save()
      else if (place?.key || sender.needsReload) this.saveSoon()
    }
  }

  open(): void {
    const { store } = this
    const { openings, status } = store.state
    const key = draftKeyOf(store)
    if (!store.inputs || (this.place?.openings === openings && this.place.key === key)) return
    if (this.place?.openings === openings) this.remove(this.place)
    const place: Place = { key, rescueKey: rescueKeyOf(store), openings, includes: [], isOpen: false }
    this.place = place

    const record = idOf(store.state.defaults)
    const isOfRecord = (draft: Draft): boolean => !draft.record || !record || draft.record === record
    const waiting = this.read('sessionStorage', place.rescueKey).find(isOfRecord)
    const rescued = !waiting?.forBack || (isReturnVisit() && waiting.record === record) ? waiting : undefined
    const stored = this.read('localStorage', key).filter(isOfRecord)
    const ownStamp = attempt(() => sessionStorage.getItem(`${key}:tab`))
    const kept = chooseDraft(stored, ownStamp)
    const draft = status === 'idle' ? (rescued ?? kept) : undefined
    place.includes = kept?.includes ?? []
    place.stamp = ownStamp ?? undefined
    place.isRescued = waiting !== undefined

    const finish = (): void => {
      if (this.place !== place) return
      const merges = store.options.merge
      if (draft && !store.state.submission)
        store.update((state) => restoreDraft(state, draft, secretFilter(store), merges))
      place.isOpen = true
      // Once the inputs are on the page, which says what they are.
      store.afterRender(() => (isDirty(store.state) && !draft ? this.saveSoon() : this.save()))
    }
    if (draft?.unscreened && !this.knowsSecrets) this.askForSecrets().then(finish)
    else finish()
  }

  /** Stores the form as it is now, or removes its draft if there is nothing to keep. */
  save(rescues = this.sender.needsReload): void {
    const { store, place } = this
    const state = store.latest
    clearTimeout(this.timer)
    if (!place?.isOpen || place.openings !== state.openings) return
    if (!isDirty(state)) {
      this.remove(place)
      return
    }
    if (place.isRescued) attempt(() => sessionStorage.removeItem(place.rescueKey))
    place.isRescued = rescues
    if (!place.key && !rescues) return
    const draft = this.draftNow(state, place)
    if (rescues) attempt(() => sessionStorage.setItem(place.rescueKey, writeDrafts([draft])))
    if (!place.key) return
    this.write(place.key, withDraft(this.read('localStorage', place.key), draft, place.stamp))
    place.stamp = draft.stamp
    attempt(() => sessionStorage.setItem(`${place.key}:tab`, draft.stamp))
  }

  // What autosave has not saved before a reload, it saves after it.
  saveLast(): void {
    const { store, sender, place } = this
    this.save(sender.needsReload || (store.options.autosave !== undefined && !hasConflict(store.latest)))
    if (place?.isOpen && !place.key && !place.isRescued && store.inputs) this.saveForBack(place)
  }

  private saveForBack(place: Place): void {
    const state = changesToRows(this.store.latest)
    if (!state) return
    const draft = { ...this.draftNow(state, place), forBack: true }
    attempt(() => sessionStorage.setItem(place.rescueKey, writeDrafts([draft])))
    place.isRescued = true
  }

  private saveSoon(): void {
    const hasText = this.store.state.sources.size > 0
    const probe = this.place?.key && hasText ? this.askForSecrets() : undefined
    clearTimeout(this.timer)
    this.timer = setTimeout(() => Promise.resolve(probe).then(() => this.save()), SAVE_DELAY_MS)
  }

  // A submit under way, or an autosave on leaving, may yet save all of it.
  private leave(): void {
    const { place, sender, store } = this
    this.save()
    const { submission, values } = store.latest
    const before = sender.running
    queueMicrotask(async () => {
      const savesAll = sender.running !== before || (submission?.values === values && submission?.action === undefined)
      const ending = savesAll ? await sender.running : undefined
      if (place && (ending === 'saved' || ending === 'redirected')) this.remove(place)
    })
  }

  private remove(place: Place): void {
    const { key, stamp, includes, isRescued, rescueKey } = place
    if (isRescued) attempt(() => sessionStorage.removeItem(rescueKey))
    if (key && (stamp !== undefined || includes.length)) {
      const others = this.read('localStorage', key).filter((draft) => ![stamp, ...includes].includes(draft.stamp))
      this.write(key, others)
      attempt(() => sessionStorage.removeItem(`${key}:tab`))
    }
    Object.assign(place, { stamp: undefined, includes: [], isRescued: false })
  }

  private draftNow(state: FormState, { includes }: Place): Draft {
    const { store } = this
    const groups = store.inputs?.groups
    const hasLeft = (key: string): boolean =>
      Boolean(groups && !groups.get(key)?.isEnabled && !store.controlled.has(key))
    const left = [...state.presence]
      .filter(([key, presence]) => presence === 'seen' && hasLeft(key))
      .map(([key]) => key)
    const hidden = [...store.markup.inputs].filter(([, type]) => type === 'hidden').map(([key]) => key)
    const withoutSecrets = secretFilter(store)
    const content = draftOf(state, withoutSecrets, { left, hidden })
    const own = store.options.merge ? withOwn(state) : undefined
    content.own = own?.map(([name, data]) => [name, withoutSecrets(data, name)])
    return { ...content, stamp: newSubmissionId(), includes, unscreened: !this.knowsSecrets || undefined }
  }

  private get knowsSecrets(): boolean {
    const { options, secrets } = this.store
    return Boolean(options.rules ?? options.validate ?? secrets)
  }

  // Only the schema knows which fields are marked `secret()`, so with none at hand the action is asked, once.
  private askForSecrets(): Promise<unknown> {
    const { store, sender } = this
    if (this.knowsSecrets || sender.needsReload) return Promise.resolve()
    this.probe ??= Promise.race([
      // What was stored while the answer was late may hold a secret.
      askAction(store, sender).then(() => this.place?.stamp && this.save()),
      new Promise((resolve) => setTimeout(resolve, PROBE_MS)),
    ])
    return this.probe
  }

  private read(storage: 'localStorage' | 'sessionStorage', key: string | undefined): Draft[] {
    const text = key && attempt(() => window[storage].getItem(key))
    return readDrafts(text, (draft) => migrate(draft, this.store.state))
  }

  // Removed first: if the new one does not fit, an old one must not come back in its place. Other tabs' stay.
  private write(key: string, drafts: Draft[]): void {
    attempt(() => localStorage.removeItem(key))
    const isWritten = (kept: Draft[]): unknown => attempt(() => localStorage.setItem(key, writeDrafts(kept)) ?? true)
    if (drafts.length && !isWritten(drafts) && drafts.length > 1) isWritten(drafts.slice(1))
  }
}
