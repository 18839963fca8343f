// Checks the tarball, and uses it as a user would: in a new Next.js app that has none of the optional peers.
import { execFile } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { promisify } from 'node:util'
import { chromium } from '@playwright/test'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { expect as expectPage, waitForHydration } from 'withform/playwright'
import { startNext } from '../e2e/support/process.mjs'
import { launchOptions } from '../scripts/browser.mjs'
import { entries, manifest, pinned, tarball } from '../scripts/package.mjs'
import { root, tool } from '../scripts/shell.mjs'
import { addPages, addSpecs } from './docs/in-app.mjs'
import { newApp, succeed } from './new-app.mjs'

/** The entries that may import an optional peer. Every other one must load without. */
const NEEDS_PEER = ['withform/playwright', 'withform/uploads']
const ADVICE = 'npm install rate-limiter-flexible'
const optionalPeers = Object.keys(manifest.peerDependenciesMeta)

let app
beforeAll(() => {
  const packages = ['next', 'react', 'react-dom', 'zod', 'typescript', '@types/node', '@types/react']
  app = newApp('test/consumer', packages.map(pinned))
  addPages(app.folder)
})
afterAll(() => app?.remove())

const evaluate = (script) => app.node('--input-type=module', '--eval', script)
const countExports = (name) =>
  Number(evaluate(`process.stdout.write('' + Object.keys(await import('${name}')).length)`))
const installed = (...path) => join(app.folder, 'node_modules', manifest.name, ...path)

function installedFiles() {
  return readdirSync(installed(), { recursive: true, withFileTypes: true })
    .filter((file) => file.isFile())
    .map((file) => relative(installed(), join(file.parentPath ?? file.path, file.name)).replaceAll('\\', '/'))
}

test('publint has no remark, but that it prefers `imports` to the `browser` field', () => {
  const remarks = succeed([...tool('publint'), 'run', tarball, '--strict']).match(/^\S*\d+\. .*/gm)
  expect(remarks).toEqual([expect.stringMatching(/pkg\.browser.* can be refactored/)])
})

test('the types resolve for every ESM consumer', () => {
  const report = succeed([...tool('@arethetypeswrong/cli', 'attw'), tarball, '--profile=esm-only', '--format=ascii'])
  for (const { name } of entries) expect(report).toContain(`"${name}"`)
})

test('the package holds the built library, its source, the manual and nothing else', () => {
  const isLibrary = (path) => /^(dist\/[\w/-]+\.(js|d\.ts)(\.map)?|lib\/[\w/-]+\.tsx?)$/.test(path)
  const isManual = (path) => /^docs\/[\w/-]+\.(md|png|svg)$/.test(path)
  const others = installedFiles().filter((path) => !isLibrary(path) && !isManual(path))
  const manual = readdirSync(join(root, 'docs'), { recursive: true })
  expect(readdirSync(installed('docs'), { recursive: true }).sort()).toEqual(manual.sort())
  expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json'])
})

test('every built file has a map that leads to its source', () => {
  const built = installedFiles().filter((path) => /^dist\/.*\.(js|d\.ts)$/.test(path))
  expect(built).toEqual(expect.arrayContaining(['dist/index.js', 'dist/index.d.ts']))
  for (const path of built) {
    const folder = dirname(installed(path))
    const [, map] = /^\/\/# sourceMappingURL=(.+)$/m.exec(readFileSync(installed(path), 'utf8'))
    const { sources } = JSON.parse(readFileSync(join(folder, map), 'utf8'))
    const found = sources.map((source) => existsSync(join(folder, source)))
    expect(found, path).toEqual([true])
  }
})

test.each(entries.filter(({ name }) => !NEEDS_PEER.includes(name)))(
  '$name loads in plain Node, without the optional peers',
  ({ name }) => {
    expect(optionalPeers.filter((peer) => existsSync(join(app.folder, 'node_modules', peer)))).toEqual([])
    expect(countExports(name)).toBeGreaterThan(0)
  },
)

