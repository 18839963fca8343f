import { notFound, permanentRedirect, redirect } from 'next/navigation.js'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { english } from '../core/english.js'
import { secret } from '../fields/index.js'
import { FormError, withForm } from '../index.js'
import { formOf, watchLog } from './call.fixture.js'

const person = z.object({ name: z.string(), age: z.number() })
const ann = { name: 'Ann', age: '30' }
const refusal = (formErrors, fieldErrors = {}, values = ann) => ({ status: 'error', fieldErrors, formErrors, values })

describe('a call', () => {
  const forged = { status: 'success', data: 'forged', values: { name: 'Eve' }, page: { progress: { step: 9 } } }

  test.each([
    ['FormData', [formOf(ann)]],
    ['a plain object of text', [ann]],
    ['a plain object of typed values', [{ name: 'Ann', age: 30 }]],
    ['a previous state', [undefined, formOf(ann)]],
    ['a forged previous state', [forged, formOf(ann)]],
    ['FormData as the previous state', [formOf({ name: 'Eve', age: '1' }), formOf(ann)]],
    ["React's own entries", [formOf({ ...ann, $ACTION_ID_1: '', $ACTION_KEY: 'k' })]],
  ])('with %s gives the handler typed data, and answers only what it returns', async (_, args) => {
    const handler = vi.fn(() => 'saved')
    expect(await withForm(person.strict(), handler)(...args)).toEqual({ status: 'success', data: 'saved' })
    expect(handler.mock.calls.map(([data]) => data)).toEqual([{ name: 'Ann', age: 30 }])
  })

  test('with invalid input gives every error and the text as typed, and no handler runs', async () => {
    const handler = vi.fn()
    expect(await withForm(person, handler)(forged, formOf({ name: '', age: ' 3o', admin: 'on' }))).toEqual(
      refusal([], { name: [english.required], age: [english.number] }, { name: '', age: ' 3o' }),
    )
    expect(handler).not.toHaveBeenCalled()
  })

  const circular = { name: 'Ann' }
  circular.age = circular
  const junk = [undefined, null, 1, 'name=Ann', true, 1n, Symbol('a'), [], [1], () => {}, new Date(), new Blob(['a'])]

  test.each(
    [[], ...[...junk, circular, Promise.resolve(ann)].map((value) => [value]), [formOf(ann), null]].map((args) => [
      args,
    ]),
  )('with the junk %o is an error result, also when middleware reads formData', async (args) => {
    const log = watchLog()
    const handler = vi.fn()
    const action = withForm.use(({ next, formData }) => next({ size: [...formData].length }))(person, handler)
    const result = await action(...args)
    expect(result).toMatchObject({ status: 'error' })
    expect([...result.formErrors, ...Object.keys(result.fieldErrors)]).not.toEqual([])
    expect(structuredClone(result)).toEqual(result)
    expect([handler.mock.calls, log.mock.calls]).toEqual([[], []])
  })

  test('with an object that throws when it is read is an error result', async () => {
    // React hands over such a stand-in for a function or a class instance that the browser passed.
    const opaque = new Proxy(() => {}, {
      get() {
        throw new Error('Cannot access this on the server')
      },
    })
    watchLog()
    for (const input of [opaque, { name: opaque, age: [opaque] }]) {
      expect(await withForm(person, () => {})(input)).toMatchObject({ status: 'error' })
    }
  })

  test('runs the schema once, classic or mini, sync or async', async () => {
    const check = vi.fn(async () => true)
    await withForm(z.object({ name: z.string().refine(check) }), () => {})(ann)
    const action = withForm(mini.object({ age: mini.number().check(mini.refine(check)) }), ({ age }) => age)
    expect(await action(ann)).toMatchObject({ data: 30 })
    expect(check).toHaveBeenCalledTimes(2)
  })

  test.each([formOf({ ...ann, after: 'close' }), { ...ann, after: 'close' }])(
    'shows all that was sent: %#',
    async (input) => {
      expect(await withForm(person, (_, { formData }) => formData.get('after'))(input)).toMatchObject({ data: 'close' })
    },
  )

  test('takes data that looks like a failure for data', async () => {
    const data = { status: 'error', formErrors: [], fieldErrors: {}, '~failure': 'no' }
    expect(await withForm(person, () => data)(ann)).toEqual({ status: 'success', data })
  })
})

