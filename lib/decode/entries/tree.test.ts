import { describe, expect, test } from 'vitest'
import { errors, field, flavours, NUMBER, REQUIRED, verdict } from '../forms.fixture.js'

describe.each(flavours)('names, %s', (_, z) => {
  const rows = z.array(z.object({ n: z.number() }))
  const texts = z.array(z.string())
  const counts = z.record(z.string(), z.number())

  test.each(['v.a.b=1', 'v[a][b]=1', 'v[a].b=1', 'v.a[b]=1'])('%s is a nested place', async (given) => {
    expect(await field(z.object({ a: z.object({ b: z.number() }) }), given)).toEqual({ a: { b: 1 } })
  })

  test.each([
    'v[0].n=1&v[1].n=2',
    'v.0.n=1&v.1.n=2',
    'v[0][n]=1&v[1][n]=2',
    'v.0[n]=1&v[1].n=2',
    'v[1].n=2&v[0].n=1',
    'v[10].n=2&v[9].n=1',
    'v[900000000].n=2&v[5].n=1',
    'v[99999999999999999999].n=2&v[4294967296].n=1',
    'v[01].n=1&v[02].n=2',
    'v[].n=1&v[].n=2',
    'v[][n]=1&v[][n]=2',
    'v=&v[0].n=1&v[1].n=2',
    'v[0].n=9&v[1].n=2&v.0.n=1',
    'v[0].n=1&v[1].n=2&v.length=9&v[-1].n=3&v[x].n=4',
  ])('%s is two rows', async (given) => {
    expect(await field(rows, given)).toEqual([{ n: 1 }, { n: 2 }])
  })

  test.each([
    ['v[].n=1&v[].n=2&v[].on=on&v[].n=3', [false, true, false]],
    ['v[].n=1&v[].on=on&v[].n=2&v[].n=3&v[].on=on', [true, false, true]],
    ['v[].on=on&v[].n=1&v[].n=2&v[].n=3', [true, false, false]],
    ['v[].n=1&v[].n=2&v[].n=3&v[].on=on&v[].on=off&v[].on=on', [true, false, true]],
    ['v[].n=1&w[].n=9&v[].n=2&w[].n=9&w[].n=9&v[].on=on&v[].n=3', [false, true, false]],
  ])('in %s each box stays with its row', async (given, ticks) => {
    const boxed = z.array(z.object({ n: z.number(), on: z.boolean() }))
    expect(await field(boxed, given)).toEqual(ticks.map((on, index) => ({ n: index + 1, on })))
  })

  test.each([
    ['', []],
    ['v=', []],
    ['v=+', []],
    ['v[]=', []],
    ['v[0]=', []],
    ['v=a', ['a']],
    ['v=a,b', ['a,b']],
    ['v[]=a', ['a']],
    ['v=a&x=1&v=a', ['a', 'a']],
    ['v[]=a&v=b&v[]=c', ['a', 'b', 'c']],
    ['v[7]=b&v[3]=a', ['a', 'b']],
    ['v[0]=a&v[]=b', ['a', 'b']],
    ['v=a&v=&v=c', errors({ 'v[1]': REQUIRED })],
    ['v=&v=', errors({ 'v[0]': REQUIRED, 'v[1]': REQUIRED })],
  ])('%s as a list', async (given, wanted) => {
    expect(await field(texts, given)).toEqual(wanted)
  })

  test.each([
    ['a blank keeps its place', z.array(z.nullable(z.number())), 'v=1&v=&v=3', [1, null, 3]],
    ['lists in lists', z.array(z.array(z.number())), 'v[0][]=1&v[0][]=2&v[4][2]=3', [[1, 2], [3]]],
    ['digits as keys', counts, 'v[12]=1&v.4071=2&v.007=3', { 12: 1, 4071: 2, '007': 3 }],
    ['digits as fields', z.object({ 0: z.number(), 12: z.number() }), 'v[12]=2&v.0=1', { 0: 1, 12: 2 }],
    ['keys with dots', counts, 'v.example.com=1&v[a.b]=2', { 'example.com': 1, 'a.b': 2 }],
    ['keys in any script', counts, 'v.東京=1&v[a b]=2', { 東京: 1, 'a b': 2 }],
    ['a field with brackets', z.strictObject({ 'a[]': z.array(z.number()) }), 'v.a[]=1&v.a[]=2', { 'a[]': [1, 2] }],
    ['a field with a dot', z.object({ 'a.b': z.number() }), 'v.a.b=1', { 'a.b': 1 }],
    ['the last of a repeat', z.string(), 'v=a&v=b', 'b'],
    ['a hidden false, ticked', z.boolean(), 'v=false&v=on', true],
    ['a hidden blank, ticked', z.boolean(), 'v=&v=on', true],
    ['a repeat that ends blank', z.optional(z.string()), 'v=a&v=', undefined],
    ['a repeat in a union', z.union([z.number(), z.email()]), 'v=1&v=2', 2],
    ['a repeat that ends blank in a union', z.optional(z.union([z.number(), z.email()])), 'v=1&v=', undefined],
    ['a name inside a value', z.string(), 'v=a&v.x=b', 'a'],
    ['only a name inside a value', z.string(), 'v.x=b', errors(REQUIRED)],
    ['only a name inside an optional value', z.nullable(z.string()), 'v.x=b', null],
    ['only a name inside a box', z.boolean(), 'v.x=b', false],
    ['only a name inside a coerced value', z.coerce.string(), 'v.x=b', errors(REQUIRED)],
    ['an unknown name', z.object({ a: z.number() }), 'v.a=1&v.admin=1', { a: 1 }],
    ['a loose object', z.looseObject({ a: z.number() }), 'v.a=1&v.b=2&v.c.d=', { a: 1, b: '2', c: { d: '' } }],
    ['a strict object', z.strictObject({}), 'v.b=2', errors({ 'v.b': 'This field is not expected' })],
  ])('%s', async (_, schema, given, wanted) => {
    expect(await field(schema, given)).toEqual(wanted)
  })

  test.each([
    [rows, 'v[0].n=1&v[5].n=x', 'v[5].n'],
    [rows, 'v[900000000].n=x&v[3].n=1', 'v[900000000].n'],
    [rows, 'v.7.n=x', 'v[7].n'],
    [rows, 'v[7][n]=x', 'v[7].n'],
    [z.array(z.object({ rows })), 'v[4].rows[2].n=1&v[4].rows[8].n=x', 'v[4].rows[8].n'],
    [z.set(z.number()), 'v[3]=1&v[4]=1&v[9]=x', 'v[9]'],
    [z.tuple([z.string()], z.number()), 'v[0]=a&v[6]=x', 'v[6]'],
    [z.union([rows, z.literal('none')]), 'v[6].n=x', 'v[6].n'],
    [z.record(z.string(), rows), 'v.12[6].n=x', 'v.12[6].n'],
    [z.map(z.number(), z.number()), 'v.12=x', 'v.12'],
    [z.intersection(z.object({ rows }), z.object({})), 'v.rows[6].n=x', 'v.rows[6].n'],
    [counts, 'v[a.b]=x', 'v[a.b]'],
  ])('an error keeps the name that was sent (%#)', async (schema, given, name) => {
    expect(await field(schema, given)).toEqual(errors({ [name]: NUMBER }))
  })

  test('an issue that a refinement puts on a row gets the index that was sent', async () => {
    const schema = rows.check(z.refine(() => false, { path: [1, 'n'], error: 'Twice' }))
    expect(await field(schema, 'v[3].n=1&v[8].n=1')).toEqual(errors({ 'v[8].n': 'Twice' }))
  })

  test.each([
    '$ACTION_ID_1f=',
    '$ACTION_REF_1=&$ACTION_1:0={}&$ACTION_KEY=k',
    '$withform.page={}',
    '$withform.later=1',
    '__proto__=x',
    '__proto__.x=1',
    '__proto__[x]=1',
    '[__proto__][x]=1',
    '=x',
  ])('%s is never data', async (given) => {
    for (const schema of [z.strictObject({}), z.looseObject({}), z.record(z.string(), z.any())]) {
      expect(await verdict(schema, given)).toStrictEqual({})
    }
  })

  test.each(['constructor', 'toString', 'valueOf', 'hasOwnProperty', 'length', 'then'])(
    '%s is a name like any other',
    async (key) => {
      const only = (schema) => z.object({ [key]: schema })
      expect(Object.entries(await field(only(z.number()), `v.${key}=1`))).toEqual([[key, 1]])
      // Older zod versions take an object with a `constructor` for no record.
      if (counts.safeParse({ [key]: 1 }).success)
        expect(Object.entries(await field(counts, `v.${key}=1`))).toEqual([[key, 1]])
      expect(Object.values(await field(only(z.optional(z.number())), '')).filter(Boolean)).toEqual([])
      expect(Object.entries((await verdict(only(z.number()), ''))['~errors'])).toEqual([[key, REQUIRED]])
    },
  )
})
