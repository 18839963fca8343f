import { inspect } from 'node:util'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { isPlainObject } from '../../core/index.js'
import { describe as describeSchema } from '../../server/describe.js'
import { parseQuery } from '../../server/parse-query.js'
import { errors, field, file, flavours, form, NUMBER, REQUIRED, send, typed, verdict } from '../forms.fixture.js'
import { Submission } from '../submission.js'
import { entriesOf, judgedSchemas, spell } from './verdict.fixture.js'

const SETTINGS = { endOnFailure: true, seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 40) }

function isData(value) {
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).every(isData)
  if (value instanceof Map || value instanceof Set) return [...value].every(isData)
  return value instanceof Date || value instanceof Blob || (Object(value) !== value && typeof value !== 'symbol')
}

describe.each(flavours)("zod's verdict, %s", (_, z) => {
  const o = z.object
  const n = z.number()
  const text = z.string()
  const strangers = []
  const see = (value) => isData(value) || strangers.push(value)
  // Enough inputs for each schema to be compiled on the way.
  const cases = judgedSchemas(z, see).chain((made) =>
    fc.tuple(fc.constant(made), fc.array(made.input, { minLength: 20, maxLength: 20 })),
  )

  test('verdict and output are those of bare zod, in a form and in JSON', async () => {
    const counts = { true: 0, false: 0 }
    await fc.assert(
      fc.asyncProperty(cases, async ([{ schema }, inputs]) => {
        for (const input of inputs) {
          const { success, data } = await schema.safeParseAsync(input)
          counts[success]++
          const result = await send(schema, entriesOf(input))
          expect([input, result.status === 'success', spell(result.data)]).toEqual([input, success, spell(data)])

          const json = JSON.parse(JSON.stringify(input))
          if (JSON.stringify(json).includes('1970-')) continue
          const bare = await schema.safeParseAsync(json)
          const ours = await new Submission(json, { source: 'json' }).validate(schema, {})
          expect([json, !ours.errors, ours.data]).toEqual([json, bare.success, bare.data])
        }
      }),
      SETTINGS,
    )
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(SETTINGS.numRuns * 2)
  })

  test('whatever is sent, callbacks see only data', async () => {
    const junk = fc.constantFrom('', '1,234', 'x', file('a', 1), undefined)
    const changes = fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 4 })
    await fc.assert(
      fc.asyncProperty(cases, changes, fc.boolean(), async ([{ schema }, inputs], changed, masks) => {
        strangers.length = 0
        for (const input of inputs) {
          const entries = entriesOf(input)
          for (const [position, value] of changed) entries[position % entries.length][1] = value
          const submission = new Submission(form(entries.filter(([, value]) => value !== undefined)), {})
          if (masks) submission.mask('b')
          see((await submission.validate(schema, {})).data)
        }
        expect(strangers.slice(0, 1).map((stranger) => inspect(stranger, { depth: 1 }))).toEqual([])
      }),
      SETTINGS,
    )
  })

  const needed = (schema) => z.optional(schema).check(z.refine((value) => value !== undefined, 'Needed'))
  const optional = z.optional(text)
  test.each([
    ['a field', needed(text), 'v=', errors('Needed')],
    ['a row', z.array(o({ a: text, n: needed(n) })), 'v[2].a=x&v[2].n=', errors({ 'v[2].n': 'Needed' })],
    ['an object', needed(o({ n })), 'v.n=', errors('Needed')],
    ['the end of a tuple', z.tuple([n, needed(n)]), 'v[0]=1&v[1]=', errors({ 'v[1]': 'Needed' })],
    ["a record's value", z.record(text, needed(n)), 'v.a=', errors({ 'v.a': 'Needed' })],
    ['a pipe', z.pipe(optional, needed(text)), 'v=', errors('Needed')],
    ['a default in a record', z.record(text, z._default(n, 1)), 'v.a=&v.b=2', { a: 1, b: 2 }],
    [
      'a default for other keys',
      o({}).clone({ type: 'object', shape: {}, catchall: z._default(n, 1) }),
      'v.a=',
      { a: 1 },
    ],
  ])('a blank reaches the schema of %s', async (_, schema, entries, wanted) => {
    expect(await field(schema, entries)).toEqual(wanted)
  })

  test('a blank that nothing judges leaves no key', async () => {
    const schema = o({ a: optional, b: z.optional(text.check(z.refine(() => false))), c: z.record(text, optional) })
    expect(await verdict(schema, 'a=&b=&c.k=')).toStrictEqual({ c: {} })
  })

  test.each([[z.any()], [z.unknown()], [z.custom()]])('a schema of no type is absent to zod too (%#)', async (v) => {
    expect((await send(o({ v }), '')).status === 'success').toBe(o({ v }).safeParse({}).success)
    expect((await send(o({ v }), 'v=')).status).toBe('success')
  })

  const and = z.intersection
  const shouted = z.pipe(
    text,
    z.transform((word) => word.toUpperCase()),
  )
  const noAdmin = z.looseObject({}).check(z.refine(({ role }) => role !== 'admin', 'No'))
  test.each([
    [
      and(o({ a: text }), z.record(text, text.check(z.maxLength(1)))),
      'v.a=xy',
      errors({ 'v.a': 'Use at most 1 character' }),
    ],
    [and(o({ role: text }), noAdmin), 'v.role=admin', errors('No')],
    [and(and(noAdmin, o({ n })), o({ role: z.enum(['admin']) })), 'v.role=Admin&v.n=1', errors('No')],
    [and(z.union([noAdmin, z.null()]), o({ role: z.enum(['admin']) })), 'v.role=Admin', errors('No')],
    [and(o({ a: z.unknown() }), z.record(text, n)), 'v.a=7', { a: 7 }],
    [and(o({ a: o({ n: z.unknown() }) }), o({ a: o({ n }) })), 'v.a.n=7', { a: { n: 7 } }],
    [and(o({ a: n }), o({ a: text })), 'v.a=7', errors({ 'v.a': 'Enter text here' })],
    [and(o({ a: n }), z.looseObject({})), 'v.a=x', errors({ 'v.a': NUMBER })],
    [and(o({ a: shouted }), z.looseObject({})), 'v.a=x&v.b=007', { a: 'X', b: '007' }],
    [and(o({ a: optional }), z.record(text, text)), 'v.a=&v.b=x', { b: 'x' }],
    [and(text, z.iso.date()), 'v=4.3.2026', '2026-03-04'],
  ])('both sides of an intersection get the same values (%#)', async (schema, entries, wanted) => {
    expect(await field(schema, entries)).toEqual(wanted)
  })

  test.skipIf(!z.looseRecord)('a loose record reads only its own keys', async () => {
    const schema = z.looseRecord(text.check(z.regex(/^qty_/)), n)
    expect(await field(schema, 'v.qty_tea=2&v.zip=01234&v.note=')).toEqual({ qty_tea: 2, zip: '01234', note: '' })
    expect(await field(z.looseRecord(z.enum(['a']), n), 'v.a=2&v.b=x')).toEqual({ a: 2, b: 'x' })
  })

  test.each(['Even', 'ZodEven', '$ZodEven'])('a check of a class named %s holds on every call', async (name) => {
    const Even = z.core.$constructor(name, (inst, def) => {
      z.core.$ZodCheckGreaterThan.init(inst, def)
      inst._zod.check = ({ value, issues }) => void (value % 2 && issues.push({ code: 'custom', input: value }))
    })
    const schema = o({ v: n.check(new Even({ check: 'greater_than', value: 0 })) })
    for (let call = 0; call < 40; call++) expect((await send(schema, 'v=1')).status).toBe('error')
  })

  test('a set and a map are read as ever after input of another type', async () => {
    const schema = o({ set: z.set(n).check(z.minSize(1)), map: z.map(text, n).check(z.refine(() => true)) })
    await send(schema, { set: 5, map: 5 })
    expect(await verdict(schema, 'set=1&map.a=2')).toEqual({ set: new Set([1]), map: new Map([['a', 2]]) })
  })

  test("an author's overwrite runs once on each value", async () => {
    const seen = []
    const schema = o({ v: text.check(z.overwrite((word) => seen.push(word) && `${word}!`)), n })
    for (let call = 0; call < 40; call++) await send(schema, 'v=x')
    expect(seen.filter((word) => word === 'x')).toHaveLength(40)
  })

  test.each([
    [['0', 'n'], 'v[3].n'],
    [['1'], 'v[8]'],
  ])("an issue at %j, with a row's index as text, lands on %s", async (path, name) => {
    const schema = z.array(o({ n })).check(z.refine(() => false, { path, error: 'Twice' }))
    expect(await field(schema, 'v[3].n=1&v[8].n=1')).toEqual(errors({ [name]: 'Twice' }))
  })

  test.each([
    [z.string('Type').check(z.includes('@', 'Check')), 'Type'],
    [z.string('Type').check(z.minLength(1, 'Check')), 'Type'],
    [z.int('Type').check(z.gte(18, 'Check')), 'Type'],
    [z.string({ error: () => undefined }).check(z.minLength(1, 'Check')), 'Check'],
    [z.email('Format').check(z.minLength(1, 'Check')), 'Check'],
    [text.check(z.includes('@')), REQUIRED],
  ])("the type's own message wins for a blank (%#)", async (v, message) => {
    expect(await typed(v, '')).toEqual(errors(message))
    expect(describeSchema(o({ v })).v.messages?.required ?? REQUIRED).toBe(message)
  })

  const cents = z.pipe(
    n,
    z.transform((euros) => euros * 100),
  )
  const codec = z.codec(n, n, { decode: (euros) => euros * 100, encode: (sum) => sum / 100 })
  test.each([
    [z._default(cents, 5000), undefined],
    [
      z._default(
        z.pipe(
          z.transform((euros) => euros * 100),
          n,
        ),
        5000,
      ),
      undefined,
    ],
    [z._default(o({ max: cents }), { max: 5000 }), undefined],
    [z._default(z.array(cents), [5000]), undefined],
    [z._default(codec, 5000), '50'],
    [z.prefault(cents, 50), '50'],
    [z.pipe(z._default(n, 50), cents), '50'],
    [z._default(z.stringbool(), true), 'true'],
  ])('a default is shown only as text that gives it again (%#)', async (v, shown) => {
    const { data, defaults } = await parseQuery(o({ v }), {})
    expect(defaults.v).toEqual(shown)
    expect((await parseQuery(o({ v }), defaults)).data).toEqual(data)
  })
})
