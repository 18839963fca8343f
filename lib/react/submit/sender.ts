import { startTransition } from 'react'
import { isSame, type Page, sayInHook } from '../../core/index.js'
import { callForm } from '../dom/controls.js'
import { isTyping, refocus } from '../dom/focus.js'
import type { AnyAction } from '../options.js'
import { submit, timeOut } from '../state/answers.js'
import { hasConflict } from '../state/state.js'
import type { Ending, Host, Store } from '../store.js'
import { warnOfDropped } from '../warnings.js'
import { failureOf, newSubmissionId, type Outcome } from './call.js'
import { deliver, refusalFor } from './deliver.js'
import { formDataOf } from './entries.js'
import { type Handling, handlingOf } from './handle.js'
import { noteIfLeaving, resumeLeaving } from './leaving.js'
import { type LastEntries, waitToSubmit } from './waits.js'

/** Who asks for a submit. */
export type Caller = 'person' | 'code' | 'autosave'

interface Press {
  submitter: HTMLElement | null
  action: string | undefined
}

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
  id = ''
  private caller: Caller = 'person'
  /** Who asked for the submit under way. */
  private runningFor: Caller | undefined
  /** What was asked for meanwhile: `form.submit()`, or a press during an autosave. */
  private queued: 'submit' | Press | undefined

  constructor(private readonly store: Store) {
    let { openings } = store.state
    store.subscribe((event) => {
      if (openings !== store.state.openings) {
        // The form is for another record now.
        openings = store.state.openings
        this.id = ''
        this.queued = undefined
      }
      // An autosave does this itself, since it must know how that save ends.
      if (event?.type === 'open' && store.options.autosave === undefined && !store.state.submission) {
        resumeLeaving(store, location.pathname)
      }
    })
  }

  get host(): Host {
    return this.store.host as Host
  }

  /** Submits as a button would, so that the form's own `onSubmit` has its say. */
  request(caller: Caller = 'code'): void {
    const { state, inputs } = this.store
    if (state.submission && caller === 'code') this.queued ??= 'submit'
    if (state.submission || !inputs) return
    this.caller = caller
    callForm(inputs.form, 'requestSubmit')
    this.caller = 'person'
  }

  /** `action` is a key of `actions`. */
  send(submitter: HTMLElement | null, action?: string): void {
    const { submission } = this.store.state
    if (submitter && this.store.gesture.isRepeat) return
    if (!submission) this.start({ submitter, action }, this.caller)
    // Any other press while pending is the second of a double click.
    else if (this.runningFor === 'autosave' && !submission.timedOut) this.queued = { submitter, action }
  }

  private start(press: Press, caller: Caller): void {
    const { store } = this
    const { submitter, action } = press
    const form = store.inputs?.form
    if (!form || store.state.submission) return
    // Code has just set a value or added a row, which the inputs do not have yet.
    if (store.state.revision !== store.rendered.revision) {
      store.afterRender(() => this.start(press, caller))
      return
    }
    this.runningFor = caller
    const { options } = store
    const { openings } = store.state
    const focused = document.activeElement
    this.id ||= newSubmissionId()
    const page: Page = { id: this.id, hydrated: true, ...(action !== undefined && { secondary: true }) }
    const collect = (): FormData => {
      const formData = formDataOf(store, form, page, submitter?.isConnected ? submitter : null)
      store.update((state) => submit(state, action), { type: 'submit' })
      return formData
    }
    const formData = collect()
    const waiting = waitToSubmit(store, page, submitter)
    const call = (action !== undefined && options.actions?.[action]) || this.host.action
    if (process.env.NODE_ENV !== 'production') warnOfDropped(store)

    const attempt = async (last: Partial<LastEntries>, onTimeout: () => void): Promise<Outcome | undefined> => {
      if (last.refusal) return { result: last.refusal }
      if (!last.formData && store.state.openings !== openings) return undefined
      const target = { action, options, call: this.withTimeout(call, openings, onTimeout) }
      return deliver(store, last.formData ?? (waiting ? collect() : formData), target)
    }
    const finish = (outcome: Outcome | undefined, hasLeft: boolean): Ending => {
      const isCurrent = store.state.openings === openings
      const movesFocus = (): boolean => caller === 'person' || (caller === 'code' && !isTyping())
      const isFollowed = this.queued === 'submit' && !isSame(store.state.values, store.state.submission?.values)
      const handling = handlingOf(store, outcome, {
        action,
        movesFocus,
        isFollowed,
        isBackground: caller === 'autosave' || hasLeft,
      })
      this.needsReload = outcome !== undefined && 'cause' in outcome && outcome.cause === 'outdated'
      if (handling.ending === 'saved' || handling.ending === 'redirected') this.id = ''
      if (isCurrent) this.show(handling, () => caller === 'autosave' || refocus(focused))
      else handling.callback?.(options)
      return handling.ending
    }

    const proceed = (last: Partial<LastEntries>): Promise<Ending> =>
      this.inTransition(
        (end) => attempt(last, end),
        (outcome) => finish(outcome, last.formData !== undefined),
      )
    this.running = waiting ? waiting.then(proceed) : proceed({ refusal: refusalFor(store) })
    if (waiting) noteIfLeaving(store, this.running)
  }

  // React holds back other transitions, such as a link's, until this one ends. So it begins only after any wait for an
  // upload, and `attempt` can end it early: https://react.dev/reference/react/useTransition#starttransition-caveats
  private inTransition(
    attempt: (end: () => void) => Promise<Outcome | undefined>,
    finish: (outcome: Outcome | undefined) => Ending,
  ): Promise<Ending> {
    return new Promise((resolve) => {
      const work = async (end: () => void): Promise<void> => {
        const outcome = await attempt(end)
        resolve(finish(outcome))
        if (outcome && 'thrown' in outcome) throw outcome.thrown
      }
      this.host.start(() => new Promise((end, raise) => work(end).then(end, raise)))
    })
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
      const { queued } = this
      this.queued = undefined
      // What was asked for before a conflict was shown must not settle it.
      if (ending === 'redirected' || redirect || hasConflict(store.state) || store.state.submission) return
      if (typeof queued === 'object') this.start(queued, 'person')
      else if (again || (queued && !isSame(values, submission?.values))) this.request()
    }
    const { values } = store.state
    store.answer = { transition, onRendered: job }
    // In the action's own transition, the answer is rendered together with any page that the action revalidated.
    if (store.isMounted) startTransition(this.host.renderAnswer)
    else store.finishUnmounted()
    store.emit({ type: 'answer', ending })
    if (redirect) this.host.navigate(redirect.url, redirect.type)
  }

  // The time counts from the request: before it, the form may be waiting for the person, or for an upload.
  private withTimeout(call: AnyAction, openings: number, onTimeout: () => void): AnyAction {
    const { store } = this
    const { timeout, messages, onError } = store.options
    if (timeout === undefined) return call
    const giveUp = (): void => {
      const message = sayInHook(messages, 'timeout')
      onTimeout()
      if (store.state.openings === openings) {
        this.needsReload = true
        // A press must not take effect minutes later.
        if (this.queued !== 'submit') this.queued = undefined
        store.update((state) => timeOut(state, message), { type: 'answer', ending: 'lost' })
      }
      onError?.(failureOf(message))
    }
    return (previous, formData) => {
      const timer = setTimeout(giveUp, timeout)
      return call(previous, formData).finally(() => clearTimeout(timer))
    }
  }
}
