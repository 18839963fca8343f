import { startTransition } from 'react'
import { INTENT_FIELD, type RowIntent } from '../core/intent.js'
import { say } from '../core/messages.js'
import { type FormResult, isFormResult } from '../core/result.js'
import { renameEntries } from '../core/rows.js'
import { callForm, controlsOf, fieldNameOf, type Held, isSame, snapshotOf } from './controls.js'
import { focusInput, refocus } from './focus.js'
import { causeOf, sizeError } from './mishaps.js'
import { formDataOf } from './page-state.js'
import { badInputError } from './rule-check.js'
import { showFailure } from './show-errors.js'
import type { FormEvent, Store } from './store.js'
import { byName, NO_ERRORS, NOTHING, notesOf, withEdits } from './view.js'

export type Action = (previous: undefined, formData: FormData) => Promise<unknown>

export const NOT_AN_ACTION =
  "useForm needs an action made by withForm and exported from a 'use server' file. Pass that action itself, not a " +
  'function that calls it, or the form cannot work without JavaScript. To bind arguments, use .bind in a Server Component.'

/** One submit, from the moment it leaves. */
interface Flight {
  /** What the inputs held. */
  sent: Map<string, Held>
  /** The row buttons pressed since, whose renamings the answer must follow. */
  moves: [RowIntent, number][]
  focused: Element | null
}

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
    if (event.type === 'rows') this.flight?.moves.push([event.intent, event.count])
  }

  get isBusy(): boolean {
    return this.flight !== undefined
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
    if (this.flight || (submitter && store.repeated)) return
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
    const flight: Flight = { sent: snapshotOf(form), moves: [], focused: document.activeElement }
    this.flight = flight
    store.update({ pending: true, announcement: undefined })
    start(async () => {
      // In the action's own transition, the outcome is drawn together with any page that the action revalidated.
      const land = (show: () => void): void => {
        if (this.flight === flight) startTransition(show)
        store.emit({ type: 'answer' })
      }
      try {
        const result = (await this.checkInBrowser(formData)) ?? (await this.action(undefined, formData))
        land(() => this.showResult(result, flight))
      } catch (thrown) {
        const cause = causeOf(thrown)
        land(() => this.showMishap(cause, flight))
        if (cause === 'control') throw thrown
      }
    })
  }

  /** Forgets a submit under way, for a form that is opened anew. */
  abandon(): void {
    this.flight = undefined
    this.id = ''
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

  private showResult(result: unknown, flight: Flight): void {
    const { store } = this
    const { options, view, defaults } = store
    if (!isFormResult(result)) {
      console.error(NOT_AN_ACTION)
      showFailure(store, NOTHING, [say(options.messages, 'unexpected')], { pending: false }, this.landing(flight))
      return
    }
    if (result.status === 'success') {
      const change = {
        status: result.status,
        data: result.data,
        announcement: say(options.messages, 'announceSuccess'),
      }
      this.succeed(flight, change, options.resetOnSuccess === false, () =>
        store.options.onSuccess?.(result.data as never),
      )
      return
    }
    const { invalid, progress = view.progress, secrets = store.secrets } = notesOf(result)
    store.secrets = secrets
    const sentStep = view.progress?.step ?? 0
    const hasMoved = progress !== undefined && progress.step !== sentStep
    // The inputs of the step that was sent leave the page, so their text has to travel in the form.
    const edits = hasMoved ? withEdits(defaults, view.edits, progress.steps[sentStep] ?? [], result.values) : view.edits
    if (result.status === 'error') {
      const errors = new Map(follow(byName(result.fieldErrors), flight))
      store.sticky = new Set(invalid ? [] : errors.keys())
      showFailure(store, errors, result.formErrors, { pending: false, progress, edits, invalid }, this.landing(flight))
    } else if (flight.moves.length || this.typedSince(flight).length) {
      // What was typed while the step was on its way would be left behind.
      store.update({ pending: false }, () => {
        this.flight = undefined
        if (store.form) callForm(store.form, 'requestSubmit')
      })
    } else {
      const errors = new Map([...view.errors].filter(([name]) => store.sticky.has(name)))
      store.update(
        { ...NO_ERRORS, errors, status: 'editing', data: undefined, pending: false, progress, edits },
        () => {
          this.flight = undefined
          focusInput(store.form, store.drawing, () => true)
        },
      )
    }
  }

  private showMishap(cause: ReturnType<typeof causeOf>, flight: Flight): void {
    const { store } = this
    if (cause === 'redirect') this.succeed(flight, {}, false)
    else if (cause === 'control') store.update({ pending: false }, this.landing(flight))
    else {
      if (cause === 'outdated') this.onOutdated?.()
      showFailure(store, NOTHING, [say(store.options.messages, cause)], { pending: false }, this.landing(flight))
    }
  }

  private succeed(flight: Flight, outcome: object, keepsText: boolean, then?: () => void): void {
    const { store } = this
    const change = { ...NO_ERRORS, ...outcome, pending: false }
    const job = (): void => {
      this.landing(flight)()
      then?.()
    }
    this.id = ''
    if (keepsText) store.settleOn(new Map(follow(flight.sent, flight)), change, job)
    else
      store.reset(flight.moves.length ? { ...change, edits: store.view.edits } : change, this.typedSince(flight), job)
  }

  private typedSince(flight: Flight): [string, Held][] {
    const sent = new Map(follow(flight.sent, flight))
    const onPage = snapshotOf(this.store.form)
    return [...this.store.typed.held].filter(([name, held]) => onPage.has(name) && !isSame(held, sent.get(name) ?? []))
  }

  private landing(flight: Flight): () => void {
    return () => {
      this.flight = undefined
      refocus(flight.focused)
    }
  }
}

function follow<TValue>(entries: Iterable<[string, TValue]>, { moves }: Flight): [string, TValue][] {
  return moves.reduce((renamed, [intent, count]) => renameEntries(renamed, intent, count), [...entries])
}
