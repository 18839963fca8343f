import { useActionState } from 'react'
import type { FormResult } from '../../core/index.js'
import type { FormHandle } from '../fields/form-handle.js'
import type { AnyAction } from '../options.js'
import { notesOf } from '../state/posted.js'
import { type FormState, isPending } from '../state/state.js'
import type { Flag } from '../state/view.js'
import type { Store } from '../store.js'
import { NOT_AN_ACTION } from '../submit/not-an-action.js'

/** An action as a browser without JavaScript posts to it. */
export interface Post {
  /** Its key in `actions`. */
  key: string | undefined
  formAction(formData: FormData): void
  /** Its answer to the POST that this page was rendered for. */
  result: FormResult | undefined
}

/** The main action, and then each of `actions`. React needs the server action itself: wrapped, it would not post. */
export function usePosts(formId: string, main: AnyAction, others: Record<string, AnyAction> | undefined): Post[] {
  'use no memo'
  // React gives an answer only to the hook whose key the form sent, and hooks with one permalink share a key. An empty
  // one posts to the page itself. So do those of other forms, whose answers are told apart by the form's id.
  // https://react.dev/reference/react/useActionState#parameters
  const permalink = others && ''
  const actions: [string | undefined, AnyAction][] = [[undefined, main], ...Object.entries(others ?? {})]
  return actions.map(([key, action]) => {
    checkAction(action)
    // biome-ignore lint/correctness/useHookAtTopLevel: the keys of `actions` are fixed for the form's life
    const [result, formAction] = useActionState<FormResult | undefined, FormData>(action as never, undefined, permalink)
    const isOurs = !others || (result && notesOf(result).form === formId)
    return { key, formAction, result: isOurs ? result : undefined }
  })
}

export function actionsOf(posts: Post[], store: Store, state: FormState): FormHandle['actions'] {
  const { answer } = state
  const handles = posts.slice(1).map(({ key = '', formAction }) => [
    key,
    {
      button: () => ({ type: 'submit', formAction, 'data-withform-action': key }),
      get pending() {
        return store.watch(pendingFlagOf(key), state)
      },
      data: answer?.action === key ? answer.data : undefined,
    },
  ])
  return Object.fromEntries(handles)
}

const pendingFlags = new Map<string, Flag>()

// A store tells flags apart by their identity.
function pendingFlagOf(key: string): Flag {
  const flag = pendingFlags.get(key) ?? ((state) => isPending(state) && state.submission?.action === key)
  pendingFlags.set(key, flag)
  return flag
}

function checkAction(action: unknown): void {
  if (typeof action !== 'function') throw new TypeError(NOT_AN_ACTION)
  // Only while it renders on the server does React mark a server action as one.
  const isUnmarked = typeof window === 'undefined' && !('$$FORM_ACTION' in action || '~withform' in action)
  if (isUnmarked) console.error(NOT_AN_ACTION)
}
