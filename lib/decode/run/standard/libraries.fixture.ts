/** The same schemas in each library that has a JSON Schema, for `describe.each`. */
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { scope as scope3, type as type3 } from 'arktype'
import { scope as scope2, type as type2 } from 'arktype-2'
import * as v from 'valibot'

const tree = v.object({ n: v.number(), kids: v.array(v.lazy(() => tree)) })

const valibot = {
  form: (fields) => toStandardJsonSchema(v.object(fields)),
  root: toStandardJsonSchema,
  object: v.object,
  strict: v.strictObject,
  list: v.array,
  tuple: v.tuple,
  record: (value) => v.record(v.string(), value),
  union: (...options) => v.union(options),
  tagged: (key, ...options) => v.variant(key, options),
  both: (...sides) => v.intersect(sides),
  optional: v.optional,
  withDefault: v.optional,
  nullable: v.nullable,
  nullish: v.nullish,
  oneOf: (...values) => v.union(values.map((value) => v.literal(value))),
  atLeast: (schema, min, message) => v.pipe(schema, v.minLength(min, message)),
  check: (schema, test, message) => v.pipe(schema, v.check(test, message)),
  transform: (schema, change) => v.pipe(schema, v.transform(change)),
  text: v.string(),
  named: (message) => v.string(message),
  number: v.number(),
  age: v.pipe(v.number(), v.integer(), v.minValue(18), v.ltValue(130)),
  bigint: v.bigint(),
  boolean: v.boolean(),
  date: v.date(),
  file: v.file(),
  email: v.pipe(v.string(), v.email()),
  zip: v.pipe(v.string(), v.regex(/^\d{5}$/)),
  anyCase: v.pipe(v.string(), v.regex(/^[a-z]+$/i)),
  json: (content) => v.pipe(v.string(), v.parseJson(), content),
  set: v.set(v.number()),
  tree,
}

function arkType(type, scope) {
  return {
    form: type,
    root: (schema) => schema,
    object: type,
    strict: (fields) => type({ '+': 'reject', ...fields }),
    list: (item) => item.array(),
    tuple: type,
    record: (value) => type({ '[string]': value }),
    union: (...options) => type.or(...options),
    tagged: (_, ...options) => type.or(...options),
    both: (one, other) => one.and(other),
    optional: (schema) => [schema, '?'],
    withDefault: (schema, value) => [schema, '=', () => value],
    nullable: (schema) => schema.or('null'),
    nullish: (schema) => [schema.or('null'), '?'],
    oneOf: (...values) => type.enumerated(...values),
    atLeast: (schema, min, message) =>
      message ? schema.atLeastLength(min).configure({ message }) : schema.atLeastLength(min),
    check: (schema, test, message) =>
      schema.narrow((value, ctx) => test(value) || (message ? ctx.reject({ message }) : false)),
    transform: (schema, change) => schema.pipe(change),
    text: type('string'),
    named: (message) => type('string').configure({ message }),
    number: type('number'),
    age: type('18 <= number.integer < 130'),
    bigint: type('bigint'),
    boolean: type('boolean'),
    date: type('Date'),
    file: type('File'),
    email: type('string.email'),
    zip: type(/^\d{5}$/),
    anyCase: type(/^[a-z]+$/i),
    json: (content) => type('string.json.parse').to(content),
    set: type('Set'),
    tree: scope({ tree: { n: 'number', kids: 'tree[]' } }).export().tree,
  }
}

export const libraries = [
  ['Valibot', valibot],
  ['ArkType 2', arkType(type2, scope2)],
  ['ArkType 3', arkType(type3, scope3)],
]
