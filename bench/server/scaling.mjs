import assert from 'node:assert/strict'
import { parseForm } from 'withform'
import * as z from 'zod'
import { median, medianRatio, race, rounded } from '../measure.mjs'
import { floor } from './contenders.mjs'
import { invoice, received, rowEntries } from './forms.mjs'
import { peakOf } from './memory.mjs'

/** How many times the time and the memory of 1,000 rows it takes to read 10,000, and the same for the floor's time. */
export async function scaling() {
  const results = []
  for (const input of ['valid', 'invalid', 'reversed']) {
    const calls = {}
    for (const rows of [1000, 10_000]) {
      const form = invoice(rows)
      const formData = await received(rowEntries(form, input))
      calls[rows] = () => parseForm(form.schema, formData)
      const bare = floor(form, input === 'invalid' ? form.spoiled : form.data)
      calls[`floor ${rows}`] = () => bare(formData)
      assert.equal((await calls[rows]()).status, input === 'invalid' ? 'error' : 'success')
    }
    const times = await race(calls, { roundMicros: 60_000 })
    const memory = peakOf('withform', 10_000, input) / peakOf('withform', 1000, input)
    const growth = (large, small) => rounded(medianRatio(times[large], times[small]))
    results.push({
      input,
      time: growth(10_000, 1000),
      floor: growth('floor 10000', 'floor 1000'),
      memory: rounded(memory),
    })
  }
  console.table(results)
  return results
}

/** How long it takes to refuse input past each limit, and how large the answer is. */
export async function refusals() {
  const schema = z.object({ rows: z.array(z.object({ n: z.number() })), n: z.number(), free: z.unknown() })
  const many = (count, entry) => Array.from({ length: count }, (_, index) => entry(index))
  const pastLimits = {
    entries: many(200_000, (index) => [`free.k${index}`, '1']),
    rows: many(99_000, (index) => [`rows[${index}].n`, '1']),
    depth: [[`free${'.a'.repeat(400)}`, '1']],
    nameLength: [['a'.repeat(1_000_000), '1']],
    numberLength: [['n', '1'.repeat(1_000_000)]],
  }
  const results = []
  for (const [limit, entries] of Object.entries(pastLimits)) {
    const formData = await received(entries)
    const refuse = () => parseForm(schema, formData)
    const result = await refuse()
    assert.match(result.formErrors[0], /the limit is/)
    const times = await race({ refuse }, { rounds: 9 })
    results.push({ limit, millis: rounded(median(times.refuse) / 1000), resultBytes: JSON.stringify(result).length })
  }
  console.table(results)
  return results
}
