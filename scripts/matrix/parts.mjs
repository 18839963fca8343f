/**
 * The `parts` of the support matrix, by name. Each has the tarball, and says what else it needs: `apps` built, `debian`
 * packages by the program that each brings, and a `conda` package, whose programs then come first on its `PATH`.
 */
import { apps } from '../../e2e/support/apps.mjs'
import { appBuild } from '../build.mjs'
import { playwright } from '../e2e.mjs'
import { run, tool, vitest } from '../shell.mjs'
import { installOlderNext } from './older-next.mjs'
import { testZod3 } from './zod-3.mjs'

const specs = (...names) => names.map((name) => `/${name}.spec.ts`)
const MAIN = specs('submit', 'rows', 'steps', 'keeping')
const FAILURES = specs('failures', 'signed-out', 'guards')
const OTHER_USES_OF_NEXT = specs('edit', 'query', 'routes', 'flash', 'edge')

// The longest come first, so that the cores finish together.
export const parts = {
  'lab-compiled': { test: testCompiledLab },
  'next-15.5': olderNext({ next: '15.5.31', react: '19.0.0' }, [...MAIN, ...FAILURES, ...OTHER_USES_OF_NEXT]),
  'node-26': { ...otherNode(26, MAIN), apps: ['lab'] },
  'next-16.0': olderNext({ next: '16.0.11', react: '19.2.0' }, [...specs('submit', 'edge'), ...FAILURES]),
  'node-24': otherNode(24),
  'node-22': otherNode(22),
  'zod-3': { test: testZod3 },
  kits: { test: () => run([...tool('vitest'), 'run', '--config', 'test/kits/vitest.config.mjs']), apps: ['gallery'] },
  manual: { test: testWholeManual, apps: ['gallery'] },
  firefox: { ...otherBrowser('Firefox'), debian: { 'firefox-esr': 'firefox-esr' }, conda: 'geckodriver=0.37' },
  webkit: { ...otherBrowser('WebKit'), debian: { WebKitWebDriver: 'webkit2gtk-driver', Xvfb: 'xvfb' } },
}

function testCompiledLab() {
  const { command, env } = appBuild('lab-compiled', apps['lab-compiled'])
  run(command, { env })
  runSpecs('lab-compiled', [])
}

function testWholeManual() {
  runSpecs('gallery', [...specs('accessibility'), '--grep=the manual'], { env: { WHOLE_MANUAL: '1' } })
}

function olderNext(versions, scenarios) {
  function test() {
    const cwd = installOlderNext(versions)
    // The App Router brings a React of its own, so only the unit tests meet the one that is installed.
    run([...vitest('unit'), 'lib/react'], { cwd })
    run([process.execPath, 'node_modules/next/dist/bin/next', 'build', apps.lab.dir], { cwd })
    runSpecs('lab', scenarios, { cwd })
  }
  return { test }
}

function otherNode(major, scenarios) {
  function test() {
    if (!process.version.startsWith(`v${major}.`)) throw new Error(`This is Node ${process.version}, not ${major}.`)
    run([...vitest('unit'), '--project', 'package'])
    if (scenarios) runSpecs('lab', scenarios)
  }
  return { test, conda: `nodejs=${major}` }
}

function otherBrowser(name) {
  const test = () => run([...tool('vitest'), 'run', '--root', 'e2e/browsers'], { env: { E2E_BROWSER: name } })
  return { test, apps: ['lab', 'gallery'] }
}

function runSpecs(project, filters, { env, ...options } = {}) {
  // Playwright empties its output folder, and other parts are running.
  const args = [`--project=${project}`, '--reporter=dot', `--output=test-results/${process.env.E2E_PORT}`, ...filters]
  run(playwright(args), { ...options, env: { ...env, E2E_APPS: project } })
}
