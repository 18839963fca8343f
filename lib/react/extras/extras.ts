import { markHydrated } from '../dom/mark-hydrated.js'
import type { Store } from '../store.js'
import { type Sender, senderOf } from '../submit/sender.js'
import { attempt, rescueKeyOf } from './drafts/keys.js'
import type { Extra } from './extra.js'

type Load = () => Promise<{ start: Extra }>

const drafts: Load = () => import('./drafts/drafts.js')
const liveCheck: Load = () => import('./live-check.js')
const leaveWarning: Load = () => import('./leave-warning.js')
const autosave: Load = () => import('./autosave.js')

const known = new WeakMap<Store, Extras>()

export function extrasOf(store: Store): Extras {
  const extras = known.get(store) ?? new Extras(store, senderOf(store))
  known.set(store, extras)
  return extras
}

/** Loads and starts the extras that a form's options ask for. */
export class Extras {
  private readonly asked = new Set<Load>()
  private readonly onMount: ((signal: AbortSignal) => void)[] = []
  private loading = 0
  private signal: AbortSignal | undefined
  private hasLookedForRescue = false

  constructor(
    private readonly store: Store,
    private readonly sender: Sender,
  ) {
    store.subscribe((event) => {
      if (event?.type === 'open') this.loadNeeded()
      // Any form's text must outlive the reload after a deploy, by when the old scripts may be gone.
      else if (event && event.type !== 'leave') this.load(drafts)
    })
  }

  loadNeeded(): void {
    const { store } = this
    const { draft, validateOn = 'submit', warnOnLeave, autosave: delay } = store.options
    if (store.inputs && !this.hasLookedForRescue) {
      this.hasLookedForRescue = true
      if (attempt(() => sessionStorage.getItem(rescueKeyOf(store)))) this.load(drafts)
    }
    if (draft) this.load(drafts)
    if (validateOn !== 'submit') this.load(liveCheck)
    if (warnOnLeave) this.load(leaveWarning)
    if (delay !== undefined) this.load(autosave)
    if (!this.loading) markHydrated(store)
  }

  /** The form's component is on the page, until `signal` aborts. */
  mount(signal: AbortSignal): void {
    this.signal = signal
    for (const start of this.onMount) start(signal)
    if (!signal.aborted) this.loadNeeded()
  }

  private async load(load: Load): Promise<void> {
    if (this.asked.has(load)) return
    this.asked.add(load)
    this.loading++
    // With no network the form works without it, and it is asked for again with the next render.
    const module = await load().catch(() => void this.asked.delete(load))
    const start = module?.start(this.store, this.sender)
    if (start) this.onMount.push(start)
    if (this.signal) start?.(this.signal)
    if (!--this.loading) this.store.afterRender(() => markHydrated(this.store))
  }
}
