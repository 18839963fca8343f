// @vitest-environment jsdom
import { act, cleanup, renderHook } from '@testing-library/react'
import { redirect } from 'next/navigation.js'
import { afterEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { once } from '../../guards/index.js'
import { withForm } from '../../index.js'
import { useAction } from '../index.js'

afterEach(() => {
  cleanup()
  vi.restoreAllMocks()
})

const schema = z.object({ id: z.int().min(1, 'No such post'), liked: z.boolean(), at: z.date().optional() })
const like = withForm(schema, (data) => data)

function open(action, options?) {
  const { result } = renderHook(() => useAction(action, options))
  return { result, run: (input?) => act(() => result.current.run(input)) }
}

test('each outcome replaces the last, and goes to its callback', async () => {
  const [onSuccess, onError] = [vi.fn(), vi.fn()]
  const { result, run } = open(like, { onSuccess, onError })
  const data = { id: 1, liked: false, at: new Date('2030-01-02T03:04:05.678Z') }
  expect(result.current).toMatchObject({ status: 'idle', pending: false, fieldErrors: {}, formErrors: [] })
  expect(await run(data)).toEqual({ status: 'success', data })
  expect(result.current).toMatchObject({ status: 'success', data })
  await run({ id: 0, liked: true })
  expect(result.current).toMatchObject({ status: 'error', data: undefined, fieldErrors: { id: ['No such post'] } })
  await run(data)
  expect(result.current.fieldErrors).toEqual({})
  expect([onSuccess.mock.calls, onError.mock.calls.length]).toEqual([[[data], [data]], 1])
})

test('a key that is left out is not made up as false', async () => {
  expect(Object.keys((await open(like).run({ id: 1 })).fieldErrors)).toEqual(['liked'])
})

test('it is pending until the answer, and run stays the same function', async () => {
  let finish: (data: string) => void
  const { result } = open(withForm(z.object({}), () => new Promise((resolve) => (finish = resolve))))
  const { run } = result.current
  await act(async () => void run())
  expect(result.current.pending).toBe(true)
  await act(async () => finish('done'))
  expect(result.current).toMatchObject({ pending: false, data: 'done', run })
})

test('a redirect from the handler resolves as a success with no data', async () => {
  const onSuccess = vi.fn()
  const { run } = open(
    withForm(z.object({}), () => redirect('/done')),
    { onSuccess },
  )
  expect([await run(), onSuccess.mock.calls]).toEqual([{ status: 'success', data: undefined }, []])
})

test('under once, a retry after a failed request is a repeat, and a call after an answer is not', async () => {
  let count = 0
  const action = withForm.use(once({ key: () => 'ann' }))(z.object({}), () => ++count)
  const onLine = vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false)
  const { run } = open(async (...args) => {
    const answer = await action(...args)
    return navigator.onLine ? answer : Promise.reject(new TypeError('Failed to fetch'))
  })
  expect(await run()).toMatchObject({ status: 'error', formErrors: [expect.stringContaining('offline')] })
  onLine.mockReturnValue(true)
  expect([(await run()).data, (await run()).data]).toEqual([1, 2])
})
