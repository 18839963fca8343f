import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { type as type2 } from 'arktype-2'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import * as z3 from 'zod-3'
import { secret } from '../../../fields/index.js'
import { describe as rulesOf, withForm } from '../../../index.js'
import { de } from '../../../messages/de.js'
import { withRoute } from '../../../route/index.js'
import { errors, file, form, NUMBER, REQUIRED, send, verdict } from '../../forms.fixture.js'
import { parseValue } from '../../parse-value.js'

const valibot = (fields) => toStandardJsonSchema(v.object(fields))
const text = (...actions) => v.pipe(v.string(), ...actions)

describe('Valibot', () => {
  test('a lazy that cannot do without its input stops an action and a route at start-up', () => {
    const schema = valibot({ v: v.lazy((input) => (input.by ? v.string() : v.number())) })
    expect(() => withForm(schema, () => {})).toThrow(/reading 'by'/)
    expect(() => withRoute({ json: schema }, () => {})).toThrow(/reading 'by'/)
  })

  test.each([
    ['v=4.3.2026', { v: '2026-03-04' }, text(v.isoDate())],
    ['v=9:05 pm', { v: '21:05' }, text(v.isoTime())],
    ['v=9:05', { v: '09:05:00' }, text(v.isoTimeSecond())],
    ['v=2026-03-04T10:30', { v: '2026-03-04T10:30' }, text(v.isoDateTime())],
    ['v=2026-03-04T10:30', { v: '2026-03-04T10:30:00.000Z' }, text(v.isoTimestamp())],
    ['v=25', { v: 25 }, v.fallback(v.number(), 10)],
    ['v=big', { v: 10 }, v.fallback(v.number(), 10)],
    ['v=', { v: 10 }, v.fallback(v.number(), 10)],
    ['v=', { v: 10 }, v.nullable(v.number(), 10)],
    ['v=', { v: undefined }, v.undefinedable(v.number())],
    ['v=1&v=&v=3', { v: [1, undefined, 3] }, v.array(v.optional(v.number()))],
    ['v=10', { v: 10n }, v.literal(10n)],
    ['v.a=1&v.b=on', { v: { a: 1, b: true } }, v.required(v.partial(v.object({ a: v.number(), b: v.boolean() })))],
    ['v.a=1', { v: { a: [1] } }, v.nonNullish(v.nullish(v.required(v.object({ a: v.optional(v.array(v.number())) }))))],
    ['v=', errors(REQUIRED), v.nonOptional(v.optional(v.number()))],
    ['v=', errors(REQUIRED), v.nonNullable(v.nullable(v.date()))],
    ['v=', errors('Needed'), v.pipe(v.optional(v.string()), v.check(Boolean, 'Needed'))],
    [
      'v=',
      { v: 9 },
      v.pipe(
        v.optional(v.number()),
        v.transform((given) => given ?? 9),
      ),
    ],
    [
      'v.by=firm&v.vat=DE1',
      { v: { by: 'firm', vat: 'DE1' } },
      v.lazy((input) => v.object({ by: v.string(), ...(input?.by && { vat: v.string() }) })),
    ],
    ['v=2', { v: 2n }, v.picklist([1n, 2n])],
    ['v.a=1&v.b=', { v: { a: 1 } }, v.record(v.picklist(['a', 'b']), v.number())],
    ['v=007', { v: '007' }, v.union([v.string(), v.number()])],
    ['v.a=1&v.b=2', { v: { a: 1, b: '2' } }, v.looseObject({ a: v.number() })],
    ['v=x', errors('How many?'), v.number('How many?')],
    ['v=', errors('Needed'), v.pipe(v.string('Needed'), v.includes('@', 'No address'))],
    ['v=abc', errors('Use exactly 2 characters'), text(v.length(2))],
    ['v=abc', errors('Start with “x”'), text(v.startsWith('x'))],
    ['v=2020-01-01', errors('Enter 2026-01-01 or later'), v.pipe(v.date(), v.minValue(new Date('2026-01-01')))],
    [[['v', file('a', 9)]], errors('Choose a file of at most 5 bytes'), v.pipe(v.file(), v.maxSize(5))],
    [
      [['v', file('a', 9)]],
      errors('Choose a file of this type: image/png'),
      v.pipe(v.instance(File), v.mimeType(['image/png'])),
    ],
  ])('%j gives %o', async (entries, wanted, schema) => {
    expect(await verdict(valibot({ v: schema }), entries)).toEqual(wanted)
  })

  test('an async check runs once, and default messages are translated', async () => {
    const seen = []
    const name = v.pipeAsync(
      v.string(),
      v.checkAsync(async (value) => !seen.push(value), 'Taken'),
    )
    const schema = toStandardJsonSchema(v.objectAsync({ name, code: text(v.minLength(3)) }))
    expect(await verdict(schema, 'name=ann&code=x', { messages: de })).toEqual(
      errors({ name: 'Taken', code: expect.stringMatching(/mindestens 3 Zeichen/) }),
    )
    expect(seen).toEqual(['ann'])
  })

  test('a message that quotes a secret gives way, and one that only resembles it does not', async () => {
    const quoting = text(
      v.toUpperCase(),
      v.email(({ received }) => `Nicht ${received}`),
    )
    const schema = valibot({ password: quoting, name: quoting, pin: text(v.minLength(8, 'Too short')) })
    expect(await verdict(schema, 'password=hunter2&name=ann&pin=short')).toEqual(
      errors({ password: expect.stringMatching(/^Enter an e-mail/), name: 'Nicht "ANN"', pin: 'Too short' }),
    )
  })

  test('rules have the author’s messages, and end at a rewrite', () => {
    const name = text(v.minLength(2, 'Longer'), v.toLowerCase(), v.regex(/^[a-z]+$/), v.metadata({ label: 'Name' }))
    expect(rulesOf(valibot({ name })).name).toEqual({
      kind: 'text',
      required: true,
      min: 2,
      messages: { min: 'Longer', required: 'Longer' },
      label: 'Name',
      meta: { label: 'Name' },
    })
  })
})

