import { isSame } from '../../core/index.js'
import { withOwn } from '../state/failure.js'
import { type FormState, hasConflict, isDirty } from '../state/state.js'
import type { Ending, FormEvent, Store } from '../store.js'
import { newSubmissionId } from '../submit/call.js'
import { deliver } from '../submit/deliver.js'
import { handlingOf } from '../submit/handle.js'
import { noteLeaving, resumeLeaving } from '../submit/leaving.js'
import type { Sender } from '../submit/sender.js'
import { lastEntriesOf, waitForFields } from '../submit/waits.js'
import type { Extra } from './extra.js'

/** How long it waits to try again after a request has failed. That doubles each time, up to the limit. */
const RETRY_MS = 5000
const MAX_RETRY_MS = 60_000

/** Submits after a pause (`autosave`), and when the person leaves. */
export const start: Extra = (store, sender) => {
  const autosave = new Autosave(store, sender)
  store.subscribe((event) => autosave.follow(event))
  autosave.follow(undefined)
  return (signal) => {
    // A moment later, so that it comes after the older text of a form that was left while offline.
    addEventListener('online', () => autosave.saveAfter(0), { signal })
    // On a phone this is the last event that a page is sure to get: https://developer.chrome.com/docs/web-platform/page-lifecycle-api
    document.addEventListener('visibilitychange', () => document.hidden && autosave.save(), { signal })
    addEventListener('beforeunload', (event) => autosave.beforeUnload(event), { signal })
  }
}

/** A submit to the main action. Another action may save less, or nothing. */
interface Attempt {
  values: unknown
  ending?: Ending
}

class Autosave {
  private last: Attempt | undefined
  /** The attempt that the sender's next answer is about. */
  private awaited: Attempt | undefined
  /** What the last submit to any action was given. */
  private submitted: unknown
  private openings: number | undefined
  /** The person has changed something since the form opened. */
  private hasChanged = false
  /** The page that it opened on. By the time it leaves, the URL may be the next one's. */
  private path = ''
  private hadErrors = false
  private failures = 0
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly store: Store,
    private readonly sender: Sender,
  ) {}

  follow(event: FormEvent | undefined): void {
    const { state, options } = this.store
    if (options.autosave === undefined) return
    if (this.openings !== state.openings) {
      Object.assign(this, { last: undefined, hasChanged: false, openings: state.openings, path: location.pathname })
      this.resume()
    }
    // What stood in the way may go with no change of a value, as a refused file does when it is removed.
    if (this.hadErrors && !state.errors.size && this.last?.ending === 'refused' && !state.formErrors.length)
      this.last = undefined
    this.hadErrors = state.errors.size > 0
    const isChange = event?.type === 'change' || event?.type === 'rows'
    this.hasChanged ||= isChange
    if (event?.type === 'submit') {
      this.awaited = state.submission?.action === undefined ? { values: state.values } : undefined
      this.last = this.awaited ?? this.last
      this.submitted = state.values
    } else if (event?.type === 'answer' && event.ending === 'redirected') {
      // A save after Delete or Publish would undo it.
      this.last = { values: this.submitted, ending: 'saved' }
    } else if (event?.type === 'answer' && this.awaited) {
      this.awaited.ending = event.ending
      this.failures = event.ending === 'lost' ? this.failures + 1 : 0
    }
    if (event?.type === 'leave') this.saveOnLeaving()
    else if (isChange) this.saveAfter(options.autosave)
    else if (!this.timer && !this.store.state.submission && this.isOwed) {
      const retry = this.failures && Math.min(RETRY_MS * 2 ** (this.failures - 1), MAX_RETRY_MS)
      this.saveAfter(Math.max(options.autosave, retry))
    }
  }

  private resume(): void {
    const saving = resumeLeaving(this.store, this.path)
    if (!saving) return
    const attempt: Attempt = { values: this.store.state.values }
    this.last = attempt
    this.sender.running = saving
    saving.then((ending) => {
      // A refusal was told to no form, so this one tries for itself.
      attempt.ending = ending === 'saved' ? ending : 'lost'
      this.follow(undefined)
    })
  }

  saveAfter(delay: number): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.save(), delay)
  }

  save(): void {
    const { state, gesture, inputs } = this.store
    clearTimeout(this.timer)
    this.timer = undefined
    if (!inputs || state.submission || !this.isOwed) return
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

  private get isPaused(): boolean {
    const { options, latest } = this.store
    // Only the person may save over what someone else has saved.
    const isOldDraft = Boolean(options.draft && latest.draft?.stale) && !this.hasChanged
    return options.autosave === undefined || hasConflict(latest) || isOldDraft || this.sender.needsReload
  }

  private get isTried(): boolean {
    return this.last !== undefined && isSame(this.last.values, this.store.latest.values)
  }

  private get isOwed(): boolean {
    const { last, store } = this
    if (this.isPaused) return false
    // While a submit is under way, a change back to the base is one too.
    return last?.ending === 'lost' || (!this.isTried && (isDirty(store.latest) || (last !== undefined && !last.ending)))
  }

  // There is no later chance, so what was refused is tried once more, and what is under way is seen to its end.
  private saveOnLeaving(): void {
    const { store, sender, isTried } = this
    const { options, state } = store
    if (!store.inputs || this.isPaused) return
    const isUnsaved = isTried && this.last?.ending !== 'saved' && isDirty(store.latest)
    // A file that is on its way is a change that the values do not have yet.
    const waiting = waitForFields(store)
    if (!(this.isOwed || isUnsaved || waiting)) return
    const isUnderWay = isTried && !this.last?.ending && !waiting
    const entries = lastEntriesOf(store, { id: isUnderWay ? sender.id : newSubmissionId(), hydrated: true }, waiting)
    const target = { action: undefined, call: sender.host.action, options }
    const attempt: Attempt = { values: state.values, ending: 'saved' }
    const asSubmitted = (now: FormState): FormState => ({
      ...now,
      submission: { action: undefined, values: state.values },
    })
    this.last = attempt
    store.update((now) => ({ ...now, own: withOwn(asSubmitted(now)) }))

    const saveAfter = async (running: Sender['running']): Promise<Ending> => {
      // After a navigation Next.js no longer keeps actions in order, and the older text could be written last.
      const ending = await running
      if (ending === 'redirected' || (isUnderWay && ending && ending !== 'lost')) return ending
      // A file that has failed must not cost the text.
      const { formData, refusal } = await entries
      if (!navigator.onLine) await new Promise((resolve) => addEventListener('online', resolve, { once: true }))
      const outcome = await deliver(store, formData, target)
      const handling = handlingOf(store, outcome, { action: undefined, isBackground: true, movesFocus: () => false })
      attempt.ending = handling.ending
      // The hook may outlive its inputs, as it does around a dialog.
      if (this.last === attempt && !store.state.submission) store.update((now) => handling.transition(asSubmitted(now)))
      handling.callback?.(options)
      if (refusal) options.onError?.(refusal)
      return handling.ending
    }
    sender.running = saveAfter(state.submission && sender.running)
    noteLeaving(store, this.path, sender.running)
  }
}
