/** A program that parses the named input, past a limit or just under them all, and prints the gist of its result. */
import * as z from 'zod'
import { json } from '../../fields/json.js'
import { parseForm } from '../../server/parse-form.js'

const o = z.object
const keys = (count) => Array.from({ length: count }, (_, index) => `f${index}`)
const wide = (count, field) => o(Object.fromEntries(keys(count).map((key) => [key, field])))
const rowsOf = (row) => o({ rows: z.array(row) })
const cell = (index) => `rows[${Math.floor(index / 5)}].f${index % 5}`
const deep = (index) => `v.k${index}${'.a'.repeat(30)}`
const free = o({ v: z.unknown() })
const slow = z.number().refine(async () => true)
const picky = keys(8).reduce((schema, key) => schema.includes(key), z.string())
const tree = o({
  n: z.number(),
  get k() {
    return z.array(tree)
  },
})
const branch = (least) => o({ next: z.lazy(() => chain).optional(), n: z.number().refine((n) => n > least) })
const chain = z.union([branch(1), branch(2), branch(3)])
const texts = [z.date(), z.iso.datetime(), z.iso.time(), z.boolean(), z.enum(['a', 'b']), z.literal([1, 2])]

/** Each is a schema, a count of entries, and the name and value of each. */
const INPUTS = {
  'past entries': [free, 500_000, (index) => `v.k${index}`],
  'past entries, by levels': [free, 100_000, deep],
  'past entries, by fields not sent': [rowsOf(wide(200, z.number())), 20_000, (index) => `rows[${index}].f0`],
  'past entries, by rows only declared': [
    free,
    1,
    () => '$withform.page',
    () => JSON.stringify({ lists: keys(1000).map((key) => [key, 20_000]) }),
  ],
  'past rows': [rowsOf(wide(5, z.number())), 100_000, (index) => `rows[${index}].f0`],
  'past depth': [free, 1000, () => `v${'[0]'.repeat(300)}`],
  'past name length': [free, 1, () => 'v.'.repeat(5e6)],
  'past number length': [o({ v: z.bigint() }), 1, () => 'v', () => '9'.repeat(1e7)],

  'full rows': [rowsOf(wide(5, z.number())), 100_000, cell],
  'full rows in reverse': [rowsOf(wide(5, z.number())), 100_000, (index) => cell(99_999 - index)],
  'every field wrong': [rowsOf(wide(5, z.date())), 100_000, cell],
  'every field wrong, async': [rowsOf(wide(5, slow.min(2))), 100_000, cell],
  'many checks fail on each': [o({ v: z.record(z.string(), picky) }), 100_000, (index) => `v.k${index}`],
  'many fields missing in each row': [rowsOf(wide(45, z.number())), 20_000, (index) => `rows[${index}].f0`],
  'wrong keys': [z.strictObject({}), 100_000, (index) => `k${index}`],
  'long names with many errors': [
    o({ v: z.record(z.string(), wide(100, z.number())) }),
    2000,
    (index) => `v.${'ü東'.repeat(490)}${index}.f0`,
  ],
  'deep names': [free, 6500, deep],
  'deep names, z.json()': [o({ v: z.json() }), 6500, deep],
  'wide z.json()': [o({ v: z.json() }), 100_000, (index) => `v.k${index}.a`],
  'deep tree, all wrong': [
    tree,
    95_000,
    (index) => `${'k[0].'.repeat(13)}k[${index % 5}].k[${Math.floor(index / 5)}].n`,
    () => 'x',
  ],
  'unions of many objects': [
    rowsOf(z.union(keys(20).map((key) => wide(5, z.number()).extend({ [key]: z.number() })))),
    100_000,
    cell,
  ],
  'nested unions with callbacks': [chain, 31, (index) => `${'next.'.repeat(index)}n`],
  'JSON text, all wrong': [
    o({ v: json(z.array(wide(50, z.number()))) }),
    1,
    () => 'v',
    () => `[${'{},'.repeat(19_999)}{}]`,
  ],
  'long texts': [o({ v: z.tuple(texts) }), 6, () => 'v', () => `1${' '.repeat(1e6)}${'1,'.repeat(1e6)}`],
}

const [schema, count, nameAt, valueAt = () => '1'] = INPUTS[process.argv[2]]
const formData = new FormData()
for (let index = 0; index < count; index++) formData.append(nameAt(index), valueAt(index))
parseForm(schema, formData).then((result) => {
  const { status, formErrors = [], fieldErrors = {} } = result
  const bytes = JSON.stringify(result).length
  console.log(JSON.stringify({ status, formErrors, errors: Object.keys(fieldErrors).length, bytes }))
})
