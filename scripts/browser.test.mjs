// Plays machines with no browser. `PATH` holds only stand-ins, and Playwright's download meets a closed loopback port.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { freePort } from '../e2e/support/process.mjs'
import { attempt } from './shell.mjs'

let folder
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'withform-browser-'))
})
afterEach(() => rmSync(folder, { recursive: true }))

function addProgram(name, script = 'exit 1') {
  writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  return join(folder, name)
}

async function evaluate(code, settings) {
  const env = {
    PATH: folder,
    CHROMIUM_PATH: undefined,
    PLAYWRIGHT_BROWSERS_PATH: folder,
    PLAYWRIGHT_DOWNLOAD_HOST: `http://127.0.0.1:${await freePort()}`,
    PLAYWRIGHT_CHROMIUM_DOWNLOAD_HOST: undefined,
    no_proxy: '127.0.0.1',
    ...settings,
  }
  const script = `import { ensureBrowser, launchOptions } from './scripts/browser.mjs'; ${code}`
  return attempt([process.execPath, '--input-type=module', '--eval', script], { env, stdio: 'pipe', encoding: 'utf8' })
}

test.skipIf(process.platform === 'win32')('the setting comes before PATH', async () => {
  const print = 'process.stdout.write(launchOptions().executablePath)'
  const [onPath, chosen] = [addProgram('chromium'), addProgram('chosen')]
  expect((await evaluate(print)).stdout).toBe(onPath)
  expect((await evaluate(print, { CHROMIUM_PATH: chosen })).stdout).toBe(chosen)
})

test('a wrong setting is named', async () => {
  expect(await evaluate('await ensureBrowser()', { CHROMIUM_PATH: folder })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`CHROMIUM_PATH is ${folder}, which is not a program`),
  })
})

test('with no browser it tries the download, then apt where it may, then says what to install', async () => {
  const log = join(folder, 'apt.log')
  writeFileSync(log, '')
  addProgram('apt-get', `echo "$@" >> '${log}'; exit 1`)
  const { status, stdout, stderr } = await evaluate('await ensureBrowser()')

  expect(status).toBe(1)
  expect(stdout).toMatch(/Downloading .*127\.0\.0\.1/)
  expect(stderr).toContain('npx playwright install --with-deps chromium')
  const mayUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version')
  expect(readFileSync(log, 'utf8')).toMatch(mayUseApt ? /^update .*\ninstall .* chromium\n$/ : /^$/)
}, 120_000)
