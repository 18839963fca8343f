import type { $ZodCheck } from 'zod/v4/core'
import { isPlainObject, parseName } from '../core/index.js'
import type { Payload } from '../decode/index.js'
import { issueFor, makeCheck, softenAborts } from '../decode/index.js'

/**
 * A rule over several fields that runs as soon as those are valid, whatever the others are. A plain `.refine` on the
 * object waits for every field. Without a `path`, the error lands on the last of the fields.
 *
 * @example
 * const signup = z
 *   .object({ name: z.string(), password: z.string(), repeat: z.string() })
 *   .check(crossCheck(['password', 'repeat'], (v) => v.password === v.repeat, { path: 'repeat', message: 'They differ' }))
 */
export function crossCheck<TValue extends object, const TKey extends keyof TValue & string>(
  keys: readonly TKey[],
  test: (values: Pick<TValue, TKey>) => unknown,
  options: {
    /** The field that gets the error; `''` is the object itself. By default the last of `keys`. */
    path?: string | readonly (string | number)[]
    /** The error when the test fails. By default the message `invalid`. */
    message?: string
  } = {},
): $ZodCheck<TValue> {
  const { path = keys.at(-1) ?? '', message } = options
  const watched = new Set<PropertyKey>(keys)
  return makeCheck({
    parse: softenAborts,
    when: ({ value, issues }) =>
      isPlainObject(value) &&
      // An issue with no path that cannot continue says that this is no such object at all.
      !issues.some(({ path: [key] = [], continue: goesOn }) => (key === undefined ? !goesOn : watched.has(key))),
    check(payload: Payload) {
      const values = Object.fromEntries(keys.map((key) => [key, (payload.value as TValue)[key]])) as Pick<TValue, TKey>
      const report = (passed: unknown): void => {
        if (passed) return
        const at = typeof path === 'string' ? parseName(path) : [...path]
        payload.issues.push({ ...issueFor({ key: 'invalid' }, values, message), path: at, continue: true })
      }
      const passed = test(values)
      return passed instanceof Promise ? passed.then(report) : report(passed)
    },
  })
}
