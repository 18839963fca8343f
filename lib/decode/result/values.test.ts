import { describe, expect, test } from 'vitest'
import { json, secret } from '../../fields/index.js'
import { file, flavours, send } from '../forms.fixture.js'

describe.each(flavours)('values sent back, %s', (_, z) => {
  const o = z.object
  const n = z.number()
  const text = z.string()
  const failing = (shape, given, options) => send(o({ ...shape, neverSent: text }), given, options)

  test.each([
    [n, 'v=+1,5+', ' 1,5 '],
    [z.email(), 'v=+a+', ' a '],
    [z.pipe(text, z.transform(Number)), 'v=07', '07'],
    [z._default(text, 'x'), 'v=', ''],
    [z._default(text, 'x'), '', undefined],
    [text, 'v=a%0D%0Ab', 'a\nb'],
    [z.boolean(), 'v=false&v=on', 'on'],
    [z.array(n), 'v=1', ['1']],
    [z.array(n), 'v=1&v=&v=x', ['1', '', 'x']],
    [z.array(n), 'v=', []],
    [z.array(o({ n })), 'v[9].n=b&v[2].n=a&v[2].unknown=c', [{ n: 'a' }, { n: 'b' }]],
    [z.tuple([z.boolean(), n]), 'v[1]=x', ['', 'x']],
    [z.record(text, n), 'v.0=a&v.example.com=b', { 0: 'a', 'example.com': 'b' }],
    [z.strictObject({ n }), 'v.n=a&v.unknown=b', { n: 'a' }],
    [z.looseObject({}), 'v.a.b=c&v.__proto__.x=1', { a: { b: 'c' } }],
    [z.union([o({ a: n }), o({ b: n })]), 'v.a=1&v.b=2', { a: '1', b: '2' }],
    [z.union([o({ a: o({ n }) }), z.record(text, n)]), 'v.a=1', { a: '1' }],
    [z.union([o({ n }), z.array(n)]), 'v[5]=b&v[2]=a', ['a', 'b']],
    [z.file(), [['v', file('a.txt', 1)]], undefined],
    [z.array(z.file()), [['v', file('a.txt', 1)]], undefined],
    [text, [['v', file('a.txt', 1)]], undefined],
    [z.array(o({ f: z.file() })), [['v[0].f', file('a.txt', 1)]], [{}]],
    [
      o({ n, day: z.date(), on: z.boolean() }),
      { v: { n: 1, day: new Date(0), on: true } },
      { n: '1', day: '1970-01-01', on: 'true' },
    ],
  ])('are the text as typed, nested like the schema (%#)', async (v, given, wanted) => {
    expect((await failing({ v }, given)).values).toStrictEqual(wanted === undefined ? {} : { v: wanted })
  })

  test.each([
    ['a default name', { newPassword: text }, 'newPassword=#'],
    ['a number', { pin: n }, 'pin=#'],
    ['in a row', { users: z.array(o({ password: text })) }, 'users[3].password=#'],
    ['a list', { apiKeys: z.array(text) }, 'apiKeys=#&apiKeys=#'],
    ['boxes for digits', { otp: z.tuple([text, text]) }, 'otp[0]=#&otp[1]=#'],
    ['with its parent', { card: o({ number: text }) }, 'card.number=#'],
    ['under a password', { password: o({ new: text, confirm: text }) }, 'password.new=#&password.confirm=#'],
    ["a record's key", { env: z.record(text, text) }, 'env.API_KEY=#'],
    ["a record's values", { apiKeys: z.record(text, text) }, 'apiKeys.stripe=#'],
    ['in free data', { extra: z.any() }, 'extra.a[0].password=#&extra.token=#&extra.token=#&extra.pin[5]=#'],
    ['in a plain object', { extra: z.any() }, { extra: { a: [{ password: '1,234' }] } }],
    ['in another branch', { v: z.union([o({ a: secret(text) }), o({ a: n })]) }, 'v.a=#'],
    ['marked', { pet: secret(text) }, 'pet=#'],
    ['marked and wrapped', { pet: z.optional(z.pipe(secret(text), z.transform(String))) }, 'pet=#'],
    ['marked and checked', { pet: secret(text).check(z.minLength(9)) }, 'pet=#'],
    ['marked behind a pipe', { pet: z.pipe(text, z.optional(secret(text))) }, 'pet=#'],
    ['marked behind a preprocess', { pet: z.pipe(z.transform(String), secret(text)) }, 'pet=#'],
    ['marked inside JSON', { v: json(o({ a: z.array(secret(text)) })) }, 'v={"a":["#"]}'],
    ['named inside JSON', { v: json(o({ password: text })) }, 'v={"password":"#"}'],
    ['a marked object', { bank: secret(o({ sum: n })) }, 'bank.sum=#'],
    ['a marked choice', { vote: secret(z.enum(['1,234', 'b'])) }, 'vote=#'],
    ['listed', { a: o({ b: n }) }, 'a.b=#', ['a.b']],
    ['listed by key', { a: o({ b: n }) }, 'a.b=#', ['b']],
    ['listed by parent', { a: o({ b: n }) }, 'a.b=#', ['a']],
    ['listed by pattern', { rows: z.array(o({ b: n })) }, 'rows[7].b=#', ['rows[].b']],
    ['listed by row', { rows: z.array(o({ b: n })) }, 'rows[7].b=#', ['rows[7].b']],
  ])('a secret is nowhere in a result: %s', async (_, shape, given, secrets) => {
    // A number's message would quote this text.
    const result = await failing(shape, typeof given === 'string' ? given.replaceAll('#', '1,234') : given, { secrets })
    expect(result.status).toBe('error')
    expect(JSON.stringify(result)).not.toContain('234')
  })

  test('what only looks secret is kept', async () => {
    const shape = { passenger: text, shipping: text, showPassword: z.boolean(), token: o({ name: text }), b: text }
    const given = 'passenger=a&shipping=b&showPassword=on&token.name=c&b=d'
    expect((await failing(shape, given, { secrets: ['a.b'] })).values).toEqual({
      passenger: 'a',
      shipping: 'b',
      showPassword: 'on',
      token: { name: 'c' },
      b: 'd',
    })
  })
})
