// @vitest-environment jsdom
import { act, fireEvent, screen, waitFor } from '@testing-library/react'
import { useState } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { json } from '../../fields/index.js'
import { describe as describeSchema } from '../../index.js'
import { openForm } from '../form.fixture.js'
import { useController, useValues } from '../index.js'

afterEach(() => vi.restoreAllMocks())

const input = (label) => screen.getByLabelText(label)
const type = (label, value) => fireEvent.input(input(label), { target: { value } })
const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {})
const Text = ({ field, ...props }) => <input aria-label={field.name} {...field.input()} {...props} />

const widgets = {}

function Long({ form, seen }) {
  seen.push(useValues(form, ({ title }) => ({ isLong: title.length > 4 })).isLong)
  return null
}

function Widget({ field }) {
  const controller = useController(field)
  widgets[field.name] = controller
  return <button type="button" aria-label={field.name} ref={controller.ref} {...controller.props} />
}

function Own({ field }) {
  const [value, setValue] = useState('')
  return <input aria-label="q" name={field.name} value={value} onChange={(event) => setValue(event.target.value)} />
}

describe('what is sent for a field with no enabled input', () => {
  const schema = z.strictObject({
    name: z.string(),
    notes: z.string().nullable(),
    news: z.boolean(),
    tags: z.array(z.string()),
  })
  const record = { name: 'Ann', notes: 'kept', news: true, tags: ['a'] }
  const markup = ({ fields }, { tab }) => (
    <>
      <Text field={fields.name} />
      {tab && (
        <fieldset disabled={tab === 'disabled'}>
          <Text field={fields.notes} />
          <input {...fields.news.input('checkbox')} />
          <input {...fields.tags.input('checkbox', 'a')} />
        </fieldset>
      )}
    </>
  )

  test.each([undefined, 'disabled'])(
    'its base, on a tab that is %s, without the columns that the schema lacks',
    async (tab) => {
      const page = await openForm(schema, { defaultValue: { ...record, id: 1, scan: 'x'.repeat(2 ** 21) } }, markup)
      await page.update({ tab })
      expect(await page.save()).toEqual(record)
    },
  )

  test.each([
    [undefined, { name: 'Ann', notes: null, news: false, tags: [] }, 1],
    [true, { ...record, notes: 'new' }, 0],
    [['notes'], { name: 'Ann', notes: 'new', news: false, tags: [] }, 0],
  ])('with keepUnmounted %j, once the tab has been closed', async (keepUnmounted, saved, warned) => {
    const warn = warnings()
    const page = await openForm(schema, { defaultValue: record, keepUnmounted }, markup)
    await page.update({ tab: 'open' })
    type('notes', 'new')
    await page.update({})
    expect(await page.save()).toEqual(saved)
    expect(warn.mock.calls).toEqual(Array(warned).fill([expect.stringContaining('"notes", "news", "tags"')]))
  })

  test('the rows of a list that draws ten of a hundred', async () => {
    const rows = Array.from({ length: 100 }, (_, id) => ({ id, text: `row ${id}`, on: id % 2 === 0 }))
    const list = z.object({ rows: z.array(z.object({ id: z.int(), text: z.string(), on: z.boolean() })) })
    const page = await openForm(list, { defaultValue: { rows } }, ({ fields }, { from = 0 }) =>
      fields.rows.rows.slice(from, from + 10).map((row) => <Text key={row.key} field={row.fields.text} />),
    )
    type('rows[3].text', 'first')
    await page.update({ from: 50 })
    type('rows[55].text', 'second')
    const edited = rows.with(3, { ...rows[3], text: 'first' }).with(55, { ...rows[55], text: 'second' })
    expect(await page.save()).toEqual({ rows: edited })
  })

  test('an object in a json() field, which is shown as JSON', async () => {
    const defaultValue = { settings: { width: 2, tags: ['a'] } }
    const page = await openForm(z.object({ settings: json(z.json()) }), { defaultValue }, ({ fields }) => (
      <textarea aria-label="settings" {...fields.settings.textarea()} />
    ))
    expect(JSON.parse(input('settings').value)).toEqual(defaultValue.settings)
    expect(await page.save()).toEqual(defaultValue)
  })
})

