import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run, stop, tool } from '../../scripts/shell.mjs'
import { loadResults } from '../save.mjs'
import { chartOf } from './chart.mjs'
import { tablesOf } from './tables.mjs'

/** Puts the parts' last figures into docs/performance.md, between its markers, and draws the chart. */
export function writeReport(parts) {
  const results = Object.fromEntries(parts.map((part) => [part, loadResults(part)]))
  const path = join(root, 'docs', 'performance.md')
  let page = readFileSync(path, 'utf8')
  for (const [name, markdown] of Object.entries(tablesOf(results))) {
    const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`]
    const [start, end] = [page.indexOf(open), page.indexOf(close)]
    if (start < 0 || end < start) stop(`docs/performance.md lacks ${open} … ${close}.`)
    page = `${page.slice(0, start)}${open}\n\n${markdown}\n\n${page.slice(end)}`
  }
  writeFileSync(join(root, 'docs', 'performance.svg'), chartOf(results))
  writeFileSync(path, page)
  run([...tool('@biomejs/biome', 'biome'), 'format', '--write', path])
  console.log('\nWrote docs/performance.md and docs/performance.svg')
}
