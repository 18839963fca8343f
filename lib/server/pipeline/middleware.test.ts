import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { english } from '../../core/english.js'
import { secret } from '../../fields/index.js'
import { FormError, withForm } from '../../index.js'
import { formOf, gate, watchLog } from '../call.fixture.js'

const note = z.object({ text: z.string(), tags: z.array(z.string()) })
const hello = { text: 'Hello' }

test('runs in order around the handler, and ctx accumulates', async () => {
  const order = []
  const step = (name, added) => async (call) => {
    order.push([name, call.ctx])
    const result = await call.next(added)
    order.push([name, result])
    return result
  }
  const action = withForm.use(step('outer', { a: 1, b: 1 })).use(step('inner', { b: 2 }))(note, (_, { ctx }) => ctx)
  const result = await action(hello)
  expect(result).toEqual({ status: 'success', data: { a: 1, b: 2 } })
  expect(order).toEqual([
    ['outer', {}],
    ['inner', { a: 1, b: 1 }],
    ['inner', result],
    ['outer', result],
  ])
})

test('use and extend leave the withForm that they came from as it was', async () => {
  const base = withForm.use(({ next }) => next({ a: 1 }))
  base.use(({ fail }) => fail('No'))
  base.extend({ messages: { required: 'Changed' } })
  expect(await base(note, (_, { ctx }) => ctx)(hello)).toEqual({ status: 'success', data: { a: 1 } })
  expect(await base(note, () => {})({})).toMatchObject({ fieldErrors: { text: [english.required] } })
  expect(await withForm(note, (_, { ctx }) => ctx)(hello)).toEqual({ status: 'success', data: {} })
})

test('calls at the same time keep their own ctx', async () => {
  const { open, opened } = gate()
  const action = withForm.use(({ ctx, next, formData }) => next({ who: formData.get('text'), seen: Object.keys(ctx) }))(
    note,
    (_, { ctx }) => opened.then(() => ctx),
  )
  const calls = [action({ text: 'Ann' }), action({ text: 'Bob' })]
  open()
  expect((await Promise.all(calls)).map(({ data }) => data)).toEqual([
    { who: 'Ann', seen: [] },
    { who: 'Bob', seen: [] },
  ])
})

describe.each([
  ['a submit', {}, 'submit'],
  ['a live check', { intent: { type: 'validate' } }, 'validate'],
  ['a row button', { intent: { type: 'add', list: 'tags', value: '' } }, 'edit'],
  ['Next', { intent: { type: 'next' }, page: { step: 0 } }, 'edit'],
  ['Enter before the last step', { page: { step: 0 } }, 'edit'],
  ['Back', { intent: { type: 'back' }, page: { step: 1 } }, 'edit'],
  ['Next on the last step', { intent: { type: 'next' }, page: { step: 1 } }, 'submit'],
  ['a step past the last', { page: { step: 99 } }, 'submit'],
])('on %s', (_, hook, intent) => {
  const options = { steps: [['text'], ['tags']] }

  test('a refusal comes before the schema', async () => {
    const check = vi.fn(() => true)
    const action = withForm.use(({ fail }) => fail('Sign in'))(note.refine(check), check, options)
    expect(await action(formOf(hello, hook))).toMatchObject({ status: 'error', formErrors: ['Sign in'] })
    expect(check).not.toHaveBeenCalled()
  })

  test(`the intent is ${intent}, and only a submit reaches the handler`, async () => {
    const [seen, handler] = [vi.fn(({ next }) => next()), vi.fn()]
    await withForm.use(seen)(note, handler, options)(formOf(hello, hook))
    expect(seen.mock.calls.map(([call]) => call.intent)).toEqual([intent])
    expect(handler).toHaveBeenCalledTimes(intent === 'submit' ? 1 : 0)
  })
})

test.each([
  ['fail', ({ fail }) => fail({ text: 'No' })],
  ['a FormError', () => Promise.reject(new FormError({ text: 'No' }))],
  ['a refusal after next', ({ next, fail }) => next().then(() => fail({ text: 'No' }))],
])('%s keeps the values', async (_, middleware) => {
  expect(await withForm.use(middleware)(note, () => {})(formOf(hello))).toEqual({
    status: 'error',
    fieldErrors: { text: ['No'] },
    formErrors: [],
    values: hello,
  })
})

test.each([
  ['invalid input', {}, () => {}],
  ['fail', hello, (_, { fail }) => fail('No')],
  ['a crash', hello, () => Promise.reject(new Error('No'))],
])('next resolves to the result after %s', async (_, input, handler) => {
  watchLog()
  const seen = vi.fn((result) => result)
  const result = await withForm.use(({ next }) => next().then(seen))(note, handler)(input)
  expect(result).toMatchObject({ status: 'error' })
  expect(seen.mock.calls).toEqual([[result]])
})

test('a middleware that awaits next and returns nothing passes the result on', async () => {
  const action = withForm.use(async ({ next }) => void (await next()))(note, () => 'saved')
  expect(await action(hello)).toEqual({ status: 'success', data: 'saved' })
})

test.each([
  ['returns nothing', () => {}, 0, /must return next\(\) or fail\(\)/],
  ['returns its ctx', () => ({ user: 1 }), 0, /must return next\(\) or fail\(\)/],
  ['calls next twice', ({ next }) => next().then(() => next()), 1, /called next\(\) twice/],
])('one that %s gets a message that says what to do', async (_, middleware, runs, message) => {
  const [log, handler] = [watchLog(), vi.fn()]
  expect(await withForm.use(middleware)(note, handler)(hello)).toMatchObject({ formErrors: [english.unexpected] })
  expect(log.mock.calls[0][1].message).toMatch(message)
  expect(handler).toHaveBeenCalledTimes(runs)
})

describe('a schema for each request', () => {
  const withPlan = withForm.use(({ next, fail, formData }) =>
    formData.has('expired') ? fail('Sign in') : next({ plan: formData.get('plan') }),
  )

  test('sees ctx, and may be async', async () => {
    const action = withPlan(
      async ({ ctx }) => z.object({ seats: z.number().max(ctx.plan === 'team' ? 50 : 1) }),
      ({ seats }) => seats,
    )
    expect(await Promise.all(['team', 'free'].map((plan) => action({ plan, seats: '5' })))).toMatchObject([
      { data: 5 },
      { fieldErrors: { seats: ['Enter 1 or less'] }, values: { seats: '5' } },
    ])
  })

  test("a refusal names the secrets of another caller's schema only if they were sent", async () => {
    const action = withPlan(
      ({ ctx }) => z.object({ [ctx.plan]: secret(z.string()) }),
      () => {},
    )
    for (const plan of ['acme', 'zenith']) await action({ plan })
    const { values, page } = await action(formOf({ zenith: 'hunter2', expired: '' }, { page: { id: 'a' } }))
    expect([values, page.secrets]).toEqual([{ expired: '' }, ['zenith']])
  })

  test('a refusal by middleware keeps the values, whoever called before', async () => {
    const action = withPlan(
      ({ ctx }) => z.object({ [ctx.plan.toLowerCase()]: z.string() }),
      () => {},
    )
    const refused = () => action(formOf({ team: 'Typed', password: 'hunter2', expired: '' }))
    const first = await refused()
    await action({ plan: 'Free', free: 'x' })
    for (const { values } of [first, await refused()]) {
      expect(values).toMatchObject({ team: 'Typed' })
      expect(values).not.toHaveProperty('password')
    }
  })
})
