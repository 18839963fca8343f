/** What package.json's scripts do: `node scripts/tasks.mjs <task> [arguments]`. */
import { spawn } from 'node:child_process'
import { buildApp, buildLibrary } from './build.mjs'
import { runSpecs } from './e2e.mjs'
import { ensureInstalled } from './install.mjs'
import { root, run, stop, tool } from './shell.mjs'

const tasks = {
  start(args) {
    tasks.build()
    serve([...tool('next'), 'start', ...args], 'production')
  },

  dev(args) {
    ensureInstalled()
    buildLibrary()
    const watch = [...tool('typescript', 'tsc'), '-p', 'tsconfig.build.json', '--watch', '--preserveWatchOutput']
    serve(watch, 'development')
    serve([...tool('next'), 'dev', ...args], 'development')
  },

  build() {
    ensureInstalled()
    buildLibrary()
    buildApp()
  },

  'build:lib': buildLibrary,

  lint(args) {
    run([...tool('@biomejs/biome', 'biome'), 'check', '--error-on-warnings', ...args])
  },

  typecheck() {
    buildLibrary()
    run([...tool('next'), 'typegen'])
    run([...tool('typescript', 'tsc'), '-p', 'tsconfig.json'])
  },

  async test() {
    ensureInstalled()
    await ensureBrowser()
    step('Lint', () => tasks.lint([]))
    step('Build the library and check types', tasks.typecheck)
    step('Unit, type and package tests', () => run([...tool('vitest'), 'run']))
    step('Browser tests', () => runSpecs([]))
    const { redisSkipped } = await import('../e2e/support/redis.mjs')
    console.log(redisSkipped ? `\nPassed, but: ${redisSkipped}` : '\nAll passed.')
  },

  /** With `--no-build`, the last builds serve again: enough when only specs have changed. */
  async 'test:e2e'(args) {
    const build = !args.includes('--no-build')
    await ensureBrowser()
    if (build) buildLibrary()
    runSpecs(
      args.filter((arg) => arg !== '--no-build'),
      { build },
    )
  },
}

async function ensureBrowser() {
  // Imported late, because it needs Playwright to be installed.
  await (await import('./browser.mjs')).ensureBrowser()
}

function step(title, work) {
  console.log(`\n== ${title}`)
  work()
}

/** Starts a long-running program that lives and dies with this process. */
function serve([command, ...args], mode) {
  const env = { ...process.env, NODE_ENV: mode, NEXT_TELEMETRY_DISABLED: '1' }
  const child = spawn(command, args, { cwd: root, stdio: 'inherit', env })
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal))
  process.on('exit', () => child.kill())
  child.on('exit', (status) => process.exit(status ?? 1))
}

const [name, ...args] = process.argv.slice(2)
if (!Object.hasOwn(tasks, name)) stop(`No task "${name}". There are: ${Object.keys(tasks).join(', ')}.`)
await tasks[name](args)
