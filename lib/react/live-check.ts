import { flushSync } from 'react-dom'
import type { Errors } from '../core/index.js'
import { isWithin, renameAll } from '../core/index.js'
import { controlsNamed, controlsOf, fieldNameOf } from './controls.js'
import { formDataOf } from './page-state.js'
import { placeErrors } from './placement.js'
import { badInputError, ruleError } from './rule-check.js'
import type { Sender } from './sender.js'
import { placesOf } from './show-errors.js'
import type { FormEvent, Store } from './store.js'
import { byName, type ErrorMap, notesOf } from './view.js'

const DEBOUNCE_MS = 250

/** Checks fields while the person types (`validateOn`): by the rules at once, then by the validator or the action. */
export class LiveCheck {
  private left = new Set<string>()
  /** Names that changed since the last check began. Its verdict says nothing about them. */
  private changed = new Set<string>()
  /** Names to be checked by their rules, once nothing is pressed. */
  private due = new Set<string>()
  /** The messages that a rule gave, which go as soon as it holds again. */
  private readonly byRule = new WeakSet<readonly string[]>()
  private verdict: ErrorMap | undefined
  private wanted = false
  private asking = false
  /** Goes up when an answer under way could no longer be used at all. */
  private epoch = 0
  private askTimer: ReturnType<typeof setTimeout> | undefined
  private showTimer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly store: Store,
    private readonly sender: Sender,
  ) {}

  readonly follow = (event: FormEvent): void => {
    const { store } = this
    if ((store.options.validateOn ?? 'submit') === 'submit') return
    if (event.type === 'input') {
      const { name } = event
      this.changed.add(name)
      // An error must go as soon as it is mended, and another field's error may hang on this one.
      const isWatched = store.options.validateOn === 'change' || store.view.errors.has(name)
      if (isWatched && this.left.has(name)) this.check(name)
      else if (store.options.validateOn === 'change' && this.hasSchemaErrors) this.askSoon()
    } else if (event.type === 'leave') {
      if (this.sender.isBusy) return
      this.left.add(event.name)
      this.check(event.name)
    } else if (event.type === 'rows') {
      const follow = (names: Set<string>): Set<string> => renameAll(names, event.intent, event.count)
      const [due, isOwed] = [follow(this.due), this.asking || this.due.size > 0 || this.changed.size > 0]
      this.left = follow(this.left)
      // A verdict under way has the old names, so it is asked for again.
      this.forget()
      this.due = due
      if (isOwed && this.left.size) this.askSoon()
    } else if (event.type === 'send' || event.type === 'reset') {
      this.left = new Set(event.type === 'send' ? [...this.left, ...controlsOf(store.form).map(fieldNameOf)] : [])
      this.forget()
    }
  }

  private get hasSchemaErrors(): boolean {
    const { view, sticky } = this.store
    return [...view.errors.keys()].some((name) => !sticky.has(name) && !this.brokenRule(name))
  }

  private check(name: string): void {
    this.due.add(name)
    this.whenStill()
    if (!this.brokenRule(name) && (!this.verdict || this.changed.size)) this.askSoon()
  }

  private forget(): void {
    this.epoch++
    this.verdict = undefined
    this.wanted = false
    this.due.clear()
    clearTimeout(this.askTimer)
    clearTimeout(this.showTimer)
  }

  private askSoon(): void {
    clearTimeout(this.askTimer)
    this.askTimer = setTimeout(() => this.ask(), this.store.options.validate ? 0 : DEBOUNCE_MS)
  }

  // Next.js sends actions one at a time, so at most one check is under way, and none starts while a click may follow.
  private async ask(): Promise<void> {
    const { store, epoch } = this
    if (!store.form) return
    if (store.pressed || this.sender.isBusy) return this.askSoon()
    this.wanted = this.asking
    if (this.asking) return
    this.asking = true
    this.verdict = undefined
    this.changed = new Set()
    const errors = await this.errorsOf(store.form).catch(() => undefined)
    this.asking = false
    if (errors && epoch === this.epoch) {
      this.verdict = placeErrors(byName(errors.fieldErrors), placesOf(store)).errors
      // Drawn at once: by a later render a button could be down.
      flushSync(() => this.whenStill(errors.formErrors))
    }
    if (this.wanted) this.askSoon()
  }

  private async errorsOf(form: HTMLFormElement): Promise<Errors | undefined> {
    const { store } = this
    const { validate, messages } = store.options
    if (validate)
      return validate['~check'](formDataOf(store, form, ''), { messages, steps: store.view.progress?.steps })
    const result = await this.sender.check(form)
    if (result?.status === 'editing') return { fieldErrors: {}, formErrors: [] }
    // A refusal by middleware is no verdict on the fields.
    return result?.status === 'error' && notesOf(result).invalid ? result : undefined
  }

  // A message that appears while a button is pressed moves the button, and the click misses.
  private whenStill(formErrors?: string[]): void {
    clearTimeout(this.showTimer)
    if (!this.store.pressed) this.show(formErrors)
    else this.showTimer = setTimeout(() => flushSync(() => this.whenStill(formErrors)), 50)
  }

  private show(formErrors: string[] | undefined): void {
    const { store, verdict } = this
    const { view } = store
    const errors = new Map(view.errors)
    const files = controlsOf(store.form)
      .filter(({ type }) => type === 'file')
      .map(fieldNameOf)
    for (const name of new Set([...errors.keys(), ...(verdict?.keys() ?? []), ...this.due])) {
      if (store.sticky.has(name) || !(this.left.has(name) || errors.has(name))) continue
      const messages = this.errorsFor(name, files.includes(name))
      if (messages) errors.set(name, messages)
      else errors.delete(name)
    }
    this.due.clear()
    const fresh = [...errors.keys()].filter((name) => String(errors.get(name)) !== String(view.errors.get(name)))
    const standing = view.formErrors.filter((message) => !formErrors || formErrors.includes(message))
    const isSame = !fresh.length && errors.size === view.errors.size
    store.update({
      ...(!isSame && { errors, live: new Set([...(view.live ?? []), ...fresh]) }),
      ...(view.invalid && standing.length < view.formErrors.length && { formErrors: standing }),
    })
  }

  private errorsFor(name: string, isFile: boolean): readonly string[] | undefined {
    const { view, options } = this.store
    const standing = view.errors.get(name)
    const broken = this.due.has(name) || standing ? this.brokenRule(name) : undefined
    if (broken) {
      const messages = broken === standing?.[0] ? standing : [broken]
      this.byRule.add(messages)
      return messages
    }
    const hasChanged = [...this.changed].some((other) => isWithin(other, name))
    // Files are left out of a check by the action.
    if (this.verdict && !hasChanged && (options.validate || !isFile)) return this.verdict.get(name)
    // Any other error waits for the next verdict, so that it does not blink.
    return standing && (this.byRule.has(standing) || (isFile && hasChanged)) ? undefined : standing
  }

  private brokenRule(name: string): string | undefined {
    const { form, options } = this.store
    const control = controlsNamed(form, name)[0]
    return control && (options.validate ? badInputError : ruleError)(control, options)
  }
}
