import { Validator } from '@cfworker/json-schema'
import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { jsonSchema, withRoute } from '../index.js'
import { ask } from '../request.fixture.js'

const routeFor = (json) => withRoute({ json }, ({ json }) => json)
const int = { type: 'integer' }
const INTEGER = 'Enter a whole number, such as 12'
const REQUIRED = 'This field is required'
const INVALID = 'This value is not valid'
const CHOICE = 'Choose one of the options'
const UNKNOWN = 'This field is not expected'
const tagged = (kind, rest) => ({ properties: { kind: { const: kind }, ...rest }, required: ['kind'] })
const conditional = JSON.parse('{ "if": { "minimum": 10 }, "then": { "multipleOf": 10 }, "else": { "minimum": 5 } }')

// A schema, data that passes, data that fails, and the name and message of its one error.
const keywords = [
  [int, 1, 1.5, '', INTEGER],
  [int, 1, '1', '', INTEGER],
  [{ type: ['string', 'null'] }, null, 1, '', 'Enter text here'],
  [{ type: 'boolean' }, false, 'true', '', 'Answer yes or no'],
  [{ type: 'array' }, [], {}, '', INVALID],
  [{ type: 'object' }, {}, [], '', INVALID],
  [{ enum: [{ a: 1 }, 2] }, { a: 1 }, { a: 2 }, '', CHOICE],
  [{ enum: ['a', 'bb'], minLength: 2 }, 'bb', 'a', '', 'Use at least 2 characters'],
  [{ const: null }, null, 0, '', CHOICE],
  [{ minLength: 2 }, 'ab', '😀', '', 'Use at least 2 characters'],
  [{ maxLength: 1 }, '😀', 'ab', '', 'Use at most 1 character'],
  [{ pattern: '^\\p{L}+$' }, 'é', '1', '', 'This is not in the expected format'],
  [{ minimum: 1 }, 1, 0, '', 'Enter 1 or more'],
  [{ maximum: 1 }, 1, 2, '', 'Enter 1 or less'],
  [{ exclusiveMinimum: 1 }, 2, 1, '', 'Enter more than 1'],
  [{ exclusiveMaximum: 1 }, 0, 1, '', 'Enter less than 1'],
  [{ multipleOf: 0.01 }, 19.99, 0.011, '', 'Enter a multiple of 0.01'],
  [{ items: int }, [1], [1, 'x'], '[1]', INTEGER],
  [{ prefixItems: [int] }, [1, 'x'], ['x'], '[0]', INTEGER],
  [{ prefixItems: [int, int], items: false }, [1], [1, 2, 3], '[2]', UNKNOWN],
  [{ minItems: 1 }, [1], [], '', 'Give at least 1 item'],
  [{ maxItems: 1 }, [1], [1, 2], '', 'Give at most 1 item'],
  [
    { uniqueItems: true },
    [1, '1'],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
    '',
    'Give each item only once',
  ],
  [{ not: { uniqueItems: true } }, [1, 1], [1, 2], '', INVALID],
  [{ contains: int }, ['x', 1], ['x'], '', 'Include 1 or more items of the required kind'],
  [{ contains: int, minContains: 2 }, [1, 2], [1, 'x'], '', 'Include 2 or more items of the required kind'],
  [{ contains: int, maxContains: 1 }, [1], [1, 2], '', 'Include no more than 1 of the limited kind of item'],
  [{ properties: { 'a/b~%': int } }, {}, { 'a/b~%': 'x' }, 'a/b~%', INTEGER],
  [{ properties: { contains: int, $ref: int } }, {}, { contains: 'x' }, 'contains', INTEGER],
  [{ properties: { toString: int } }, {}, { toString: 'x' }, 'toString', INTEGER],
  [{ required: ['toString'] }, { toString: 1 }, {}, 'toString', REQUIRED],
  [{ patternProperties: { '^n': int } }, { x: 'a\r\nb' }, { n1: 'x' }, 'n1', INTEGER],
  [{ patternProperties: { '^s': true }, additionalProperties: int }, { s: 'x' }, { n: 'x' }, 'n', INTEGER],
  [{ properties: { a: true }, additionalProperties: false }, { a: 1 }, { b: 1 }, 'b', UNKNOWN],
  [{ propertyNames: { maxLength: 1 } }, { a: 1 }, { ab: 1 }, 'ab', 'This name is not allowed'],
  [{ minProperties: 1 }, { a: 1 }, {}, '', 'Give at least 1 item'],
  [{ maxProperties: 0 }, {}, { a: 1 }, '', 'Give at most 0 items'],
  [{ dependentRequired: { a: ['b'] } }, { b: 1 }, { a: 1 }, 'b', REQUIRED],
  [{ dependentSchemas: { a: { required: ['b'] } } }, {}, { a: 1 }, 'b', REQUIRED],
  [{ allOf: [int, { minimum: 1 }] }, 1, 0, '', 'Enter 1 or more'],
  [{ anyOf: [int, { type: 'null' }] }, null, 'x', '', INVALID],
  [{ anyOf: [{ ...int, minimum: 1 }, { type: 'null' }] }, 1, 0, '', 'Enter 1 or more'],
  [{ oneOf: [int, { minimum: 1 }] }, 0, 1, '', 'Fill in only one of the alternatives'],
  [{ oneOf: [tagged('a', { n: int }), tagged('b')] }, { kind: 'b', n: 'x' }, { kind: 'a', n: 'x' }, 'n', INTEGER],
  [{ not: int }, 'x', 1, '', INVALID],
  [conditional, 20, 11, '', 'Enter a multiple of 10'],
  [conditional, 5, 4, '', 'Enter 5 or more'],
  [{ $ref: '#/$defs/n', minimum: 1, $defs: { n: int } }, 1, 0, '', 'Enter 1 or more'],
  [{ $id: 'https://example.com/n', $ref: '#/definitions/a%20b', definitions: { 'a b': int } }, 1, 'x', '', INTEGER],
  [
    { properties: { n: int, next: { $ref: '#' } } },
    { next: {} },
    { next: { next: { n: 'x' } } },
    'next.next.n',
    INTEGER,
  ],
  [{ $ref: '#n', $defs: { n: { ...int, $anchor: 'n' } } }, 1, 'x', '', INTEGER],
  [{ items: { $id: 'a', $ref: '#/$defs/n', $defs: { n: int } }, $defs: { n: false } }, [1], ['x'], '[0]', INTEGER],
  [{ $id: 'https://example.com/a/b', $ref: 'n', $defs: { n: { ...int, $id: '/a/n' } } }, 1, 'x', '', INTEGER],
  [{ allOf: [{ properties: { a: int } }], unevaluatedProperties: false }, { a: 1 }, { a: 1, b: 1 }, 'b', UNKNOWN],
  [{ allOf: [{ properties: { a: int } }], unevaluatedProperties: false }, {}, { a: 'x' }, 'a', INTEGER],
  [
    { oneOf: [tagged('a', { n: int }), tagged('b')], unevaluatedProperties: false },
    { kind: 'a', n: 1 },
    { kind: 'b', n: 1 },
    'n',
    UNKNOWN,
  ],
  [{ prefixItems: [true], contains: int, unevaluatedItems: false }, ['x', 1], ['x', 1, 'y'], '[2]', UNKNOWN],
]
const isSelfContained = ([schema]) => !JSON.stringify(schema).includes('"#') && !schema.$id

