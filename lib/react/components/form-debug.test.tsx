// @vitest-environment jsdom
import { cleanup, configure, fireEvent, render, screen, waitFor } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { z } from 'zod'
import { secret } from '../../fields/index.js'
import { describe, withForm } from '../../index.js'
import { FieldError, Form, FormDebug, useForm } from '../index.js'

configure({ asyncUtilTimeout: 10_000 })

afterEach(cleanup)

const schema = z.object({
  name: z.string().min(3, 'Too short'),
  word: z.string(),
  apiKey: z.string(),
  answer: secret(z.string()),
})
const save = withForm(schema, (data) => data)
const rules = describe(schema)

function Page() {
  const { form, fields } = useForm(save, { rules, defaultValue: { apiKey: 'hidden-1' }, resetOnSuccess: false })
  return (
    <Form form={form}>
      <input aria-label="name" {...fields.name.input()} />
      <input aria-label="word" {...fields.word.input('password')} />
      <input aria-label="answer" {...fields.answer.input('text')} />
      <FieldError field={fields.name} />
      <button type="submit">Save</button>
      <FormDebug form={form} />
    </Form>
  )
}

const type = (name, value) => fireEvent.input(screen.getByLabelText(name), { target: { value } })
const report = () => JSON.parse(document.querySelector('pre').textContent)

test('shows values, dirty fields, errors and the result, but no secret of any kind', async () => {
  render(<Page />)
  await waitFor(report)
  type('name', 'Al')
  type('word', 'hidden-2')
  type('answer', 'hidden-3')
  expect(report()).toMatchObject({ values: { name: 'Al' }, dirty: ['name', 'word', 'answer'] })
  expect(JSON.stringify(report())).not.toContain('hidden')

  fireEvent.click(screen.getByText('Save'))
  await waitFor(() => expect(report().fieldErrors).toEqual({ name: ['Too short'] }))
  type('name', 'Alan')
  fireEvent.click(screen.getByText('Save'))
  await waitFor(() => expect(report().result).toEqual({ status: 'success', data: { name: 'Alan' } }))
  expect(JSON.stringify(report())).not.toContain('hidden')
})
