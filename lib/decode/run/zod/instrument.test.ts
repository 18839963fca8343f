import { describe, expect, test, vi } from 'vitest'
import { FormError } from '../../../core/form-error.js'
import { errors, field, flavours, send, typed, verdict } from '../../forms.fixture.js'

const UNREADABLE = 'This value could not be read'

describe.each(flavours)('callbacks, %s', (_, z) => {
  const o = z.object
  const long = z.string().check(z.minLength(5))

  describe.each([
    ['sync', (callback) => callback],
    ['async', (callback) => async (value) => callback(value)],
  ])('%s', (_, timed) => {
    const parsers = [
      ['transform', (callback) => z.pipe(z.string(), z.transform(timed(callback)))],
      ['preprocess', (callback) => z.pipe(z.transform(timed(callback)), z.string())],
      ['codec', (callback) => z.codec(z.string(), z.string(), { decode: timed(callback), encode: String })],
    ]

    describe.each([
      ...parsers,
      ['refine', (callback) => z.string().check(z.refine(timed(callback)))],
      ['custom', (callback) => z.custom(timed(callback))],
    ])('a %s runs once', (_, make) => {
      test.each([
        ['alone', (a) => o({ a }), 'v.a=x'],
        ['beside an invalid field', (a) => o({ a, b: long }), 'v.a=x&v.b=y'],
        ['in a row', (a) => z.array(o({ a, b: long })), 'v[4].a=x&v[4].b=y'],
        ['in a set', (a) => z.set(a), 'v=x'],
        ['under a catch', (a) => z.catch(o({ a, b: long }), null), 'v.a=x&v.b=y'],
        ['in a branch that wins', (a) => z.union([z.number(), a]), 'v=x'],
        ['in a branch that comes closest', (a) => z.union([o({ a, b: z.number() }), z.number()]), 'v.a=x&v.b=y'],
        ['in two branches', (a) => z.union([o({ a, b: long }), o({ a, b: z.string() })]), 'v.a=x&v.b=y'],
        ['in two branches that fail', (a) => z.union([o({ a, b: long }), o({ a, b: z.email() })]), 'v.a=x&v.b=y'],
        ['wrapped in one branch', (a) => z.union([o({ a, b: long }), o({ a: z.optional(a) })]), 'v.a=x&v.b=y'],
        ['piped in two branches', (a) => z.union([z.pipe(a, long), z.pipe(a, z.string())]), 'v=x'],
        ['in the rows of two branches', (a) => z.union([z.array(a).check(z.minLength(2)), z.array(a)]), 'v=x'],
        ['in nested unions', (a) => z.union([z.union([o({ a, b: long }), z.null()]), o({ a })]), 'v.a=x&v.b=y'],
        ['on two sides', (a) => z.intersection(o({ a, b: long }), o({ a })), 'v.a=x&v.b=y'],
        ['in a variant', (a) => z.discriminatedUnion('k', [o({ k: z.literal(1), a, b: long })]), 'v.k=1&v.a=x&v.b=y'],
      ])('%s', async (_, around, given) => {
        const callback = vi.fn((text) => text)
        const schema = o({ v: around(make(callback)) })
        // Often enough for anything that can be compiled to be.
        for (let call = 1; call <= 20; call++) {
          await send(schema, given)
          expect(callback.mock.calls.map(([text]) => text)).toEqual(Array(call).fill('x'))
        }
      })
    })

    test('a check of an object that two branches share runs once for each row', async () => {
      const check = vi.fn(() => true)
      const rows = z.array(o({ day: z.date(), n: z.union([z.number(), z.email()]) }).check(z.refine(timed(check))))
      const schema = z.union([o({ rows, b: long }), o({ rows: z.optional(rows), b: z.string() })])
      const given = 'v.b=y&v.rows[0].day=2026-03-04&v.rows[0].n=1&v.rows[1].day=2026-03-04&v.rows[1].n=2'
      expect((await field(schema, given)).rows.map(({ n }) => n)).toEqual([1, 2])
      expect(check).toHaveBeenCalledTimes(2)
    })

    test('equal texts in two rows of a union are two values', async () => {
      let count = 0
      const id = z.pipe(z.string(), z.transform(timed(() => ++count)))
      expect(await field(z.union([z.array(id).check(z.minLength(3)), z.array(id)]), 'v=x&v=x')).toEqual([1, 2])
    })

    describe.each(parsers)('a %s', (_, make) => {
      const throwing = (thrown) =>
        make(() => {
          throw thrown
        })

      test('gives its value', async () => {
        expect(
          await typed(
            make((text) => `${text}!`),
            '1,5',
          ),
        ).toBe('1,5!')
      })

      test.each([new SyntaxError('at /srv/app.js'), new TypeError('no'), 'text', undefined])(
        'that throws %s gives a general error on its field',
        async (thrown) => {
          expect(await field(z.array(o({ a: throwing(thrown), b: long })), 'v[3].a=x&v[3].b=y')).toEqual(
            errors({ 'v[3].a': UNREADABLE, 'v[3].b': 'Use at least 5 characters' }),
          )
        },
      )

      test("keeps a FormError's own message", async () => {
        expect(await typed(throwing(new FormError('Mine')), 'x')).toEqual(errors('Mine'))
        expect(await typed(throwing(new FormError({ other: 'Mine' })), 'x')).toEqual(errors({ other: 'Mine' }))
      })

      test('that throws lets a catch or another branch take over', async () => {
        expect(await typed(z.catch(throwing(new Error()), 'caught'), 'x')).toBe('caught')
        expect(await typed(z.union([throwing(new Error()), z.string()]), 'x')).toBe('x')
      })

      test('that throws stops the checks behind it', async () => {
        const check = vi.fn()
        expect(await typed(throwing(new Error()).check(z.refine(check)), 'x')).toEqual(errors(UNREADABLE))
        expect(check).not.toHaveBeenCalled()
      })
    })

    test('a throw in a refinement is unexpected', async () => {
      const schema = z.string().check(z.refine(timed(() => Promise.prototype.missing())))
      await expect(typed(schema, 'x')).rejects.toThrow(TypeError)
    })
  })

  test("a throw in a key's parser is an error on that key", async () => {
    const key = z.pipe(
      z.string(),
      z.transform((text) => new URL(text).href),
    )
    expect(await field(z.record(key, z.string()), 'v.x=1')).toEqual(errors({ 'v.x': 'This name is not allowed' }))
  })

  test("the author's schema is unchanged", async () => {
    const parse = (text) => JSON.parse(text)
    const row = o({ n: z.number(), on: z.boolean() })
    const parts = { rows: z.array(row), json: z.pipe(z.string(), z.transform(parse)), either: z.union([row, z.date()]) }
    const schema = o(parts)
    const valid = { rows: [{ n: 1, on: true }], json: '1', either: new Date(0) }
    const internals = () =>
      [schema, row, ...Object.values(parts)].flatMap(({ _zod }) => [_zod.run, _zod.parse, ...Object.values(_zod.def)])
    schema.parse(valid)
    const before = internals()
    for (let call = 0; call < 40; call++) await verdict(schema, `rows[0].n=1&json=${call % 2 || '{'}&either.n=1`)
    for (const [index, part] of internals().entries()) expect(part).toBe(before[index])
    expect(schema.safeParse({ ...valid, rows: [{ n: '1', on: 'on' }] }).error.issues).toHaveLength(2)
    expect(() => schema.parse({ ...valid, json: '{' })).toThrow(SyntaxError)
  })
})
