/** `runStages`: runs a long check on all cores, and says how long each stage of it took. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { spawnOptions, stop } from './shell.mjs'

/**
 * Runs groups of stages, each `{ name, command, env? }`. A group starts once the one before has passed. Its stages
 * start in their order as cores come free, so the longest should be first.
 */
export async function runStages(...groups) {
  const start = performance.now()
  const outcomes = []
  for (const group of groups) {
    outcomes.push(...(await runGroup(group)))
    if (outcomes.some(({ passed }) => !passed)) break
  }

  // Last, because a CI service may keep only the end of a long log.
  const failed = outcomes.filter(({ passed }) => !passed)
  for (const { name, output } of failed) {
    if (output) console.log(`\n== What ${name} printed\n${output}`)
  }

  console.log('\n== Time of each stage, in seconds')
  for (const { name, seconds, passed } of outcomes) printTime(seconds, passed ? name : `${name}: FAILED`)
  printTime(secondsSince(start), 'In all, with stages side by side')
  if (failed.length > 0) stop(`Failed: ${failed.map(({ name }) => name).join(', ')}.`)
}

async function runGroup(stages) {
  const waiting = [...stages]
  const outcomes = []
  async function work() {
    while (waiting.length > 0) outcomes.push(await runStage(waiting.shift(), stages.length === 1))
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work))
  return outcomes
}

/** A stage that runs beside others prints all at once when it ends, so that their lines do not mix. */
async function runStage({ name, command: [program, ...args], env }, isAlone) {
  const start = performance.now()
  const chunks = []
  console.log(`== Started: ${name}`)
  const child = spawn(program, args, { ...spawnOptions(program, env), stdio: isAlone ? 'inherit' : 'pipe' })
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => chunks.push(chunk))
  const [status] = await once(child, 'close')
  const passed = status === 0
  const output = Buffer.concat(chunks).toString()
  console.log(passed ? `== Passed: ${name}\n${output}` : `== FAILED: ${name}`)
  return { name, passed, output, seconds: secondsSince(start) }
}

function secondsSince(start) {
  return Math.round((performance.now() - start) / 1000)
}

function printTime(seconds, name) {
  console.log(`${String(seconds).padStart(5)}  ${name}`)
}
