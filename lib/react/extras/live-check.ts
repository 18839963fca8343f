import { flushSync } from 'react-dom'
import { type Errors, isWithin, normalName } from '../../core/index.js'
import { placeOf } from '../state/placement.js'
import { notesOf } from '../state/posted.js'
import type { FieldErrors, FormState } from '../state/state.js'
import { keyOf, nameOf } from '../state/tree.js'
import type { FormEvent, Store } from '../store.js'
import { badInputError } from '../submit/bad-input.js'
import { formDataOf } from '../submit/entries.js'
import type { Sender } from '../submit/sender.js'
import { askAction } from './ask-action.js'
import type { Extra } from './extra.js'
import { ruleError } from './rule-check.js'

const DEBOUNCE_MS = 250

/** Checks fields while the person types (`validateOn`): by the rules at once, then by the validator or the action. */
export const start: Extra = (store, sender) => {
  const check = new LiveCheck(store, sender)
  store.subscribe((event) => check.follow(event))
  for (const key of store.state.touched) check.follow({ type: 'blur', key })
  return undefined
}

/** All of its sets and maps go by a field's key. */
class LiveCheck {
  /** The fields that may show an error: those that were left or submitted. */
  private left = new Set<string>()
  /** The fields that changed since the last check began. Its verdict says nothing about them. */
  private changed = new Set<string>()
  /** The fields to be checked by their rules, once nothing is pressed. */
  private readonly due = new Set<string>()
  private verdict: Map<string, string[]> | undefined
  private isWanted = false
  private isAsking = false
  /** Goes up when an answer under way could no longer be used at all. */
  private epoch = 0
  private resets: number
  private askTimer: ReturnType<typeof setTimeout> | undefined
  private showTimer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly store: Store,
    private readonly sender: Sender,
  ) {
    this.resets = store.state.resets
  }

  follow(event: FormEvent | undefined): void {
    const { state, options, inputs, controlled } = this.store
    if (this.resets !== state.resets) this.forget([])
    this.resets = state.resets
    if ((options.validateOn ?? 'submit') === 'submit') return
    if (event?.type === 'submit') this.forget([...this.left, ...(inputs?.groups.keys() ?? []), ...controlled])
    else if (event?.type === 'change') this.onChange(event.key)
    else if (event?.type === 'rows') this.changed.add(event.key)
    else if (event?.type === 'blur' && !state.submission) {
      this.left.add(event.key)
      this.check(event.key)
    }
  }

  // An error must go as soon as it is mended, and another field's error may hang on this one.
  private onChange(key: string): void {
    const { state, options } = this.store
    const checksEach = options.validateOn === 'change'
    const isRelated = (other: string): boolean => isWithin(other, key) || isWithin(key, other)
    const isSchemas = ([other, { origin }]: [string, FieldErrors]): boolean =>
      origin === 'schema' && (checksEach || isRelated(other))
    this.changed.add(key)
    if ((checksEach && this.left.has(key)) || state.errors.has(key)) this.check(key)
    else if ([...state.errors].some(isSchemas)) this.askSoon()
  }

  private check(key: string): void {
    this.due.add(key)
    this.whenStill()
    if (!this.brokenRule(key) && (!this.verdict || this.changed.size)) this.askSoon()
  }

  private forget(left: string[]): void {
    this.left = new Set(left)
    this.epoch++
    this.verdict = undefined
    this.isWanted = false
    this.due.clear()
    clearTimeout(this.askTimer)
    clearTimeout(this.showTimer)
  }

  private askSoon(): void {
    clearTimeout(this.askTimer)
    this.askTimer = setTimeout(() => this.ask(), this.store.options.validate ? 0 : DEBOUNCE_MS)
  }

  // Next.js sends actions one at a time, so at most one check is under way, and none starts while a click may follow:
  // https://nextjs.org/docs/app/getting-started/updating-data#invoking-server-functions
  private async ask(): Promise<void> {
    const { store, epoch } = this
    if (!store.inputs) return
    if (store.gesture.isUnderWay || store.state.submission) return this.askSoon()
    this.isWanted = this.isAsking
    if (this.isAsking) return
    this.isAsking = true
    this.verdict = undefined
    this.changed = new Set()
    const { values } = store.rendered
    const errors = await this.errorsOf(store.inputs.form).catch(() => undefined)
    this.isAsking = false
    if (errors && epoch === this.epoch) {
      const place = (name: string): string => placeOf(keyOf(values, normalName(name)), store.places)
      this.verdict = new Map(Object.entries(errors.fieldErrors).map(([name, messages]) => [place(name), messages]))
      // Rendered at once: by a later render a button could be down.
      flushSync(() => this.whenStill(errors.formErrors))
    }
    if (this.isWanted) this.askSoon()
  }

  private async errorsOf(form: HTMLFormElement): Promise<Errors | undefined> {
    const { store } = this
    const { validate, messages } = store.options
    const steps = store.state.progress?.steps
    if (validate) return validate['~check'](formDataOf(store, form, { id: '' }), { messages, steps })
    const result = await askAction(store, this.sender)
    if (result?.status === 'editing') return { fieldErrors: {}, formErrors: [] }
    // A refusal by middleware is no verdict on the fields.
    return result?.status === 'error' && notesOf(result).invalid ? result : undefined
  }

  // A message that appears while a button is pressed moves the button, and the click misses.
  private whenStill(formErrors?: string[]): void {
    clearTimeout(this.showTimer)
    if (this.store.gesture.isUnderWay)
      this.showTimer = setTimeout(() => flushSync(() => this.whenStill(formErrors)), 50)
    else this.store.update((state) => this.withErrors(state, formErrors))
  }

  private withErrors(state: FormState, formErrors: string[] | undefined): FormState {
    const errors = new Map(state.errors)
    let hasChanged = false
    for (const key of new Set([...errors.keys(), ...(this.verdict?.keys() ?? []), ...this.due])) {
      const standing = errors.get(key)
      const mayShow = standing ? ['schema', 'rule'].includes(standing.origin) : this.left.has(key)
      if (!mayShow || nameOf(state.values, key) === undefined) continue
      const error = this.errorFor(key, standing)
      if (String(error?.messages) === String(standing?.messages)) continue
      hasChanged = true
      if (error) errors.set(key, { ...error, live: true })
      else errors.delete(key)
    }
    this.due.clear()
    const next = hasChanged ? { ...state, errors } : state
    const standing = state.formErrors.filter((message) => !formErrors || formErrors.includes(message))
    const areFewer = state.refusedBy === 'schema' && standing.length < state.formErrors.length
    return areFewer ? { ...next, formErrors: standing } : next
  }

  private errorFor(key: string, standing: FieldErrors | undefined): FieldErrors | undefined {
    const { options, inputs } = this.store
    const broken = this.due.has(key) || standing ? this.brokenRule(key) : undefined
    if (broken) return broken === standing?.messages[0] ? standing : { messages: [broken], origin: 'rule' }
    const isFile = inputs?.groups.get(key)?.controls[0].type === 'file'
    const hasChanged = [...this.changed].some((other) => isWithin(other, key))
    // Files are left out of a check by the action.
    if (this.verdict && !hasChanged && (options.validate || !isFile)) {
      const messages = this.verdict.get(key)
      return messages && { messages, origin: 'schema' }
    }
    // Any other error waits for the next verdict, so that it does not blink.
    return standing?.origin === 'rule' || (isFile && hasChanged) ? undefined : standing
  }

  private brokenRule(key: string): string | undefined {
    const { inputs, options } = this.store
    const group = inputs?.groups.get(key)
    if (!group || group.isProxy || group.unoffered.length) return undefined
    return (options.validate ? badInputError : ruleError)(group.controls[0], options)
  }
}
