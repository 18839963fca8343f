import { describe, expect, test } from 'vitest'
import { errors, field, flavours, NUMBER, REQUIRED, typed, verdict } from '../forms.fixture.js'

describe.each(flavours)('shapes, %s', (_, z) => {
  const o = z.object
  const n = z.number()
  const same = () => z.transform((value) => value)

  describe.each([
    ['optional', z.optional],
    ['nullable', z.nullable],
    ['default', (schema) => z._default(schema, 'unused')],
    ['prefault', (schema) => z.prefault(schema, 'unused')],
    ['readonly', z.readonly],
    ['brand', (schema) => schema.brand('Brand')],
    ['nonoptional', (schema) => z.nonoptional(z.optional(schema))],
    ['pipe', (schema) => z.pipe(schema, z.any())],
    ['transform', (schema) => z.pipe(schema, same())],
    ['preprocess', (schema) => z.pipe(same(), schema)],
    ['codec', (schema) => z.codec(schema, z.any(), { decode: (value) => value, encode: (value) => value })],
    ['lazy', (schema) => z.lazy(() => schema)],
    ['async refine', (schema) => schema.check(z.refine(async () => true))],
    ['union', (schema) => z.union([z.literal('other'), schema])],
    ['all at once', (schema) => z.optional(z.readonly(z.lazy(() => z.nullable(z.pipe(schema, same())))))],
  ])('through %s', (_, wrap) => {
    test.each([
      ['number', n, 'v=#', 1.5, 'v'],
      ['object', o({ n, on: z.boolean() }), 'v.n=#', { n: 1.5, on: false }, 'v.n'],
      ['list', z.array(n), 'v=1&v=#', [1, 1.5], 'v[1]'],
      ['list of one', z.array(n), 'v[]=#', [1.5], 'v[0]'],
      ['rows', z.array(o({ n })), 'v[0].n=1&v[5].n=#', [{ n: 1 }, { n: 1.5 }], 'v[5].n'],
      ['tuple', z.tuple([z.boolean(), n]), 'v[1]=#', [false, 1.5], 'v[1]'],
      ['set', z.set(n), 'v=#&v=2&v=2', new Set([1.5, 2]), 'v[0]'],
      ['map', z.map(n, n), 'v[7]=#', new Map([[7, 1.5]]), 'v.7'],
      ['record', z.record(z.string(), n), 'v[0]=#', { 0: 1.5 }, 'v.0'],
      ['intersection', z.intersection(o({ n }), o({ m: n })), 'v.n=#&v.m=2', { n: 1.5, m: 2 }, 'v.n'],
      ['variant', z.discriminatedUnion('k', [o({ k: z.literal(1), n })]), 'v.n=#&v.k=1', { k: 1, n: 1.5 }, 'v.n'],
    ])('%s', async (_, schema, given, data, name) => {
      expect(await field(wrap(schema), given.replace('#', '1,5'))).toEqual(data)
      expect(await field(wrap(schema), given.replace('#', 'x'))).toEqual(errors({ [name]: NUMBER }))
    })
  })

  const key = z.enum(['a', 'b'])
  test.each([
    ['catch', z.catch(n, 10), 'v=x', 10],
    ['catch in a row', z.array(o({ n: z.catch(n, 0) })), 'v[0].n=x&v[1].n=2', [{ n: 0 }, { n: 2 }]],
    ['catch of an object', z.catch(o({ n }), { n: 0 }), 'v.n=x', { n: 0 }],
    ['catch that looks at the input', z.catch(n, ({ value }) => value), 'v=x', 'x'],
    ['tuple by repeats', z.tuple([n, z.string()]), 'v=1&v=2', [1, '2']],
    ['tuple with a rest', z.tuple([z.string()], n), 'v[0]=1&v[9]=3&v[4]=2', ['1', 2, 3]],
    ['tuple with an optional end', z.tuple([n, z.optional(n)]), 'v[0]=1&v[1]=', [1]],
    ['tuple with a gap', z.tuple([n, n]), 'v[1]=1', errors({ 'v[0]': REQUIRED })],
    ['record of every key', z.record(key, z.boolean()), 'v.b=on', { a: false, b: true }],
    ['partial record', z.partialRecord(key, n), 'v.a=&v.b=2', { b: 2 }],
    ['record with a bad key', z.record(z.email(), n), 'v.x=1', errors({ 'v.x': 'This name is not allowed' })],
    ['record of lists', z.record(z.string(), z.array(n)), 'v.a=1&v.b=2&v.b=3', { a: [1], b: [2, 3] }],
    ['map with a union as its key', z.map(z.union([n, z.email()]), n), 'v.1=2', new Map([[1, 2]])],
    ['map with a date as its key', z.map(z.date(), n), 'v[2026-03-04]=x', errors({ 'v.2026-03-04': NUMBER })],
    ['map with a bad key', z.map(n, n), 'v.x=1', errors({ 'v.x': 'This name is not allowed' })],
    ['set with a size', z.set(n).check(z.minSize(2)), 'v=1&v=1', errors('Give at least 2 items')],
    ['strict sides', z.intersection(z.strictObject({ n }), z.strictObject({ m: n })), 'v.n=1&v.m=2', { n: 1, m: 2 }],
    [
      'text that is split',
      z.pipe(
        z.string(),
        z.transform((text) => text.split(',')),
      ),
      'v=1,2',
      ['1', '2'],
    ],
    ['text codec', z.codec(z.string(), n, { decode: (text) => text.length, encode: String }), 'v=1,5', 3],
    [
      'preprocess of text',
      z.pipe(
        z.transform((text) => text.replace('$', '')),
        n,
      ),
      'v=$1,5',
      1.5,
    ],
    [
      'preprocess to a list',
      z.pipe(
        z.transform((text) => text.split(';')),
        z.array(n),
      ),
      'v=1;2',
      [1, 2],
    ],
    ['any', z.any(), 'v.a[0]=1&v.a[1]=2&v.b=3&v.b=4', { a: ['1', '2'], b: ['3', '4'] }],
    ['json', z.json(), 'v.a[0]=x&v.b.c=y', { a: ['x'], b: { c: 'y' } }],
  ])('%s', async (_, schema, given, wanted) => {
    expect(await field(schema, given)).toEqual(wanted)
  })

  test('a schema may contain itself', async () => {
    const byGetter = o({
      n,
      get kids() {
        return z.array(byGetter)
      },
    })
    const byLazy = z.lazy(() => o({ n, kids: z.array(byLazy) }))
    for (const tree of [byGetter, byLazy]) {
      expect(await verdict(tree, 'n=1&kids[3].n=2')).toEqual({ n: 1, kids: [{ n: 2, kids: [] }] })
      expect(await verdict(tree, 'n=1&kids[3].kids[7].n=2')).toEqual(errors({ 'kids[3].n': REQUIRED }))
    }
  })

  test('a schema may contain itself in many fields', async () => {
    const shape = { n }
    for (const name of 'abcdefghijklmop') {
      Object.defineProperty(shape, name, { enumerable: true, get: () => z.optional(z.lazy(() => node)) })
    }
    const node = o(shape)
    expect(await verdict(node, 'n=1&p.n=2')).toEqual({ n: 1, p: { n: 2 } })
  })

  const contact = z.union([o({ mail: z.email() }), o({ tel: z.string().check(z.minLength(7)) })])
  test.each([
    [z.union([n, z.literal('all')]), 'v=ALL', 'all'],
    [z.union([n, z.string()]), 'v=7', 7],
    [z.union([z.string(), n]), 'v=7', '7'],
    [z.union([n.check(z.gte(10)), z.string()]), 'v=7', '7'],
    [z.union([z.date(), n, z.boolean()]), 'v=yes', true],
    [z.union([z.enum(['all']), z.string()]), 'v=All', 'All'],
    [z.union([z.string(), z.array(z.string())]), 'v=a', 'a'],
    [z.union([z.string(), z.array(z.string())]), 'v=a&v=b', ['a', 'b']],
    [z.union([o({ a: n }), o({ a: n, b: n })]), 'v.a=1&v.b=2', { a: 1, b: 2 }],
    [z.union([z.literal(''), z.email()]), 'v=x', errors(expect.stringMatching(/e-mail/))],
    [z.union([z.null(), n]), 'v=x', errors(NUMBER)],
    [z.union([z.literal('all'), n.check(z.gte(1))]), 'v=0', errors('Enter 1 or more')],
    [z.union([n, z.string()]), 'v=1,234', '1,234'],
    [contact, 'v.mail=&v.tel=5550100', { tel: '5550100' }],
    [contact, 'v.mail=&v.tel=5', errors({ 'v.tel': 'Use at least 7 characters' })],
    [contact, '', errors({ 'v.mail': REQUIRED })],
    [
      z.union([o({ k: z.literal('a'), n }), o({ k: z.literal('b'), m: n })]),
      'v.k=b&v.n=1',
      errors({ 'v.m': REQUIRED }),
    ],
  ])('a union (%#)', async (schema, given, wanted) => {
    expect(await field(schema, given)).toEqual(wanted)
  })

  const card = z.discriminatedUnion('saved', [
    o({ by: z.literal('card'), saved: z.literal(true), id: n }),
    o({ by: z.literal('card'), saved: z.literal(false), digits: z.string() }),
  ])
  const pay = z.discriminatedUnion('by', [o({ by: z.enum(['cash', 'cheque']), id: z.optional(z.string()) }), card])
  test.each([
    ['id=7&by=Cash', { by: 'cash', id: '7' }],
    ['id=7&by=card&saved=on', { by: 'card', saved: true, id: 7 }],
    ['id=x&by=card&digits=07', { by: 'card', saved: false, digits: '07' }],
    ['by=card&saved=on', errors({ id: REQUIRED })],
    ['by=card&saved=maybe', errors({ saved: 'Choose one of the options' })],
    ['by=gold', errors({ by: 'Choose one of the options' })],
    ['id=7', errors({ by: 'Choose an option' })],
  ])('nested discriminated unions at the root: %s', async (given, wanted) => {
    expect(await verdict(pay, given)).toEqual(wanted)
  })

  test.skipIf(!z.xor)('an exclusive union takes one alternative', async () => {
    const either = z.xor([o({ a: n }), o({ b: n })])
    expect(await field(either, 'v.a=&v.b=2')).toEqual({ b: 2 })
    expect(await field(either, 'v.a=1&v.b=2')).toEqual(errors('Fill in only one of the alternatives'))
    expect(await typed(z.xor([n, z.string()]), '7')).toBe(7)
  })
})
