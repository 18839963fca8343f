import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { median, rounded } from '../measure.mjs'
import { contenders } from './contenders.mjs'

/** Each contender's peak memory on 10,000 rows, in megabytes. */
export function memory() {
  const results = ['valid', 'invalid'].map((input) => {
    const megabytes = Object.fromEntries(Object.keys(contenders).map((name) => [name, peakOf(name, 10_000, input)]))
    const { withform, ...peers } = megabytes
    return { input, share: rounded(withform / Math.min(...Object.values(peers))), megabytes }
  })
  console.table(results.map(({ input, share, megabytes }) => ({ input, ...megabytes, 'share of the lightest': share })))
  return results
}

/** How far the heap rises during one call, in megabytes. Each measure takes a fresh process. */
export function peakOf(contender, rows, input) {
  const script = fileURLToPath(new URL('peak.mjs', import.meta.url))
  const output = execFileSync(process.execPath, ['--expose-gc', script, contender, String(rows), input])
  return rounded(median(JSON.parse(output)) / 2 ** 20)
}
