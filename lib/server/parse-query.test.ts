import { expect, test } from 'vitest'
import * as z from 'zod'
import { parseQuery } from './parse-query.js'

const search = z.object({
  page: z.int().default(1),
  open: z.boolean().default(true),
  mine: z.boolean(),
  tags: z.array(z.string()),
  token: z.string().optional(),
})

test.each([
  ['URLSearchParams', new URLSearchParams('page=2&tags=a&tags=b&utm=x')],
  ["a page's promise", Promise.resolve({ page: '2', tags: ['a', 'b'], utm: 'x', mine: undefined })],
  ['bracketed names', { page: ['1', '2'], 'tags[]': ['a', 'b'] }],
])('takes %s, and has values on success too', async (_, query) => {
  const { data, values, defaults } = await parseQuery(search, query)
  expect(data).toEqual({ page: 2, open: true, mine: false, tags: ['a', 'b'] })
  expect(values).toEqual({ page: '2', tags: ['a', 'b'] })
  expect(defaults).toEqual({ page: '1', open: 'true' })
})

test.each([
  ['', true],
  ['open=', true],
  ['open=false', false],
  ['open=false&open=on', true],
])("a boolean's default holds unless the query says otherwise: %s", async (query, open) => {
  expect((await parseQuery(search, new URLSearchParams(query))).data.open).toBe(open)
})

test('an error keeps the values, but no secret', async () => {
  const { fieldErrors, values } = await parseQuery(search, { page: 'x', token: 'abc' })
  expect({ fieldErrors, values }).toEqual({
    fieldErrors: { page: ['Enter a whole number, such as 12'] },
    values: { page: 'x' },
  })
})

test('a URL cannot speak for the hook', async () => {
  expect((await parseQuery(search, { '$withform.intent': 'junk', '$withform.page': 'junk' })).status).toBe('success')
})

test('the limits hold', async () => {
  const { formErrors } = await parseQuery(search, { tags: ['a', 'b'] }, { limits: { rows: 1 } })
  expect(formErrors).toEqual([expect.stringMatching(/rows: the limit is 1/)])
})
