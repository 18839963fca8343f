// @vitest-environment jsdom
// Inputs that stand outside their form, and values whose inputs come and go.
import { act, fireEvent, screen } from '@testing-library/react'
import { createPortal } from 'react-dom'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { openForm } from '../form.fixture.js'

const type = (label, value) => act(async () => fireEvent.input(screen.getByLabelText(label), { target: { value } }))
const tick = (label) => act(async () => fireEvent.click(screen.getByLabelText(label)))

test.each([true, false])(
  'an input in a portal that the form renders itself is sent (open at first: %s)',
  async (atFirst) => {
    const page = await openForm(
      z.object({ note: z.string() }),
      { defaultValue: { note: 'old' } },
      ({ fields }, { isOpen = atFirst }) =>
        isOpen && createPortal(<input aria-label="note" {...fields.note.input()} />, document.body),
    )
    await page.update({ isOpen: true })
    await type('note', 'new')
    expect(await page.save()).toEqual({ note: 'new' })
  },
)

test.each([
  [undefined, ['b']],
  [true, ['a', 'b', 'c']],
  [['tags'], ['a', 'b', 'c']],
])('with keepUnmounted %j, a group of boxes that is searched sends %j', async (keepUnmounted, wanted) => {
  const page = await openForm(
    z.object({ tags: z.array(z.string()) }),
    { defaultValue: { tags: ['a', 'c'] }, keepUnmounted, resetOnSuccess: false },
    ({ fields }, { shown = 'abc' }) =>
      [...shown].map((tag) => <input key={tag} aria-label={tag} {...fields.tags.input('checkbox', tag)} />),
  )
  await page.update({ shown: 'b' })
  await tick('b')
  expect((await page.save()).tags.sort()).toEqual(wanted)
  await page.update({ shown: 'abc' })
  expect(screen.getAllByRole('checkbox', { checked: true }).map(({ value }) => value)).toEqual(wanted)
  await tick('b')
  expect((await page.save()).tags).toEqual(wanted.filter((tag) => tag !== 'b'))
})

test("a number input's dot is a decimal sign after its tab has closed too", async () => {
  const page = await openForm(
    z.object({ price: z.number() }),
    { keepUnmounted: true },
    ({ fields }, { isOpen = true }) => isOpen && <input aria-label="price" {...fields.price.input('number')} />,
    { locale: 'de' },
  )
  await type('price', '2.345')
  await page.update({ isOpen: false })
  expect(await page.save()).toEqual({ price: 2.345 })
})

test('`form.set` of earlier `form.values()` loses nothing that the inputs cannot show', async () => {
  const defaultValue = { at: new Date('2027-03-01T09:00:30.123Z'), price: 1.234 }
  const page = await openForm(
    z.object({ at: z.date(), price: z.number() }),
    { defaultValue },
    ({ fields }) => (
      <>
        <input aria-label="at" {...fields.at.input('date')} />
        <input aria-label="price" {...fields.price.input()} />
      </>
    ),
    { locale: 'de' },
  )
  const before = page.form.values()
  await type('price', '5')
  await act(async () => page.form.set(before))
  expect(page.form.dirty).toBe(false)
  expect(await page.save()).toEqual(defaultValue)
})

test.each([z.string().nullable(), z.unknown()])("a record's key with no input keeps a `null`: %#", async (value) => {
  const defaultValue = { notes: { a: 'x', b: null } }
  const page = await openForm(z.object({ notes: z.record(z.string(), value) }), { defaultValue }, () => null)
  expect(await page.save()).toEqual(defaultValue)
})
