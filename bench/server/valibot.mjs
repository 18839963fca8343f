import assert from 'node:assert/strict'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { decode } from 'decode-formdata'
import * as v from 'valibot'
import { median, medianRatio, race, rounded } from '../measure.mjs'
import { contenders } from './contenders.mjs'
import { entriesOf, invoice, received, signUp } from './forms.mjs'

const text = (...checks) => v.pipe(v.string(), ...checks)
const whole = (min) => v.pipe(v.number(), v.integer(), v.minValue(min))
const row = v.object({
  sku: text(v.minLength(3)),
  title: text(v.maxLength(80)),
  qty: whole(1),
  price: v.pipe(v.number(), v.minValue(0)),
  taxed: v.boolean(),
})

const WORK = {
  '3 fields': [signUp, v.object({ name: text(v.minLength(2)), email: text(v.email()), age: whole(18) })],
  '1,000 rows': [() => invoice(1000), v.object({ items: v.array(row) })],
}

/** Microseconds from FormData to the result with a Valibot schema, beside decode-formdata with the same schema. */
export async function valibot() {
  const results = []
  for (const [work, [makeForm, schema]] of Object.entries(WORK)) {
    const form = makeForm()
    for (const input of ['valid', 'invalid']) {
      results.push({ work, input, ...(await compare(form, schema, input === 'valid' ? form.data : form.spoiled)) })
    }
  }
  console.table(results)
  return results
}

async function compare({ decodeInfo }, schema, data) {
  const parse = contenders.withform({ schema: toStandardJsonSchema(schema) })
  const [ours, theirs] = await Promise.all([received(entriesOf(data)), received(entriesOf(data))])
  const calls = {
    withform: () => parse(ours),
    'decode-formdata': async () => {
      const { output, issues } = v.safeParse(schema, decode(theirs, decodeInfo))
      return issues ? { errors: v.flatten(issues).nested, values: Object.fromEntries(theirs) } : { data: output }
    },
  }
  const { output, issues = [] } = v.safeParse(schema, data)
  for (const [name, call] of Object.entries(calls)) {
    const { data: parsed, errors = {} } = await call()
    assert.deepEqual(parsed, issues.length ? undefined : output, `${name} gives other data than Valibot`)
    assert.equal(Object.keys(errors).length, issues.length, `${name} finds other mistakes than Valibot`)
  }
  const times = await race(calls)
  const micros = Object.fromEntries(Object.entries(times).map(([name, each]) => [name, rounded(median(each))]))
  return { lead: rounded(medianRatio(times['decode-formdata'], times.withform)), ...micros }
}
