import { isSame } from '../../core/index.js'
import { isDirty } from '../state/state.js'
import type { Ending, FormEvent, Store } from '../store.js'
import { newSubmissionId } from '../submit/call.js'
import { complete } from '../submit/entries.js'
import { handlingOf } from '../submit/handle.js'
import type { Sender } from '../submit/sender.js'
import type { Extra } from './extra.js'

/** How long it waits to try again after a request has failed. */
const RETRY_MS = 5000

/** Submits after a pause (`autosave`), and when the person leaves. */
export const start: Extra = (store, sender) => {
  const autosave = new Autosave(store, sender)
  store.subscribe((event) => autosave.follow(event))
  autosave.follow(undefined)
  return (signal) => {
    addEventListener('online', () => autosave.save(), { signal })
    // On a phone this is the last event that a page is sure to get: https://developer.chrome.com/docs/web-platform/page-lifecycle-api
    document.addEventListener('visibilitychange', () => document.hidden && autosave.save(), { signal })
    addEventListener('beforeunload', (event) => autosave.beforeUnload(event), { signal })
  }
}

class Autosave {
  /** The values of the last submit, and how it ended. */
  private last: { values: unknown; ending?: Ending } | undefined
  private openings: number | undefined
  /** The person has changed something since the form opened. */
  private hasChanged = false
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly store: Store,
    private readonly sender: Sender,
  ) {}

  follow(event: FormEvent | undefined): void {
    const { state, options } = this.store
    if (options.autosave === undefined) return
    if (this.openings !== state.openings)
      Object.assign(this, { last: undefined, hasChanged: false, openings: state.openings })
    const isChange = event?.type === 'change' || event?.type === 'rows'
    this.hasChanged ||= isChange
    if (event?.type === 'submit') this.last = { values: state.values }
    if (event?.type === 'answer' && this.last) this.last.ending = event.ending
    if (event?.type === 'leave') this.saveOnLeaving()
    else if (isChange) this.saveAfter(options.autosave)
    else if (!this.timer && !state.submission && this.isOwed) {
      this.saveAfter(this.last?.ending === 'lost' ? Math.max(options.autosave, RETRY_MS) : options.autosave)
    }
  }

  save(): void {
    const { state, gesture } = this.store
    clearTimeout(this.timer)
    this.timer = undefined
    if (state.submission || !this.isOwed) return
    if (gesture.isUnderWay && !document.hidden) this.saveAfter(100)
    else {
      // The form's own `onSubmit` may stop it, which counts as a refusal.
      this.last = { values: state.values, ending: 'refused' }
      this.sender.request('autosave')
    }
  }

  // A request does not outlive its page, so the browser asks, which gives it time.
  beforeUnload(event: BeforeUnloadEvent): void {
    const { store, sender } = this
    this.save()
    if (store.options.autosave !== undefined && isDirty(store.latest) && !sender.needsReload) event.preventDefault()
  }

  private get isOwed(): boolean {
    const { last, store, sender } = this
    const state = store.latest
    // Only the person may save over what someone else has saved.
    const hasConflict = [...state.errors.values()].some(({ origin }) => origin === 'conflict')
    if (hasConflict || sender.needsReload || (state.draft?.stale && !this.hasChanged)) return false
    if (last?.ending === 'lost') return true
    const isTried = last !== undefined && isSame(last.values, state.values)
    // While a submit is under way, a change back to the base is one too.
    return !isTried && (isDirty(state) || (last !== undefined && !last.ending))
  }

  private saveAfter(delay: number): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.save(), delay)
  }

  // The inputs may show another record already, so this goes by what they last held.
  private saveOnLeaving(): void {
    const { store, sender } = this
    const { inputs, options, state } = store
    if (!inputs || !this.isOwed) return
    const formData = new FormData()
    for (const { name, entries, isEnabled, isLocked } of inputs.groups.values()) {
      if (isEnabled && !isLocked) for (const entry of entries) formData.append(name, entry)
    }
    this.last = { values: state.values, ending: 'saved' }
    const call = sender.deliver(
      complete(store, formData, { id: newSubmissionId(), hydrated: true }),
      undefined,
      sender.host.action,
    )
    sender.running = call.then((outcome) => {
      const handling = handlingOf(store, outcome, { action: undefined, isBackground: true, movesFocus: () => false })
      handling.callback?.(options)
      return handling.ending
    })
  }
}
