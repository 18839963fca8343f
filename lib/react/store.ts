import { isWithin, type Readiness, toValue, type Values } from '../core/index.js'
import type { Inputs } from './dom/inputs.js'
import type { Gesture } from './dom/listen.js'
import type { Observer } from './dom/observe.js'
import { Markup } from './fields/markup.js'
import type { AnyAction, Options } from './options.js'
import { change, touch } from './state/edit.js'
import type { Places } from './state/placement.js'
import { reset } from './state/rebase.js'
import { type FormState, isDirty, isTouched, type Transition } from './state/state.js'
import { type Flag, looksAlike } from './state/view.js'

/** What happened to a form, for the parts that follow it. Any other change of the state comes with no event. */
export type FormEvent =
  | { type: 'change' | 'blur' | 'rows'; key: string }
  /** `leave`: the inputs are about to go, or to show another record. `open`: they have come, or show one. */
  | { type: 'leave' | 'open' | 'submit' }
  | { type: 'answer'; ending: Ending }

/** How a submit ended. With `lost` no answer came, and it may have been saved. */
export type Ending = 'saved' | 'redirected' | 'refused' | 'lost'

/** Joins a store to one `<form>`. */
export interface Binding {
  readonly inputs: Inputs
  observer?: Observer
  /** Makes the inputs show the values, and tells the state which there are. */
  show(): void
  /** Gives text the type and the detail that its field had. */
  fromText(key: string, text: unknown): unknown
  /** Empties the inputs of a form that is hidden, and stays in the document. */
  wipe(): void
}

/** What the component of `useForm` lends for a submit. */
export interface Host {
  action: AnyAction
  /** Starts a transition. What that throws, such as `notFound()`, goes to the component's boundaries. */
  start(work: () => Promise<void>): void
  /** Renders `store.answer`. */
  renderAnswer(): void
  navigate(url: string, type?: 'push' | 'replace'): void
}

/** Holds one form's state, and joins it to React and to the inputs. */
export class Store {
  /** The state that the page shows. What was typed since is in `state` alone. */
  rendered: FormState
  markup = new Markup('')
  /** Set while the `<form>` is on the page. */
  inputs: Inputs | undefined
  /** That of the last `<form>`, which may be hidden or gone. */
  binding: Binding | undefined
  host: Host | undefined
  readonly gesture: Gesture = { isUnderWay: false, isRepeat: false, expectsReset: false }
  /** The widgets of `useController`. */
  readonly controllers = new Set<{ key: string; element: Element | { focus(): void } | null }>()
  /** The fields whose hook is there, but has taken its elements off the page. */
  readonly withdrawn = new Set<string>()
  /** The keys of the widgets that are on the page, as of the last `sync`. */
  controlled: ReadonlySet<string> = new Set()
  /** What a submit waits for, each with its field's key. */
  readonly waits = new Map<() => Promise<Readiness> | undefined, string>()
  /** Name patterns of inputs that have hidden their text, or that the browser fills with card data or codes. */
  readonly passwords = new Set<string>()
  /** The names that the action calls secret; `undefined` until it has said. */
  secrets: string[] | undefined
  /** An answer that React has yet to render, together with the page that came with it. */
  answer: { transition: Transition; onRendered(): void } | undefined
  /** The hook's component is on the page. */
  isMounted = false
  /** The first render has shown something that a hydrated form shows otherwise. */
  rendersAgain = false
  render = (): void => {}
  readonly #listeners = new Set<(event?: FormEvent) => void>()
  readonly #flags = new Set<Flag>()
  #jobs: (() => void)[] = []
  #isSyncing = false
  #isSyncDue = false
  #cachedTexts: Values | undefined

  constructor(
    public state: FormState,
    public options: Options,
  ) {
    this.rendered = state
  }

  /** The state once React has caught up. */
  get latest(): FormState {
    return this.answer?.transition(this.state) ?? this.state
  }

  get #isOnPage(): boolean {
    return looksAlike(this.state, this.rendered, this.#flags)
  }

