import { notFound, permanentRedirect, redirect } from 'next/navigation.js'
import { afterEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { english } from '../../core/english.js'
import { FormError, withForm } from '../../index.js'
import { formOf, gate, watchLog } from '../../server/call.fixture.js'
import { once } from '../index.js'
import { WAIT_MS } from './acquire.js'

const schema = z.object({ item: z.string(), photo: z.file().optional() })
const withCaller = withForm.use(({ next, formData }) => next({ caller: formData.get('$ACTION_caller') ?? 'ann' }))

function setUp(work = undefined, options = {}, own = {}) {
  const handler = vi.fn(work ?? (() => handler.mock.calls.length))
  const action = withCaller.use(once({ key: ({ ctx }) => ctx.caller, ...options }))(schema, handler, own)
  return { action, handler }
}

const tea = (entries = {}, page = {}) => formOf({ item: 'tea', ...entries }, { page: { id: 'first', ...page } })
const photo = (content, name = 'a.png') => ({ photo: new File([content], name) })

afterEach(() => vi.useRealTimers())

describe('what is a repeat', () => {
  test.each([
    ['the same entries', tea(), tea()],
    ['other entries of React', tea({ $ACTION_KEY: 'a' }), tea({ $ACTION_KEY: 'b', '$ACTION_1:0': '{}' })],
    ['other notes of the hook', tea(), tea({}, { timeZone: 'UTC', drawn: { inputs: ['item'], shown: [] } })],
    ['the same file', tea(photo('abc')), tea(photo('abc'))],
    ['a direct call with the same content', { item: 'tea' }, { item: 'tea' }],
  ])('%s is one', async (_, first, second) => {
    const { action, handler } = setUp()
    expect([await action(first), await action(second)]).toMatchObject([{ data: 1 }, { data: 1 }])
    expect(handler).toHaveBeenCalledOnce()
  })

  test.each([
    ['a deliberate second submission', tea(), tea({}, { id: 'second' })],
    ['other text', tea(), tea({ item: 'milk' })],
    ['another caller', tea(), tea({ $ACTION_caller: 'bob' })],
    ['another button', tea({ after: 'stay' }), tea({ after: 'leave' })],
    ['other content in a file', tea(photo('abc')), tea(photo('abd'))],
    ['another name of a file', tea(photo('abc')), tea(photo('abc', 'b.png'))],
    ['other values in an earlier step', tea({}, { carried: { a: '1' } }), tea({}, { carried: { a: '2' } })],
    ['text that only joins to the same', tea({ a: 'bc' }), tea({ ab: 'c' })],
  ])('%s is none', async (_, first, second) => {
    const { action } = setUp()
    expect([await action(first), await action(second)]).toMatchObject([{ data: 1 }, { data: 2 }])
  })

  test.each([
    [1, 2],
    [1, '1'],
    [1n, 2n],
    [new Date(1), new Date(2)],
    [new Set([1]), new Set([2])],
  ])('the bound arguments %o and %o are two submissions, and the previous state is no part', async (one, other) => {
    const { action } = setUp(undefined, {}, { args: [z.unknown()] })
    const results = [await action(one, null, tea()), await action(other, null, tea()), await action(one, {}, tea())]
    expect(results.map(({ data }) => data)).toEqual([1, 2, 1])
  })

  test('two actions of one factory do not answer for each other', async () => {
    const guarded = withForm.use(once({ key: () => 'ann' }))
    const [approve, reject] = ['approved', 'rejected'].map((verdict) => guarded(schema, () => verdict))
    expect([await approve({ item: 'tea' }), await reject({ item: 'tea' })]).toMatchObject([
      { data: 'approved' },
      { data: 'rejected' },
    ])
  })

  test("nor do they under one form's id, once a build has given each its own", async () => {
    const guarded = withForm.use(once({ key: () => 'ann' }))
    const [approve, reject] = ['approved', 'rejected'].map((verdict) =>
      Object.assign(
        guarded(schema, () => verdict),
        { $$id: verdict },
      ),
    )
    expect([await approve(tea()), await reject(tea())]).toMatchObject([{ data: 'approved' }, { data: 'rejected' }])
  })

  test('it is forgotten after its time', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const { action } = setUp(undefined, { seconds: 30 })
    await action(tea())
    vi.advanceTimersByTime(29_000)
    expect(await action(tea())).toMatchObject({ data: 1 })
    vi.advanceTimersByTime(2000)
    expect(await action(tea())).toMatchObject({ data: 2 })
  })

  test('a live check neither gets an outcome nor leaves one', async () => {
    const { action } = setUp()
    const check = () => action(formOf({ item: 'tea' }, { page: { id: 'first' }, intent: { type: 'validate' } }))
    expect([await check(), await action(tea()), await check()]).toMatchObject([
      { status: 'editing' },
      { data: 1 },
      { status: 'editing' },
    ])
  })
})

