import type { RowIntent } from '../core/index.js'
import { type FormEditing, type FormFailure, isFormResult, renameEntries, say } from '../core/index.js'
import { callForm, type Held, isSame, snapshotOf } from './controls.js'
import { focusInput, refocus } from './focus.js'
import type { causeOf } from './mishaps.js'
import { showFailure } from './show-errors.js'
import type { Store } from './store.js'
import { byName, NO_ERRORS, NOTHING, notesOf, type View, withEdits } from './view.js'

export const NOT_AN_ACTION =
  "useForm needs an action made by withForm and exported from a 'use server' file. Pass that action itself, not a " +
  'function that calls it, or the form cannot work without JavaScript. To bind arguments, use .bind in a Server Component.'

/** One submit, from the moment it leaves until its outcome is on the page. */
export class Flight {
  hasLanded = false
  hasSucceeded = false
  /** The row buttons pressed since it left, whose renamings the answer must follow. */
  readonly moves: [RowIntent, number][] = []
  private readonly sent: Map<string, Held>
  private readonly focused = document.activeElement

  constructor(private readonly store: Store) {
    this.sent = snapshotOf(store.form)
  }

  showResult(result: unknown): void {
    const { store } = this
    const { messages, resetOnSuccess } = store.options
    if (!isFormResult(result)) {
      console.error(NOT_AN_ACTION)
      showFailure(store, NOTHING, [say(messages, 'unexpected')], { pending: false }, this.land)
    } else if (result.status === 'success') {
      const { status, data } = result
      const outcome = { status, data, announcement: say(messages, 'announceSuccess') }
      this.succeed(outcome, resetOnSuccess === false, () => store.options.onSuccess?.(data as never))
    } else this.showUnfinished(result)
  }

  showMishap(cause: ReturnType<typeof causeOf>): void {
    const { store } = this
    if (cause === 'redirect') this.succeed({}, false)
    else if (cause === 'control') store.update({ pending: false }, this.land)
    else showFailure(store, NOTHING, [say(store.options.messages, cause)], { pending: false }, this.land)
  }

  private showUnfinished(result: FormFailure | FormEditing): void {
    const { store } = this
    const { view, defaults } = store
    const { invalid, progress = view.progress, secrets = store.secrets } = notesOf(result)
    store.secrets = secrets
    const sentStep = view.progress?.step ?? 0
    const hasMoved = progress !== undefined && progress.step !== sentStep
    // The inputs of the step that was sent leave the page, so their text has to travel in the form.
    const edits = hasMoved ? withEdits(defaults, view.edits, progress.steps[sentStep] ?? [], result.values) : view.edits
    const change = { pending: false, progress, edits }

    if (result.status === 'error') {
      const errors = this.afterMoves(byName(result.fieldErrors))
      store.sticky = new Set(invalid ? [] : errors.keys())
      showFailure(store, errors, result.formErrors, { ...change, invalid }, this.land)
    } else if (this.moves.length || this.typedSince().length) {
      // What was typed while the step was on its way would be left behind.
      store.update({ pending: false }, () => {
        this.land()
        if (store.form) callForm(store.form, 'requestSubmit')
      })
    } else {
      const errors = new Map([...view.errors].filter(([name]) => store.sticky.has(name)))
      store.update({ ...NO_ERRORS, ...change, errors, status: 'editing', data: undefined }, () => {
        this.land()
        focusInput(store.form, store.drawing, () => true)
      })
    }
  }

  private succeed(outcome: Partial<View>, keepsText: boolean, then?: () => void): void {
    const { store } = this
    const change = { ...NO_ERRORS, ...outcome, pending: false }
    const job = (): void => {
      this.land()
      then?.()
    }
    this.hasSucceeded = true
    if (keepsText) store.settleOn(this.afterMoves(this.sent), change, job)
    else store.reset(this.moves.length ? { ...change, edits: store.view.edits } : change, this.typedSince(), job)
  }

  private typedSince(): [string, Held][] {
    const sent = this.afterMoves(this.sent)
    const onPage = snapshotOf(this.store.form)
    return [...this.store.typed.held].filter(([name, held]) => onPage.has(name) && !isSame(held, sent.get(name) ?? []))
  }

  private afterMoves<TValue>(byOldName: Map<string, TValue>): Map<string, TValue> {
    return this.moves.reduce((renamed, [intent, count]) => new Map(renameEntries(renamed, intent, count)), byOldName)
  }

  private readonly land = (): void => {
    this.hasLanded = true
    refocus(this.focused)
  }
}
