import assert from 'node:assert/strict'
import { toDotPath } from 'zod/v4/core'
import { median, medianRatio, rounded } from '../measure.mjs'
import { NEW_ROW, orderOf, schema } from './pages/order.js'
import { bundle, openTab } from './tab.mjs'

const PAGES = {
  withform: ['withform', 'Withform'],
  'withform with zod': ['withform', 'WithformWithZod'],
  'Conform alone': ['conform', 'Conform'],
  'Conform with zod': ['conform', 'ConformWithZod'],
  'React Hook Form': ['react-hook-form', 'ReactHookForm'],
  'TanStack Form': ['tanstack-form', 'TanStackForm'],
  floor: ['floor', 'Floor'],
}
const WARM_ROUNDS = 2
const ROUNDS = 11
/** A page whose round takes longer than this plays only every fifth round. */
const SLOW_MILLIS = 1000
const KEYS = 50
const BURSTS = 3

/** Milliseconds of the main thread for a keystroke, a new row and a failed submit, and renders for a keystroke. */
export async function speed(browser, inputs) {
  const wanted = expected(inputs)
  const entries = []
  for (const [name, [file, page]] of Object.entries(PAGES)) {
    const script = await bundle(
      `import { driverOf } from './driver.jsx'; import { ${page} } from './${file}.jsx'; export default driverOf(${page})`,
    )
    entries.push({ name, tab: await openTab(browser, script), rounds: [] })
  }
  for (let round = -WARM_ROUNDS; round < ROUNDS; round++) {
    // Always in one order: a tab that played twice in a row would have no idle time to collect its garbage in.
    for (const entry of entries) {
      const { name, tab, rounds } = entry
      if (entry.isSlow && round % 5) continue
      const measured = await playRound(tab, inputs)
      assert.deepEqual(tab.errors, [], `${name} throws`)
      assert.deepEqual(JSON.parse(await tab.call('shown')), wanted, `${name} shows other values or errors than zod`)
      entry.isSlow ??= measured.keystroke * KEYS + measured.submit > SLOW_MILLIS
      if (round >= 0) rounds.push({ ...measured, round })
    }
  }
  for (const { tab } of entries) await tab.close()

  const byName = (figure) => Object.fromEntries(entries.map(({ name, rounds }) => [name, rounded(figure(rounds))]))
  const pick = (rounds, work) => rounds.map((round) => round[work])
  const oursIn = (rounds) => rounds.map(({ round }) => entries[0].rounds.find((ours) => ours.round === round))
  const times = ['keystroke', 'add a row', 'submit'].map((work) => ({
    work,
    inputs,
    millis: byName((rounds) => median(pick(rounds, work))),
    ratios: byName((rounds) => medianRatio(pick(rounds, work), pick(oursIn(rounds), work))),
  }))
  return { times, renders: byName((rounds) => Math.max(...pick(rounds, 'renders'))) }
}

async function playRound(tab, inputs) {
  await tab.call('open', inputs)
  // The first key makes the form dirty.
  await tab.call('type', 2)
  const before = await tab.renders()
  // The last round's form is collected during some burst, which then takes several times as long.
  let keystroke = Number.POSITIVE_INFINITY
  for (let burst = 0; burst < BURSTS; burst++) keystroke = Math.min(keystroke, (await tab.time('type', KEYS)) / KEYS)
  const renders = ((await tab.renders()) - before) / (KEYS * BURSTS)
  return { keystroke, renders, 'add a row': await tab.time('add'), submit: await tab.time('submit') }
}

function expected(inputs) {
  const order = { title: 'Order 1', rows: [...orderOf(inputs).rows, NEW_ROW] }
  const errors = new Map(schema.safeParse(order).error.issues.map(({ path, message }) => [toDotPath(path), message]))
  assert.equal(errors.size, 100)
  const cells = order.rows.flatMap((row, index) =>
    Object.entries(row).map(([column, value]) => [`rows[${index}].${column}`, String(value)]),
  )
  return [['title', order.title], ...cells].map(([name, text]) => [name, text, errors.get(name) ?? null])
}
