import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os'
import { join } from 'node:path'
import { root, stop } from '../scripts/shell.mjs'

const folder = join(root, 'bench', 'results')

/** Writes a part's figures to `bench/results/<part>.json`, with the machine that they are from. */
export function saveResults(part, results) {
  const machine = {
    cpu: cpus()[0]?.model,
    cores: availableParallelism(),
    memoryGb: Math.round(totalmem() / 2 ** 30),
    node: process.version,
    load: Number(loadavg()[1].toFixed(1)),
  }
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, `${part}.json`), `${JSON.stringify({ version: 1, machine, ...results }, null, 2)}\n`)
}

/** A part's figures from its last whole run. */
export function loadResults(part) {
  const path = join(folder, `${part}.json`)
  if (!existsSync(path)) stop(`There are no figures for "${part}" yet. Run \`npm run bench -- ${part}\` first.`)
  return JSON.parse(readFileSync(path, 'utf8'))
}
