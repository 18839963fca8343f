import type { Value } from '../core/index.js'
import { childName, isListed, isSecretName, toSegment } from '../core/index.js'
import { controlsNamed, isChoice } from './controls.js'
import { type Draft, parseDraft } from './draft-format.js'
import { ruleAt } from './rule-check.js'
import type { Sender } from './sender.js'
import type { FormEvent, Store } from './store.js'

const SAVE_DELAY_MS = 200

/**
 * Keeps what is typed over a reload: in `localStorage` for the `draft` option, and in `sessionStorage` for any form
 * whose page a deploy has made out of date.
 */
export class Drafts {
  private isOutdated = false
  private isUnsaved = false
  private isRestored = false
  private isKept = false
  private probe: Promise<unknown> | undefined
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly store: Store,
    private readonly sender: Sender,
  ) {
    sender.onOutdated = () => {
      this.isOutdated = this.isUnsaved = true
      this.flush()
    }
  }

  readonly follow = ({ type }: FormEvent): void => {
    if (type === 'reset' && !this.isKept) this.clear()
    if (type === 'input' && this.store.options.draft) this.askForSecrets()
    if (type === 'input' || type === 'rows' || type === 'answer') this.saveSoon()
  }

  /** Does what resets the form, then puts the draft back: for a form that is opened anew. */
  keeping(reset: () => void): void {
    this.isKept = true
    reset()
    this.isKept = this.isRestored = false
    this.restoreOnce()
  }

  /** Puts back what was kept, once the form is on the page. Text typed since the page loaded wins. */
  restoreOnce(): void {
    const { store } = this
    if (this.isRestored || !store.form) return
    this.isRestored = true
    const { status } = store.view
    if (status === 'success') this.clear()
    const [kept, rescued] = this.places().map(([storage, key]) =>
      parseDraft(attempt(() => key && window[storage].getItem(key))),
    )
    const draft = rescued ?? kept
    if (draft?.unscreened && !this.knowsSecrets) this.askForSecrets()?.then(() => this.open(draft))
    else this.open(draft)
  }

  private open(draft: Draft | undefined): void {
    const { store } = this
    attempt(() => sessionStorage.removeItem(this.rescueKey))
    if (!draft || store.view.status !== 'idle') return
    const typed = draft.unscreened ? draft.typed.filter(([name]) => !this.isMarked(name)) : draft.typed
    store.typed.held = new Map([...typed, ...store.typed.held])
    const edits = Object.fromEntries(Object.entries(draft.edits).map(([key, value]) => [key, value ?? undefined]))
    store.update({ edits, exact: draft.exact, progress: draft.progress }, () => {
      store.typed.restore(store.form)
      store.update({})
      if (draft.unscreened) this.saveSoon()
    })
  }

  /** Saves now what is waiting to be saved. */
  readonly flush = (): void => {
    if (!this.isUnsaved) return
    this.isUnsaved = false
    const text = this.store.view.dirty ? JSON.stringify(this.draft()) : undefined
    for (const [storage, key] of this.places()) {
      if (!key || (storage === 'sessionStorage' && !this.isOutdated)) continue
      // Removed first: if the new one does not fit, an old one must not come back in its place.
      attempt(() => window[storage].removeItem(key))
      if (text) attempt(() => window[storage].setItem(key, text))
    }
  }

  private get knowsSecrets(): boolean {
    const { options, secrets } = this.store
    return Boolean(options.rules ?? options.validate ?? secrets)
  }

  // Only the schema knows which fields are marked `secret()`, so with none at hand the action is asked, once.
  private askForSecrets(): Promise<unknown> | undefined {
    const { form } = this.store
    if (form && !this.knowsSecrets && !this.isOutdated) this.probe ??= this.sender.check(form)
    return this.probe
  }

  private saveSoon(): void {
    if (!this.store.options.draft && !this.isOutdated) return
    this.isUnsaved = true
    clearTimeout(this.timer)
    this.timer = setTimeout(() => Promise.resolve(this.probe).then(this.flush), SAVE_DELAY_MS)
  }

  private clear(): void {
    this.isUnsaved = false
    for (const [storage, key] of this.places()) if (key) attempt(() => window[storage].removeItem(key))
  }

  private draft(): Draft {
    const { typed, view } = this.store
    const scrub = (value: Value | undefined, name: string): Value | undefined => {
      if (typeof value !== 'object') return this.isSecret(name) ? undefined : value
      if (Array.isArray(value)) return value.map((row, index) => scrub(row, childName(name, index)) ?? '')
      return Object.fromEntries(
        Object.entries(value).map(([key, child]) => [key, scrub(child, childName(name, toSegment(key)))]),
      )
    }
    const texts = [...typed.held].filter(
      ([name, held]) => held.every((value) => typeof value === 'string') && !this.isSecret(name),
    )
    return {
      version: 1,
      typed: texts as Draft['typed'],
      edits: Object.fromEntries(Object.entries(view.edits).map(([key, value]) => [key, scrub(value, key) ?? null])),
      exact: view.exact?.filter(([name]) => !this.isSecret(name)),
      progress: view.progress,
      unscreened: !this.knowsSecrets || undefined,
    }
  }

  private isSecret(name: string): boolean {
    const { typed, form, drawing } = this.store
    const isPassword = typed.secrets.has(name) || drawing.inputs.get(name) === 'password'
    return isPassword || this.isMarked(name) || (isSecretName(name) && !controlsNamed(form, name).some(isChoice))
  }

  private isMarked(name: string): boolean {
    const { options, secrets = [] } = this.store
    const parents = [...name.matchAll(/[.[]|$/g)].map(({ index }) => name.slice(0, index))
    const listed = [...secrets, ...(options.validate?.['~secrets']() ?? [])]
    return isListed(name, listed) || parents.some((parent) => ruleAt(options, parent)?.secret)
  }

  private places(): ['localStorage' | 'sessionStorage', string | undefined][] {
    const { draft } = this.store.options
    return [
      ['localStorage', draft && `withform:draft:${draft}`],
      ['sessionStorage', this.rescueKey],
    ]
  }

  // React's generated ids may differ in the new build, and a form's place on its page seldom does.
  private get rescueKey(): string {
    const { options, form } = this.store
    const which = options.id ?? [...document.querySelectorAll('form')].indexOf(form as HTMLFormElement)
    return `withform:rescue:${location.pathname}${location.search}#${which}`
  }
}

// Storage may be full, or blocked so that even naming it throws.
function attempt<TValue>(work: () => TValue): TValue | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