describe.each([type, type2])('ArkType %#', (ark) => {
  test('a value keeps only the keys of its own branch of a union', async () => {
    const tagged = ark({ kind: "'public'", name: 'string' }).or({ kind: "'private'", name: 'string', email: 'string' })
    const untagged = ark({ invite: 'string', role: 'string' }).or({ name: 'string' })
    const ann = { name: 'Ann', email: 'ann@example.com', role: 'admin' }
    expect(await parseValue(tagged, { ...ann, kind: 'public' })).toEqual({ data: { kind: 'public', name: 'Ann' } })
    expect((await parseValue(tagged, { ...ann, kind: 'private' })).data.email).toBe(ann.email)
    expect(await parseValue(untagged, ann)).toEqual({ data: { name: 'Ann' } })
  })

  test.each([
    ['v=2026-03-04', { v: '2026-03-04' }, 'string.date.iso'],
    ['v=12', { v: 12 }, 'string.numeric.parse'],
    ['v=', { v: undefined }, 'string | undefined'],
    ['v.x1=2&v.admin=3', { v: { x1: 2 } }, { '[/^x/]': 'number' }],
    ['v=x', errors('Must be a full name'), ark('string > 2').describe('a full name')],
    ['v=x', errors('Must be even'), ark('string').narrow((_, ctx) => ctx.mustBe('even'))],
    ['v=x', errors('Enter a web address, such as https://example.com'), 'string.url'],
    ['v=x', errors('This is not in the expected format'), 'string.uuid'],
  ])('%j gives %o', async (entries, wanted, schema) => {
    expect(await verdict(ark({ v: schema }), entries)).toEqual(wanted)
  })

  test('a UUID is described as one text', () => {
    expect(rulesOf(ark({ id: 'string.uuid' })).id).toMatchObject({ kind: 'text', format: 'uuid' })
  })

  test('a refusal that is sent to another field does not print the object', async () => {
    const passwords = ark({ password: 'string', again: 'string' })
    const schema = passwords.narrow((_, ctx) => ctx.reject({ expected: 'the same', path: ['again'] }))
    expect(await verdict(schema, 'password=hunter2&again=x')).toEqual(errors({ again: 'Must be the same' }))
  })
})

describe.each([
  [
    'zod 3',
    z3.object({
      name: z3.string().min(2),
      note: z3.string().optional(),
      rows: z3.array(z3.object({ n: z3.coerce.number() })),
    }),
  ],
  [
    'bare Valibot',
    v.object({
      name: text(v.minLength(2)),
      note: v.optional(v.string()),
      rows: v.array(v.object({ n: text(v.toNumber()) })),
    }),
  ],
])('%s, with no JSON Schema', (_, schema) => {
  test('gets the nested text, with a blank left out', async () => {
    expect(await verdict(schema, 'name=Ann&note=+&rows[0].n=1&admin=1')).toStrictEqual({
      name: 'Ann',
      rows: [{ n: 1 }],
    })
  })

  test('has our messages, and gives back the text but for secrets', async () => {
    const { fieldErrors, values } = await send(schema, 'name=&rows[0].n=x&password=hunter2')
    expect(fieldErrors).toEqual({ name: [REQUIRED], 'rows[0].n': [NUMBER] })
    expect(values).toEqual({ name: '', rows: [{ n: 'x' }] })
  })

  test('takes a plain object, and nothing at all', async () => {
    expect(await verdict(schema, { name: 'Ann', note: '', rows: [] })).toStrictEqual({ name: 'Ann', rows: [] })
    expect(await verdict(schema, '')).toEqual(errors({ name: REQUIRED, rows: REQUIRED }))
  })

  test('closes the gaps between rows', async () => {
    expect((await verdict(schema, 'name=Ann&rows[5].n=2&rows[0].n=1')).rows).toEqual([{ n: 1 }, { n: 2 }])
    expect(await verdict(schema, 'name=A&rows[0].n=1&rows[5].n=x')).toEqual(
      errors({ name: 'Use at least 2 characters', 'rows[5].n': NUMBER }),
    )
  })
})

