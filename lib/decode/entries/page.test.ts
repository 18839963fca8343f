import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { errors, form, send, verdict } from '../forms.fixture.js'

const o = z.object

function withPage(entries, page) {
  const formData = form(entries)
  formData.set('$withform.page', JSON.stringify(page))
  return formData
}

describe('rows that only the hidden field declares', () => {
  const ticks = o({ ticks: z.array(z.boolean()), note: z.array(z.string()) })
  const TOO_MANY = errors({ '': 'The form has too many empty rows: the limit is 1000' })

  test.each([
    ['a thousand', '', [['ticks', 1000]], 1000],
    ['one more for each entry', 'note=a&'.repeat(500), [['ticks', 1500]], 1500],
    [
      'a list that is declared in several spellings',
      '',
      [
        ['ticks', 600],
        ['[ticks]', 900],
        ['ticks', 3],
      ],
      900,
    ],
  ])('are rows: %s', async (_, entries, lists, count) => {
    expect((await verdict(ticks, withPage(entries, { lists }))).ticks).toEqual(Array(count).fill(false))
  })

  test('are rows in rows', async () => {
    const lists = [
      ['grid', 2],
      ['grid[0]', 2],
      ['grid[1]', 2],
    ]
    const { grid } = await verdict(o({ grid: z.array(z.array(z.boolean())) }), withPage('grid[1][0]=on', { lists }))
    expect(grid).toEqual([
      [false, false],
      [true, false],
    ])
  })

  test('are limited over all lists, before any callback runs', async () => {
    let lookUps = 0
    const rows = z.array(o({ on: z.boolean() }).refine(async () => ++lookUps))
    const lists = [
      ['a', 600],
      ['b', 600],
    ]
    expect(await verdict(o({ a: rows, b: rows }), withPage('', { lists }))).toEqual(TOO_MANY)
    expect(lookUps).toBe(0)
  })

  test('have a limit that can be set', async () => {
    const input = withPage('', { lists: [['ticks', 5000]] })
    expect((await verdict(ticks, input, { limits: { emptyRows: 5000 } })).ticks).toHaveLength(5000)
  })

  const wide = o(Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`field${index}`, z.string()])))
  test.each([
    ['wide rows', o({ rows: z.array(wide) }), 'rows'],
    ['a long name', z.record(z.string(), z.array(wide)), 'k'.repeat(990)],
  ])('buy no large answer: %s', async (_, schema, name) => {
    const result = await send(schema, withPage('', { lists: [[name, 1000]] }))
    expect(Object.keys(result.fieldErrors)).not.toEqual([])
    expect(JSON.stringify(result).length).toBeLessThan(400_000)
  })
})

test.each([
  [z.number(), 'v=1.234', 'v', 'de', 1.234],
  [z.int(), 'v=25.000', 'v', undefined, 25],
  [z.array(z.number()), 'v=1.234&v=2', 'v', 'de', [1.234, 2]],
  [z.array(o({ n: z.number() })), 'v[7].n=12.500', 'v[].n', 'de-AT', [{ n: 12.5 }]],
  [z.union([z.literal('all'), z.number()]), 'v=1.234', 'v', 'de', 1.234],
  [z.date(), 'v=2026-03', 'v', 'de', new Date('2026-03-01')],
])("a native input's text is read in its one spelling (%#)", async (v, entries, pattern, locale, wanted) => {
  expect(await verdict(o({ v }), withPage(entries, { native: [pattern] }), { locale })).toEqual({ v: wanted })
  expect(await verdict(o({ v }), withPage(entries, { native: ['other'] }), { locale })).toHaveProperty('~errors')
})

test('the hidden field can add a secret, and cannot take one away', async () => {
  const schema = o({ password: z.string(), word: z.string(), codes: z.array(z.string()), n: z.number() })
  const page = { secrets: ['!password', 'word', 'codes[]'] }
  const { values } = await send(schema, withPage('password=a&word=b&codes[]=c&n=x', page))
  expect(values).toEqual({ n: 'x' })
})

test('no hidden field makes it throw, or buys an answer out of step with its size', async () => {
  const row = o({ n: z.number(), day: z.date(), tags: z.array(z.string()), on: z.boolean() })
  const schema = o({ name: z.string(), rows: z.array(row), free: z.record(z.string(), z.array(row)), any: z.any() })
  const segment = fc.constantFrom(
    'name',
    'rows',
    'free',
    'any',
    '.n',
    '.day',
    '.tags',
    '[0]',
    '[7]',
    '[]',
    '.__proto__',
    '!',
  )
  const name = fc.string({ unit: segment, maxLength: 4 })
  const count = fc.constantFrom(0, 1, 3, 400, 20_000, 2 ** 40, -1)
  const text = fc.constantFrom('', '1', '1.234', '2026-03-04', '2026-03-04T10:30:00.123Z', '9999-12-31T23:59:59-23:59')
  const pairs = (second) => fc.array(fc.tuple(name, second), { maxLength: 4 })
  const data = fc.dictionary(fc.constantFrom('name', 'rows', 'free', 'any'), fc.jsonValue({ maxDepth: 3 }))
  const keys = {
    lists: pairs(count),
    exact: pairs(text),
    native: fc.array(name),
    secrets: fc.array(name),
    timeZone: fc.constantFrom('Pacific/Kiritimati', 'UTC'),
    step: fc.constant(1),
    carried: data,
    held: pairs(fc.jsonValue({ maxDepth: 2 })),
    fallback: pairs(fc.jsonValue({ maxDepth: 2 })),
    omitted: fc.array(name),
    drawn: fc.constant({ inputs: [], shown: [] }),
    withheld: pairs(fc.constant('secret')),
  }
  const junk = fc.dictionary(fc.constantFrom(...Object.keys(keys)), fc.jsonValue({ maxDepth: 2 }))
  const page = fc.oneof({ weight: 5, arbitrary: fc.record(keys, { requiredKeys: [] }) }, junk)
  await fc.assert(
    fc.asyncProperty(pairs(text), page, async (entries, page) => {
      const result = await send(schema, withPage(entries, page), {
        steps: [
          ['rows', 'free'],
          ['name', 'any'],
        ],
      })
      expect(JSON.stringify(result).length).toBeLessThan(400_000)
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) },
  )
})
