/** `submit` and `run`: an action's result for typed data, as from a form or from `useAction`. */
import type { BoundAction, Page, Sendable } from '../core/index.js'
import { type FormResult, isFormResult, PAGE_FIELD, parseObject, toFormData, toJson } from '../core/index.js'

/**
 * The options of `submit`.
 *
 * @example
 * const options: SubmitOptions<{ name: string }> = { base: { name: 'Ada' } }
 */
export interface SubmitOptions<TInput = unknown> {
  /** What a form with `merge` started from. The action compares it with the data, and with its `current`. */
  base?: Sendable<TInput> | undefined
}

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
  { base }: NoInfer<SubmitOptions<TInput>> = {},
): Promise<FormResult<TData>> {
  const formData = data instanceof FormData ? data : toFormData(data)
  return checked('submit', await action(undefined, base ? withBase(formData, base) : formData))
}

/**
 * Calls an action as `useAction` does, and gives the result. Unlike in a form, a key that is left out is not made up as
 * `false`, `[]` or `null`. A `redirect()` rejects, with Next.js's error.
 *
 * @example
 * expect(await run(like, { postId: 7 })).toMatchObject({ status: 'success' })
 */
export async function run<TInput, TData>(
  action: BoundAction<TInput, TData>,
  input: NoInfer<Sendable<TInput>>,
): Promise<FormResult<TData>> {
  const page: Page = { whole: true }
  return checked('run', await action(undefined, { ...input, [PAGE_FIELD]: JSON.stringify(page) } as never))
}

function withBase(entries: FormData, base: object): FormData {
  const formData = new FormData()
  for (const [name, value] of entries) formData.append(name, value)
  formData.set(PAGE_FIELD, JSON.stringify({ ...parseObject(entries.get(PAGE_FIELD)), merge: { base: toJson(base) } }))
  return formData
}

function checked<TData>(caller: string, result: FormResult<TData>): FormResult<TData> {
  if (isFormResult(result)) return result
  throw new TypeError(`${caller}() needs an action made by withForm(), but this function gave no form result.`)
}
