/** fast-check generators of schemas with callbacks, each with a generator of input that it may accept or refuse. */
import fc from 'fast-check'
import { isPlainObject } from '../../core/index.js'

/** In a form this is sent as a blank, which a reader makes `undefined` of. */
const BLANK = undefined

function made(label, schema, input) {
  return { label, schema, input, [fc.toStringMethod]: () => label }
}

/** Data as text, in which `undefined` under a key or at the end of a tuple is the same as nothing. */
export function spell(data) {
  const trim = (rows) => rows.slice(0, rows.findLastIndex((row) => row !== undefined) + 1)
  const sort = (object) => Object.fromEntries(Object.entries(object).sort(([a], [b]) => a.localeCompare(b)))
  return JSON.stringify(data, (_, each) => (Array.isArray(each) ? trim(each) : isPlainObject(each) ? sort(each) : each))
}

// The same answer for equal data, and `false` for about one value in four.
function isLucky(value) {
  const text = spell(value) ?? ''
  return [...text].reduce((sum, character) => sum + character.charCodeAt(0), 0) % 4 !== 0
}

/**
 * Gives `{ schema, input }` for an object schema. Each input is one that a form can spell, so bare zod is the judge of
 * it. Every callback hands what it is shown to `see`.
 */
export function judgedSchemas(z, see) {
  const error = (issue) => void see(issue.input)
  function seen(value) {
    see(value)
    return value
  }
  const judge = (value) => isLucky(seen(value))
  const word = fc.constantFrom('a', 'bb', 'ccc', 'dddd')
  const number = fc.constantFrom(-1, 0, 1.5, 2, 7, 'word')
  const Short = z.core.$constructor('ZodShort', (inst, def) => {
    z.string()._zod.constr.init(inst, def)
    const { parse } = inst._zod
    inst._zod.parse = (payload, context) => {
      see(payload.value)
      if (payload.value?.length > 3) payload.issues.push({ code: 'custom', input: payload.value })
      return parse(payload, context)
    }
  })

  const leaf = fc.constantFrom(
    made('string', z.string({ error }), word),
    made('string(2, 3)', z.string().check(z.trim(), z.minLength(2, { error }), z.maxLength(3)), word),
    made('short', new Short({ type: 'string' }), word),
    made('number', z.number({ error }), number),
    made('int', z.int().check(z.gte(0, { when: ({ value }) => typeof seen(value) === 'number' })), number),
    made('date', z.date(), fc.constantFrom(new Date(0), 'word')),
    made('enum', z.enum(['a', 'bb'], { error }), word),
    made('literals', z.union([z.literal('a', { error }), z.literal(2)]), fc.constantFrom('a', 2, 'ccc')),
    made('custom', z.custom(judge, { error }), word),
    made('number|enum', z.union([z.number().check(z.gt(0)), z.enum(['a', 'bb'])], { error }), fc.oneof(number, word)),
  )

  const WRAPPERS = {
    refine: (schema) => schema.check(z.refine(judge, { error })),
    asyncRefine: (schema) => schema.check(z.refine(async (value) => judge(value))),
    always: (schema) => schema.check(z.refine(judge, { when: ({ value }) => [seen(value)] })),
    check: (schema) =>
      schema.check(z.refine(() => true, { when: ({ issues }) => see(issues.map(({ input }) => input)) })),
    transform: (schema) =>
      z.pipe(
        schema,
        z.transform((value) => [seen(value)]),
      ),
    catch: (schema) =>
      z.catch(schema, ({ value, issues }) => seen([value, issues.map(({ input }) => input)]) && 'caught'),
    readonly: (schema) => z.readonly(schema),
    lazy: (schema) => z.lazy(() => schema),
  }
  const wrap = (inner) =>
    fc
      .tuple(inner, fc.constantFrom(...Object.keys(WRAPPERS)))
      .map(([{ label, schema, input }, name]) => made(`${name}(${label})`, WRAPPERS[name](schema), input))

  const skippable = fc
    .oneof(leaf, wrap(leaf))
    .chain(({ label, schema, input }) =>
      fc.constantFrom(
        made(`optional(${label})`, z.optional(schema), fc.oneof(input, fc.constant(BLANK))),
        made(`nullable(${label})`, z.nullable(schema), fc.option(input, { freq: 2 })),
        made(`default(${label})`, z._default(schema, 'default'), fc.oneof(input, fc.constant(BLANK))),
      ),
    )
  const box = fc.constant(made('boolean', z.boolean(), fc.boolean()))

  function objectOf(shape, kind = 'object') {
    const part = (name) => Object.fromEntries(Object.entries(shape).map(([key, field]) => [key, field[name]]))
    const label = Object.entries(shape).map(([key, field]) => `${key}: ${field.label}`)
    return made(
      `${kind}(${label.join(', ')})`,
      z[kind](part('schema')),
      fc.record(part('input'), { noNullPrototype: true }),
    )
  }
  const tagged = (tag, shape) => objectOf({ ...shape, tag: made(tag, z.literal(tag), fc.constant(tag)) })
  const few = (input) => fc.array(input, { minLength: 1, maxLength: 3 })

  return fc.letrec((tie) => ({
    field: fc.oneof(tie('value'), tie('value'), skippable, wrap(skippable), box),
    shape: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('field'), { minKeys: 1 }),
    object: fc
      .tuple(tie('shape'), fc.constantFrom('object', 'strictObject', 'looseObject'))
      .map((all) => objectOf(...all)),
    value: fc.oneof({ maxDepth: 2 }, leaf, wrap(tie('value')), tie('object'), tie('container'), tie('combined')),
    container: fc
      .tuple(tie('value'), fc.oneof(skippable, wrap(skippable)))
      .chain(([{ label, schema, input }, last]) =>
        fc.constantFrom(
          made(`array(${label})`, z.array(schema), few(input)),
          made(`array(${label}).max(2)`, z.array(schema).check(z.maxLength(2, { error })), few(input)),
          made(`tuple(${label}, ${last.label})`, z.tuple([schema, last.schema]), fc.tuple(input, last.input)),
          made(
            `record(${last.label})`,
            z.record(z.string(), last.schema),
            few(fc.tuple(word, last.input)).map(Object.fromEntries),
          ),
        ),
      ),
    combined: fc.tuple(tie('shape'), tie('shape'), leaf).chain(([first, second, other]) => {
      const [x, y] = [tagged('x', first), tagged('y', second)]
      const either = fc.oneof(x.input, y.input)
      const plain = objectOf({ p: other, q: other })
      const more = objectOf({ more: other })
      const merged = (left, right) => fc.tuple(left.input, right.input).map((sides) => Object.assign({}, ...sides))
      const both = (left, label, right, input = left.input) =>
        made(`${left.label} & ${label}`, z.intersection(left.schema, right), input)
      return fc.constantFrom(
        made(`${x.label} | ${y.label}`, z.union([x.schema, y.schema]), either),
        made(`variant(${x.label}, ${y.label})`, z.discriminatedUnion('tag', [x.schema, y.schema], { error }), either),
        both(x, more.label, more.schema, merged(x, more)),
        both(plain, 'refined loose', z.looseObject({}).check(z.refine(({ p }) => judge(p)))),
        both(plain, 'record', z.record(z.string(), z.unknown().check(z.refine(judge)))),
        both(plain, 'unknown key', z.object({ p: z.unknown().check(z.refine(judge)) })),
      )
    }),
  })).object
}

/** The entries that a form would send for an input. */
export function entriesOf(input, name = '') {
  if (input === null || input === BLANK) return [[name, '']]
  if (input instanceof Date) return [[name, input.toISOString()]]
  if (typeof input !== 'object') return [[name, String(input)]]
  const nameOf = (key) => (Array.isArray(input) ? `${name}[${key}]` : name ? `${name}.${key}` : key)
  return Object.entries(input).flatMap(([key, child]) => entriesOf(child, nameOf(key)))
}
