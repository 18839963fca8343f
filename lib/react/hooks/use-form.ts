import { type SyntheticEvent, startTransition, useEffect, useId, useLayoutEffect, useState } from 'react'
import { type BoundAction, isFormResult, sayInHook } from '../../core/index.js'
import type { Fields } from '../fields/field-types.js'
import type { FormHandle, FormOf } from '../fields/form-handle.js'
import { type Runtime, readRuntime, withRuntime } from '../load.js'
import type { AnyAction, Options, UseFormOptions } from '../options.js'
import { fail } from '../state/failure.js'
import { postedState } from '../state/posted.js'
import { type FormState, freshState } from '../state/state.js'
import type { Host, Store } from '../store.js'
import { isOwnSubmit, makeForm, takeSubmit } from './make-form.js'
import { actionsOf, type Post, usePosts } from './use-actions.js'
import { useNavigate } from './use-navigate.js'
import { type RecordChange, useRecord } from './use-record.js'
import { useDefaults, useRoot, useStore } from './use-store.js'

/**
 * Connects your own markup to an action made by `withForm`. Every type comes from the action, and no zod reaches the
 * browser. The form works the same without JavaScript.
 *
 * @example
 * const { form, fields } = useForm(signUp)
 * return (
 *   <Form form={form}>
 *     <label {...fields.email.label()}>Email</label>
 *     <input {...fields.email.input('email')} />
 *     <FieldError field={fields.email} />
 *     <button disabled={form.pending}>Sign up</button>
 *   </Form>
 * )
 */
export function useForm<TInput, TData, TActions extends Record<string, AnyAction> = Record<never, never>>(
  action: BoundAction<TInput, TData>,
  options?: NoInfer<UseFormOptions<TInput, TData>> & { actions?: TActions | undefined },
): { form: FormOf<TData, TInput, TActions>; fields: Fields<TInput> }
export function useForm(action: AnyAction, options: Options = {}): { form: FormHandle; fields: unknown } {
  'use no memo'
  const generatedId = useId()
  const id = options.id ?? generatedId
  const posts = usePosts(id, action, options.actions)
  const defaults = useDefaults(options.defaultValue, options.rules)
  const { store, ref } = useStore(id, () => firstState(posts, defaults, options), options)
  const record = useRecord(store, defaults, options)
  const [shownAnswer, showAnswer] = useState<Store['answer']>()
  // Not `useTransition`, which would render the form for a `pending` that nobody may read.
  const rethrow = (thrown: unknown): void =>
    showAnswer(() => {
      throw thrown
    })
  const start: Host['start'] = (work) => startTransition(() => work().catch(rethrow))
  const host: Host = { action, start, navigate: useNavigate(), renderAnswer: () => showAnswer(store.answer) }

  // New options and an answer are rendered at once, but the store takes them only if this render is committed.
  const dueAnswer = (): Store['answer'] => (shownAnswer === store.answer ? shownAnswer : undefined)
  const from = store.state
  const expected = record.peek()
  const state = advance(from, expected, dueAnswer())
  const root = useRoot(store, id, state, options)
  const { markup } = root['~control'].scope

  useLayoutEffect(() => {
    const change = record.take()
    const isOther = change.kind === 'other'
    const answer = isOther ? store.answer : dueAnswer()
    if (isOther) store.emit({ type: 'leave' })
    if (answer) store.answer = undefined
    store.options = options
    store.host = host
    function transition(now: FormState): FormState {
      // The URL has changed with this commit, so the render assumed the wrong change. Its revision is spent.
      if (change.kind !== expected.kind) return advance({ ...now, revision: state.revision }, change, answer)
      return now === from ? state : advance(now, change, answer)
    }
    store.commit(state, markup, transition, answer?.onRendered)
    if (isOther) store.emit({ type: 'open' })
    if (store.inputs) withRuntime(({ extrasOf }) => extrasOf(store).loadNeeded())
  })
  useEffect(() => {
    const mounted = new AbortController()
    withRuntime(({ extrasOf }) => extrasOf(store).mount(mounted.signal))
    return () => mounted.abort()
  }, [store])

  function onSubmit(event: SyntheticEvent<HTMLFormElement>): void {
    const { submitter } = event.nativeEvent as SubmitEvent
    const key = submitter?.dataset.withformAction
    if (!isOwnSubmit(event)) return
    if (key === undefined && submitter?.hasAttribute('formaction'))
      withRuntime(({ leaveToReact }) => leaveToReact(store))
    else if (takeSubmit(event, store)) withSender(store, (sender) => sender.send(submitter, key))
  }

  const { passwords, secrets } = store
  const form = makeForm({
    root,
    state,
    options,
    actions: actionsOf(posts, store, state),
    submit: (key) => withSender(store, (sender) => (key === undefined ? sender.request() : sender.send(null, key))),
    page: (partial) =>
      readRuntime().serverPage({ state, options, markup, passwords, secrets, inputs: undefined }, partial),
    props: { ref, action: posts[0]?.formAction, onSubmit },
  })
  return { form, fields: root.fields }
}

function withSender(store: Store, job: (sender: ReturnType<Runtime['senderOf']>) => void): void {
  withRuntime(
    ({ senderOf }) => job(senderOf(store)),
    () => {
      const formErrors = [sayInHook(store.options.messages, navigator.onLine ? 'connection' : 'offline')]
      store.update((state) => fail(state, { fieldErrors: {}, formErrors }))
    },
  )
}

function firstState(posts: Post[], defaults: unknown, { resetOnSuccess, timeZone }: Options): FormState {
  const { key, result } = posts.find((post) => isFormResult(post.result)) ?? {}
  return result
    ? postedState(defaults, result, { action: key, keeps: resetOnSuccess === false, timeZone })
    : freshState(defaults)
}

function advance(state: FormState, change: RecordChange, answer: Store['answer']): FormState {
  const followed = change.transition(state)
  return answer && change.kind !== 'other' ? answer.transition(followed) : followed
}
