// @vitest-environment jsdom
import { act, fireEvent, screen } from '@testing-library/react'
import { Activity, useEffect } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { openForm } from '../form.fixture.js'
import { ErrorSummary, useController, useValue } from '../index.js'

afterEach(() => vi.restoreAllMocks())

const input = (label) => screen.getByLabelText(label)
const type = (label, value) => act(async () => fireEvent.input(input(label), { target: { value } }))
const Text = ({ field, type, ...props }) => <input aria-label={field.name} {...field.input(type)} {...props} />

test('absence keeps the meaning that the schema gave it, unless the input is there but disabled', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const optional = z.string().optional()
  const schema = z.object({
    optional,
    disabled: optional,
    stamp: z.string().default('new'),
    price: z.number().nullable(),
  })
  const defaultValue = { optional: 'old', disabled: 'old', stamp: 'old', price: 1.234 }
  const markup = ({ fields }) => <Text field={fields.disabled} disabled />
  const page = await openForm(schema, { defaultValue }, markup, { locale: 'de' })
  expect(await page.save()).toEqual({ disabled: 'old', stamp: 'new', price: 1.234 })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"stamp" has no input')]])
})

function Payment({ fields }) {
  const isCard = useValue(fields.by).value === 'card'
  return (
    <>
      <Text field={fields.by} />
      {isCard && <Text field={fields.cents} />}
    </>
  )
}

test("a union's other branch takes nothing along", async () => {
  const card = z.strictObject({ by: z.literal('card'), cents: z.number(), note: z.string().nullable() })
  const schema = z.discriminatedUnion('by', [z.strictObject({ by: z.literal('cash') }), card])
  const defaultValue = { by: 'card', cents: 5, note: 'kept' }
  const page = await openForm(schema, { defaultValue, keepUnmounted: [] }, ({ fields }) => <Payment fields={fields} />)
  expect(await page.save()).toEqual(defaultValue)
  await type('by', 'cash')
  expect(await page.save()).toEqual({ by: 'cash' })
})

function Totals({ fields }) {
  const count = Number(useValue(fields.count).value)
  useEffect(() => {
    fields.shown.set(count * 2)
    fields.hidden.set(count * 3)
  })
  return (
    <>
      <Text field={fields.count} />
      <Text field={fields.shown} disabled />
      <Text field={fields.hidden} type="hidden" />
    </>
  )
}

test('an effect may set fields on each render', async () => {
  const schema = z.object({ count: z.int(), shown: z.int(), hidden: z.int() })
  const defaultValue = { count: 1, shown: 2, hidden: 3 }
  const page = await openForm(schema, { defaultValue }, ({ fields }) => <Totals fields={fields} />)
  expect(page.form.dirty).toBe(false)
  await type('count', '4')
  expect(await page.save()).toEqual({ count: 4, shown: 8, hidden: 12 })
})

function Stepper({ field }) {
  const { value, onChange } = useController(field)
  return <button type="button" aria-label="more" onClick={() => onChange(value + 1)} />
}

// `Activity` came with React 19.2.
test.skipIf(!Activity)('a tab in a hidden Activity is still sent, its widgets too', async () => {
  const schema = z.object({ note: z.string().nullable(), count: z.int().nullable() })
  const page = await openForm(schema, { defaultValue: { count: 1 } }, ({ fields }, { mode = 'visible' }) => (
    <Activity mode={mode}>
      <Text field={fields.note} />
      <Stepper field={fields.count} />
    </Activity>
  ))
  await type('note', 'new')
  fireEvent.click(input('more'))
  await page.update({ mode: 'hidden' })
  expect(await page.save()).toEqual({ note: 'new', count: 2 })
})

test('a ticked box that is disabled stays in its group', async () => {
  const schema = z.object({ roles: z.array(z.string()) })
  const page = await openForm(schema, { defaultValue: { roles: ['edit', 'own'] } }, ({ fields }) =>
    ['edit', 'own'].map((role) => (
      <input key={role} aria-label={role} disabled={role === 'own'} {...fields.roles.input('checkbox', role)} />
    )),
  )
  fireEvent.click(input('edit'))
  expect(await page.save()).toEqual({ roles: ['own'] })
})

test('the summary names a field whose tab is closed', async () => {
  const schema = z.object({ mailSignature: z.string().max(2) })
  await (await openForm(schema, { defaultValue: { mailSignature: 'long' } }, () => <ErrorSummary />)).save()
  expect(screen.getByRole('listitem').textContent).toBe('Mail signature: Use at most 2 characters')
})

