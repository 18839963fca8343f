// @vitest-environment jsdom
// Other actions and newer records, in forms whose fields are not all theirs or not all on the page.
import { act, cleanup, fireEvent, screen } from '@testing-library/react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { withForm } from '../../index.js'
import { openForm } from '../form.fixture.js'

afterEach(() => localStorage.clear())

const input = (label) => screen.getByLabelText(label)
const type = (label, value) => act(async () => fireEvent.input(input(label), { target: { value } }))
const Input = ({ field, type }) => <input aria-label={field.name} {...field.input(type)} />

async function press(page, button) {
  await act(async () => page.form.press(button))
  await vi.waitFor(() => expect(page.form.pending).toBe(false), 10_000)
}

const row = z.object({ id: z.int(), title: z.string(), done: z.boolean() })
const order = z.object({ name: z.string(), qty: z.int(), gift: z.boolean(), rows: z.array(row) })
const first = { name: 'Ann', qty: 5, gift: true, rows: [{ id: 1, title: 'Tea', done: true }] }

const Rows = ({ field }) =>
  field.rows.map(({ key, fields }) => (
    <div key={key}>
      <Input field={fields.id} type="hidden" />
      <Input field={fields.title} />
      <Input field={fields.done} type="checkbox" />
    </div>
  ))

const FirstStep = ({ fields }) => (
  <>
    <Input field={fields.name} />
    <Input field={fields.qty} />
  </>
)

test('an action that saves a part of the form leaves the rest unsaved, in rows too', async () => {
  const names = z.object({ name: z.string(), rows: z.array(row.omit({ done: true })) })
  const actions = { rename: withForm(names, () => {}, { current: () => first }) }
  const page = await openForm(order, { defaultValue: first, actions }, ({ fields }) => (
    <>
      <FirstStep fields={fields} />
      <Input field={fields.gift} type="checkbox" />
      <Rows field={fields.rows} />
    </>
  ))
  await type('name', 'Anne')
  await type('qty', '77')
  await type('rows[0].title', 'Coffee')
  for (const box of ['gift', 'rows[0].done']) fireEvent.click(input(box))
  await press(page, page.form.actions.rename.button())
  const [{ fields: inRow }] = page.fields.rows.rows
  const fields = [page.fields.name, inRow.title, page.fields.qty, page.fields.gift, inRow.done]
  expect(fields.map(({ dirty }) => dirty)).toEqual([false, false, true, true, true])

  await page.update({
    more: { defaultValue: { ...first, name: 'Anne', rows: [{ id: 1, title: 'Coffee', done: true }] } },
  })
  expect(await page.save()).toEqual({
    name: 'Anne',
    qty: 77,
    gift: false,
    rows: [{ id: 1, title: 'Coffee', done: false }],
  })
})

describe('in a form with steps', () => {
  const steps = [['name', 'qty'], ['gift'], ['rows']]
  const markup = ({ form, fields }) =>
    [
      <FirstStep key="first" fields={fields} />,
      <Input key="second" field={fields.gift} type="checkbox" />,
      <Rows key="last" field={fields.rows} />,
    ][form.step]

  async function openOnSecondStep(options, actionOptions?) {
    const page = await openForm(order, { defaultValue: first, ...options }, markup, { steps, ...actionOptions })
    await type('name', 'Anne')
    await press(page, page.form.next())
    expect(page.form.step).toBe(1)
    return page
  }

  test('another action gets the steps before, and those still to come', async () => {
    const page = await openOnSecondStep({ actions: { draft: withForm(order, (data) => data) } })
    await press(page, page.form.actions.draft.button())
    expect([page.form.actions.draft.data, page.form.step]).toEqual([{ ...first, name: 'Anne' }, 1])
  })

  test('its error on another step is shown', async () => {
    const page = await openOnSecondStep({
      actions: { check: withForm(z.object({ qty: z.int().max(1, 'Too many') }), () => {}) },
    })
    await press(page, page.form.actions.check.button())
    expect(page.form.errors).toEqual(['Too many'])
  })

  const theirs = { ...first, qty: 9 }

  async function finish(page) {
    await press(page, page.form.next())
    return page.save()
  }

  test('a step that was sent follows a refresh, and does not undo what someone else saved', async () => {
    const page = await openOnSecondStep({ merge: true }, { current: () => theirs })
    await page.update({ more: { defaultValue: theirs } })
    expect(await finish(page)).toEqual({ ...theirs, name: 'Anne' })
  })

  test('so does one that comes from a draft', async () => {
    const options = { merge: true, draft: 'order' }
    await openOnSecondStep(options, { current: () => theirs })
    await act(() => vi.dynamicImportSettled())
    cleanup()
    const page = await openForm(order, { ...options, defaultValue: theirs }, markup, { steps, current: () => theirs })
    await vi.waitFor(() => expect(page.form.step).toBe(1), 10_000)
    expect(await finish(page)).toEqual({ ...theirs, name: 'Anne' })
  })
})

describe('several presses of row buttons from one render', () => {
  const rows = [1, 2, 3].map((id) => ({ id, title: `T${id}`, done: false }))

  test.each([
    ['remove', ([one, two]) => [one.remove(), two.remove()], ['T3']],
    ['remove one row twice', ([one]) => [one.remove(), one.remove()], ['T2', 'T3']],
    ['duplicate', ([one, two]) => [one.duplicate(), two.duplicate()], ['T1', 'T1', 'T2', 'T2', 'T3']],
    ['move', ([, two, three]) => [three.move(0), two.move(0)], ['T2', 'T3', 'T1']],
  ])('%s the rows that they were made for', async (_, buttonsOf, titles) => {
    const page = await openForm(order, { defaultValue: { ...first, rows } }, ({ fields }) => (
      <Rows field={fields.rows} />
    ))
    const buttons = buttonsOf(page.fields.rows.rows)
    await act(async () => {
      for (const button of buttons) page.form.press(button)
    })
    expect(page.form.values().rows.map(({ title }) => title)).toEqual(titles)
  })
})

test.each([undefined, true])(
  'a key of a record that has no input is kept (keepUnmounted: %s)',
  async (keepUnmounted) => {
    const schema = z.object({ title: z.record(z.string(), z.string()) })
    const defaultValue = { title: { en: 'Hi', de: 'Hallo' } }
    const page = await openForm(schema, { defaultValue, keepUnmounted }, ({ fields }) => (
      <Input field={fields.title.fields.en} />
    ))
    await type('title.en', 'Hello')
    expect(await page.save()).toEqual({ title: { en: 'Hello', de: 'Hallo' } })
  },
)