describe('the outcome', () => {
  test('comes back with its types, and as a copy of its own', async () => {
    const data = () => ({ at: new Date(5), total: 10n, tags: new Set(['a']), gone: undefined })
    const { action } = setUp(data)
    const first = await action(tea())
    first.data.tags.clear()
    expect(await action(tea())).toStrictEqual({ status: 'success', data: data() })
  })

  test.each([redirect, permanentRedirect])('may be a redirect: %o', async (leave) => {
    const { action, handler } = setUp(() => leave('/orders/1?a=b;c'))
    const first = await action(tea()).catch((thrown) => thrown)
    expect(first.digest).toContain('/orders/1?a=b;c')
    await expect(action(tea())).rejects.toMatchObject({ digest: first.digest })
    expect(handler).toHaveBeenCalledOnce()
  })

  test.each([
    ['fail', (_, { fail }) => fail('Sold out')],
    ['a FormError', () => Promise.reject(new FormError('Sold out'))],
    ['a crash', () => Promise.reject(new Error('disk full'))],
    ['notFound', () => notFound()],
  ])('is not remembered after %s', async (_, failing) => {
    watchLog()
    const { action, handler } = setUp()
    handler.mockImplementationOnce(failing)
    expect(await action(tea()).catch(() => ({ status: 'error' }))).toMatchObject({ status: 'error' })
    expect(await action(tea())).toEqual({ status: 'success', data: 2 })
  })
})

describe('copies at the same time', () => {
  test('wait for the first one', async () => {
    const { action, handler } = setUp(() => new Promise((resolve) => setTimeout(resolve, 50, 'done')))
    const results = await Promise.all(Array.from({ length: 50 }, () => action(tea())))
    expect(results).toEqual(Array(50).fill({ status: 'success', data: 'done' }))
    expect(handler).toHaveBeenCalledOnce()
  })

  test('run one more time when the first one fails', async () => {
    const { action, handler } = setUp()
    handler.mockImplementationOnce((_, { fail }) => fail('Try again'))
    const results = await Promise.all(Array.from({ length: 5 }, () => action(tea())))
    expect(results.map(({ data }) => data).sort()).toEqual([2, 2, 2, 2, undefined])
  })

  test('give up on a very slow one with the input kept, and never run beside it', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const { open, opened } = gate()
    const { action, handler } = setUp(() => opened.then(() => 'done'))
    const first = action(tea())
    await vi.waitUntil(() => handler.mock.calls.length, 10_000)
    const hurry = setInterval(() => vi.advanceTimersByTime(WAIT_MS / 2), 20)
    expect(await action(tea())).toMatchObject({ formErrors: [english.inProgress], values: { item: 'tea' } })
    clearInterval(hurry)
    open()
    expect([await first, await action(tea())]).toMatchObject([{ data: 'done' }, { data: 'done' }])
    expect(handler).toHaveBeenCalledOnce()
  })
})

describe('a mistake of the developer', () => {
  test.each([undefined, null, '', Number.NaN, { id: 1 }])('a key that gives %o lets nobody through', async (caller) => {
    const log = watchLog()
    const { action, handler } = setUp(undefined, { key: () => caller })
    expect(await action(tea())).toMatchObject({ formErrors: [english.unexpected], values: { item: 'tea' } })
    expect(log.mock.calls[0][1].message).toMatch(/^once: key must name the caller/)
    expect(handler).not.toHaveBeenCalled()
  })

  test.each([
    [undefined, /needs a key/],
    [{ key: 'ann' }, /needs a key/],
    [{ key: () => 'ann', seconds: 0 }, /seconds must be a whole number above 0/],
    [{ key: () => 'ann', store: new Map() }, /redisStore\(client\)/],
  ])('the options %o are refused at once', (options, message) => {
    expect(() => once(options)).toThrow(message)
  })
})