test("a row's copy lacks the conditional field that has left the row", async () => {
  const schema = z.object({ rows: z.array(z.object({ by: z.string(), cents: z.number().nullable() })) })
  const options = { defaultValue: { rows: [{ by: 'card', cents: 5 }] }, keepUnmounted: [] }
  const page = await openForm(schema, options, ({ fields }) =>
    fields.rows.rows.map((row) => <Payment key={row.key} fields={row.fields} />),
  )
  await type('rows[0].by', 'cash')
  await act(async () => page.form.press(page.fields.rows.rows[0].duplicate()))
  expect((await page.save()).rows).toEqual(Array(2).fill({ by: 'cash', cents: null }))
})

function Cities({ fields }) {
  const cities = useValue(fields.country).value === 'NO' ? ['Bergen', 'Oslo'] : ['Lund', 'Visby']
  return (
    <select aria-label="city" {...fields.city.select()}>
      {cities.map((city) => (
        <option key={city}>{city}</option>
      ))}
    </select>
  )
}

test('a choice whose option a newer record takes away is sent as what the select shows', async () => {
  const schema = z.object({ country: z.string(), city: z.string() })
  const page = await openForm(schema, { defaultValue: { country: 'NO', city: 'Bergen' } }, ({ fields }) => (
    <>
      <Text field={fields.country} />
      <Cities fields={fields} />
    </>
  ))
  await type('city', 'Oslo')
  await page.update({ more: { defaultValue: { country: 'SE', city: 'Visby' } } })
  const city = input('city').value
  expect(['Lund', 'Visby']).toContain(city)
  expect(await page.save()).toEqual({ country: 'SE', city })
})

test('a field that has left the page stays out of the next save too, and of one after a reset', async () => {
  const schema = z.object({ by: z.string(), cents: z.number().nullable() })
  const options = { defaultValue: { by: 'card', cents: 5 }, keepUnmounted: [] }
  const page = await openForm(schema, options, ({ fields }, { hides }) => (
    <>
      <Text field={fields.by} />
      {!hides && <Text field={fields.cents} />}
    </>
  ))
  await page.update({ hides: true })
  const saves = [await page.save(), await page.save()]
  await act(async () => page.form.reset())
  expect([...saves, await page.save()]).toEqual(Array(3).fill({ by: 'card', cents: null }))
})

test('a field that a submit button sends is absent when another is pressed', async () => {
  const page = await openForm(z.object({ publish: z.boolean() }), { defaultValue: { publish: true } }, () => (
    <button type="submit" name="publish" value="true" />
  ))
  expect(await page.save()).toEqual({ publish: false })
})

test.each([
  ['taken out', ['b'], [{ id: 'b', done: false }]],
  [
    'swapped',
    ['b', 'a'],
    [
      { id: 'b', done: false },
      { id: 'a', done: false },
    ],
  ],
])('rows that the author numbers get no value of another row when one is %s', async (_, order, rows) => {
  const schema = z.object({ rows: z.array(z.object({ id: z.string(), done: z.boolean() })) })
  const options = { defaultValue: { rows: [{ id: 'a', done: true }, { id: 'b' }] }, keepUnmounted: [] }
  const page = await openForm(schema, options, (_, { ids = ['a', 'b'] }) =>
    ids.map((id, index) => <input key={id} name={`rows[${index}].id`} defaultValue={id} />),
  )
  await page.update({ ids: order })
  expect(await page.save()).toEqual({ rows })
})

test.each([
  ['blank', { city: '' }, null],
  ['gone', { hides: true }, null],
  ['filled', {}, { city: 'Oslo', geo: '59,10' }],
])('an object that may be null, whose one input is %s', async (_, { city, hides }, address) => {
  const schema = z.object({ address: z.object({ city: z.string(), geo: z.string().nullable() }).nullable() })
  const options = { defaultValue: { address: { city: 'Oslo', geo: '59,10' } }, keepUnmounted: [] }
  const page = await openForm(
    schema,
    options,
    ({ fields }, props) => !props.hides && <Text field={fields.address.fields.city} />,
  )
  if (city !== undefined) await type('address.city', city)
  await page.update({ hides })
  expect(await page.save()).toEqual({ address })
})
