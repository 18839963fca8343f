/** `submit`: an action's result for typed data. */
import type { BoundAction, Sendable } from '../core/index.js'
import { type FormResult, isFormResult, toFormData } from '../core/index.js'

/**
 * Sends data to an action as a form would, as text, and gives the result. The names are checked against the action's
 * schema, but any value may be text or left out, as it may in a browser. A `redirect()` rejects, with Next.js's error.
 *
 * @example
 * expect(await submit(signUp, { email: 'ada' })).toMatchObject({
 *   status: 'error',
 *   fieldErrors: { email: [expect.any(String)] },
 * })
 */
export async function submit<TInput, TData>(
  action: BoundAction<TInput, TData>,
  data: NoInfer<Sendable<TInput>> | FormData,
): Promise<FormResult<TData>> {
  const result = await action(undefined, data instanceof FormData ? data : toFormData(data))
  if (!isFormResult(result)) {
    throw new TypeError('submit() needs an action made by withForm(), but this function gave no form result.')
  }
  return result
}
