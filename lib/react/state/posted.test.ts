// The page that answers a POST without JavaScript, from the real action's result.
import { expect, test } from 'vitest'
import * as z from 'zod'
import { withForm } from '../../index.js'
import { formOf } from '../../server/call.fixture.js'
import { createField } from '../fields/field.js'
import { Markup } from '../fields/markup.js'
import { postedState } from './posted.js'
import { isDirty } from './state.js'

const drawn = { inputs: [], shown: [] }
const order = z.object({ name: z.string(), tags: z.array(z.string()), qty: z.int(), due: z.date() })
const due = '2027-03-01T09:00:30.500Z'
const first = { name: 'Ann', tags: ['a', 'b'], qty: 5, due }
const steps = [['name', 'tags', 'due'], ['qty']]
const entries = [...new URLSearchParams('name=Anne&tags=a&tags=b&due=2027-03-01')]
const rename = withForm(order.pick({ name: true }), () => {}, { current: () => first })

test('after an action that saves one field, the others show as they were sent, and are unsaved', async () => {
  const page = { id: 'a', form: 'f', drawn, lists: [['tags', 0]], merge: { base: first } }
  const result = await rename(formOf([...entries, ['qty', '77']], { page }))
  const state = postedState({ ...first, name: 'Anne' }, result, { action: 'rename' })
  expect(state.values).toMatchObject({ name: 'Anne', tags: ['a', 'b'], qty: '77' })
  expect(['name', 'tags', 'qty'].map((key) => isDirty(state, key))).toEqual([false, false, true])
})

test('an action without steps leaves the form on its step, with the text of the others', async () => {
  const page = { id: 'a', form: 'f', drawn, steps, step: 1, reached: 1, carried: { name: 'Anne', tags: ['b'] } }
  const state = postedState(first, await rename(formOf({ qty: '77' }, { page })), { action: 'rename' })
  expect(state).toMatchObject({
    status: 'success',
    progress: { step: 1 },
    carried: { name: 'Anne', tags: ['b'], qty: '77' },
  })
})

test('a step that is shown from a newer record starts unchanged, and an earlier one keeps its exact values', async () => {
  const page = { id: 'a', drawn, step: 0, exact: [['due', due]], merge: { base: first } }
  const action = withForm(order, () => {}, { steps, current: () => first })
  const state = postedState({ ...first, qty: 9 }, await action(formOf(entries, { page, intent: { type: 'next' } })))
  expect(state.values).toMatchObject({ qty: 9, due })
  expect(['name', 'qty'].map((key) => isDirty(state, key))).toEqual([true, false])
})

test('after a success that keeps the text, hidden inputs have the ids and the version that were saved', async () => {
  const id = z.int().optional()
  const schema = z.object({ id, version: z.int(), rows: z.array(z.object({ id, text: z.string().trim() })) })
  const sent = formOf({ version: '1', 'rows[0].text': 'New ' }, { page: { id: 'a', drawn, keep: true } })
  const saved = { id: 100, version: 2, rows: [{ id: 7, text: 'New' }] }
  const state = postedState(saved, await withForm(schema, () => {})(sent), { keeps: true })
  const { fields } = createField({ state, store: { state }, markup: new Markup('f') }, '', '', state.values, undefined)
  const [row] = fields.rows.rows
  const inputs = [
    ...[fields.id, fields.version, row.fields.id].map((field) => field.input('hidden')),
    row.fields.text.input(),
  ]
  expect(inputs.map(({ defaultValue }) => defaultValue)).toEqual(['100', '2', '7', 'New '])
})
