// @vitest-environment jsdom
import { act, cleanup, configure, fireEvent, render, screen, waitFor } from '@testing-library/react'
import { Fragment, StrictMode } from 'react'
import { afterEach, expect, test } from 'vitest'
import { z } from 'zod'
import { withForm } from '../../index.js'
import { FieldError, Form, useForm } from '../index.js'

configure({ asyncUtilTimeout: 10_000 })

afterEach(cleanup)

const save = withForm(z.object({ id: z.string(), name: z.string(), city: z.string('Give a city') }), () => {})

function Page({ id }) {
  const { form, fields } = useForm(save, { defaultValue: { id: id ?? crypto.randomUUID() } })
  return (
    <Form form={form} data-dirty={form.dirty}>
      <input {...fields.id.input('hidden')} />
      <input aria-label="name" {...fields.name.input()} />
      <input {...fields.city.input()} />
      <FieldError field={fields.city} />
      <button type="submit">Save</button>
    </Form>
  )
}

async function openAndType(page) {
  const { rerender } = render(page)
  await waitFor(() => expect(document.querySelector('[data-hydrated]')).not.toBeNull())
  await act(async () => fireEvent.input(screen.getByLabelText('name'), { target: { value: 'Ann' } }))
  return rerender
}

test.each([Fragment, StrictMode])('an id that is made in each render is no other record (%#)', async (Mode) => {
  await openAndType(
    <Mode>
      <Page />
    </Mode>,
  )
  fireEvent.click(screen.getByRole('button', { name: 'Save' }))
  await screen.findByText('Give a city')
  expect(screen.getByLabelText('name').value).toBe('Ann')
})

test('a long id that stays still tells one record from the next', async () => {
  const rerender = await openAndType(<Page id={crypto.randomUUID()} />)
  await act(async () => rerender(<Page id={crypto.randomUUID()} />))
  expect(screen.getByLabelText('name').value).toBe('')
})
