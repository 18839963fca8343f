import { startTransition, useCallback, useLayoutEffect, useRef, useState, useTransition } from 'react'
import {
  type BoundAction,
  type FormFailure,
  type FormResult,
  type Messages,
  PAGE_FIELD,
  type Page,
} from '../../core/index.js'
import { notesOf } from '../state/posted.js'
import { callAction, failureFor, newSubmissionId, type Outcome } from '../submit/call.js'
import { useNavigate } from './use-navigate.js'

/**
 * The options of `useAction`.
 *
 * @example
 * const options: UseActionOptions<{ likes: number }> = {
 *   onSuccess: ({ likes }) => toast(`${likes} likes`),
 *   onError: ({ formErrors }) => toast(formErrors[0]),
 *   messages: { offline: 'No connection' },
 * }
 */
export interface UseActionOptions<TData = unknown> {
  /** Called when the handler has run and returned. */
  onSuccess?: ((data: TData) => void) | undefined
  /** Called when the input was refused or the request failed. */
  onError?: ((result: FormFailure) => void) | undefined
  /** Replaces some or all of the hook's own messages. By default English. */
  messages?: Partial<Messages> | undefined
}

/** What `useAction` gives. */
export interface ActionCall<TInput, TData> extends Pick<FormFailure, 'fieldErrors' | 'formErrors'> {
  /** Calls the action. It resolves to the result, and never rejects. */
  run(...input: Record<never, never> extends TInput ? [input?: TInput] : [input: TInput]): Promise<FormResult<TData>>
  /** A call is under way. */
  pending: boolean
  /** `idle` until the first answer. */
  status: 'idle' | FormResult['status']
  /** What the handler returned, while `status` is `success`. */
  data: TData | undefined
}

/**
 * Calls an action made by `withForm` with no form: for a like button, or a delete. Each outcome replaces the last.
 *
 * @example
 * const { run, pending, formErrors } = useAction(like)
 * return <button disabled={pending} onClick={() => run({ postId })}>Like</button>
 */
export function useAction<TInput, TData>(
  action: BoundAction<TInput, TData>,
  options?: NoInfer<UseActionOptions<TData>>,
): ActionCall<TInput, TData>
export function useAction(
  action: BoundAction<unknown, unknown>,
  options: UseActionOptions = {},
): ActionCall<unknown, unknown> {
  'use no memo'
  if (typeof action !== 'function') throw new TypeError('useAction needs an action made by withForm.')
  const [pending, start] = useTransition()
  const [result, setResult] = useState<FormResult>()
  const navigate = useNavigate()
  const latest = useRef({ action, options, navigate, retryId: '' })
  useLayoutEffect(() => {
    Object.assign(latest.current, { action, options, navigate })
  })

  const run = useCallback((input?: unknown) => {
    const { current } = latest
    // An id lasts until an answer comes, so that `once` knows a double click or a retry for a repeat.
    const id = current.retryId || newSubmissionId()
    const page: Page = { id, hydrated: true, whole: true }
    const data = { ...(input as object), [PAGE_FIELD]: JSON.stringify(page) }
    current.retryId = id
    return new Promise<FormResult>((resolve) => {
      start(async () => {
        const outcome = await callAction(() => current.action(undefined, data as never))
        const settled = resultOf(outcome, current.options.messages)
        const { redirect } = 'result' in outcome ? notesOf(outcome.result) : {}
        if (!('cause' in outcome)) current.retryId = ''
        startTransition(() => setResult(settled))
        resolve(settled)
        if ('thrown' in outcome) throw outcome.thrown
        if (redirect) current.navigate(redirect.url, redirect.type)
        else if (settled.status === 'error') current.options.onError?.(settled)
        else if (settled.status === 'success' && 'result' in outcome) current.options.onSuccess?.(settled.data)
      })
    })
  }, [])

  const { fieldErrors, formErrors } = result?.status === 'error' ? result : NO_ERRORS
  const data = result?.status === 'success' ? result.data : undefined
  return { run, pending, status: result?.status ?? 'idle', data, fieldErrors, formErrors }
}

const NO_ERRORS = { fieldErrors: {}, formErrors: [] }

function resultOf(outcome: Outcome, messages: UseActionOptions['messages']): FormResult {
  if ('redirected' in outcome) return { status: 'success', data: undefined }
  if (!('result' in outcome)) return failureFor('cause' in outcome ? outcome.cause : 'unexpected', messages)
  const { page: _notes, ...result } = outcome.result as FormResult & { page?: unknown }
  return result
}
