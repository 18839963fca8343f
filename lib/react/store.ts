import type { RowIntent } from '../core/index.js'
import { focusAfter, isWithin, own, renameAll, renameEntries, rowsOf, type Values, valueAt } from '../core/index.js'
import {
  type Control,
  callForm,
  controlsNamed,
  controlsOf,
  defaultOf,
  fieldNameOf,
  type Held,
  markDefault,
  snapshotOf,
} from './controls.js'
import type { Defaults } from './defaults.js'
import { Drawing } from './drawing.js'
import { focus, focusWithin } from './focus.js'
import type { UseFormOptions } from './options.js'
import { Typed } from './typed.js'
import { FRESH, type View, valuesOf, withRowIntent } from './view.js'

/** What happened to a form, for the parts that follow it: live checks, drafts and `useValue`. */
export type FormEvent =
  | { type: 'input'; name: string }
  | { type: 'leave'; name: string }
  | { type: 'rows'; intent: RowIntent; count: number }
  | { type: 'send' | 'answer' | 'reset' | 'commit' }

/** One form's state in the browser. It hands each new {@link View} to React, and works on the inputs once that is drawn. */
export class Store {
  form: HTMLFormElement | undefined
  readonly typed = new Typed()
  /** The name that each control had when it was last seen. */
  readonly names = new WeakMap<Node, string>()
  /** Of the render on the page. */
  drawing = new Drawing('')
  /** The errors that the app gave, which only a change of their own field clears. */
  sticky = new Set<string>()
  /** Names that the action or the validator calls secret; `undefined` until one of them has said. */
  secrets: string[] | undefined
  /** A mouse button or a finger is down, so nothing may move. */
  pressed = false
  /** The submit under way comes from the second half of a double click, or from a key held down. */
  repeated = false
  render: (view: View) => void = () => undefined
  private readonly listeners = new Set<(event: FormEvent) => void>()
  private jobs = new Map<View, (() => void)[]>()
  private edited = false

  constructor(
    public view: View,
    public defaults: Defaults,
    public options: UseFormOptions<unknown, never>,
  ) {
    this.edited = view.dirty
    if (!view.invalid) this.sticky = new Set(view.errors.keys())
  }

  get values(): Values {
    return valuesOf(this.defaults, this.view)
  }

  readonly subscribe = (listener: (event: FormEvent) => void): (() => void) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  emit(event: FormEvent): void {
    for (const listener of this.listeners) listener(event)
  }

  /** Draws a change, if it is one. `job` runs once it is on the page. */
  update(change: Partial<View>, job?: () => void): void {
    const before = this.view
    if (change.edits && change.edits !== before.edits) this.edited = this.differsFromDefaults(change.edits)
    const view = { ...before, ...change, dirty: this.edited || this.typed.isDirty }
    if (!job && (Object.keys(view) as (keyof View)[]).every((key) => view[key] === before[key])) return
    // `autofocus` was for the page's load. On an input that mounts later, React would act on it again.
    if (view.posted?.focus) view.posted = { withheld: view.posted.withheld }
    this.view = view
    this.jobs.set(view, job ? [job] : [])
    this.render(view)
  }

  /** Called after each render, with what it was made from. */
  committed(view: View, defaults: Defaults, drawing: Drawing, options: Store['options']): void {
    const hasNewDefaults = defaults !== this.defaults
    Object.assign(this, { defaults, drawing, options })
    if (hasNewDefaults) {
      this.markSelects()
      this.typed.followDefaults(this.form)
      this.edited &&= this.differsFromDefaults(this.view.edits)
    }
    // React skips a view when a newer one is ready, so the jobs of all older ones are due too.
    for (const [pending, jobs] of this.jobs.has(view) ? [...this.jobs] : []) {
      this.jobs.delete(pending)
      for (const job of jobs) job()
      if (pending === view) break
    }
    if (hasNewDefaults) this.update({})
    this.emit({ type: 'commit' })
  }

