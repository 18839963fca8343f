import { redirect } from 'next/navigation.js'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { withForm } from '../index.js'
import { run, submit, toFormData } from './index.js'

const order = z.object({
  name: z.string(),
  gift: z.boolean(),
  due: z.date(),
  tags: z.array(z.string()),
  items: z.array(z.object({ qty: z.number().min(1) })),
})
const echo = withForm(order, async (data) => data)
const valid = { name: 'Ada', gift: false, due: new Date('2030-01-02'), tags: [], items: [{ qty: 2 }, { qty: 1.5 }] }

test('typed data reaches the handler as it was', async () => {
  expect(await submit(echo, valid)).toMatchObject({ status: 'success', data: valid })
})

test('what the action gets is text, named as inputs are', async () => {
  const action = withForm(order, async (_, { formData }) => formData.get('items[1].qty'))
  expect(await submit(action, valid)).toMatchObject({ data: '1.5' })
})

test('values may be wrong or missing, as in a browser', async () => {
  const result = await submit(echo, { ...valid, name: undefined, items: [{ qty: 'two' }] })
  expect(result).toMatchObject({ status: 'error', values: { items: [{ qty: 'two' }] } })
  expect(Object.keys(result.fieldErrors).sort()).toEqual(['items[0].qty', 'name'])
})

test('a file arrives with its name and content', async () => {
  const action = withForm(z.object({ note: z.file() }), async ({ note }) => [note.name, await note.text()])
  expect(await submit(action, { note: new File(['hello'], 'a.txt') })).toMatchObject({ data: ['a.txt', 'hello'] })
})

test('FormData is sent as it is', async () => {
  const formData = toFormData(valid)
  formData.set('name', 'Grace')
  expect(await submit(echo, formData)).toMatchObject({ data: { name: 'Grace' } })
})

test('a bound action keeps its arguments', async () => {
  const action = withForm(order, async (_, { args }) => args, { args: [z.number()] })
  expect(await submit(action.bind(null, 7), valid)).toMatchObject({ data: [7] })
})

test('a redirect rejects, and names where it leads', async () => {
  const action = withForm(order, async () => redirect('/thanks'))
  await expect(submit(action, valid)).rejects.toMatchObject({ digest: expect.stringContaining(';/thanks;') })
})

test('a plain function is refused by name', async () => {
  await expect(submit(async () => 'saved', {})).rejects.toThrow('submit() needs an action made by withForm()')
})

test('with a base, what someone else has saved stays, or is a conflict', async () => {
  const stored = { ...valid, name: 'Grace', due: new Date('2031-05-06') }
  const edit = withForm(order, (data, { changed }) => ({ data, changed }), { current: () => stored })
  expect(await submit(edit, { ...valid, gift: true }, { base: valid })).toEqual({
    status: 'success',
    data: { data: { ...stored, gift: true }, changed: ['gift'] },
  })
  expect(await submit(edit, { ...valid, name: 'Joan' }, { base: valid })).toMatchObject({
    fieldErrors: { name: [expect.stringContaining('Grace')] },
  })
})

test('run makes up nothing for a key that is left out, where a form would', async () => {
  const { gift: _gift, ...partial } = valid
  expect(await run(echo, valid)).toEqual({ status: 'success', data: valid })
  expect(Object.keys((await run(echo, partial)).fieldErrors)).toEqual(['gift'])
  expect(await submit(echo, partial)).toMatchObject({ data: { gift: false } })
})
