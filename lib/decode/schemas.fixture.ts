/** fast-check generators of schemas, each with generators of data that it accepts. */
import fc from 'fast-check'

const text = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 6 }).filter((s) => s.trim() && !s.includes('\r'))
const date = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
const number = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
)
export const KEYS = ['a', 'b', 'rows', '0', '12', 'naïve', 'two words', 'length']
const key = fc.constantFrom(...KEYS)
const few = (data, minLength = 0) => fc.array(data, { minLength, maxLength: 3 })

function made(schema, data) {
  const print = () => sketch(schema)
  Object.defineProperty(schema, fc.toStringMethod, { value: print })
  return { schema, data, [fc.toStringMethod]: print }
}

/** A schema in a line, for a counterexample. */
function sketch({ _zod: { def } }) {
  const fields = Object.entries(def.shape ?? {}).map(([key, field]) => `${key}: ${sketch(field)}`)
  const parts = Object.values(def)
    .flat()
    .filter((part) => part?._zod?.def.type)
    .map(sketch)
  return `${def.format ?? def.type}(${[...fields, ...parts].join(', ')})`
}

/** Gives `{ schema, data }` for an object schema. `data` is an arbitrary, and the schema gives it back unchanged. */
export function objectSchemas(z) {
  const leaf = fc.constantFrom(
    made(z.string(), text),
    made(z.string().check(z.minLength(1), z.maxLength(200)), text),
    made(z.email(), fc.constantFrom('ann@example.com', 'b.c@example.org')),
    made(z.number(), number),
    made(z.int().check(z.gte(0)), fc.nat()),
    made(z.bigint(), fc.bigInt()),
    made(z.boolean(), fc.boolean()),
    made(z.date(), date),
    made(
      z.iso.date(),
      date.map((day) => day.toISOString().slice(0, 10)),
    ),
    made(
      z.iso.datetime(),
      date.map((day) => day.toISOString()),
    ),
    made(z.enum(['a', 'A', '1']), fc.constantFrom('a', 'A', '1')),
    made(z.literal([0, 2n, true]), fc.constantFrom(0, 2n, true)),
    made(z.union([z.number(), z.literal('all')]), fc.oneof(number, fc.constant('all'))),
  )
  const skippable = leaf.chain(({ schema, data }) =>
    fc.constantFrom(
      made(z.optional(schema), fc.option(data, { nil: undefined })),
      made(z.nullable(schema), fc.option(data)),
      made(z.nullish(schema), fc.oneof(data, fc.constantFrom(null, undefined))),
    ),
  )
  const objectOf = (shape, make = z.object) => {
    const part = (name) => Object.fromEntries(Object.entries(shape).map(([key, field]) => [key, field[name]]))
    return made(make(part('schema')), fc.record(part('data'), { noNullPrototype: true }))
  }
  const tagged = (tag, shape) => objectOf({ ...shape, tag: made(z.literal(tag), fc.constant(tag)) })

  return fc.letrec((tie) => ({
    shape: fc.dictionary(key, fc.oneof(tie('value'), tie('value'), skippable), { minKeys: 1, maxKeys: 4 }),
    object: fc.tuple(tie('shape'), fc.constantFrom(z.object, z.strictObject)).map((parts) => objectOf(...parts)),
    value: fc.oneof({ maxDepth: 3 }, leaf, tie('object'), tie('container'), tie('wrapped'), tie('either')),
    container: fc.tuple(tie('value'), leaf).chain(([{ schema, data }, other]) => {
      const pairs = few(fc.tuple(key, data))
      return fc.constantFrom(
        made(z.array(schema), few(data)),
        made(z.tuple([other.schema, schema]), fc.tuple(other.data, data)),
        made(
          z.set(other.schema),
          few(other.data).map((rows) => new Set(rows)),
        ),
        made(z.record(z.string(), other.schema), few(fc.tuple(key, other.data)).map(Object.fromEntries)),
        made(
          z.map(z.string(), z.tuple([other.schema, schema])),
          fc
            .tuple(other.data, pairs)
            .map(([first, all]) => new Map(all.map(([name, value]) => [name, [first, value]]))),
        ),
      )
    }),
    wrapped: tie('value').chain(({ schema, data }) =>
      fc.constantFrom(
        made(z.readonly(schema), data),
        made(
          z.lazy(() => schema),
          data,
        ),
        made(
          z.pipe(
            schema,
            z.transform((value) => value),
          ),
          data,
        ),
        made(schema.check(z.refine(async () => true)), data),
      ),
    ),
    either: fc.tuple(tie('shape'), tie('shape')).chain(([first, second]) => {
      const [a, b] = [tagged('x', first), tagged(2, second)]
      return fc.constantFrom(
        made(z.union([a.schema, b.schema]), fc.oneof(a.data, b.data)),
        made(z.discriminatedUnion('tag', [a.schema, b.schema]), fc.oneof(a.data, b.data)),
        made(
          z.intersection(a.schema, z.object({ more: z.number() })),
          a.data.map((data) => ({ ...data, more: 1 })),
        ),
      )
    }),
  })).object
}