describe('a select', () => {
  const open = () =>
    openForm(
      z.object({ land: z.string() }),
      { defaultValue: { land: 'dk' } },
      ({ fields }, { lands = ['se', 'no'] }) => (
        <select aria-label="land" {...fields.land.select()}>
          {lands.map((land) => (
            <option key={land}>{land}</option>
          ))}
        </select>
      ),
    )

  test('with no option for its value shows none, and sends the value until the person chooses', async () => {
    const page = await open()
    expect([input('land').selectedIndex, page.form.dirty]).toEqual([-1, false])
    expect(await page.save()).toEqual({ land: 'dk' })
    fireEvent.change(input('land'), { target: { value: 'se' } })
    expect(await page.save()).toEqual({ land: 'se' })
  })

  test('shows an option that comes late, and sends what it shows once that has gone', async () => {
    const page = await open()
    await page.update({ lands: ['se', 'dk'] })
    expect([input('land').value, page.form.dirty]).toEqual(['dk', false])
    await page.update({ lands: ['fi'] })
    expect(await page.save()).toEqual({ land: 'fi' })
  })
})

describe('from code', () => {
  const schema = z.object({
    title: z.string(),
    due: z.date().optional(),
    home: z.object({ city: z.string(), zip: z.int() }),
    rows: z.array(z.object({ id: z.int().optional(), text: z.string() })),
  })
  const defaultValue = { title: 'old', home: { city: 'Oslo', zip: 1 }, rows: [{ id: 1, text: 'a' }] }
  const markup = ({ fields }) => (
    <>
      <Text field={fields.title} />
      <Text field={fields.home.fields.city} />
      {fields.rows.rows.map(({ key, fields: row }) => (
        <p key={key}>
          <input {...row.id.input('hidden')} />
          <Text field={row.text} />
        </p>
      ))}
    </>
  )
  const open = (more = markup, options = {}) => openForm(schema, { defaultValue, ...options }, more)

  test('set reaches inputs, fields with none, and lists, and leaves the rest', async () => {
    const page = await open()
    const due = new Date('2026-03-04T05:06:07.890Z')
    const rows = [{ text: 'new' }, { id: 1, text: 'b' }]
    act(() => page.form.set({ title: 'new', due, home: { city: 'Rome' }, rows }))
    expect(['title', 'home.city', 'rows[1].text'].map((name) => input(name).value)).toEqual(['new', 'Rome', 'b'])
    expect(page.form.values()).toMatchObject({ title: 'new', home: { city: 'Rome', zip: '1' } })
    expect(await page.save()).toEqual({ title: 'new', due, home: { city: 'Rome', zip: 1 }, rows })
  })

  test('a submit right after set sends what was set', async () => {
    const page = await open()
    const rows = [{ id: 7, text: 'x' }, { text: 'y' }]
    await act(async () => {
      page.fields.rows.set(rows)
      page.form.submit()
    })
    await waitFor(() => expect(page.form.data?.rows).toEqual(rows))
  })

  test('typing and setting a dirty form render nothing', async () => {
    const page = await open()
    type('title', 'a')
    const { renders } = page
    type('title', 'ab')
    act(() => page.fields.home.fields.city.set('Rome'))
    expect([page.renders, input('home.city').value]).toEqual([renders, 'Rome'])
  })

  test('press adds at an index, and copies a row as it is now, without its id', async () => {
    const page = await open()
    type('rows[0].text', 'typed')
    act(() => page.form.press(page.fields.rows.rows[0].duplicate()))
    act(() => page.form.press(page.fields.rows.add({ text: 'top' }, { at: 0 })))
    expect(document.activeElement).toBe(input('rows[0].text'))
    expect((await page.save()).rows).toEqual([{ text: 'top' }, { id: 1, text: 'typed' }, { text: 'typed' }])
  })

  test('a field that was kept follows its row, and does not reach into another record', async () => {
    const page = await open()
    const { text } = page.fields.rows.rows[0].fields
    act(() => page.form.press(page.fields.rows.add({ text: 'top' }, { at: 0 })))
    act(() => text.set('moved'))
    expect(input('rows[1].text').value).toBe('moved')
    await page.update({ more: { record: 'other' } })
    act(() => text.set('late'))
    expect([input('rows[0].text').value, page.form.dirty]).toEqual(['a', false])
  })

  test('a row can be spread, as into the props of a component', async () => {
    const { key, ...row } = (await open()).fields.rows.rows[0]
    expect([key, row.name, row.fields.text.defaultValue, row.remove().type]).toEqual(['0', 'rows[0]', 'a', 'submit'])
  })

  test('setError shows until the field changes, and focus finds the first input inside', async () => {
    const page = await open()
    act(() => page.fields.title.setError('No'))
    expect([page.fields.title.error, input('title').getAttribute('aria-invalid')]).toEqual(['No', 'true'])
    type('title', 'other')
    expect(page.fields.title.error).toBeUndefined()
    act(() => page.fields.home.focus())
    expect(document.activeElement).toBe(input('home.city'))
  })

  test('dirty and touched render where they are read', async () => {
    await open((hook) => (
      <>
        {markup(hook)}
        <output>{[hook.fields.home.dirty, hook.fields.home.touched].join()}</output>
      </>
    ))
    const flags = () => screen.getByRole('status').textContent
    type('title', 'new')
    expect(flags()).toBe('false,false')
    type('home.city', 'Rome')
    expect(flags()).toBe('true,false')
    fireEvent.focusOut(input('home.city'))
    type('home.city', 'Oslo')
    expect(flags()).toBe('false,true')
  })

  test('useValues renders only when what it selects has changed', async () => {
    const seen = []
    await open((hook) => (
      <>
        {markup(hook)}
        <Long form={hook.form} seen={seen} />
      </>
    ))
    type('title', 'a')
    seen.length = 0
    for (const title of ['ab', 'abcde', 'abcdef']) type('title', title)
    expect(seen).toEqual([true])
  })

  test('another id starts afresh, and a refresh keeps text that came with no event', async () => {
    const page = await open(markup, { defaultValue: { ...defaultValue, id: 1 } })
    input('title').value = 'filled in'
    await page.update({ more: { defaultValue: { ...defaultValue, id: 1, title: 'x', home: { city: 'Bern' } } } })
    expect([input('title').value, input('home.city').value]).toEqual(['filled in', 'Bern'])
    await page.update({ more: { defaultValue: { ...defaultValue, id: 2, title: 'Bob' } } })
    expect([input('title').value, page.form.dirty]).toEqual(['Bob', false])
  })
})

