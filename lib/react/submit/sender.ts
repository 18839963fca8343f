import { startTransition } from 'react'
import { type FormFailure, type FormResult, isSame, sayInHook } from '../../core/index.js'
import { callForm } from '../dom/controls.js'
import { isTyping, refocus } from '../dom/focus.js'
import type { AnyAction, Options } from '../options.js'
import { submit, timeOut } from '../state/answers.js'
import { nameOf } from '../state/tree.js'
import type { Ending, Host, Store } from '../store.js'
import { warnOfDropped } from '../warnings.js'
import { badInputError } from './bad-input.js'
import { callAction, failureFor, failureOf, newSubmissionId, type Outcome } from './call.js'
import { formDataOf } from './entries.js'
import { type Handling, handlingOf } from './handle.js'
import { sizeError } from './size.js'

/** Who asks for a submit. */
export type Caller = 'person' | 'code' | 'autosave'

const senders = new WeakMap<Store, Sender>()

export function senderOf(store: Store): Sender {
  const sender = senders.get(store) ?? new Sender(store)
  senders.set(store, sender)
  return sender
}

/**
 * Submits a hydrated form. React would reset it when the action settles, and replace the page when the call fails, so
 * the hook calls the action itself: https://react.dev/reference/react-dom/components/form
 */
export class Sender {
  /** The submit under way, or the last. */
  running: Promise<Ending> | undefined
  /** The page must be reloaded, so its text is to outlive that. */
  needsReload = false
  /** The same until a submit succeeds, which tells a repeat from a second submission. */
  private id = ''
  private caller: Caller = 'person'
  private isQueued = false

  constructor(private readonly store: Store) {
    let { openings } = store.state
    store.subscribe(() => {
      if (openings === store.state.openings) return
      // The form is for another record now.
      openings = store.state.openings
      this.id = ''
      this.isQueued = false
    })
  }

  get host(): Host {
    return this.store.host as Host
  }

  /** Submits as a button would, so that the form's own `onSubmit` has its say. */
  request(caller: Caller = 'code'): void {
    const { state, inputs } = this.store
    this.isQueued ||= state.submission !== undefined && caller === 'code'
    if (state.submission || !inputs) return
    this.caller = caller
    callForm(inputs.form, 'requestSubmit')
    this.caller = 'person'
  }

  /** `action` is a key of `actions`. */
  send(submitter: HTMLElement | null, action?: string): void {
    const { store, caller } = this
    const form = store.inputs?.form
    if (!form || store.state.submission || (submitter && store.gesture.isRepeat)) return
    const { options } = store
    const { openings } = store.state
    const focused = document.activeElement
    this.id ||= newSubmissionId()
    const collect = (): FormData => {
      const formData = formDataOf(store, form, { id: this.id, hydrated: true }, submitter)
      store.update((state) => submit(state, action), { type: 'submit' })
      return formData
    }
    const formData = collect()
    const call = this.actionFor(action)
    if (process.env.NODE_ENV !== 'production') warnOfDropped(store)

    const prepare = async (): Promise<Outcome | undefined> => {
      const waits = [...store.waits].map(([wait, key]) => wait()?.then((message) => [key, message] as const))
      const errors = waits.some(Boolean) ? await Promise.all(waits) : []
      const refusal = this.refusalFor(errors)
      if (refusal) return { result: refusal }
      if (store.state.openings !== openings) return undefined
      return this.deliver(errors.length ? collect() : formData, action, call)
    }
    const finish = (outcome: Outcome | undefined): Ending => {
      const isCurrent = store.state.openings === openings
      const movesFocus = (): boolean => caller === 'person' || (caller === 'code' && !isTyping())
      const handling = handlingOf(store, outcome, { action, movesFocus, isBackground: caller === 'autosave' })
      this.needsReload = outcome !== undefined && 'cause' in outcome && outcome.cause === 'outdated'
      if (handling.ending === 'saved' || handling.ending === 'redirected') this.id = ''
      if (isCurrent) this.show(handling, () => caller === 'autosave' || refocus(focused))
      else handling.callback?.(options)
      return handling.ending
    }

    this.host.start(async () => {
      const outcome = prepare()
      this.running = outcome.then(finish)
      // React holds back other transitions until this one ends, so it must end at the timeout.
      await Promise.race([this.running, this.timeOutAfter(options)])
      const settled = await Promise.race([outcome, undefined])
      if (settled && 'thrown' in settled) throw settled.thrown
    })
  }