test('in plain Node, once works', () => {
  const output = evaluate(`const { POST } = await import('./app/once/route.js')
    const options = { method: 'POST', headers: { 'idempotency-key': 'a' } }
    for (const _ of [1, 2]) console.log(await (await POST(new Request('http://127.0.0.1', options))).text())`)
  expect(output).toBe('1\n1\n')
})

test('in plain Node, rateLimit stops the start and says what to install', () => {
  expect(() => app.node('app/limit/route.js')).toThrow(ADVICE)
})

test('in plain Node, so does a JSON Schema', () => {
  const script = `const { withRoute } = await import('withform/route')
    withRoute({ json: { type: 'object' } }, () => {})`
  expect(() => evaluate(script)).toThrow('npm install @cfworker/json-schema')
})

describe.each([
  ['--turbopack', '/shop'],
  ['--webpack', ''],
])('built with %s, for the basePath %j', (bundler, basePath) => {
  let buildOutput
  let server
  let url

  beforeAll(async () => {
    vi.stubEnv('BASE_PATH', basePath)
    try {
      buildOutput = app.build(bundler)
      server = await startNext({ cwd: app.folder })
    } finally {
      vi.unstubAllEnvs()
    }
    url = server.url + basePath
    return server.stop
  })

  async function open(path, javaScriptEnabled) {
    const browser = await chromium.launch(launchOptions())
    onTestFinished(() => browser.close())
    const page = await browser.newPage({ javaScriptEnabled })
    await page.goto(url + path)
    if (javaScriptEnabled) await waitForHydration(page)
    return page
  }

  test('the build says what to install, and warns of nothing else', () => {
    expect(buildOutput).toContain(ADVICE)
    expect(buildOutput).not.toMatch(/warning/i)
  })

  test('once works, and rateLimit says what to install', async () => {
    const post = (path) => fetch(url + path, { method: 'POST', headers: { 'idempotency-key': 'a' } })
    expect([await (await post('/once')).json(), await (await post('/once')).json()]).toEqual([1, 1])
    expect((await post('/limit')).status).toBe(500)
    await vi.waitFor(() => expect(server.output()).toContain(ADVICE), 10_000)
  })

  test.each([true, false])('a form fails and then succeeds (JavaScript: %s)', async (javaScriptEnabled) => {
    const page = await open('', javaScriptEnabled)
    expect(await page.locator('form[data-hydrated]').count()).toBe(Number(javaScriptEnabled))

    await page.getByLabel('Name').fill('Ada')
    await page.getByLabel('Seats').fill('5')
    await page.getByRole('button', { name: 'Book' }).click()
    await expectPage(page.getByLabel('Seats')).toHaveFieldError('Four at most', { timeout: 30_000 })

    await page.getByLabel('Seats').fill('3')
    await page.getByRole('button', { name: 'Book' }).click()
    await expectPage(page.getByText('Ada pays 36.00')).toBeVisible({ timeout: 30_000 })
  })

  test.each([true, false])('a GET form stays on its page (JavaScript: %s)', async (javaScriptEnabled) => {
    const page = await open('/find', javaScriptEnabled)
    await page.getByLabel('Words').fill('bees')
    await page.getByRole('button', { name: 'Find' }).click()
    await expectPage(page.getByText('Found: bees')).toBeVisible({ timeout: 30_000 })
    expect(page.url()).toBe(`${url}/find?words=bees`)
  })
})

describe('with the optional peers', () => {
  beforeAll(() => void app.install(optionalPeers.map(pinned)))

  test.each(NEEDS_PEER)('%s loads in plain Node', (name) => {
    expect(countExports(name)).toBeGreaterThan(0)
  })

  test("the tutorial's and the guides' own specs pass, with and without JavaScript", async () => {
    const server = await startNext({ cwd: app.folder })
    onTestFinished(server.stop)
    const count = addSpecs(app.folder, server.url)
    // Not `app.node`, which would block this process, and so the server whose output it reads.
    const args = ['node_modules/@playwright/test/cli.js', 'test', '--reporter=line']
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: app.folder }).catch((error) => error)
    expect(stdout).toContain(` ${count * 2} passed`)
    expect(stdout).not.toContain('failed')
  })
})
