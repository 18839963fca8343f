import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { toFormData } from '../core/to-form-data.js'
import { describe as describeSchema } from '../server/describe.js'
import { file, flavours, send, verdict } from './forms.fixture.js'
import { KEYS, objectSchemas } from './schemas.fixture.js'

const SETTINGS = {
  endOnFailure: true,
  includeErrorInReport: true,
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 150),
}

const segment = fc.constantFrom(...KEYS, 'tag', '1', '900000000', '-1', '', '__proto__', 'constructor', 'toString')
const name = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(segment, fc.array(fc.tuple(segment, fc.boolean()), { maxLength: 4 })).map(spell) },
  fc.string({ unit: fc.constantFrom(...'a0.[]$ ') }),
)
const text = fc.oneof(fc.constantFrom('', ' ', '1', '2', 'x', 'on', '1,234', '2026-03-04', '1e400'), fc.string())
const entries = fc.array(
  fc.tuple(name, fc.oneof({ weight: 9, arbitrary: text }, fc.constantFrom(file('', 0), file('a', 1)))),
)
const anything = fc.anything({
  key: segment,
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  maxDepth: 3,
})

function spell([first, rest]) {
  return first + rest.map(([key, bracketed]) => (bracketed ? `[${key}]` : `.${key}`)).join('')
}

const prototypes = () => [Object, Array, Function, String, Map].map(({ prototype }) => Reflect.ownKeys(prototype))

function expectClean(value) {
  if (typeof value !== 'object' || value === null || value instanceof Date) return
  expect([Object, Array, Map, Set].some(({ prototype }) => prototype === Object.getPrototypeOf(value))).toBe(true)
  expect(Object.keys(value)).not.toContain('__proto__')
  for (const child of value.values instanceof Function ? value.values() : Object.values(value)) expectClean(child)
}

describe.each(flavours)('properties, %s', (_, z) => {
  const schemas = objectSchemas(z)
  const withData = schemas.chain(({ schema, data }) => fc.tuple(fc.constant(schema), data))

  test('data survives the trip through form entries', async () => {
    await fc.assert(
      fc.asyncProperty(withData, async ([schema, data]) => {
        expect(await verdict(schema, toFormData(data))).toEqual(data)
      }),
      SETTINGS,
    )
  })

  test('typed data passes as it is', async () => {
    await fc.assert(
      fc.asyncProperty(withData, async ([schema, data]) => {
        expect(await verdict(schema, data)).toEqual(data)
      }),
      SETTINGS,
    )
  })

  test('the values sent back give the same data when sent again', async () => {
    await fc.assert(
      fc.asyncProperty(withData, async ([schema, data]) => {
        const { values } = await send(schema.check(z.refine(() => false)), toFormData(data))
        expect(await verdict(schema, toFormData(values))).toEqual(data)
      }),
      SETTINGS,
    )
  })

  test('a description is plain JSON', () => {
    fc.assert(
      fc.property(schemas, ({ schema }) => {
        const rules = describeSchema(schema)
        expect(Object.keys(rules)).toEqual(Object.keys(schema._zod.def.shape))
        expect(JSON.parse(JSON.stringify(rules))).toStrictEqual(rules)
      }),
      SETTINGS,
    )
  })

  test('no names or values make it throw, touch a prototype or speak to developers', async () => {
    const before = prototypes()
    const input = fc.oneof(entries, fc.dictionary(name, anything))
    await fc.assert(
      fc.asyncProperty(schemas, fc.array(input, { minLength: 8, maxLength: 8 }), async ({ schema }, inputs) => {
        for (const given of inputs) {
          const result = await send(schema, given)
          expectClean(result)
          if (result.status === 'success') continue
          const messages = [...result.formErrors, ...Object.values(result.fieldErrors).flat()]
          expect(messages).not.toEqual([])
          expect(messages.join()).not.toMatch(/expected \w+, received|invalid input|undefined|NaN|\{\w+\}/i)
        }
      }),
      SETTINGS,
    )
    expect(prototypes()).toEqual(before)
  })

  test.each([
    ['loose', z.looseObject({})],
    ['json', z.record(z.string(), z.json())],
    ['records', z.record(z.string(), z.record(z.string(), z.any()))],
    [
      'preprocess',
      z.pipe(
        z.transform((value) => value),
        z.looseObject({ rows: z.array(z.looseObject({})) }),
      ),
    ],
  ])('nor where the schema takes any name: %s', async (_, schema) => {
    const before = prototypes()
    const texts = fc.array(fc.tuple(name, text))
    await fc.assert(
      fc.asyncProperty(texts, async (given) => expectClean(await send(schema, given))),
      SETTINGS,
    )
    expect(prototypes()).toEqual(before)
  })

  test('cold and warm agree with each other and with bare zod', async () => {
    const spoiled = fc.array(fc.tuple(fc.nat(), text), { maxLength: 2 })
    await fc.assert(
      fc.asyncProperty(withData, spoiled, async ([schema, data], changes) => {
        const given = [...toFormData(data)]
        for (const [position, value] of given.length ? changes : []) given[position % given.length][1] = value
        const cold = await send(schema, given)
        for (let call = 0; call < 20; call++) await send(schema, toFormData(data))
        expect(await send(schema, given)).toStrictEqual(cold)
        expect(await verdict(schema, data)).toEqual(await schema.parseAsync(data))
        if (cold.status === 'success') expect(await schema.parseAsync(cold.data)).toEqual(cold.data)
      }),
      SETTINGS,
    )
  })

  test('checks give the verdict of bare zod, cold and warm', async () => {
    const short = fc.string({ unit: fc.constantFrom(...'aB1 é😀'), minLength: 1, maxLength: 5 }).filter((s) => s.trim())
    const onText = [
      z.minLength(2),
      z.maxLength(3),
      z.length(2),
      z.regex(/^\w+$/g),
      z.trim(),
      z.toLowerCase(),
      z.lowercase(),
    ]
    const onNumber = [z.gt(0), z.lte(2), z.multipleOf(0.1), z.multipleOf(2)]
    const checked = (type, checks) => fc.shuffledSubarray(checks).map((some) => type.check(...some))
    const row = fc.record(
      { s: short, n: fc.integer({ min: -9, max: 50 }).map((n) => n / 10) },
      { noNullPrototype: true },
    )
    await fc.assert(
      fc.asyncProperty(
        checked(z.string(), onText),
        checked(z.number(), onNumber),
        fc.array(row, { minLength: 24, maxLength: 24 }),
        async (s, n, rows) => {
          const schema = z.object({ s, n, d: z._default(z.number(), 1), o: z.optional(z.string()) })
          for (const data of rows) {
            const bare = schema.safeParse(data)
            const result = await send(schema, toFormData(data))
            expect(result.data).toStrictEqual(bare.data)
            expect(Object.keys(result.fieldErrors ?? {})).toEqual([
              ...new Set(bare.error?.issues.map(({ path }) => path[0])),
            ])
          }
        },
      ),
      SETTINGS,
    )
  })
})
