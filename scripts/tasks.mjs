/** What package.json's scripts do: `node scripts/tasks.mjs <task> [arguments]`. */
import { spawn } from 'node:child_process'
import { buildLibrary } from './build.mjs'
import { neededApps, specStages } from './e2e.mjs'
import { ensureInstalled } from './install.mjs'
import { buildTarball, tarball } from './package.mjs'
import { run, spawnOptions, stop, task, tool, tsc, vitest } from './shell.mjs'
import { runStages } from './stages.mjs'

// The gallery has a demo token and a database that anyone may write to. Of two hosts, Next.js takes the last.
const LOOPBACK = ['--hostname', '127.0.0.1']

// `lab-compiled` repeats the lab's specs, and is a part of the matrix.
const PROJECTS = ['gallery', 'lab', 'lab-dev']

const tasks = {
  start(args) {
    tasks.build()
    serve([...tool('next'), 'start', ...LOOPBACK, ...args], 'production')
  },

  dev(args) {
    ensureInstalled()
    buildLibrary()
    serve([...tsc('tsconfig.build.json'), '--watch', '--preserveWatchOutput'], 'development')
    serve([...tool('next'), 'dev', ...LOOPBACK, ...args], 'development')
  },

  build() {
    ensureInstalled()
    buildLibrary()
    run([...tool('next'), 'build'])
  },

  'build:lib': buildLibrary,

  'build:tarball': buildTarball,

  async reference() {
    buildLibrary()
    // Imported late, because it needs TypeScript to be installed.
    const { writeReference } = await import('./reference/pages.mjs')
    writeReference()
  },

  lint(args) {
    run([...tool('@biomejs/biome', 'biome'), 'check', '--error-on-warnings', ...args])
  },

  typecheck() {
    buildLibrary()
    tasks['typecheck:app']()
  },

  'typecheck:app'() {
    run([...tool('next'), 'typegen'])
    run(tsc('tsconfig.json'))
  },

  async test() {
    ensureInstalled()
    await ensureBrowser()
    const { builds, specs } = specStages(
      PROJECTS,
      PROJECTS.map((name) => `--project=${name}`),
    )
    await runStages(
      [
        { name: 'Build the library and its tarball', command: task('build:tarball') },
        { name: 'Lint', command: task('lint') },
      ],
      [
        { name: 'Package tests', command: vitest('package') },
        ...builds,
        { name: 'Unit tests', command: vitest('unit') },
        { name: 'Unit tests on the oldest zod', command: vitest('oldest-zod') },
        { name: 'Type tests', command: vitest('types') },
        { name: "The gallery's types", command: task('typecheck:app') },
      ],
      [specs],
    )
    const { redisSkipped } = await import('../e2e/support/redis.mjs')
    console.log(redisSkipped ? `\nPassed, but: ${redisSkipped}` : '\nAll passed.')
  },

  async 'test:e2e'(all) {
    const { build, args } = readNoBuild(all)
    await ensureBrowser()
    if (build) buildLibrary()
    const { builds, specs } = specStages(neededApps(args), args)
    await runStages(build ? builds : [], [specs])
  },

  async 'test:matrix'(all) {
    const { build, args } = readNoBuild(all)
    ensureInstalled()
    await ensureBrowser()
    // Imported late, because it needs Playwright to be installed.
    const { runMatrix } = await import('./matrix/index.mjs')
    await runMatrix(args, { build })
  },

  async 'test:matrix-part'([name]) {
    const { parts } = await import('./matrix/parts.mjs')
    await parts[name].test()
  },

  async 'test:package'(args) {
    await ensureBrowser()
    buildTarball()
    run([...vitest('package'), ...args])
  },

  async release() {
    ensureInstalled()
    await tasks['test:package']([])
    console.log(`\nChecked, and ready for \`npm publish\`: ${tarball}`)
  },
}

/** With `--no-build`, the last builds serve again: enough when only tests have changed. */
function readNoBuild(all) {
  return { build: !all.includes('--no-build'), args: all.filter((arg) => arg !== '--no-build') }
}

async function ensureBrowser() {
  // Imported late, because it needs Playwright to be installed.
  await (await import('./browser.mjs')).ensureBrowser()
}

/** Starts a long-running program that lives and dies with this process. */
function serve([program, ...args], mode) {
  const child = spawn(program, args, spawnOptions(program, { NODE_ENV: mode }))
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal))
  process.on('exit', () => child.kill())
  child.on('exit', (status) => process.exit(status ?? 1))
}

const [name, ...args] = process.argv.slice(2)
if (!Object.hasOwn(tasks, name)) stop(`No task "${name}". There are: ${Object.keys(tasks).join(', ')}.`)
await tasks[name](args)