  /** The person changed a control. An error on it, or on what holds it, is about text that is gone. */
  changed(control: Control): void {
    if (this.typed.writing) return
    const { name } = control
    this.typed.note(name, controlsNamed(this.form, name))
    const { errors, posted } = this.view
    const field = fieldNameOf(control)
    const isChecked = (this.options.validateOn ?? 'submit') !== 'submit'
    const stale = [...errors.keys()].filter((other) => isWithin(field, other) && (this.sticky.has(other) || !isChecked))
    for (const other of stale) this.sticky.delete(other)
    this.update({
      errors: stale.length ? new Map([...errors].filter(([other]) => !stale.includes(other))) : errors,
      posted: posted?.withheld.has(field)
        ? { withheld: new Map([...posted.withheld].filter(([other]) => other !== field)) }
        : posted,
    })
    this.emit({ type: 'input', name: field })
  }

  noteNames(): void {
    for (const control of controlsOf(this.form)) this.names.set(control, control.name)
  }

  /** Gives the controls of these names what was typed under them, or else their defaults. */
  fill(names: ReadonlySet<string>): void {
    const { form, typed } = this
    this.markSelects()
    const held = (name: string): Held => typed.held.get(name) ?? controlsNamed(form, name).flatMap(defaultOf)
    typed.restore(
      form,
      [...names].map((name) => [name, held(name)]),
    )
    this.update({})
    this.emit({ type: 'commit' })
  }

  editRows(intent: RowIntent, button: HTMLElement | null): void {
    const count = rowsOf(valueAt(this.values, intent.list)).length
    if (intent.type !== 'add' && intent.index >= count) return
    // Renaming radios one by one unticks some, so what the rows hold is put back afterwards.
    const held = intent.type === 'add' ? [] : renameEntries(snapshotOf(this.form), intent, count)
    this.typed.followRows(intent, count)
    this.sticky = renameAll(this.sticky, intent, count)
    this.update(withRowIntent(this.defaults, this.view, intent, count), () => {
      if (held.length) {
        this.typed.restore(this.form, held)
        this.noteNames()
      }
      if (intent.type === 'move' && focus(button)) return
      focusWithin(this.form, this.drawing, focusAfter(intent, count), intent.list)
    })
    this.emit({ type: 'rows', intent, count })
  }

  /** Shows the defaults, as a fresh load would, but for the values in `kept`. */
  reset(change: Partial<View> = {}, kept: [string, Held][] = [], job?: () => void): void {
    this.typed.keepOnly(kept)
    this.sticky = new Set()
    const cleared = {
      data: undefined,
      exact: undefined,
      progress: undefined,
      announcement: undefined,
      posted: undefined,
    }
    this.edited = false
    this.update({ ...FRESH, ...cleared, keys: this.view.keys, pending: this.view.pending, ...change }, () => {
      const { form } = this
      this.markSelects()
      if (form) this.typed.quietly(() => callForm(form, 'reset'))
      this.typed.restore(form)
      this.update({})
      job?.()
    })
    this.emit({ type: 'reset' })
  }

  /** Takes what was sent as the form's new resting state. */
  settleOn(sent: Map<string, Held>, change: Partial<View>, job: () => void): void {
    this.typed.settleOn(sent)
    this.edited = false
    this.sticky = new Set()
    this.update(change, job)
    this.emit({ type: 'reset' })
  }

  private differsFromDefaults(edits: Values): boolean {
    const spell = (values: Values, key: string): string => JSON.stringify(own(values, key) ?? [])
    return Object.keys(edits).some((key) => spell(edits, key) !== spell(this.defaults.values, key))
  }

  private markSelects(): void {
    for (const control of controlsOf(this.form)) {
      const texts = this.drawing.selects.get(control.name)
      if (texts && control instanceof HTMLSelectElement) markDefault(control, texts)
    }
  }
}
