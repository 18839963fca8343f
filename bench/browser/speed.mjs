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
const AUTOSAVING_PAGES = {
  withform: ['withform', 'WithformWithAutosave'],
  'React Hook Form': ['react-hook-form', 'ReactHookFormWithAutosave'],
}
const WARM_ROUNDS = 2
const ROUNDS = 31
/** A page whose round takes longer than this plays only every tenth round. */
const SLOW_MILLIS = 1000
const KEYS = 50
const BURSTS = 3

/** Milliseconds of the main thread for a keystroke, a new row and a failed submit, and renders for a keystroke. */
export function speed(browser, inputs) {
  return contest(browser, inputs, PAGES, playRound, expected(inputs))
}

/** The same for a keystroke in a form that saves itself, and for setting one field and all rows from code. */
export function speedFromCode(browser, inputs) {
  return contest(
    browser,
    inputs,
    AUTOSAVING_PAGES,
    playCodeRound,
    cellsOf({ ...orderOf(inputs, 'B'), title: 'Order 1' }),
  )
}

async function contest(browser, inputs, pages, play, wanted) {
  const entries = []
  for (const [name, [file, page]] of Object.entries(pages)) {
    const script = await bundle(
      `import { driverOf } from './driver.jsx'; import { ${page} } from './${file}.jsx'; export default driverOf(${page})`,
    )
    entries.push({ name, tab: await openTab(browser, script), rounds: [] })
  }
  for (let round = -WARM_ROUNDS; round < ROUNDS; round++) {
    for (const entry of orderIn(round + WARM_ROUNDS, entries)) {
      const { name, tab, rounds } = entry
      if (entry.isSlow && round % 10) continue
      const { renders, ...measured } = await play(tab, inputs)
      assert.deepEqual(tab.errors, [], `${name} throws`)
      assert.deepEqual(JSON.parse(await tab.call('shown')), wanted, `${name} shows other values or errors than zod`)
      entry.isSlow ??= measured.keystroke * KEYS + measured.submit > SLOW_MILLIS
      if (round >= 0) rounds.push({ ...measured, renders, round })
    }
  }
  for (const { tab } of entries) await tab.close()

  const byName = (figure) => Object.fromEntries(entries.map(({ name, rounds }) => [name, rounded(figure(rounds))]))
  const pick = (rounds, work) => rounds.map((round) => round[work])
  const oursIn = (rounds) => rounds.map(({ round }) => entries[0].rounds.find((ours) => ours.round === round))
  const works = Object.keys(entries[0].rounds[0]).filter((key) => key !== 'renders' && key !== 'round')
  const times = works.map((work) => ({
    work,
    inputs,
    millis: byName((rounds) => median(pick(rounds, work))),
    ratios: byName((rounds) => medianRatio(pick(rounds, work), pick(oursIn(rounds), work))),
  }))
  return { times, renders: byName((rounds) => Math.max(...pick(rounds, 'renders'))) }
}

// A tab is slowed by what the one before still has to collect and compile, so each follows every other equally often.
// With a prime number of them, each stride reaches all.
function orderIn(round, entries) {
  const stride = (round % (entries.length - 1)) + 1
  const order = entries.map((_, turn) => entries[(turn * stride) % entries.length])
  assert.equal(new Set(order).size, entries.length, 'The number of pages must be prime')
  return order
}

async function playRound(tab, inputs) {
  const { millis, renders } = await openAndType(tab, inputs)
  return { keystroke: millis, renders, 'add a row': await tab.time('add'), submit: await tab.time('submit') }
}

async function playCodeRound(tab, inputs) {
  const { millis, renders } = await openAndType(tab, inputs)
  return {
    'keystroke with autosave': millis,
    renders,
    'set one field': await fastestBurst(tab, 'setField'),
    'replace all rows': await tab.time('replaceRows', inputs),
  }
}

async function openAndType(tab, inputs) {
  await tab.call('open', inputs)
  // The first key makes the form dirty.
  await tab.call('type', 2)
  const before = await tab.renders()
  const millis = await fastestBurst(tab, 'type')
  return { millis, renders: ((await tab.renders()) - before) / (KEYS * BURSTS) }
}

// The last round's form is collected during some burst, which then takes several times as long.
async function fastestBurst(tab, step) {
  let millis = Number.POSITIVE_INFINITY
  for (let burst = 0; burst < BURSTS; burst++) millis = Math.min(millis, (await tab.time(step, KEYS)) / KEYS)
  return millis
}

function expected(inputs) {
  const order = { title: 'Order 1', rows: [...orderOf(inputs).rows, NEW_ROW] }
  const errors = new Map(schema.safeParse(order).error.issues.map(({ path, message }) => [toDotPath(path), message]))
  assert.equal(errors.size, 100)
  return cellsOf(order, errors)
}

function cellsOf({ title, rows }, errors = new Map()) {
  const cells = rows.flatMap((row, index) =>
    Object.entries(row).map(([column, value]) => [`rows[${index}].${column}`, String(value)]),
  )
  return [['title', title], ...cells].map(([name, text]) => [name, text, errors.get(name) ?? null])
}
