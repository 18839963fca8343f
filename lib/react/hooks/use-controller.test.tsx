// @vitest-environment jsdom
import { act, cleanup, fireEvent, screen, waitFor } from '@testing-library/react'
import { useEffect, useState } from 'react'
import { afterEach, expect, test } from 'vitest'
import { z } from 'zod'
import { date, number } from '../../fields/index.js'
import { describe } from '../../index.js'
import { openForm } from '../form.fixture.js'
import { FieldError, useController } from '../index.js'

afterEach(() => {
  // Leaving a form saves its draft.
  cleanup()
  localStorage.clear()
})

function Widget({ field, seen }) {
  const controller = useController(field)
  seen[field.name] = controller
  // As Radix and React Aria do.
  const [first] = useState(controller.value)
  useEffect(() => {
    const [form] = document.forms
    const restore = () => controller.onChange(first)
    form.addEventListener('reset', restore)
    return () => form.removeEventListener('reset', restore)
  })
  return (
    <div ref={controller.ref}>
      <button type="button" {...controller.props} data-testid={field.name} onBlur={controller.onBlur} />
      <FieldError field={field} />
    </div>
  )
}

/** A form with a widget for its field `v`, or for each of those that `pick` gives. `seen` has their controllers. */
async function show(schema, options = {}, pick = (v) => [v]) {
  const seen = {}
  const page = await openForm(z.object({ v: schema }), options, ({ fields }) =>
    pick(fields.v).map((field) => <Widget key={field.key ?? field.name} field={field} seen={seen} />),
  )
  return { page, seen }
}

const settle = (work) => act(async () => void work())

const day = new Date('2027-03-15')
const KINDS = [
  ['a number', z.number(), 1, 1.234],
  ['a bigint', z.bigint(), 1n, 9007199254740993n],
  ['a boolean', z.boolean(), true, false],
  ['a date', z.date(), day, new Date('2027-04-01T10:20:30.456Z')],
  ['null', z.int().nullable(), 1, null],
  ['a list', z.array(z.int()), [1], [3, 2]],
  ['an empty list', z.array(z.int()), [1], []],
  ['a set', z.set(z.string()), new Set(['a']), new Set(['b', 'c'])],
  ['an object', z.object({ from: z.date(), n: z.int() }), { from: day, n: 1 }, { from: day, n: 2 }],
  ['rows', z.array(z.object({ id: z.int() })), [{ id: 1 }], [{ id: 2 }, { id: 1 }]],
]

test.each(KINDS)('%s is held, sent and reset', async (_, schema, first, next) => {
  const { page, seen } = await show(schema, { defaultValue: { v: first } })
  expect(seen.v.value).toEqual(first)
  expect(await page.save()).toEqual({ v: first })

  await settle(() => seen.v.onChange(next))
  expect([seen.v.value, page.fields.v.dirty]).toEqual([next, true])
  await settle(() => page.form.reset())
  expect([seen.v.value, page.fields.v.dirty]).toEqual([first, false])

  await settle(() => page.fields.v.set(next))
  expect(seen.v.value).toEqual(next)
  expect(await page.save()).toEqual({ v: next })
})

test('a draft keeps the type of each kind', async () => {
  const values = Object.fromEntries(KINDS.map(([, , , next], index) => [`k${index}`, next]))
  const open = () => show(z.any(), { draft: 'kinds' }, (v) => Object.keys(values).map((key) => v.fields[key]))
  const read = ({ seen }) => Object.fromEntries(Object.keys(values).map((key) => [key, seen[`v.${key}`].value]))
  const first = await open()
  await settle(() => first.page.form.set({ v: values }))
  await waitFor(() => expect(localStorage.getItem('withform:draft:kinds')).toContain('k9'), { timeout: 20_000 })
  cleanup()

  const second = await open()
  await waitFor(() => expect(second.page.form.draft.restored).toBe(true), { timeout: 20_000 })
  expect(read(second)).toEqual(values)
})