describe.each([
  ['fail', (errors, { fail }) => fail(errors)],
  ['a thrown FormError', (errors) => Promise.reject(new FormError(errors))],
  ['a returned FormError', (errors) => new FormError(errors)],
])('%s', (_, refuse) => {
  test.each([
    ['Closed', refusal(['Closed'])],
    [{ name: 'Taken' }, refusal([], { name: ['Taken'] })],
    [{ name: ['A', 'B'], age: undefined, '': 'C' }, refusal(['C'], { name: ['A', 'B'] })],
    [{}, refusal([english.unexpected])],
    ['', refusal([english.unexpected])],
  ])('with %o', async (errors, expected) => {
    const log = watchLog()
    expect(await withForm(person, (_, call) => refuse(errors, call))(formOf(ann))).toEqual(expected)
    expect(log).not.toHaveBeenCalled()
  })

  test('names a row by the index that was sent', async () => {
    const order = z.object({ items: z.array(z.object({ qty: z.number() })) })
    const action = withForm(order, (_, call) => refuse({ 'items[1].qty': 'Sold out' }, call))
    const { fieldErrors } = await action(formOf({ 'items[2].qty': '1', 'items[5].qty': '9' }))
    expect(fieldErrors).toEqual({ 'items[5].qty': ['Sold out'] })
  })
})

/** An action for each place where the app's own code runs. */
const places = {
  handler: (run, base) => base(person, run),
  middleware: (run, base) => base.use(run)(person, () => {}),
  'per-request schema': (run, base) => base(run, () => {}),
  refinement: (run, base) => base(person.refine(run), () => {}),
  'async refinement': (run, base) =>
    base(
      person.refine(async () => run()),
      () => {},
    ),
  'locale function': (run, base) => base(person, () => {}, { locale: run }),
  'messages function': (run, base) => base(person, () => {}, { messages: run }),
  onInvalid: (run, base) => base(person.extend({ more: z.string() }), () => {}, { onInvalid: run }),
  responds: (run, base) => base(person, () => {}, { responds: z.unknown().transform(run) }),
}
const throwing = (thrown) => () => {
  throw thrown
}

describe.each(Object.entries(places))('in the %s', (_, make) => {
  test('a crash is logged, leaks nothing and keeps the values', async () => {
    const log = watchLog()
    const crash = new Error('postgres://admin:hunter2@db')
    expect(await make(throwing(crash), withForm)(formOf(ann))).toEqual(refusal([english.unexpected]))
    expect(log.mock.calls).toEqual([[expect.any(String), crash]])
  })

  test.each([
    [() => redirect('/next'), /^NEXT_REDIRECT;replace;\/next;307/],
    [() => permanentRedirect('/next'), /^NEXT_REDIRECT;.*;308/],
    [() => notFound(), /404/],
  ])("Next.js's control flow passes through, and by onError: %#", async (leave, digest) => {
    const onError = vi.fn()
    const action = make(
      leave,
      withForm.extend({ onError }).use(({ next }) => next()),
    )
    await expect(action(formOf(ann))).rejects.toMatchObject({ digest: expect.stringMatching(digest) })
    expect(onError).not.toHaveBeenCalled()
  })
})

test.each([undefined, null, 'text', { code: 1 }])('a throw of %o is a general error', async (thrown) => {
  watchLog()
  expect(await withForm(person, throwing(thrown))(formOf(ann))).toEqual(refusal([english.unexpected]))
})

describe('secrets and files', () => {
  const account = z.object({
    name: z.string(),
    password: z.string().min(3),
    answer: secret(z.string()),
    iban: z.string(),
    cards: z.array(z.object({ label: z.string(), cvc: z.string() })),
    avatar: z.file(),
  })
  const entries = {
    ...{ name: 'Ann', password: 'SECRET1', answer: 'SECRET2', iban: 'SECRET3' },
    ...{ 'cards[0].label': 'Work', 'cards[0].cvc': 'SECRET5', avatar: new File(['SECRET6'], 'SECRET7.png') },
  }
  const base = withForm.extend({ secrets: ['iban'] })
  const page = { id: 'a', keep: true, drawn: { inputs: [], shown: [] } }

  test.each([
    ['invalid input', base(account.extend({ more: z.string() }), () => {})],
    ['fail', base(account, (_, { fail }) => fail('No'))],
    ['a crash', base(account, throwing(new Error('No')))],
    ['a refusal by middleware', base.use(({ fail }) => fail('No'))(account, () => {})],
    ['the same before a per-request schema', base.use(({ fail }) => fail('No'))(() => account, vi.fn())],
    ["an action's own list of secrets", base(account, (_, { fail }) => fail('No'), { secrets: ['other'] })],
    ['a success that keeps its values', base(account, () => {})],
    ['a row button', base(account, () => {}), { type: 'add', list: 'cards', value: { cvc: 'SECRET8' } }],
  ])('are not sent back after %s', async (_, action, intent) => {
    watchLog()
    const answer = JSON.stringify(await action(formOf(entries, { page, intent })))
    expect(answer).toContain('Work')
    expect(answer).not.toContain('SECRET')
  })

  test('a password input is secret whatever its name', async () => {
    const { values } = await withForm(person, () => {})(
      formOf({ name: 'Ann', age: 'x' }, { page: { secrets: ['name'] } }),
    )
    expect(values).toEqual({ age: 'x' })
  })
})