  /** A flag of the render that was made from `state`. From now on the form renders when it flips. */
  watch(flag: Flag, state: FormState): boolean {
    const isLate = this.isMounted && state === this.rendered && !this.#flags.has(flag)
    this.#flags.add(flag)
    if (!isLate) return flag(state)
    // It is first read after that render, and may have flipped unseen.
    queueMicrotask(() => this.#isOnPage || this.render())
    return flag(this.state)
  }

  get places(): Places {
    return {
      hasInput: (key) => this.controlled.has(key) || this.inputs?.groups.get(key)?.isProxy === false,
      hasMessage: (key) => this.markup.shown.has(key),
    }
  }

  readonly subscribe = (listener: (event?: FormEvent) => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  emit(event?: FormEvent): void {
    this.#cachedTexts = undefined
    for (const listener of this.#listeners) listener(event)
  }

  update(transition: Transition, event?: FormEvent): void {
    const before = this.state
    this.state = transition(before)
    if (this.state === before && !event) return
    this.#watchFlags(event && 'key' in event ? event.key : '')
    if (!this.#isSyncing && !this.#isOnPage) this.render()
    this.emit(event)
  }

  /** Runs `job` once the page shows the state as it is now. */
  afterRender(job: () => void): void {
    this.#jobs.push(job)
    if (!this.isMounted || this.#isOnPage) this.#runJobs()
  }

  /** Finishes what was waiting for a render, where none will come: the component has gone, or is hidden. */
  finishUnmounted(): void {
    const { answer, state } = this
    this.answer = undefined
    if (answer) this.update(answer.transition)
    if (this.state.resets !== state.resets) this.binding?.wipe()
    answer?.onRendered()
    this.#runJobs()
  }

  #runJobs(): void {
    for (const job of this.#jobs.splice(0)) job()
  }

  /** The page has been rendered from `rendered`. `transition` is what that render assumed to have happened. */
  commit(rendered: FormState, markup: Markup, transition: Transition, job?: () => void): void {
    if (job) this.#jobs.push(job)
    const isNewMarkup = rendered.revision !== this.rendered.revision
    this.rendered = rendered
    this.markup = markup
    this.sync(transition, isNewMarkup)
    if (this.#isOnPage) this.#runJobs()
  }

  /** Takes what the inputs hold, and then makes them show the values. */
  sync(transition?: Transition, isNewMarkup = false): void {
    const { inputs } = this
    if (this.#isSyncing) return
    this.#isSyncing = true
    this.#isSyncDue = false
    try {
      if (inputs) this.binding?.observer?.catchUp()
      inputs?.readAll({ proxies: !isNewMarkup })
      if (transition) this.update(transition)
      this.controlled = new Set([...this.controllers].map(({ key }) => key).filter((key) => !this.withdrawn.has(key)))
      // Markup that is about to be rendered anew says nothing about the values.
      if (inputs && this.state.revision === this.rendered.revision) this.binding?.show()
    } finally {
      this.#isSyncing = false
    }
    this.binding?.observer?.takeRecords()
    if (!this.#isOnPage) this.render()
    this.emit()
  }

  /** The same, once React has finished the commit under way. */
  syncSoon(): void {
    if (this.#isSyncDue) return
    this.#isSyncDue = true
    queueMicrotask(() => this.#isSyncDue && this.sync())
  }

  onInput(key: string, data: unknown, source: 'person' | 'code' = 'person'): void {
    const isChecked = (this.options.validateOn ?? 'submit') !== 'submit'
    this.update((state) => change(state, { key, data, source, isChecked }), { type: 'change', key })
  }

  onBlur(key: string): void {
    this.update((state) => touch(state, key), { type: 'blur', key })
  }

  readonly reset = (): void => {
    this.inputs?.readAll()
    this.update(reset)
  }

  /** The values as text. Where an input shows something else than the state says, as its markup may, that counts. */
  texts(): Values {
    this.#cachedTexts ??= toValue(this.inputs?.shownValues() ?? this.state.values) as Values
    return this.#cachedTexts
  }

  // `field.dirty` and `field.touched` cost a render only where they are read.
  #watchFlags(changed: string): void {
    const { state, markup } = this
    if (state.revision !== this.rendered.revision) return
    for (const [flags, isSet] of [[markup.dirty, isDirty] as const, [markup.touched, isTouched] as const]) {
      for (const [key, was] of flags) {
        const isRelated = !changed || isWithin(changed, key) || isWithin(key, changed)
        if (isRelated && isSet(state, key) !== was) this.state = { ...state, revision: state.revision + 1 }
      }
    }
  }
}