test('a reset wins over the value that a widget first had', async () => {
  let isShown = false
  const { page, seen } = await show(z.int(), { defaultValue: { v: 1 } }, (v) => (isShown ? [v] : []))
  await settle(() => page.fields.v.set(2))
  isShown = true
  await page.update()
  expect(seen.v.value).toBe(2)
  await settle(() => page.form.reset())
  expect([seen.v.value, page.fields.v.dirty]).toEqual([1, false])
})

test.each([
  ['a locale', number({ locale: 'de' }), 1.234, 5.678],
  ['a format', date({ format: 'DD.MM.YYYY' }), day, new Date('2027-04-01')],
])('a field with %s holds typed data too', async (_, schema, first, next) => {
  const { page, seen } = await show(schema, { defaultValue: { v: first }, rules: describe(z.object({ v: schema })) })
  expect(seen.v.value).toEqual(first)
  await page.update({ more: { defaultValue: { v: next } } })
  expect(seen.v.value).toEqual(next)
  await settle(() => seen.v.onChange(first))
  expect(await page.save()).toEqual({ v: first })
})

test("the schema's default has its type, beside a defaultValue that lacks the field", async () => {
  const schema = z.date().default(day)
  const { seen } = await show(schema, { defaultValue: {}, rules: describe(z.object({ v: schema })) })
  expect(seen.v.value).toEqual(day)
})

test('a value stays with its row, and a new row has the type of the first', async () => {
  const { page, seen } = await show(z.array(z.date()), { defaultValue: { v: [day] } }, (v) => v.rows)
  const later = new Date('2027-04-01')
  await settle(() => page.form.press(page.fields.v.add(later)))
  expect(seen['v[1]'].value).toEqual(later)
  await settle(() => page.form.press(page.fields.v.rows[1].move(0)))
  expect([seen['v[0]'].value, seen['v[1]'].value]).toEqual([later, day])
  expect(await page.save()).toEqual({ v: [later, day] })
})

test('an error describes and focuses the widget, until its value changes', async () => {
  const { page, seen } = await show(z.int('Choose one'))
  const button = screen.getByTestId('v')
  await settle(() => page.form.submit())
  await waitFor(() => expect(document.activeElement).toBe(button), { timeout: 20_000 })
  expect(document.getElementById(button.getAttribute('aria-describedby')).textContent).toBe('Choose one')
  expect(button.getAttribute('aria-invalid')).toBe('true')

  await settle(() => seen.v.onChange(1))
  expect(button.hasAttribute('aria-invalid')).toBe(false)
  fireEvent.blur(button)
  expect(page.fields.v.touched).toBe(true)
})

test('`form.set` of earlier `form.values()` gives each widget its type back', async () => {
  const v = { on: false, stars: 3, due: new Date('2026-03-04T10:00:00Z'), tags: [1, 2], code: '007' }
  const schema = z.object({ on: z.boolean(), stars: z.int(), due: z.date(), tags: z.array(z.int()), code: z.string() })
  const { page, seen } = await show(schema, { defaultValue: { v } }, ({ fields }) =>
    Object.keys(v).map((key) => fields[key]),
  )
  await settle(() => seen['v.stars'].onChange(4))
  const before = page.form.values()
  for (const [key, next] of Object.entries({ on: true, stars: 5, due: null, tags: [] })) {
    await settle(() => seen[`v.${key}`].onChange(next))
  }
  await settle(() => page.form.set(before))
  expect(Object.keys(v).map((key) => seen[`v.${key}`].value)).toEqual(Object.values({ ...v, stars: 4 }))
})

test('a copy of a row loses the ids of its own rows, and keeps those that a widget has chosen', async () => {
  const ids = z.array(z.object({ id: z.int().optional(), text: z.string() }))
  const row = { subs: [{ id: 7, text: 'a' }], tags: [{ id: 8, text: 'b' }] }
  const widgets = ({ fields }) => [fields.tags, ...fields.subs.rows.flatMap((sub) => [sub.fields.id, sub.fields.text])]
  const schema = z.array(z.object({ subs: ids, tags: ids }))
  const { page } = await show(schema, { defaultValue: { v: [row] } }, ({ rows }) => rows.flatMap(widgets))
  await settle(() => page.form.press(page.fields.v.rows[0].duplicate()))
  expect((await page.save()).v).toEqual([row, { ...row, subs: [{ text: 'a' }] }])
})
