import fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { withRoute } from '../index.js'
import { ask } from '../request.fixture.js'

const row = z.object({ n: z.number() })
const schema = z
  .object({
    one: row,
    rows: z.array(row),
    grid: z.array(z.array(z.int())),
    deep: z.object({ row }),
    text: z.string(),
    texts: z.array(z.string()),
  })
  .partial()
const formRoute = withRoute({ form: schema, locale: 'de' }, ({ form }) => form)

test.each([
  ['one={"n":1.234}', { one: { n: 1.234 } }],
  ['rows=[{"n":1},{"n":2}]', { rows: [{ n: 1 }, { n: 2 }] }],
  ['rows={"n":1}&rows={"n":2}', { rows: [{ n: 1 }, { n: 2 }] }],
  ['rows[]={"n":1}', { rows: [{ n: 1 }] }],
  ['rows=[]', { rows: [] }],
  ['grid=[[1],[2]]', { grid: [[1], [2]] }],
  ['grid=[1]&grid=[2]', { grid: [[1], [2]] }],
  ['deep[row]={"n":1}', { deep: { row: { n: 1 } } }],
  ['text={"n":1}&texts=["a"]', { text: '{"n":1}', texts: ['["a"]'] }],
])('reads %s', async (entries, data) => {
  const queryRoute = withRoute({ query: schema }, ({ query }) => query)
  expect((await ask(formRoute, { body: new URLSearchParams(entries) })).body).toEqual(data)
  expect((await ask(queryRoute, { url: `/?${entries}` })).body).toEqual(data)
})

test('a header and a part of the type application/json are read too', async () => {
  const headerRoute = withRoute({ headers: schema }, ({ headers }) => headers)
  const rows = [{ n: 1 }, { n: 2 }]
  expect((await ask(headerRoute, { headers: { rows: JSON.stringify(rows) } })).body).toEqual({ rows })
  const body = new FormData()
  body.set('rows', new Blob([JSON.stringify(rows)], { type: 'application/json' }))
  expect((await ask(formRoute, { body })).body).toEqual({ rows })
})

test.each([
  ['one={"n":"x"}', 'one.n'],
  ['rows={"n":1}&rows={}', 'rows[1].n'],
  ['one={"n":', 'one'],
  [`grid=${'['.repeat(100_000)}${']'.repeat(100_000)}`, ''],
])('refuses JSON that is wrong, broken or too deep: %#', async (entries, name) => {
  const { body } = await ask(formRoute, { body: new URLSearchParams(entries) })
  expect(Object.keys(body.errors.form)).toEqual([name])
})

test('no mix of names and JSON makes a 500', async () => {
  const name = fc.constantFrom(
    'one',
    'one.n',
    'one[]',
    'rows',
    'rows[]',
    'rows[1]',
    'rows[0].n',
    'grid',
    'grid[0]',
    'deep',
  )
  const value = fc.constantFrom('', '1', '{', '{}', '[]', '{"n":1}', '[{"n":null}]', '[[1]]', '{"__proto__":{"n":1}}')
  const statuses = new Set()
  for (const entries of fc.sample(fc.array(fc.tuple(name, value), { maxLength: 4 }), { seed: 7, numRuns: 400 })) {
    statuses.add((await ask(formRoute, { body: new URLSearchParams(entries) })).status)
  }
  expect(statuses).toEqual(new Set([200, 400]))
})
