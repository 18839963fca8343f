import { notFound, redirect } from 'next/navigation.js'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { once } from '../guards/index.js'
import { withForm } from '../index.js'
import { formOf } from './call.fixture.js'

const note = z.object({ text: z.string() })
const url = '/login?next=/a;b'
const leave = () => redirect(url, 'push')
const thrown = { digest: expect.stringContaining(url) }
const reported = { status: 'editing', values: {}, page: { redirect: { url, type: 'push' } } }
const hydrated = () => formOf({ text: 'Hi' }, { page: { id: 'a', hydrated: true } })

describe.each([
  ['middleware', withForm.use(leave)(note, () => {})],
  ['a schema function', withForm(leave, () => {})],
  ['a refinement', withForm(note.refine(leave), () => {})],
  ['onInvalid', withForm(note.extend({ more: z.string() }), () => {}, { onInvalid: leave })],
])('a redirect from %s', (_, action) => {
  test('is a result for the hydrated hook', async () => {
    expect(await action(hydrated())).toMatchObject(reported)
  })

  test('is a result for a live check', async () => {
    expect(await action(formOf({ text: 'Hi' }, { intent: { type: 'validate' } }))).toMatchObject(reported)
  })

  test.each([[{ text: 'Hi' }], [formOf({ text: 'Hi' }, { page: { id: 'a' } })]])(
    'is thrown for others',
    async (input) => {
      await expect(action(input)).rejects.toMatchObject(thrown)
    },
  )
})

test.each([
  ['the handler', withForm(note, leave)],
  ['middleware after the handler', withForm.use(({ next }) => next().then(leave))(note, () => {})],
])('a redirect from %s is thrown for the hook too', async (_, action) => {
  await expect(action(hydrated())).rejects.toMatchObject(thrown)
})

test('notFound is thrown for the hook too', async () => {
  await expect(withForm.use(notFound)(note, () => {})(hydrated())).rejects.toThrow(/404/)
})

test("once repeats the handler's redirect as a throw, and does not remember one from before it", async () => {
  const signedIn = vi.fn(({ next }) => next()).mockImplementationOnce(leave)
  const handler = vi.fn(leave)
  const action = withForm.use(once({ key: () => 'ann' })).use(signedIn)(note, handler)
  expect(await action(hydrated())).toMatchObject(reported)
  for (const input of [hydrated(), hydrated()]) await expect(action(input)).rejects.toMatchObject(thrown)
  expect(handler).toHaveBeenCalledOnce()
})

test("a handler's redirect is a result once the form has left, and says that the handler ran", async () => {
  const left = formOf({ text: 'Hi' }, { page: { id: 'a', hydrated: true, left: true } })
  expect((await withForm(note, leave)(left)).page).toMatchObject({ ...reported.page, saved: [] })
  expect((await withForm.use(leave)(note, () => {})(left)).page.saved).toBeUndefined()
})