  actionFor(action: string | undefined): AnyAction {
    return (action !== undefined && this.store.options.actions?.[action]) || this.host.action
  }

  /** Runs `beforeSubmit` and the checks that need no request, and then the action. Gives nothing if it was stopped. */
  async deliver(formData: FormData, action: string | undefined, call: AnyAction): Promise<Outcome | undefined> {
    const { options } = this.store
    try {
      if (options.beforeSubmit && (await inTransition(() => options.beforeSubmit?.({ formData, action }))) === false) {
        return undefined
      }
    } catch (thrown) {
      console.error(thrown)
      return { result: failureFor('unexpected', options.messages) }
    }
    const tooLarge = sizeError(formData, options)
    const refusal = tooLarge ? failureOf(tooLarge) : options.validate && (await this.validate(formData, action))
    return refusal ? { result: refusal } : callAction(() => call(undefined, formData))
  }

  private show(
    { transition, ending, callback, onRendered, redirect, again }: Handling,
    restoreFocus: () => void,
  ): void {
    const { store } = this
    const { submission } = store.state
    const job = (): void => {
      restoreFocus()
      onRendered?.()
      callback?.(store.options)
      const isWanted = again || (this.isQueued && hasChanged && ending !== 'redirected' && !redirect)
      this.isQueued = false
      if (isWanted) this.request()
    }
    const hasChanged = !isSame(store.state.values, submission?.values)
    store.answer = { transition, onRendered: job }
    // In the action's own transition, the answer is rendered together with any page that the action revalidated.
    if (store.isMounted) startTransition(this.host.renderAnswer)
    else store.finishUnmounted()
    store.emit({ type: 'answer', ending })
    if (redirect) this.host.navigate(redirect.url, redirect.type)
  }

  private timeOutAfter({ timeout, messages }: Options): Promise<void> {
    const { store, running } = this
    const { openings } = store.state
    return new Promise((resolve) => {
      if (timeout === undefined) return
      const timer = setTimeout(() => {
        const message = sayInHook(messages, 'timeout')
        this.needsReload = true
        if (store.state.openings === openings)
          store.update((state) => timeOut(state, message), { type: 'answer', ending: 'lost' })
        store.options.onError?.(failureOf(message))
        resolve()
      }, timeout)
      running?.then(() => clearTimeout(timer))
    })
  }

  /** The errors of inputs that the browser cannot read, and of what a submit has waited for. */
  private refusalFor(waited: (readonly [string, string | undefined] | undefined)[]): FormFailure | undefined {
    const { inputs, options, state } = this.store
    const unread = [...(inputs?.groups ?? [])].map(([key, { controls }]) => [key, badInputError(controls[0], options)])
    const fieldErrors: FormFailure['fieldErrors'] = {}
    for (const [key = '', message] of [...unread, ...waited.filter((error) => error !== undefined)]) {
      if (message) fieldErrors[nameOf(state.submission?.values, key) ?? key] = [message]
    }
    return Object.keys(fieldErrors).length ? { status: 'error', fieldErrors, formErrors: [], values: {} } : undefined
  }

  // Steps are left to the server, which alone knows which fields each has. So is another action, with its own schema.
  private async validate(formData: FormData, action: string | undefined): Promise<FormResult | undefined> {
    const { options, markup, state } = this.store
    if (action !== undefined || markup.hasStepButton || state.progress) return undefined
    const context = { messages: options.messages, steps: undefined }
    const errors = await options.validate?.['~check'](formData, context).catch(() => undefined)
    if (!errors || !(errors.formErrors.length || Object.keys(errors.fieldErrors).length)) return undefined
    return { status: 'error', ...errors, values: {}, page: { invalid: true } } as FormResult
  }
}

// `useOptimistic` takes an update only inside a transition: https://react.dev/reference/react/useOptimistic
function inTransition<TValue>(work: () => TValue): Promise<TValue> {
  return new Promise((resolve) => startTransition(() => resolve((async () => work())())))
}
