import { isFormResult } from '../../core/index.js'
import { redirectDigest, throwRedirect } from '../../server/index.js'
import type { GuardCall } from '../guard.js'
import { refreshPage } from './refresh-page.js'

/** What a repeat is given. */
export type Outcome =
  | { result: unknown }
  | { redirect: string }
  | { response: { status: number; statusText: string; headers: [string, string][]; body: ArrayBuffer | null } }

/** The outcome of what `next` gave, or `undefined` for a failure, which is not remembered. */
export async function outcomeOfResult(result: unknown): Promise<Outcome | undefined> {
  if (!(result instanceof Response)) return isFormResult(result) && result.status === 'success' ? { result } : undefined
  const { status, statusText, headers } = result
  if (status >= 400) return undefined
  const body = result.body && (await result.clone().arrayBuffer())
  return { response: { status, statusText, headers: [...headers], body } }
}

/** The same for what `next` threw. A redirect from before the handler, as to a sign-in page, is a failure. */
export function outcomeOfThrow(thrown: unknown, call: GuardCall): Outcome | undefined {
  if (call['~call'].handler?.hasStarted === false) return undefined
  const redirect = redirectDigest(thrown)
  return redirect === undefined ? undefined : { redirect }
}

export function replay(outcome: Outcome, call: GuardCall): unknown {
  const { handler } = call['~call']
  if (handler) handler.hasStarted = true
  // What the handler revalidated went out with the first answer, which may never have arrived.
  if (!call.request) refreshPage()
  if ('redirect' in outcome) throwRedirect(outcome.redirect)
  if ('result' in outcome) return outcome.result
  const { body, headers, ...init } = outcome.response
  return new Response(body, { ...init, headers: [...headers, ['Idempotent-Replayed', 'true']] })
}