test.each(keywords)('enforces %j', async (schema, good, bad, name, message) => {
  const route = routeFor(schema)
  const { status, body } = await ask(route, { json: good })
  expect([status, body]).toEqual([200, good])
  expect((await ask(route, { json: bad })).body.errors).toEqual({ json: { [name]: [message] } })
})

test.each([
  ['date', '2024-02-29', '2026-02-29'],
  ['time', '10:00:00Z', '25:00:00Z'],
  ['date-time', '2026-03-24T10:00:00+01:00', '2026-03-24'],
  ['duration', 'P1D', '1D'],
  ['email', 'a@example.com', 'a@'],
  ['hostname', 'example.com', 'a b'],
  ['ipv4', '192.0.2.1', '192.0.2.256'],
  ['ipv6', '2001:db8::1', ':::'],
  ['uuid', '123e4567-e89b-12d3-a456-426614174000', '123'],
  ['regex', 'a+', '('],
  ['uri', 'https://example.com', '/a'],
  ['uri-reference', '/a', 'a b'],
  ['uri-template', '/{a}', '/{a'],
  ['json-pointer', '/a', 'a'],
  ['relative-json-pointer', '0/a', '/a'],
])('enforces the format %s', async (format, good, bad) => {
  const route = routeFor({ type: 'string', format })
  expect([(await ask(route, { json: good })).status, (await ask(route, { json: bad })).status]).toEqual([200, 400])
})

test.each([
  ['int32', 2 ** 31 - 1, 2 ** 31],
  ['int64', 2 ** 40, 0.5],
  ['float', 1.5, 1e39],
])('enforces OpenAPI’s format %s', async (format, good, bad) => {
  const route = routeFor({ type: 'number', format })
  expect([(await ask(route, { json: good })).status, (await ask(route, { json: bad })).status]).toEqual([200, 400])
})

