import { afterEach, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { withForm } from '../../index.js'
import { de } from '../../messages/de.js'
import { formOf, watchLog } from '../../server/call.fixture.js'
import { rateLimit } from '../index.js'

const schema = z.object({ text: z.string(), password: z.string().optional(), tags: z.array(z.string()) })
const withCaller = withForm.use(({ next, formData }) => next({ caller: formData.get('caller') ?? 'ann' }))
const limited = (options) =>
  withCaller.use(rateLimit({ key: ({ ctx }) => ctx.caller, limit: 2, seconds: 60, ...options }))
const hello = { text: 'Hello', password: 'hunter2' }

async function statuses(action, ...inputs) {
  const results = []
  for (const input of inputs) results.push((await action(input)).status)
  return results
}

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

test('past the limit it says when to try again, keeps the input, and opens again then', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const handler = vi.fn()
  const action = limited()(schema, handler)
  await statuses(action, hello, hello)
  vi.advanceTimersByTime(17_500)
  expect(await action(hello)).toEqual({
    status: 'error',
    fieldErrors: {},
    formErrors: ['Too many attempts. Try again in 43 seconds.'],
    values: { text: 'Hello' },
  })
  expect(handler).toHaveBeenCalledTimes(2)
  vi.advanceTimersByTime(43_000)
  expect(await action(hello)).toMatchObject({ status: 'success' })
})

test.each([
  [1, undefined, 'Too many attempts. Try again in 1 second.'],
  [3600, undefined, 'Too many attempts. Try again in 60 minutes.'],
  [121, de, 'Zu viele Versuche. Versuchen Sie es in 3 Minuten erneut.'],
])('words a wait of %i seconds', async (seconds, messages, text) => {
  vi.useFakeTimers()
  const action = limited({ limit: 1, seconds })(schema, () => {}, { messages })
  await action(hello)
  expect(await action(hello)).toMatchObject({ formErrors: [text] })
})

test('invalid submits count, and each caller counts alone', async () => {
  const action = limited()(schema, () => {})
  await statuses(action, {}, {})
  expect(await statuses(action, hello, { ...hello, caller: 'bob' })).toEqual(['error', 'success'])
})

test('calls at the same time cannot pass the limit', async () => {
  const handler = vi.fn()
  const action = limited({ limit: 5 })(schema, handler)
  await Promise.all(Array.from({ length: 50 }, () => action(hello)))
  expect(handler).toHaveBeenCalledTimes(5)
})

test('edits and live checks have a count of their own', async () => {
  const action = limited({ limit: 1, editLimit: 3 })(schema, () => {})
  const check = formOf(hello, { intent: { type: 'validate' } })
  const add = formOf(hello, { intent: { type: 'add', list: 'tags', value: '' } })
  expect(await statuses(action, check, add, hello, hello, check, add)).toEqual([
    ...['editing', 'editing', 'success'],
    ...['error', 'editing', 'error'],
  ])
})

test('by default a tight limit leaves room for sixty edits', async () => {
  const action = limited({ limit: 1 })(schema, () => {})
  const checks = Array(61).fill(formOf(hello, { intent: { type: 'validate' } }))
  expect((await statuses(action, ...checks)).indexOf('error')).toBe(60)
})

test('one limit counts all its actions together', async () => {
  const shared = limited({ limit: 1 })
  await shared(schema, () => 1)(hello)
  expect(await shared(schema, () => 2)(hello)).toMatchObject({ status: 'error' })
})

test.each([
  [undefined, undefined, 'success'],
  ['login', 'comment', 'success'],
  ['mail', 'mail', 'error'],
])('two limits named %s and %s share only by name', async (one, other, status) => {
  await limited({ limit: 1, name: one })(schema, () => {})(hello)
  expect(await limited({ limit: 1, name: other })(schema, () => {})(hello)).toMatchObject({ status })
})

test.each([
  [{ key: undefined }, /needs a key/],
  [{ limit: undefined }, /limit must be a whole number above 0, but it is undefined/],
  [{ limit: 1.5 }, /limit must be/],
  [{ seconds: 0 }, /seconds must be/],
  [{ editLimit: -1 }, /editLimit must be/],
  [{ seconds: 30 * 86_400 }, /more than 24 days needs a store/],
])('refuses the options %o at once', (options, message) => {
  expect(() => limited(options)).toThrow(message)
})

/** The counters as another of Next.js's bundles has them: the same code, loaded anew. */
async function inBundle(name) {
  return (await import(/* @vite-ignore */ `./counters.js?${name}`)).countersOf
}

test('limits without a name have the same counters in each bundle, and not those of each other', async () => {
  const limit = { limit: 3, seconds: 71 }
  const [actions, routes] = [await inBundle('actions'), await inBundle('routes')]
  const [login, comment] = [actions(limit), actions(limit)]
  const [loginAgain, commentAgain] = [routes(limit), routes(limit)]
  expect(loginAgain.store).toBe(login.store)
  expect([loginAgain.prefix, commentAgain.prefix]).toEqual([login.prefix, comment.prefix])
  expect(login.prefix).not.toBe(comment.prefix)
})

test('development warns, once, where limits of two bundles are matched by their order', async () => {
  const warn = watchLog('warn')
  vi.stubEnv('NODE_ENV', 'development')
  const [actions, routes] = [await inBundle('actions'), await inBundle('routes')]
  actions({ limit: 3, seconds: 72 })
  for (const countersOf of [actions, routes]) countersOf({ limit: 3, seconds: 72, name: 'login' })
  expect(warn).not.toHaveBeenCalled()
  for (const countersOf of [routes, routes]) countersOf({ limit: 3, seconds: 72 })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Give each a name')]])
})
