import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { root } from '../../scripts/shell.mjs'
import { median, rounded } from '../measure.mjs'
import { contenders } from './contenders.mjs'

const PROCESSES = 7

// What a server has loaded before it reaches an app's own code.
const BEFORE = `
require('next/navigation.js')
new FormData()
const now = () => Object.values(process.cpuUsage()).reduce((sum, part) => sum + part)
const started = now()`

const programFor = (contender) => `
import { ${contender.name} as prepare } from './contenders.mjs'
import { entriesOf, profile } from './forms.mjs'
const form = profile()
const parse = prepare(form)
const loaded = now()
const formData = new FormData()
for (const [name, value] of entriesOf(form[process.argv[2]])) formData.append(name, value)
const called = now()
parse(formData).then(({ errors }) => {
  const call = now() - called
  console.log(JSON.stringify({ load: loaded - started, call, valid: !errors }))
})`

/** Milliseconds of CPU time in a new process, to load a bundle with zod and a form of 12 fields, and to answer once. */
export async function cold() {
  const folder = mkdtempSync(join(tmpdir(), 'withform-cold-'))
  try {
    const files = {}
    for (const [name, contender] of Object.entries(contenders)) files[name] = await bundle(contender, folder)
    const results = ['valid', 'invalid'].flatMap((input) => compare(files, input))
    console.table(results.map(({ millis, ...row }) => ({ ...row, ...millis })))
    return results
  } finally {
    rmSync(folder, { recursive: true })
  }
}

async function bundle(contender, folder) {
  const outfile = join(folder, `${contender.name}.cjs`)
  await build({
    stdin: { contents: programFor(contender), resolveDir: join(root, 'bench', 'server') },
    banner: { js: BEFORE },
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['next'],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [onlyWhatIsUsed],
    logLevel: 'error',
  })
  return outfile
}

// Otherwise a peer that does not say `sideEffects: false` would be loaded for every contender.
const onlyWhatIsUsed = {
  name: 'only what is used',
  setup(builder) {
    builder.onResolve({ filter: /^[^.]/ }, async ({ path, importer, kind, resolveDir }) => {
      if (!importer.endsWith('contenders.mjs')) return undefined
      return { ...(await builder.resolve(path, { kind, resolveDir })), sideEffects: false }
    })
  },
}

function compare(files, input) {
  const runs = Object.fromEntries(Object.keys(files).map((name) => [name, []]))
  const env = { ...process.env, NODE_PATH: join(root, 'node_modules') }
  for (let round = 0; round < PROCESSES; round++) {
    for (const [name, file] of Object.entries(files)) {
      const run = JSON.parse(execFileSync(process.execPath, [file, input === 'valid' ? 'data' : 'spoiled'], { env }))
      assert.equal(run.valid, input === 'valid', `${name} gives another verdict`)
      runs[name].push(run)
    }
  }
  const measures = { 'first call': ({ call }) => call, 'load and first call': ({ load, call }) => load + call }
  return Object.entries(measures).map(([work, microsOf]) => {
    const medians = Object.entries(runs).map(([name, each]) => [name, rounded(median(each.map(microsOf)) / 1000)])
    const millis = Object.fromEntries(medians)
    const { withform, ...peers } = millis
    return { work, input, lead: rounded(Math.min(...Object.values(peers)) / withform), millis }
  })
}