test('zod 3 runs an async callback once, keeps the author’s messages and quotes no secret', async () => {
  const seen = []
  const schema = z3.object({
    name: z3.string().refine(async (name) => !seen.push(name), 'Invalid name'),
    city: z3.string({ required_error: 'Your city?' }),
    pin: z3.enum(['1234']),
  })
  expect(await verdict(schema, 'name=ann&pin=9876')).toEqual(
    errors({ name: 'Invalid name', city: 'Your city?', pin: 'Choose one of the options' }),
  )
  expect(seen).toEqual(['ann'])
})

describe('any other Standard JSON Schema', () => {
  const made = (document, validate = (value) => ({ value }), target = 'draft-2020-12') => ({
    '~standard': {
      version: 1,
      vendor: 'other',
      validate,
      jsonSchema: {
        input(options) {
          if (options.target !== target) throw new Error('No such target')
          return { type: 'object', ...document }
        },
      },
    },
  })

  test('gets what its JSON Schema says', async () => {
    const properties = {
      n: { type: ['integer', 'null'] },
      day: { type: 'string', format: 'date' },
      pair: { type: 'array', items: [{ $ref: '#/definitions/on' }, { type: 'number' }] },
      extra: { type: 'object', additionalProperties: true },
    }
    const schema = made(
      { properties, required: ['n'], definitions: { on: { type: 'boolean' } } },
      undefined,
      'draft-07',
    )
    expect(await verdict(schema, 'n=&day=4.3.2026&pair[0]=on&pair[1]=2&extra.a=1&admin=1')).toEqual({
      n: null,
      day: '2026-03-04',
      pair: [true, 2],
      extra: { a: '1' },
    })
  })

  test('has its messages placed by any kind of path, unless they quote a secret', async () => {
    const properties = { password: { type: 'string' }, rows: { type: 'array', items: { type: 'string' } } }
    const schema = made({ properties }, async (data) => ({
      issues: [
        { message: 'No path' },
        { message: 'Second', path: [{ key: 'rows' }, '1'] },
        { message: `Got ${JSON.stringify(data).toUpperCase()}`, path: ['rows', 0] },
      ],
    }))
    expect(await verdict(schema, 'password=a"hunter2&rows[3]=a&rows[7]=b')).toEqual(
      errors({ '': 'No path', 'rows[7]': 'Second', 'rows[3]': 'This value is not valid' }),
    )
  })

  test('fails even where it names no issue', async () => {
    const action = withForm(
      made({}, () => ({ issues: [] })),
      () => 'saved',
    )
    expect((await action(form(''))).formErrors).toEqual(['This value is not valid'])
  })
})

test.each([
  [() => z.object({ age: z3.number() }), /"age" of a zod 4 object .* one of zod 3/],
  [() => z.object({ age: v.number() }), /"age" of a zod 4 object .* one of Valibot/],
  [() => z.object({ ages: z.array(v.number()) }), /one of Valibot/],
  [() => z.object({ pin: secret(v.string()) }), /secret needs a zod 4 schema, and was given one of Valibot/],
])('libraries do not mix (%#)', (make, message) => {
  expect(() => withForm(make(), () => {})).toThrow(message)
})

describe.each([
  ['ArkType 3', type],
  ['ArkType 2', type2],
])('%s', (_, type) => {
  test.each([
    ['v.ab=x', { ab: 'x' }, 'Record<string > 0, string>'],
    ['v.a.b=x', { a: { b: 'x' } }, 'object'],
    ['v[0].a=x', [{ a: 'x' }], 'object[]'],
    ['v=12.5', 12.5, 'string | number'],
    ['v=01234', '01234', 'string | number'],
    ['v=%2B49 170 123', '+49 170 123', 'string | number'],
    ['v=007', '007', 'string | bigint'],
    ['v=1,5', 1.5, 'string.email | number'],
  ])('loses nothing of %s', async (entries, value, definition) => {
    expect(await verdict(type({ v: definition }), entries)).toEqual({ v: value })
  })
})