describe('a controlled component', () => {
  const schema = z.object({ due: z.date(), tags: z.array(z.object({ value: z.string() })) })
  const markup = ({ fields }) => [fields.due, fields.tags].map((field) => <Widget key={field.name} field={field} />)
  const due = new Date('2026-03-04T05:06:07.890Z')

  test('gets focus for its error, is sent with its type, and is empty after a success', async () => {
    warnings()
    const page = await openForm(schema, {}, markup)
    expect((await page.save()).errors).toEqual({ due: 'This field is required' })
    expect(document.activeElement).toBe(input('due'))
    act(() => widgets.due.onChange(due))
    act(() => widgets.tags.onChange([{ value: 'a', label: 'A' }]))
    expect([widgets.due.value, page.form.dirty, page.fields.due.error]).toEqual([due, true, undefined])
    expect(await page.save()).toEqual({ due, tags: [{ value: 'a' }] })
    expect([widgets.due.value, page.form.dirty]).toEqual([undefined, false])
  })

  test('with its own state, as in <input value onChange>, is emptied by a success too', async () => {
    const page = await openForm(z.object({ q: z.string() }), {}, ({ fields }) => <Own field={fields.q} />)
    type('q', 'first')
    expect(await page.save()).toEqual({ q: 'first' })
    expect([input('q').value, page.form.dirty]).toEqual(['', false])
  })
})

test('development warns of a radio whose value is no choice', async () => {
  const warn = warnings()
  const schema = z.object({ size: z.enum(['s', 'm']) })
  await openForm(schema, { rules: describeSchema(schema) }, ({ fields }) =>
    ['s', 'xl'].map((size) => <input key={size} {...fields.size.input('radio', size)} />),
  )
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"xl" is no choice of "size"')]])
})
