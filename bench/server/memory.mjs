import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { median, rounded } from '../measure.mjs'
import { contenders } from './contenders.mjs'

/** Each contender's peak memory on 10,000 rows, in megabytes: what it `holds`, and that with its `garbage`. */
export function memory() {
  const results = ['holds', 'garbage'].flatMap((counts) =>
    ['valid', 'invalid'].map((input) => {
      const megabytes = Object.fromEntries(
        Object.keys(contenders).map((name) => [name, peakOf(name, 10_000, input, counts)]),
      )
      const { withform, ...peers } = megabytes
      return { counts, input, share: rounded(withform / Math.min(...Object.values(peers))), megabytes }
    }),
  )
  console.table(
    results.map(({ counts, input, share, megabytes }) => ({
      counts,
      input,
      ...megabytes,
      'share of the lightest': share,
    })),
  )
  return results
}

/** How far the heap rises during one call, in megabytes. Each measure takes a fresh process. */
export function peakOf(contender, rows, input, counts = 'holds') {
  // V8 lets some 16 MB of garbage pile up before it collects, which hides what a call needs.
  const flags = counts === 'holds' ? ['--expose-gc', '--max-semi-space-size=1'] : ['--expose-gc']
  const script = fileURLToPath(new URL('peak.mjs', import.meta.url))
  const output = execFileSync(process.execPath, [...flags, script, contender, String(rows), input])
  return rounded(median(JSON.parse(output)) / 2 ** 20)
}
