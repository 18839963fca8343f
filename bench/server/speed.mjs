import assert from 'node:assert/strict'
import { toDotPath } from 'zod/v4/core'
import { median, medianRatio, race, rounded } from '../measure.mjs'
import { contenders, floor } from './contenders.mjs'
import { asyncSignUp, booking, entriesOf, invoice, profile, received, roster, signUp } from './forms.mjs'

const WORK = {
  '3 fields': signUp,
  '12 fields': profile,
  '10 mixed fields, a rule': booking,
  '200 mixed rows': () => roster(200),
  '200 mixed rows, a rule': () => roster(200, true),
  '100 rows': () => invoice(100),
  '1,000 rows': () => invoice(1000),
  '10,000 rows': () => invoice(10_000),
  '3 fields, async check': asyncSignUp,
}

/** Microseconds from FormData to the result, and how many times as long each peer takes as withform. */
export async function speed() {
  const results = []
  for (const [work, makeForm] of Object.entries(WORK)) {
    const form = makeForm()
    for (const input of ['valid', 'invalid']) {
      const result = { work, input, ...(await compare(form, input === 'valid' ? form.data : form.spoiled)) }
      const figures = Object.entries(result.micros).map(([name, micros]) => `${name} ${micros}`)
      console.log(`${work}, ${input}: ${result.lead}× ahead of ${result.fastestPeer}\n  µs: ${figures.join(', ')}`)
      results.push(result)
    }
  }
  return results
}

async function compare(form, data) {
  const entries = entriesOf(data)
  const formData = await received(entries)
  const expected = await form.schema.safeParseAsync(data)
  const calls = {}
  for (const [name, prepare] of Object.entries(contenders)) {
    const parse = prepare(form)
    // Its own copy: using a name as a key changes how V8 stores it, for whoever comes next.
    const own = await received(entries)
    calls[name] = () => parse(own)
    assertSame(await calls[name](), expected, name)
  }
  const bare = floor(form, data)
  const body = new URLSearchParams(entries).toString()
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  const times = await race(
    { ...calls, floor: () => bare(formData), 'formData()': () => new Response(body, { headers }).formData() },
    entries.length > 10_000 ? { rounds: 11, roundMicros: 100_000 } : { rounds: 15 },
  )
  // Once more, since a contender may take another path when it is warm.
  for (const [name, call] of Object.entries(calls)) assertSame(await call(), expected, name)

  const peers = Object.keys(calls).filter((name) => name !== 'withform')
  const ratios = Object.fromEntries(peers.map((name) => [name, rounded(medianRatio(times[name], times.withform))]))
  const [fastestPeer] = peers.toSorted((a, b) => ratios[a] - ratios[b])
  const micros = Object.fromEntries(Object.entries(times).map(([name, each]) => [name, rounded(median(each))]))
  return { lead: ratios[fastestPeer], fastestPeer, ratios, micros }
}

function assertSame({ data, errors, values }, expected, name) {
  assert.deepEqual(data, expected.data, `${name} gives other data than zod`)
  if (expected.success) return
  const names = expected.error.issues.map(({ path }) => toDotPath(path))
  assert.deepEqual(Object.keys(errors).sort(), names.sort(), `${name} blames other inputs than zod`)
  assert.ok(Object.keys(values).length, `${name} sends no values back`)
}
