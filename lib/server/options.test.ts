import { redirect } from 'next/navigation.js'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { english } from '../core/english.js'
import { FormError, withForm } from '../index.js'
import { formOf, watchLog } from './call.fixture.js'

const note = z.object({ text: z.string().min(2) })
const hello = { text: 'Hello' }
const withUser = withForm.use(({ next }) => next({ user: 'ann' }))
const crash = new Error('disk full')
const crashing = () => Promise.reject(crash)

describe('onInvalid', () => {
  test('sees the failure with ctx, and whatever a logger returns changes nothing', async () => {
    const onInvalid = vi.fn(() => ({ logged: true }))
    const result = await withUser.extend({ onInvalid })(note, () => {})({ text: 'a' })
    expect(result).toMatchObject({ fieldErrors: { text: ['Use at least 2 characters'] } })
    expect(onInvalid.mock.calls).toMatchObject([[result, { ctx: { user: 'ann' } }]])
  })

  test.each([
    ['a changed result', (result) => ({ ...result, fieldErrors: {}, formErrors: ['Check it'] })],
    ['fail', async (_, { fail }) => fail('Check it')],
  ])('may answer with %s', async (_, onInvalid) => {
    expect(await withForm(note, () => {}, { onInvalid })({ text: 'a' })).toEqual({
      status: 'error',
      fieldErrors: {},
      formErrors: ['Check it'],
      values: { text: 'a' },
    })
  })

  test("does not see a success, a handler's refusal or a crash", async () => {
    watchLog()
    const onInvalid = vi.fn()
    for (const handler of [() => {}, (_, { fail }) => fail('No'), crashing]) {
      await withForm(note, handler, { onInvalid })(hello)
    }
    expect(onInvalid).not.toHaveBeenCalled()
  })
})

describe('onError', () => {
  test('takes the place of the log, once, however deep the chain', async () => {
    const [log, onError] = [watchLog(), vi.fn()]
    const result = await withUser.use(({ next }) => next()).extend({ onError })(note, crashing)(hello)
    expect(result).toMatchObject({ formErrors: [english.unexpected], values: hello })
    expect(onError.mock.calls).toMatchObject([[crash, { ctx: { user: 'ann' } }]])
    expect(log).not.toHaveBeenCalled()
  })

  test.each([
    ['fail', (_, { fail }) => fail({ text: 'Taken' })],
    ['a thrown FormError', () => Promise.reject(new FormError({ text: 'Taken' }))],
    ['a returned FormError', () => new FormError({ text: 'Taken' })],
  ])('may answer with %s', async (_, onError) => {
    const result = await withForm(note, crashing, { onError })(hello)
    expect(result).toEqual({ status: 'error', fieldErrors: { text: ['Taken'] }, formErrors: [], values: hello })
  })

  test('may redirect', async () => {
    const action = withUser(note, crashing, { onError: () => redirect('/sorry') })
    await expect(action(hello)).rejects.toMatchObject({ digest: expect.stringContaining('/sorry') })
  })

  test('that throws itself loses neither error nor the values', async () => {
    const [log, second] = [watchLog(), new Error('reporter down')]
    const result = await withUser(note, crashing, { onError: () => Promise.reject(second) })(hello)
    expect(result).toMatchObject({ formErrors: [english.unexpected], values: hello })
    expect(log.mock.calls.map(([, error]) => error)).toEqual([crash, second])
  })
})

test.each([
  ['onInvalid', {}],
  ['onError', hello],
])("an action's own %s wins, and a later default wins over an earlier one", async (option, input) => {
  const saying = (text) => ({ [option]: (_, { fail }) => fail(text) })
  const base = withForm.extend(saying('first')).extend(saying('second'))
  const answers = [undefined, { [option]: undefined }, saying('own')].map((own) => base(note, crashing, own)(input))
  expect((await Promise.all(answers)).map(({ formErrors }) => formErrors[0])).toEqual(['second', 'second', 'own'])
})