test('the decoder changes neither the data nor the validator’s verdict', async () => {
  const keys = fc.constantFrom('a', 'b', 'n', 'kind', 'next', '0', 'a.b', '')
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(null, true, 0, 1, 20, 1.5, '', ' ', '1', 'a', 'b', 'a\r\n'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(keys, tie('value'), { maxKeys: 3, noNullPrototype: true }),
    ),
  }))
  for (const [schema] of keywords) {
    const [route, validator] = [routeFor(schema), new Validator(structuredClone(schema), '2020-12')]
    for (const json of fc.sample(value, { seed: 7, numRuns: 40 })) {
      const { status, body } = await ask(route, { json })
      expect([schema, json, status]).toEqual([schema, json, validator.validate(json).valid ? 200 : 400])
      if (status === 200) expect(body).toEqual(json)
    }
  }
})

describe('at start-up', () => {
  afterEach(() => vi.restoreAllMocks())

  function warningsOf(schema) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    routeFor(schema)
    return warn.mock.calls.flat()
  }

  test.each([
    [{ type: 'int' }, 'not "int"'],
    [{ minimum: '1' }, 'must be a number'],
    [{ exclusiveMinimum: true }, 'must be a number'],
    [{ required: true }, 'a list of names'],
    [{ pattern: '(' }, 'regular expression'],
    [{ items: [int] }, 'use prefixItems'],
    [{ $ref: 'https://example.com/a.json' }, 'a pointer into this schema'],
    [{ $ref: '#/$defs/gone' }, 'no schema at #/$defs/gone'],
    [{ $ref: '#gone' }, 'no schema at #gone'],
    [{ anyOf: [{ $ref: '#' }] }, 'without end'],
    [{ $defs: { a: { not: { $ref: '#/$defs/b' } }, b: { $ref: '#/$defs/a' } } }, 'without end'],
    [{ properties: { a: z.string() } }, 'zod schema cannot stand inside'],
  ])('a schema that is not valid is refused: %#', (schema, message) => {
    expect(() => routeFor(schema)).toThrow(message)
  })

  test.each([
    [{ minLenght: 1 }, '"minLenght" at #'],
    [{ properties: { a: { items: { nullable: true } } } }, '"nullable" at #/properties/a/items'],
    [{ $defs: { unused: { contentEncoding: 'base64' } } }, '"contentEncoding" at #/$defs/unused'],
    [{ $dynamicRef: '#a' }, '"$dynamicRef"'],
    [{ $schema: 'https://example.com/dialect' }, '"$schema"'],
    [{ format: 'phone' }, 'not "phone"'],
    [{ type: 'integer', format: 'date' }, 'only to the type string'],
    [{ type: 'string', minimum: 1 }, 'only to the type number'],
    [{ else: int }, 'needs if'],
    [{ maxContains: 1 }, 'needs contains'],
  ])('a keyword that checks nothing is named in a warning: %#', (schema, message) => {
    expect(warningsOf(schema)).toEqual([expect.stringContaining(message)])
  })

  test('keywords that are enforced, and notes, get no warning', () => {
    const notes = { title: 'A', example: { nullable: true }, 'x-internal': true, discriminator: {} }
    expect(warningsOf({ ...notes, allOf: keywords.filter(isSelfContained).map(([schema]) => schema) })).toEqual([])
  })

  test('the keywords beside one that is left out still hold, and a $ref may lead under it', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const route = routeFor({ items: { $ref: '#/components/schemas/N' }, components: { schemas: { N: int } } })
    expect((await ask(route, { json: [1, 'x'] })).body.errors.json).toEqual({ '[1]': [INTEGER] })
    expect(warn).toHaveBeenCalledOnce()
  })
})

test('a default is filled in through $ref and allOf, and not from an alternative', async () => {
  const route = routeFor({
    properties: { own: { default: 1 }, rows: { items: { $ref: '#/$defs/row' } } },
    allOf: [{ properties: { own: { default: 2 }, shared: { $ref: '#/$defs/list' } } }],
    anyOf: [{ properties: { maybe: { default: 3 } } }],
    $defs: { row: { properties: { n: { default: 0 } } }, list: { default: [] } },
  })
  const { body } = await ask(route, { json: { rows: [{}, { n: 5 }] } })
  expect(body).toEqual({ own: 1, shared: [], rows: [{ n: 0 }, { n: 5 }] })
})

