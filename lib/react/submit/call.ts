/** Calls an action, and says what came of it. All that the hook knows of how Next.js rejects is here. */
// With the extension, this loads both in a Next.js build and in plain Node.
import { unstable_isUnrecognizedActionError, unstable_rethrow } from 'next/navigation.js'
import { type FormFailure, type FormResult, isFormResult, type Messages, sayInHook } from '../../core/index.js'
import { NOT_AN_ACTION } from './not-an-action.js'

/** The key of the message that says why no result came. */
export type Cause = 'offline' | 'connection' | 'server' | 'outdated' | 'signedOut' | 'unexpected'

export type Outcome =
  | { result: FormResult }
  | { cause: Cause }
  /** The handler has redirected, and the router is following it. */
  | { redirected: true }
  /** `notFound()` or its kin, to be thrown where a boundary of Next.js gets it. */
  | { thrown: unknown }

export async function callAction(call: () => Promise<unknown>): Promise<Outcome> {
  try {
    const result = await call()
    if (isFormResult(result)) return { result }
    console.error(NOT_AN_ACTION)
    return { cause: 'unexpected' }
  } catch (thrown) {
    if (String((thrown as { digest?: unknown } | undefined)?.digest).startsWith('NEXT_REDIRECT;'))
      return { redirected: true }
    return isControlFlow(thrown) ? { thrown } : { cause: await causeOf(thrown) }
  }
}

/** A result for a submit that got none from the action. */
export function failureOf(message: string): FormFailure {
  return { status: 'error', fieldErrors: {}, formErrors: [message], values: {} }
}

export function failureFor(cause: Cause, messages: Partial<Messages> | undefined): FormFailure {
  return failureOf(sayInHook(messages, cause))
}

function isControlFlow(thrown: unknown): boolean {
  try {
    unstable_rethrow(thrown)
    return false
  } catch {
    return true
  }
}

async function causeOf(thrown: unknown): Promise<Cause> {
  if (!navigator.onLine) return 'offline'
  if (await isPageRedirected()) return 'signedOut'
  if (unstable_isUnrecognizedActionError(thrown)) return 'outdated'
  // `fetch` rejects with a TypeError, and React says this when a response breaks off: https://react.dev/errors/412
  return thrown instanceof TypeError || /Connection closed|#412\b/.test(String(thrown)) ? 'connection' : 'server'
}

const PROBE_MS = 3000

// A proxy's sign-in page and a gateway's error page reject alike. Only the first redirects the page itself.
async function isPageRedirected(): Promise<boolean> {
  try {
    const response = await fetch(location.href, {
      redirect: 'manual',
      cache: 'no-store',
      signal: AbortSignal.timeout(PROBE_MS),
    })
    response.body?.cancel()
    return response.type === 'opaqueredirect'
  } catch {
    return false
  }
}

/** `crypto.randomUUID` is missing from a page that is not served over HTTPS. */
export function newSubmissionId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('.')
}
