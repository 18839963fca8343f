import { expect, test } from 'vitest'
import * as z from 'zod'
import { form, NUMBER } from '../decode/forms.fixture.js'
import { formOf, watchLog } from './call.fixture.js'
import { parseForm } from './parse-form.js'

const schema = z.object({ age: z.number(), name: z.string() })

test.each([
  ['FormData', form],
  ['URLSearchParams', (text) => new URLSearchParams(text)],
  ['a plain object', (text) => Object.fromEntries(new URLSearchParams(text))],
])('takes %s, and gives plain data', async (_, input) => {
  expect(await parseForm(schema, input('age=1,5&name=Ann'))).toStrictEqual({
    status: 'success',
    data: { age: 1.5, name: 'Ann' },
  })
  expect(await parseForm(schema, input('age=x&name=Ann'))).toStrictEqual({
    status: 'error',
    fieldErrors: { age: [NUMBER] },
    formErrors: [],
    values: { age: 'x', name: 'Ann' },
  })
})

test('an option may be a function, sync or async', async () => {
  const options = { locale: async () => 'en', messages: () => ({ required: 'Fehlt' }) }
  expect((await parseForm(schema, form('age=1,234'), options)).fieldErrors).toEqual({ name: ['Fehlt'] })
})

test('a schema that no form can fill is a rejection that says why', async () => {
  await expect(parseForm(z.number(), form(''))).rejects.toThrow(/parseForm: .*cannot be a bare number/)
})

test('a field for whole numbers gives a whole number as its example', async () => {
  const result = await parseForm(z.object({ count: z.int(), share: z.number() }), { count: 'x', share: 'x' })
  expect(result.fieldErrors).toEqual({
    count: ['Enter a whole number, such as 12'],
    share: ['Enter a number, such as 12.5'],
  })
})

test('a password input before the last step is a result, since any caller can claim one', async () => {
  watchLog()
  const input = formOf({ name: 'Ann' }, { page: { step: 0, secrets: ['name'] } })
  const result = await parseForm(z.object({ name: z.string(), age: z.int() }), input, { steps: [['name'], ['age']] })
  expect(result).toMatchObject({ status: 'error' })
})
