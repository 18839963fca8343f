// The guards in an app that has not installed rate-limiter-flexible.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, parse } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { startNext } from '../e2e/support/process.mjs'
import { attempt, root } from '../scripts/shell.mjs'

const app = realpathSync(mkdtempSync(join(tmpdir(), 'withform-peer-')))
const ADVICE = 'npm install rate-limiter-flexible'

const route = (guard, options) => `
import { ${guard} } from 'withform/guards'
import { withRoute } from 'withform/route'
let runs = 0
export const POST = withRoute.use(${guard}({ key: () => 'ann', ${options} }))({}, () => ++runs)`

const files = {
  'package.json': '{ "type": "module" }',
  // The root takes in the checkout, where the linked packages really are.
  'next.config.mjs': `export default ${JSON.stringify({
    turbopack: { root: parse(app).root },
    experimental: { agentUpgrade: false },
  })}`,
  'app/once/route.js': route('once', ''),
  'app/limit/route.js': route('rateLimit', 'limit: 1, seconds: 1'),
}

function node(...args) {
  const options = { cwd: app, stdio: 'pipe', encoding: 'utf8', env: { NODE_ENV: 'production' } }
  const { status, stdout, stderr } = attempt([process.execPath, ...args], options)
  expect(status, stdout + stderr).toBe(0)
  return stdout + stderr
}

beforeAll(() => {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(app, path)), { recursive: true })
    writeFileSync(join(app, path), text)
  }
  // A copy, because from the checkout it would find the peer.
  for (const path of ['package.json', 'dist']) {
    cpSync(join(root, path), join(app, 'node_modules/withform', path), { recursive: true })
  }
  for (const name of ['next', 'react', 'react-dom', 'zod']) {
    symlinkSync(join(root, 'node_modules', name), join(app, 'node_modules', name), 'junction')
  }
})

afterAll(() => rmSync(app, { recursive: true, force: true }))

test('in plain Node, once works', () => {
  const output = node(
    '--input-type=module',
    '--eval',
    `const { POST } = await import('./app/once/route.js')
    for (const _ of [1, 2]) {
      const response = await POST(new Request('http://127.0.0.1', { method: 'POST', headers: { 'idempotency-key': 'a' } }))
      console.log(await response.text())
    }`,
  )
  expect(output).toBe('1\n1\n')
})

test('in plain Node, rateLimit stops the start and says what to install', () => {
  const options = { cwd: app, stdio: 'pipe', encoding: 'utf8' }
  const { status, stderr } = attempt([process.execPath, 'app/limit/route.js'], options)
  expect([status, stderr]).toEqual([1, expect.stringContaining(ADVICE)])
})

test.each(['--turbopack', '--webpack'])('a build with %s says so too, and warns of nothing else', async (bundler) => {
  const output = node('node_modules/next/dist/bin/next', 'build', bundler)
  expect(output).toContain(ADVICE)
  expect(output).not.toMatch(/warning/i)
  const server = await startNext({ cwd: app })
  onTestFinished(server.stop)
  await vi.waitFor(() => expect(server.output()).toContain(ADVICE), 10_000)
  const post = (path) => fetch(server.url + path, { method: 'POST', headers: { 'idempotency-key': 'a' } })
  expect([await (await post('/once')).json(), await (await post('/once')).json()]).toEqual([1, 1])
  expect((await post('/limit')).status).toBe(500)
})
