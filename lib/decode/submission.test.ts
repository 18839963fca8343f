import { describe, expect, test } from 'vitest'
import { errors, field, file, flavours, NUMBER, REQUIRED, verdict } from './forms.fixture.js'
import { Submission } from './submission.js'

describe.each(flavours)('sources, %s', (_, z) => {
  const o = z.object
  const n = z.number()
  const day = new Date('2026-03-04T00:00Z')

  test.each([
    [n, 1.234],
    [n, 0],
    [z.bigint(), 5n],
    [z._default(z.boolean(), true), false],
    [z.date(), new Date('2026-03-04T10:30:00.123Z')],
    [z.nullish(z.string()), null],
    [z.nullable(o({ n })), null],
    [z.literal([1, '1']), 1],
    [z.union([z.string(), n]), 7],
    [z.union([z.string(), z.array(z.string())]), ['a']],
    [z._default(z.array(n), [1]), []],
    [z.optional(o({ a: z.optional(n) })), {}],
    [z.tuple([n, z.null()]), [1, null]],
    [z.set(n), new Set([1, 2])],
    [z.map(n, z.date()), new Map([[1, day]])],
    [z.map(o({ n }), n), new Map([[{ n: 1 }, 2]])],
    [z.record(z.string(), n), { 'a.b': 1, 'c[0]': 2 }],
    [z.json(), { a: [1, null, true, { b: 'x' }], c: {}, d: [] }],
    [z.json(), { a: '', b: [''], c: ['1'], d: '1' }],
    [z.unknown(), { a: '', b: [day] }],
    [z.instanceof(URL), new URL('https://example.com')],
    [z.file(), file('a.txt', 1)],
  ])('a typed value in a plain object passes as it is (%#)', async (schema, v) => {
    expect(await field(schema, { v }, { locale: 'de' })).toEqual(v)
  })

  test.each([
    [n, { v: '1,5' }, 1.5],
    [n, { v: ' ' }, errors(REQUIRED)],
    [n, { v: undefined }, errors(REQUIRED)],
    [n, { v: null }, errors(REQUIRED)],
    [n, { v: Number.NaN }, errors(NUMBER)],
    [n, { v: [1] }, errors(NUMBER)],
    [z.coerce.number(), { v: null }, errors(REQUIRED)],
    [z.string(), { v: 5 }, errors('Enter text here')],
    [z.date(), { v: '4.3.2026' }, day],
    [z.date(), { v: new Date(Number.NaN) }, errors('Enter a date, such as 2026-03-24')],
    [z.boolean(), { v: 'on' }, true],
    [z.boolean(), {}, false],
    [z._default(z.boolean(), true), {}, true],
    [z.nullish(n), { v: '' }, null],
    [z.array(n), { v: '1' }, [1]],
    [z.array(n), { v: ['1', 2] }, [1, 2]],
    [z.array(n), { 'v[]': ['1', 2] }, [1, 2]],
    [z.array(n), { v: { a: 1 } }, errors('This value is not valid')],
    [z.set(n), { v: ['1', 1] }, new Set([1])],
    [o({ n }), { v: [1] }, errors('This value is not valid')],
    [o({ n }), { 'v.n': '1' }, { n: 1 }],
    [z.array(o({ n })), { v: [{ n: 1 }, { n: 'x' }] }, errors({ 'v[1].n': NUMBER })],
    [z.array(o({ n })), { 'v[5].n': 'x' }, errors({ 'v[5].n': NUMBER })],
    [z.looseObject({}), JSON.parse('{"v":{"__proto__":{"x":1}}}'), {}],
  ])("its text is decoded as a form's would be (%#)", async (schema, input, wanted) => {
    expect(await field(schema, input)).toEqual(wanted)
  })

  test('a plain object is not changed, and its names are never written to', async () => {
    const input = Object.freeze({ v: Object.freeze({ a: '1' }), 'v.b': '2' })
    expect(await field(o({ a: n, b: n }), input)).toEqual({ a: 1, b: 2 })
    expect(await field(z.any(), input)).toEqual({ a: '1', b: '2' })
  })

  test.each([[null], [undefined], [5], [new Date(0)], [new Map()]])('%s is no submission', async (input) => {
    expect(await verdict(o({}), input)).toEqual(errors({ '': expect.stringMatching(/could not be understood/) }))
  })

  async function fromJson(schema, v) {
    const { data, errors: found } = await new Submission({ v }, { source: 'json' }).validate(o({ v: schema }), {})
    return found ? errors(Object.fromEntries(Object.entries(found.fieldErrors).map(([k, [m]]) => [k, m]))) : data.v
  }

  test.each([
    [n, '1', errors(NUMBER)],
    [z.boolean(), 'true', errors('Answer yes or no')],
    [z.boolean(), undefined, errors(REQUIRED)],
    [z._default(z.boolean(), true), undefined, true],
    [z.string(), '', ''],
    [z.string(), 'a\r\n', 'a\r\n'],
    [z._default(z.string(), 'x'), '', ''],
    [z.nullable(n), undefined, errors(REQUIRED)],
    [z.nullable(o({ n })), null, null],
    [z.optional(n), null, errors(REQUIRED)],
    [z.enum(['a', 'b']), 'A', errors('Choose one of the options')],
    [z.array(z.string()), 'a', errors('This value is not valid')],
    [z.array(z.string()), [''], ['']],
    [z.array(n), undefined, errors(REQUIRED)],
    [o({ n }), undefined, errors(REQUIRED)],
    [z.union([n, z.string()]), '7', '7'],
    [z.record(z.string(), z.string()), { 'a.b': '' }, { 'a.b': '' }],
    [z.stringbool(), 'yes', true],
    [z.date(), '2026-03-04', day],
    [z.date(), '2026-02-30', errors(expect.stringMatching(/does not exist/))],
    [z.coerce.date(), '', errors(expect.stringMatching(/Enter a date/))],
    [z.bigint(), '9007199254740993', 9007199254740993n],
    [z.bigint(), 5, 5n],
    [z.bigint(), 2 ** 60, errors(expect.stringMatching(/too many digits/))],
    [z.set(n), [1, 1], new Set([1])],
    [z.map(n, n), { 1: 2 }, new Map([[1, 2]])],
    [z.array(o({ n })), [{ n: 1 }, {}], errors({ 'v[1].n': REQUIRED })],
  ])('JSON is not coerced, but for what it cannot spell (%#)', async (schema, v, wanted) => {
    expect(await fromJson(schema, v)).toEqual(wanted)
  })
})
