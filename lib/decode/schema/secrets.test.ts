import { describe, expect, test } from 'vitest'
import { json, notSecret, secret } from '../../fields/index.js'
import { describe as describeSchema } from '../../server/describe.js'
import { parseQuery } from '../../server/parse-query.js'
import { flavours, send } from '../forms.fixture.js'
import { secretKeys } from './zod/marks.js'

describe.each(flavours)('secrets, %s', (_, z) => {
  const o = z.object
  const n = z.number()
  const text = z.string()
  const parse = z.transform((given) => JSON.parse(given))
  const failing = (shape, entries, options) => send(o({ ...shape, neverSent: text }), entries, options)

  test.each([
    ['a preprocess', z.pipe(parse, o({ password: text })), '{"password":"hunter2"}'],
    ['a preprocess to rows', z.pipe(parse, z.array(o({ word: secret(text) }))), '[{"word":"hunter2"}]'],
    ['a codec', z.codec(text, o({ word: secret(text) }), { decode: JSON.parse, encode: String }), '{"word":"hunter2"}'],
    ['a bare transform', z.pipe(text, parse), '{"a":{"apiKey" : "hunter2"}}'],
    ['a record', json(z.record(text, text)), '{"token":"hunter2"}'],
    ['a loose object, with a mistake', json(z.looseObject({})), "{password: 'hunter2'"],
    ['a listed key', json(o({ iban: text })), '{"iban":"hunter2"}', ['iban']],
    ['a listed name', json(o({ a: o({ iban: text }) })), '{"a":{"iban":"hunter2"}}', ['v.a.iban']],
    ['a listed key in free data', json(z.unknown()), '[{"iban":"hunter2"}]', ['iban']],
    ['JSON in JSON', json(o({ a: json(o({ word: secret(text) })) })), '{"a":"{\\"word\\":\\"hunter2\\"}"}'],
    ['a list of texts', z.array(json(o({ password: text }))), '{"password":"hunter2"}'],
    ['a branch', z.union([n, json(o({ word: secret(text) }))]), '{"word":"hunter2"}'],
  ])('JSON text that holds one is withheld: %s', async (_, v, given, secrets) => {
    expect(JSON.stringify(await failing({ v }, [['v', given]], { secrets }))).not.toContain('hunter2')
  })

  test('other JSON text comes back, and so do the other inputs behind a preprocess', async () => {
    const same = z.transform((given) => given)
    const shape = { size: json(o({ width: n })), note: text, login: z.pipe(same, o({ user: text, password: text })) }
    const entries = { size: '{"width":1}', note: '{"token":1}', login: { user: 'ann', password: 'hunter2' } }
    expect((await failing(shape, entries, { secrets: ['iban'] })).values).toEqual({
      ...entries,
      login: { user: 'ann' },
    })
  })

  test('a mark holds in an object that is piped on', async () => {
    const v = z.pipe(o({ a: text, b: text }), o({ a: secret(text), b: text }))
    expect((await failing({ v }, 'v.a=1&v.b=2')).values).toEqual({ v: { b: '2' } })
  })

  test.each([
    ['a default, by name', { apiKey: z._default(text, 'hunter2') }],
    ['a prefault', { apiKey: z.prefault(text, 'hunter2') }],
    ['a default in a marked object', { v: secret(o({ a: z._default(text, 'hunter2') })) }],
    ['the default of its object', { v: z._default(o({ a: text, password: text }), { a: 'x', password: 'hunter2' }) }],
    ['the default of its list', { apiKeys: z._default(z.array(text), ['hunter2']) }],
    ['the default of its record', { apiKeys: z._default(z.record(text, text), { stripe: 'hunter2' }) }],
    ['a default in a row', { v: z.array(o({ token: z._default(text, 'hunter2') })) }],
    ['a default in a branch', { v: z.union([o({ token: z._default(text, 'hunter2') }), o({ n })]) }],
    ['a default of JSON text', { v: z.prefault(json(o({ word: secret(text) })), '{"word":"hunter2"}') }],
    ['its only choice', { v: secret(z.literal('hunter2')) }],
    ['its only choice, by name', { password: z.optional(z.enum(['hunter2'])) }],
    ['its only choice beside a blank', { v: secret(z.union([z.literal('hunter2'), z.literal('')])) }],
    ['the only choice of its rows', { v: z.array(secret(z.literal('hunter2'))) }],
  ])('rules and a query do not show %s', async (_, shape) => {
    const { data: _data, ...shown } = await parseQuery(o(shape), {})
    expect(JSON.stringify([describeSchema(o(shape)), shown])).not.toContain('hunter2')
  })

  test('they show all else', async () => {
    const shape = {
      v: z._default(o({ a: text, password: text.check(z.minLength(12)) }), { a: 'x', password: 'hunter2' }),
      token: z._default(z.enum(['a', 'b']), 'b'),
      iban: z._default(text, 'DE89'),
    }
    expect(describeSchema(o(shape))).toMatchObject({
      v: { default: { a: 'x' }, fields: { password: { min: 12 } } },
      token: { default: 'b', choices: ['a', 'b'] },
    })
    expect((await parseQuery(o(shape), {}, { secrets: ['iban'] })).defaults).toEqual({ v: { a: 'x' }, token: 'b' })
  })

  test.each([
    [{ backupCodes: z.record(text, n) }, 'backupCodes.first=481,516', 'Enter a number, such as 12.5'],
    [{ pin: z.int() }, 'pin=481,516', 'Enter a whole number, such as 12'],
    [{ v: secret(z.date()) }, 'v=03/04/1516', 'Enter a date, such as 2026-03-24'],
    [{ v: secret(z.date()) }, 'v=2026-03-29T02:16', 'Enter a date, such as 2026-03-24'],
    [{ v: secret(json(z.record(text, n))) }, 'v={"key516":"x"}', 'Enter a number, such as 12.5'],
  ])('a default message does not quote one (%#)', async (shape, entries, message) => {
    const { fieldErrors } = await send(o(shape), entries, { timeZone: 'Europe/Berlin' })
    expect(Object.values(fieldErrors)).toEqual([[message]])
  })

  test.each([
    ['notSecret()', { pincode: z.optional(notSecret(text)) }],
    ['the option', { pincode: text }, ['!pincode']],
  ])('%s says that a name is none', async (_, shape, secrets) => {
    const { values } = await failing({ ...shape, pin: text }, 'pincode=110001&pin=1', { secrets })
    expect(values).toEqual({ pincode: '110001' })
  })

  test('a mark or a listed name wins over that', async () => {
    const shape = { a: notSecret(z.optional(secret(text))), b: notSecret(text), c: secret(text) }
    expect((await failing(shape, 'a=1&b=2&c=3', { secrets: ['b', '!c'] })).values).toEqual({})
  })

  test.each([
    [{ password: text, confirm: text }, {}],
    [{ newPassword: text, confirm: notSecret(text) }, { confirm: 'on' }],
    [{ password: text, confirm: z.boolean() }, { confirm: 'on' }],
    [{ passenger: z.optional(text), token: z.optional(text), confirm: text }, { confirm: 'on' }],
  ])('text named `confirm` is secret beside a password: %#', async (shape, values) => {
    expect((await failing(shape, 'password=1&newPassword=1&confirm=on')).values).toEqual(values)
  })

  test('the browser is told both marks', () => {
    const schema = o({ rows: z.array(o({ pincode: notSecret(z._default(text, '1')), pet: secret(text) })) })
    expect(secretKeys(schema)).toEqual(['!rows[].pincode', 'pet'])
    expect(describeSchema(schema).rows.item.fields.pincode).toMatchObject({ secret: false, default: '1' })
  })
})
