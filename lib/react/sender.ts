import { startTransition } from 'react'
import { type FormResult, INTENT_FIELD, isFormResult } from '../core/index.js'
import { controlsOf, fieldNameOf } from './controls.js'
import { Flight } from './flight.js'
import { causeOf, sizeError } from './mishaps.js'
import { formDataOf } from './page-state.js'
import { badInputError } from './rule-check.js'
import { showFailure } from './show-errors.js'
import type { FormEvent, Store } from './store.js'
import { notesOf } from './view.js'

export type Action = (previous: undefined, formData: FormData) => Promise<unknown>

/**
 * Sends a hydrated form. React would reset it when the action settles, and replace the page when the call fails, so
 * the hook calls the action itself.
 */
export class Sender {
  /** Called when the page's action no longer exists on the server. */
  onOutdated: (() => void) | undefined
  // Not React state, which is a render too late to stop a double click.
  private flight: Flight | undefined
  private id = ''

  constructor(
    private readonly store: Store,
    public action: Action,
  ) {}

  readonly follow = (event: FormEvent): void => {
    if (event.type === 'rows' && this.isBusy) this.flight?.moves.push([event.intent, event.count])
  }

  get isBusy(): boolean {
    return this.flight?.hasLanded === false
  }

  /** Asks the action for a verdict only: it runs its middleware and its schema, never its handler. */
  async check(form: HTMLFormElement): Promise<FormResult | undefined> {
    const { store } = this
    const formData = new FormData()
    for (const [name, value] of formDataOf(store, form, '')) if (typeof value === 'string') formData.append(name, value)
    formData.set(INTENT_FIELD, '{"type":"validate"}')
    if (sizeError(formData, store.options.maxBytes)) return undefined
    const result = await this.action(undefined, formData).catch(() => undefined)
    if (!isFormResult(result)) return undefined
    store.secrets = notesOf(result).secrets ?? store.secrets
    return result
  }

  /** `start` is the `startTransition` of the form's component, whose boundaries get `notFound()` and its kin. */
  send(form: HTMLFormElement, submitter: HTMLElement | null, start: (work: () => Promise<void>) => void): void {
    const { store } = this
    const { options } = store
    if (this.isBusy || (submitter && store.repeated)) return
    store.emit({ type: 'send' })
    this.id ||= crypto.getRandomValues(new Uint32Array(3)).join('.')
    const formData = formDataOf(store, form, this.id, submitter)
    const unread = controlsOf(form).flatMap((control): [string, string[]][] => {
      const message = badInputError(control, options)
      return message && control.willValidate ? [[fieldNameOf(control), [message]]] : []
    })
    const tooLarge = sizeError(formData, options.maxBytes, options.messages)
    if (unread.length || tooLarge) {
      showFailure(store, new Map([...store.view.errors, ...unread]), tooLarge ? [tooLarge] : [])
      return
    }
    const flight = new Flight(store)
    this.flight = flight
    store.update({ pending: true, announcement: undefined })
    start(async () => {
      try {
        const result = (await this.checkInBrowser(formData)) ?? (await this.action(undefined, formData))
        this.land(flight, () => flight.showResult(result))
      } catch (thrown) {
        const cause = causeOf(thrown)
        if (cause === 'outdated') this.onOutdated?.()
        this.land(flight, () => flight.showMishap(cause))
        if (cause === 'control') throw thrown
      }
    })
  }

  /** Forgets a submit under way, for a form that is opened anew. */
  abandon(): void {
    this.flight = undefined
    this.id = ''
  }

  // In the action's own transition, the outcome is drawn together with any page that the action revalidated.
  private land(flight: Flight, show: () => void): void {
    if (this.flight !== flight) return
    startTransition(show)
    if (flight.hasSucceeded) this.id = ''
    this.store.emit({ type: 'answer' })
  }

  // Steps are left to the server, which alone knows which fields each has.
  private async checkInBrowser(formData: FormData): Promise<FormResult | undefined> {
    const { options, drawing, view } = this.store
    if (!options.validate || drawing.stepped || view.progress) return undefined
    const errors = await options.validate['~check'](formData, { messages: options.messages, steps: undefined }).catch(
      () => undefined,
    )
    if (!errors || !(errors.formErrors.length || Object.keys(errors.fieldErrors).length)) return undefined
    return { status: 'error', ...errors, values: {}, page: { invalid: true } } as FormResult
  }
}
