import { describe, expect, test } from 'vitest'
import { errors, field, file, flavours, REQUIRED, typed } from '../forms.fixture.js'

const BLANKS = ['', ' ', '\t\r\n', '\u00a0', '\u3000 ']

describe.each(flavours)('blank and absent, %s', (_, z) => {
  const kinds = [
    ['string', z.string(), 'x'],
    ['email', z.email(), 'a@example.com'],
    ['number', z.number(), 5],
    ['int', z.int(), 5],
    ['bigint', z.bigint(), 5n],
    ['date', z.date(), new Date(5)],
    ['iso.date', z.iso.date(), '2026-03-04'],
    ['iso.time', z.iso.time(), '10:30'],
    ['coerce.string', z.coerce.string(), 'x'],
    ['coerce.number', z.coerce.number(), 5],
    ['coerce.bigint', z.coerce.bigint(), 5n],
    ['coerce.date', z.coerce.date(), new Date(5)],
    ['templateLiteral', z.templateLiteral([z.number(), 'px']), '5px'],
    ['transform', z.pipe(z.string(), z.transform(Number)), 5],
    ['preprocess', z.pipe(z.transform(Number), z.number()), 5],
    ['lazy', z.lazy(() => z.number()), 5],
    ['union', z.union([z.number(), z.email()]), 5],
    ['intersection', z.intersection(z.string(), z.email()), 'a@example.com'],
    ['custom', z.custom((value) => typeof value === 'string'), 'x'],
    ['enum', z.enum(['a', 'b']), 'b', 'Choose an option'],
    ['file', z.file(), file('a', 1), 'Choose a file'],
    ['instanceof(File)', z.instanceof(File), file('a', 1), 'Choose a file'],
  ]

  describe.each(kinds)('%s', (_, schema, fallback, required = REQUIRED) => {
    test.each([
      ['required', schema, errors(required), errors(required)],
      ['nonoptional', z.nonoptional(z.optional(schema)), errors(required), errors(required)],
      ['default', z._default(schema, fallback), fallback, fallback],
      ['optional default', z.optional(z._default(schema, fallback)), fallback, fallback],
      ['nullable default', z._default(z.nullable(schema), fallback), fallback, fallback],
      ['optional', z.optional(schema), undefined, undefined],
      ['nullable', z.nullable(schema), null, null],
      ['nullish', z.nullish(schema), null, undefined],
      ['nullable optional', z.nullable(z.optional(schema)), null, undefined],
      ['or null', z.union([schema, z.null()]), null, null],
      ["or ''", z.union([schema, z.literal('')]), '', ''],
      ['catch', z.catch(schema, fallback), fallback, fallback],
    ])('%s', async (_, wrapped, blank, absent) => {
      for (const text of BLANKS) expect(await typed(wrapped, text)).toEqual(blank)
      expect(await field(wrapped, '')).toEqual(absent)
    })
  })

  test.each([
    ['min', z.string().check(z.minLength(1, 'Mine'))],
    ['min after trim and max', z.string().check(z.trim(), z.maxLength(9, 'Long'), z.minLength(2, 'Mine'))],
    ['length', z.string().check(z.length(4, 'Mine'))],
    ['regex', z.string().check(z.regex(/^\d+$/, 'Mine'))],
    ['refine', z.string().check(z.refine((text) => text.length > 0, 'Mine'))],
    ['format', z.email('Mine')],
    ['type', z.number('Mine')],
    ['bound', z.number().check(z.gte(1, 'Mine'))],
    ['function', z.string({ error: ({ input }) => (input === undefined ? 'Mine' : 'Other') })],
    ['enum', z.enum(['a', 'b'], 'Mine')],
    ['literal', z.literal(true, 'Mine')],
    ['file', z.file('Mine')],
    ['instanceof', z.instanceof(File, { error: 'Mine' })],
    ['list', z.array(z.string()).check(z.minLength(1, 'Mine'))],
    ['pipe', z.pipe(z.string(), z.string().check(z.minLength(1, 'Mine')))],
    ['before a transform', z.pipe(z.string().check(z.minLength(1, 'Mine')), z.transform(Number))],
    ['union', z.union([z.number(), z.email()], 'Mine')],
    ['box', z.boolean().check(z.refine((ticked) => ticked, 'Mine'))],
  ])("the author's message on a %s", async (_, schema) => {
    for (const given of ['', 'v=', 'v=+']) expect(await field(schema, given)).toEqual(errors('Mine'))
  })

  test.each([
    ['max', z.string().check(z.maxLength(9, 'Too long'))],
    ['regex', z.string().check(z.regex(/^\d*$/, 'Digits only'))],
    ['refine', z.string().check(z.refine((text) => text !== 'admin', 'Reserved'))],
    ['min with no message', z.string().check(z.minLength(3))],
  ])('a %s that says nothing about a blank leaves the default', async (_, schema) => {
    expect(await field(schema, 'v=')).toEqual(errors(REQUIRED))
  })

  const pair = z.object({ a: z.string(), b: z.number() })
  test.each([
    ['a box', z.boolean(), false, false],
    ['a coerced box', z.coerce.boolean(), false, false],
    ['a box ticked at first', z._default(z.boolean(), true), false, false],
    ['a box with a prefault', z.prefault(z.boolean(), true), false, false],
    ['an optional box', z.optional(z.boolean()), undefined, undefined],
    ['a nullable box', z.nullable(z.boolean()), null, null],
    ['a nullish box', z.nullish(z.boolean()), null, undefined],
    ['a stringbool', z.stringbool(), false, false],
    ['a stringbool with its own words', z.stringbool({ truthy: ['ja'], falsy: ['nein'] }), false, false],
    ['an optional stringbool', z.optional(z.stringbool()), undefined, undefined],
    ['a box to tick', z.literal(true), errors('Tick this box to continue'), errors('Tick this box to continue')],
    ['a list', z.array(z.number()), [], []],
    ['a set', z.set(z.number()), new Set(), new Set()],
    ['an optional list', z.optional(z.array(z.number())), [], undefined],
    ['a nullable list', z.nullable(z.array(z.number())), [], null],
    ['a list with a default', z._default(z.array(z.number()), [1]), [], [1]],
    ['a record', z.record(z.string(), z.number()), {}, {}],
    ['a map', z.map(z.string(), z.number()), new Map(), new Map()],
    ['a prefault', z.prefault(z.string().check(z.trim()), ' x '), 'x', 'x'],
    ["an enum with ''", z.enum(['', 'a']), '', ''],
  ])('%s', async (_, schema, blank, absent) => {
    for (const text of BLANKS) expect(await typed(schema, text)).toEqual(blank)
    expect(await field(schema, '')).toEqual(absent)
  })

  test.each([
    [z.optional(pair), '', undefined],
    [z.optional(pair), 'v.a=+&v.b=', undefined],
    [z.optional(pair), 'v.a=&v.b=&v.unknown=x', undefined],
    [z.optional(pair), 'v.a=x&v.b=', errors({ 'v.b': REQUIRED })],
    [z.optional(pair), 'v.a=&v.b=0', errors({ 'v.a': REQUIRED })],
    [z.nullable(pair), 'v.a=&v.b=', null],
    [z.nullish(pair), 'v.a=&v.b=', null],
    [z.nullish(pair), '', undefined],
    [z._default(pair, { a: 'x', b: 1 }), 'v.a=&v.b=', { a: 'x', b: 1 }],
    [z.optional(z.object({ pair, tags: z.array(z.string()) })), 'v.pair.a=&v.tags=', undefined],
    [z.optional(z.object({ f: z.file() })), [['v.f', file('', 0)]], undefined],
    [z.optional(z.tuple([z.number(), z.number()])), 'v[0]=&v[1]=', undefined],
    [pair, '', errors({ 'v.a': REQUIRED, 'v.b': REQUIRED })],
    [pair, 'v=', errors({ 'v.a': REQUIRED, 'v.b': REQUIRED })],
    [z.object({ pair }), '', errors({ 'v.pair.a': REQUIRED, 'v.pair.b': REQUIRED })],
    [z.array(pair), 'v[0].a=&v[0].b=', errors({ 'v[0].a': REQUIRED, 'v[0].b': REQUIRED })],
    [z.object({ box: z.boolean(), note: z.optional(z.string()) }), '', { box: false }],
  ])('an object (%#)', async (schema, given, wanted) => {
    expect(await field(schema, given)).toEqual(wanted)
  })

  test.each([
    [z._default(z.number(), 5), '0', 0],
    [z.nullable(z.bigint()), '0', 0n],
    [z._default(z.string(), 'x'), '0', '0'],
    [z.optional(z.boolean()), 'false', false],
    [z._default(z.literal([0, 1]), 1), '0', 0],
    [z.nullable(z.string()), 'null', 'null'],
    [z.optional(z.string()), 'undefined', 'undefined'],
  ])('zero and false are never blank (%#)', async (schema, text, wanted) => {
    expect(await typed(schema, text)).toBe(wanted)
  })

  test.each(['', 'blob', 'undefined'])('an untouched file input named "%s" is absent', async (name) => {
    const untouched = file(name, 0)
    expect(await typed(z.file(), untouched)).toEqual(errors('Choose a file'))
    expect(await typed(z.nullish(z.file()), untouched)).toBeUndefined()
    expect(await typed(z.optional(z.instanceof(File)), untouched)).toBeUndefined()
    expect(await typed(z.nullish(z.union([z.file(), z.url()])), untouched)).toBeUndefined()
    expect(await typed(z.array(z.file()), untouched)).toEqual([])
    expect(await typed(z.optional(z.array(z.file())), untouched)).toBeUndefined()
  })
})
