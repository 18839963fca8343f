import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run, stop, tool } from '../../scripts/shell.mjs'
import { loadResults } from '../save.mjs'
import { chartOf } from './chart.mjs'
import { headlinesOf, tablesOf } from './tables.mjs'

/** Puts the parts' last figures into docs/performance.md and the README, and draws the chart. */
export function writeReport(parts) {
  const results = Object.fromEntries(parts.map((part) => [part, loadResults(part)]))
  fillMarkers('docs/performance.md', tablesOf(results))
  fillMarkers('README.md', { headlines: headlinesOf(results) })
  writeFileSync(join(root, 'docs', 'performance.svg'), chartOf(results))
  console.log("\nWrote docs/performance.md, docs/performance.svg and the README's figures")
}

function fillMarkers(file, tables) {
  const path = join(root, file)
  let page = readFileSync(path, 'utf8')
  for (const [name, markdown] of Object.entries(tables)) {
    const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`]
    const [start, end] = [page.indexOf(open), page.indexOf(close)]
    if (start < 0 || end < start) stop(`${file} lacks ${open} … ${close}.`)
    page = `${page.slice(0, start)}${open}\n\n${markdown}\n\n${page.slice(end)}`
  }
  writeFileSync(path, page)
  run([...tool('@biomejs/biome', 'biome'), 'format', '--write', path])
}
