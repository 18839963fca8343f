import { expect, describe as group, test } from 'vitest'
import * as classic from 'zod'
import { flavours } from '../decode/forms.fixture.js'
import { date, email, json, number, onlyIf, secret, time } from '../fields/index.js'
import { describe } from './describe.js'

const ruleOf = (v) => describe(classic.object({ v })).v
const required = (kind, more) => ({ kind, required: true, ...more })
const free = (kind, more) => ({ kind, required: false, ...more })

group.each(flavours)('describe, %s', (_, z) => {
  const n = z.number()
  const short = z.string().check(z.minLength(2), z.maxLength(9))

  test.each([
    [short, required('text', { min: 2, max: 9 })],
    [z.string().check(z.minLength(4), z.minLength(2)), required('text', { min: 4 })],
    [z.string().check(z.regex(/^\d+$/)), required('text', { pattern: '^\\d+$' })],
    [z.email(), required('text', { format: 'email' })],
    [n.check(z.gte(0.5), z.lte(9)), required('number', { min: 0.5, max: 9 })],
    [z.int().check(z.positive(), z.lt(9.5)), required('number', { step: 1, min: 1, max: 9 })],
    [n.check(z.multipleOf(0.01)), required('number', { step: 0.01 })],
    [z.bigint().check(z.gte(1n), z.lte(2n ** 64n)), required('number', { step: 1, min: 1 })],
    [z.boolean(), free('boolean')],
    [z.literal(true), required('boolean')],
    [z.enum(['a', 'b']), required('choice', { choices: ['a', 'b'] })],
    [z.literal([1, 2n, '']), free('choice', { choices: [1, '2'] })],
    [z.date().check(z.gte(new Date(0))), required('date', { min: '1970-01-01T00:00:00.000Z' })],
    [z.iso.time(), required('time')],
    [z.file().check(z.mime(['image/png']), z.maxSize(9)), required('file', { accept: ['image/png'], max: 9 })],
    [z.instanceof(File), required('file')],
    [z._default(z.date(), new Date(0)), free('date', { default: '1970-01-01' })],
    [z.array(n).check(z.minLength(1)), required('list', { min: 1, item: required('number') })],
    [z.object({ n }), free('object', { fields: { n: required('number') } })],
    [
      z.string().check(z.minLength(2, 'Mine')),
      required('text', { min: 2, messages: { min: 'Mine', required: 'Mine' } }),
    ],
    [
      z.optional(z.string().register(z.globalRegistry, { title: 'A' })),
      free('text', { label: 'A', meta: { title: 'A' } }),
    ],
    [secret(z._default(z.string(), 'x')), free('text', { secret: true })],
    [email({ domain: 'example.com' }), required('text', { format: 'email', domain: ['example.com'] })],
    [number({ locale: 'de' }).min(1), required('number', { min: 1, locale: 'de' })],
    [date({ format: 'DD/MM/YYYY' }), required('date', { format: 'DD/MM/YYYY' })],
    [time({ format: 'HH:mm' }), required('time', { format: 'HH:mm' })],
    [json(n), required('text')],
  ])('a rule (%#)', (schema, rule) => {
    expect(ruleOf(schema)).toStrictEqual(rule)
  })

  const conditional = { required: false, conditional: true, min: 2, max: 9 }
  test.each([
    ['catch', z.catch(short, 'x'), { kind: 'text', ...conditional }],
    ['preprocess', z.pipe(z.transform(String), short), { kind: 'text', ...conditional }],
    ['onlyIf', onlyIf(() => true, short), { kind: 'text', ...conditional }],
    ['a blank allowed', z.union([short, z.literal('')]), free('text', { min: 2, max: 9 })],
    ['other bounds', z.union([short, z.email()]), required('text')],
    ['another kind', z.union([n.check(z.gte(1)), z.literal('all')]), required('any', { choices: ['all'] })],
    ['a rewrite first', z.string().check(z.toUpperCase(), z.regex(/^[A-Z]$/)), required('text')],
    ['a trim first', z.string().check(z.trim(), z.regex(/^a$/)), required('text', { pattern: '\\s*a\\s*' })],
    ['a pattern in any case', z.string().check(z.regex(/^a$/i)), required('text')],
    ['a list of one blank', z.array(n), free('list', { item: free('number') })],
    [
      'a choice that may be blank',
      z.union([z.literal('a'), z.optional(z.literal('b'))]),
      free('choice', { choices: ['a', 'b'] }),
    ],
    ['an optional object', z.optional(z.object({ n })), free('object', { fields: { n: free('number') } })],
    ['an optional tuple', z.optional(z.tuple([n])), free('list', { fields: { 0: free('number') } })],
    ['a partial record', z.partialRecord(z.enum(['a']), n), free('object', { item: free('number'), fields: {} })],
  ])('is never stricter than the schema: %s', (_, schema, rule) => {
    expect(ruleOf(schema)).toStrictEqual(rule)
  })

  test("a branch's own fields are conditional", () => {
    const pay = z.discriminatedUnion('by', [
      z.object({ by: z.literal('cash') }),
      z.object({ by: z.literal('card'), n }),
    ])
    expect(describe(pay)).toStrictEqual({
      by: required('choice', { choices: ['cash', 'card'] }),
      n: free('number', { conditional: true }),
    })
  })

  test('a schema that contains itself is described once', () => {
    const tree = z.object({ n, kids: z.array(z.lazy(() => tree)) })
    expect(describe(tree).kids).toStrictEqual(free('list', { item: free('object') }))
  })

  test('so are many that contain each other', () => {
    const models = Array.from({ length: 14 }, () =>
      z.lazy(() => z.object({ n, ...Object.fromEntries(models.map((model, at) => [`m${at}`, z.optional(model)])) })),
    )
    const rules = describe(models[0])
    expect(rules.m13.fields.n).toStrictEqual(free('number'))
    expect(JSON.stringify(rules).length).toBeLessThan(1_000_000)
  })
})

test.each([
  [
    classic
      .enum(['asc', 'desc'])
      .transform((order) => order)
      .default('desc'),
    'desc',
  ],
  [classic.preprocess((given) => given, classic.number()).default(20), 20],
  [
    classic
      .number()
      .transform((euros) => euros * 100)
      .default(500),
    undefined,
  ],
])('a default is shown where its transform leaves it as it is (%#)', (v, shown) => {
  expect(describe(classic.object({ v })).v.default).toBe(shown)
})
