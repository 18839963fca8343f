import { useActionState, useEffect, useId, useLayoutEffect, useState, useTransition } from 'react'
import type { BoundAction, FormResult } from '../core/index.js'
import { Drafts } from './drafts.js'
import type { Fields } from './field-types.js'
import { NOT_AN_ACTION } from './flight.js'
import { focusInput } from './focus.js'
import type { FormHandle } from './form-handle.js'
import { warnOnLeave } from './leave-warning.js'
import { LiveCheck } from './live-check.js'
import type { UseFormOptions } from './options.js'
import { serverPage } from './page-state.js'
import { postedView } from './posted-view.js'
import { Sender } from './sender.js'
import type { Store } from './store.js'
import { useDrawnForm } from './use-drawn-form.js'
import { takeSubmit, useDefaults, useReopening, useStore } from './use-store.js'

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
export function useForm<TInput, TData>(
  action: BoundAction<TInput, TData>,
  options?: NoInfer<UseFormOptions<TInput, TData>>,
): { form: FormHandle<TData>; fields: Fields<TInput> }
export function useForm(
  action: BoundAction<unknown, unknown>,
  options: Store['options'] = {},
): { form: FormHandle; fields: unknown } {
  'use no memo'
  checkAction(action)
  // The lane without JavaScript. React needs the server action itself here: wrapped or bound, it would not post.
  const [posted, post] = useActionState<FormResult | undefined, FormData>(action as never, undefined)
  const [, startTransition] = useTransition()
  const generatedId = useId()
  const id = options.id ?? generatedId
  const defaults = useDefaults(options.defaultValue, options.rules)
  const { store, view, ref } = useStore(id, () => postedView(posted, defaults, options.messages), defaults, options)
  const [{ sender, drafts, checks }] = useState(() => {
    const sender = new Sender(store, action)
    return { sender, drafts: new Drafts(store, sender), checks: new LiveCheck(store, sender) }
  })

  const form = useDrawnForm({
    id,
    store,
    view,
    defaults,
    options,
    page: (drawing, partial) => serverPage({ view, defaults, drawing, options }, partial),
    props: {
      ref,
      action: post,
      onSubmit(event) {
        const submit = takeSubmit(event, store)
        if (submit?.intent?.type === 'back') goBack(store, sender)
        else if (submit) sender.send(event.currentTarget, submit.submitter, startTransition)
      },
    },
  })

  useLayoutEffect(() => {
    // Never taken off again: a submit may land after the form has left the page, and must still clear its draft.
    for (const part of [sender, drafts, checks]) store.subscribe(part.follow)
    sender.action = action
    drafts.restoreOnce()
  })
  useReopening(() => {
    sender.abandon()
    drafts.keeping(() => store.reset({ pending: false }))
  })
  useEffect(() => {
    const mounted = new AbortController()
    warnOnLeave(store, mounted.signal)
    addEventListener('pagehide', drafts.flush, { signal: mounted.signal })
    return () => {
      mounted.abort()
      drafts.flush()
    }
  }, [store, drafts])

  return { form, fields: form['~root'].fields }
}

// Back needs no request: what was typed on the step that is left comes back with its inputs.
function goBack(store: Store, sender: Sender): void {
  const { progress } = store.view
  if (!progress?.step || sender.isBusy || store.repeated) return
  const change = {
    status: 'editing',
    formErrors: [],
    failed: false,
    progress: { ...progress, step: progress.step - 1 },
  } as const
  store.update(change, () => focusInput(store.form, store.drawing, () => true))
  store.emit({ type: 'answer' })
}

function checkAction(action: unknown): void {
  if (typeof action !== 'function') throw new TypeError(NOT_AN_ACTION)
  // Only while it renders on the server does React mark a server action as one.
  if (typeof document === 'undefined' && !('$$FORM_ACTION' in action || '~withform' in action))
    console.error(NOT_AN_ACTION)
}