// Were each alternative to judge the whole depth anew, these would take 2 ** 30 steps.
test.each([
  ['oneOf', 'a', 200],
  ['oneOf', 'c', 400],
  ['allOf', 'c', 400],
])('a schema that contains itself twice under %s judges the tag %s deep down', async (keyword, kind, status) => {
  const route = routeFor({ [keyword]: ['a', 'b'].map((tag) => tagged(tag, { next: { $ref: '#' } })) })
  let json = { kind }
  for (let depth = 0; depth < 30; depth++) json = { kind: 'a', next: json }
  expect((await ask(route, { json })).status).toBe(status)
})

describe('text sources', () => {
  const schema = {
    type: 'object',
    properties: {
      Page: { $ref: '#/$defs/page' },
      open: { type: 'boolean' },
      zip: { type: 'string' },
      ids: { type: 'array', items: int },
      limit: { anyOf: [{ const: 'all' }, int] },
      sort: { enum: ['asc', 'desc'], default: 'asc' },
    },
    required: ['Page'],
    additionalProperties: false,
    $defs: { page: { ...int, minimum: 1 } },
  }
  const query = 'Page=2&open=false&zip=007&ids=1&limit=5'
  const entries = Object.fromEntries(new URLSearchParams(query))

  test.each([
    ['query', { url: `/?${query}` }],
    ['params', { params: entries }],
    ['headers', { headers: { ...entries, accept: '*/*' } }],
    ['cookies', { headers: { cookie: `${query.replaceAll('&', '; ')}; other=1` } }],
    ['form', { body: new URLSearchParams(query) }],
  ])('%s is decoded by the declared types', async (source, parts) => {
    const { body } = await ask(
      withRoute({ [source]: schema }, (input) => input[source]),
      parts,
    )
    expect(body).toEqual({ Page: 2, open: false, zip: '007', ids: [1], limit: 5, sort: 'asc' })
  })

  test('a whole number with three decimals is not taken for a small one', async () => {
    const { body } = await ask(
      withRoute({ query: schema }, () => {}),
      { url: '/?Page=25.000' },
    )
    expect(body.errors.query.Page).toEqual([expect.stringContaining('could mean two things')])
  })

  test('text that cannot be read hides no other error', async () => {
    const { body } = await ask(
      withRoute({ query: schema }, () => {}),
      { url: '/?open=maybe&ids=1&ids=1.5&limit=all&other=1' },
    )
    expect(body.errors.query).toEqual({
      Page: [REQUIRED],
      open: ['Answer yes or no'],
      'ids[1]': [INTEGER],
      other: [UNKNOWN],
    })
  })
})

test('custom checks and transforms stack on it, and see only valid data', async () => {
  const seen = []
  const route = routeFor(
    jsonSchema({ type: 'object', properties: { n: int }, required: ['n'] })
      .refine(async ({ n }) => seen.push(n) && n % 2 === 0, { path: ['n'], message: 'Odd' })
      .transform(({ n }) => n / 2),
  )
  expect((await ask(route, { json: { n: 4 } })).body).toBe(2)
  expect((await ask(route, { json: { n: 3 } })).body.errors.json).toEqual({ n: ['Odd'] })
  expect((await ask(route, { json: {} })).body.errors.json).toEqual({ n: [REQUIRED] })
  expect(seen).toEqual([4, 3])
})

test('it can be one field of a zod object', async () => {
  const route = withRoute({ query: z.object({ n: jsonSchema({ ...int, minimum: 1 }) }) }, ({ query }) => query)
  expect((await ask(route, { url: '/?n=1' })).body).toEqual({ n: 1 })
  expect((await ask(route)).body.errors.query).toEqual({ n: [REQUIRED] })
})

test.each([
  ['a number too large to hold', int, '1e999', 400],
  ['half a character in a name', { additionalProperties: int }, '{"\\ud800": 1}', 400],
  ['no body', {}, '', 400],
  [
    'a long list without repeats',
    { uniqueItems: true },
    JSON.stringify(Array.from({ length: 20_000 }, (_, n) => ({ n }))),
    200,
  ],
  [
    'a long list with a late repeat',
    { uniqueItems: true },
    JSON.stringify(Array.from({ length: 20_000 }, (_, n) => ({ n: Math.min(n, 19_998) }))),
    400,
  ],
  [
    'a flood of errors',
    { properties: { a: { items: { required: [...'abcdefghijkl'] } } } },
    JSON.stringify({ a: Array(20_000).fill({}) }),
    400,
  ],
])('copes with %s', async (_, schema, body, status) => {
  expect((await ask(routeFor(schema), { body, type: 'application/json' })).status).toBe(status)
})