describe('args', () => {
  const args = [z.int().positive(), z.string().trim()]

  test.each([[[hello]], [[{ status: 'error' }, formOf(hello)]]])('are parsed for the handler: %#', async (call) => {
    const action = withForm(note, (_, call) => call.args, { args })
    expect(await action.bind(null, 7).bind(null, ' a ')(...call)).toEqual({ status: 'success', data: [7, 'a'] })
  })

  test.each([[['7', 'a']], [[-1, 'a']], [[{ $gt: 0 }, 'a']], [[7]], [[]]])('%j reach no handler', async (bound) => {
    const handler = vi.fn()
    const result = await withForm(note, handler, { args })(...bound, formOf(hello))
    expect(result).toEqual({ status: 'error', fieldErrors: {}, formErrors: [english.malformed], values: hello })
    expect(handler).not.toHaveBeenCalled()
  })

  test('that the action does not declare never reach it', async () => {
    expect(await withForm(note, (_, call) => call.args)(7, null, hello)).toEqual({ status: 'success', data: [] })
  })
})

describe('responds', () => {
  const responds = z.object({ id: z.number(), owner: z.object({ name: z.string() }) })

  test('keeps extra keys on the server, at any depth', async () => {
    const action = withForm(note, () => ({ id: 1, hash: 'x', owner: { name: 'Ann', hash: 'y' } }), { responds })
    expect(await action(hello)).toEqual({ status: 'success', data: { id: 1, owner: { name: 'Ann' } } })
  })

  test('sends nothing of a value that does not fit, and tells the developer', async () => {
    const log = watchLog()
    const result = await withForm(note, () => ({ id: 'hash' }), { responds })(hello)
    expect(result).toEqual({ status: 'error', fieldErrors: {}, formErrors: [english.unexpected], values: hello })
    expect(log.mock.calls[0][1].message).toMatch(/responds[\s\S]*owner/)
  })

  test('lets fail by', async () => {
    expect(await withForm(note, (_, { fail }) => fail('No'), { responds })(hello)).toMatchObject({ formErrors: ['No'] })
  })
})

describe('language', () => {
  test('locale and timeZone may come from ctx', async () => {
    const action = withForm
      .use(({ next }) => next({ locale: 'de', zone: 'Europe/Berlin' }))
      .extend({ locale: ({ ctx }) => ctx.locale, timeZone: async ({ ctx }) => ctx.zone })(
      z.object({ price: z.number(), at: z.date() }),
      (data) => data,
    )
    expect(await action(formOf({ price: '1,234', at: '03/04/2026 12:00' }))).toMatchObject({
      data: { price: 1.234, at: new Date('2026-04-03T10:00Z') },
    })
  })

  test('a crash is worded in the messages too', async () => {
    watchLog()
    const action = withUser(note, crashing, { messages: ({ ctx }) => ({ unexpected: `Sorry, ${ctx.user}` }) })
    expect(await action(hello)).toMatchObject({ formErrors: ['Sorry, ann'] })
  })

  test('a message function that throws still ends in a result', async () => {
    watchLog()
    const unexpected = () => {
      throw new Error('no such translation')
    }
    const action = withForm(note, crashing, { messages: { unexpected } })
    expect(await action(hello)).toMatchObject({ formErrors: [english.unexpected], values: hello })
  })
})

test.each([
  [{ entries: 2 }, { a: '', b: '', c: '' }, 'The form has too many entries: the limit is 2'],
  [{ rows: 1 }, { 'tags[0]': 'a', 'tags[1]': 'b' }, 'A list has too many rows: the limit is 1'],
  [{ depth: 2 }, { 'a.b.c': '' }, 'The form is nested in too many levels: the limit is 2'],
])('past the limit %o the form error names it', async (limits, entries, message) => {
  const base = withForm.extend({ limits })
  const action = base(z.object({ tags: z.array(z.string()) }), () => {}, { limits: { nameLength: 50 } })
  expect(await action(formOf(entries))).toMatchObject({ status: 'error', formErrors: [message] })
})
