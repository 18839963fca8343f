// Packs a copy of the checkout, and uses the tarball as a user would: in a new Next.js app, in a folder of its own.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, relative } from 'node:path'
import { chromium } from '@playwright/test'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { expect as expectPage, waitForHydration } from 'withform/playwright'
import { startNext } from '../e2e/support/process.mjs'
import { launchOptions } from '../scripts/browser.mjs'
import { attempt, root, tool } from '../scripts/shell.mjs'
import { entries, manifest } from './entries.mjs'

/** The entries that may import an optional peer. Every other one must load without. */
const NEEDS_PEER = ['withform/playwright']
const optionalPeers = Object.keys(manifest.peerDependenciesMeta)

const folder = mkdtempSync(join(tmpdir(), 'withform-'))
const app = join(folder, 'app')
const tarball = join(folder, `${manifest.name}-${manifest.version}.tgz`)

function succeed(command, cwd = folder) {
  const { status, stdout, stderr, error } = attempt(command, { cwd, stdio: 'pipe', encoding: 'utf8', timeout: 600_000 })
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${error ?? ''}${stdout}${stderr}`)
  return stdout
}

/** Installs the versions that the checkout has, which npm's cache holds already. */
function install(names, ...more) {
  const versionOf = (name) => JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'))).version
  const pinned = names.map((name) => `${name}@${versionOf(name)}`)
  succeed(['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...pinned, ...more], app)
}

function exportsOf(name) {
  const script = `console.log(JSON.stringify(Object.keys(await import('${name}'))))`
  return JSON.parse(succeed([process.execPath, '--input-type=module', '--eval', script], app))
}

beforeAll(() => {
  // The copy has no dist/, so `prepare` must build it, as it must for an install from a git URL.
  const copy = join(folder, 'checkout')
  const isSource = (path) => path === root || !/^(\..*|node_modules|dist|test-results)$/.test(basename(path))
  cpSync(root, copy, { recursive: true, filter: isSource })
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction')
  succeed(['npm', 'pack', '--pack-destination', folder], copy)
})

afterAll(() => rmSync(folder, { recursive: true, force: true }))

test('publint has no remark', () => {
  expect(succeed([...tool('publint'), 'run', tarball, '--strict'])).toContain('All good!')
})

test('the types resolve for every ESM consumer', () => {
  const report = succeed([...tool('@arethetypeswrong/cli', 'attw'), tarball, '--profile=esm-only', '--format=ascii'])
  for (const { name } of entries) expect(report).toContain(`"${name}"`)
})

describe('in a new app', () => {
  beforeAll(() => {
    cpSync(join(root, 'test/consumer'), app, { recursive: true })
    writeFileSync(join(app, 'package.json'), '{ "private": true }')
    install(['next', 'react', 'react-dom', 'zod', 'typescript', '@types/node', '@types/react'], tarball)
  })

  test('the package holds the built library and nothing else', () => {
    const installed = join(app, 'node_modules', manifest.name)
    const files = readdirSync(installed, { recursive: true, withFileTypes: true })
      .filter((file) => file.isFile())
      .map((file) => relative(installed, join(file.parentPath ?? file.path, file.name)).replaceAll('\\', '/'))
    const isBuilt = (path) => /^dist\/[\w/-]+\.(js|d\.ts)$/.test(path)
    expect(files.filter((path) => !isBuilt(path)).sort()).toEqual(['LICENSE', 'README.md', 'package.json'])
  })

  test.each(entries.filter(({ name }) => !NEEDS_PEER.includes(name)))(
    '$name loads in plain Node, without the optional peers',
    ({ name }) => {
      expect(optionalPeers.filter((peer) => existsSync(join(app, 'node_modules', peer)))).toEqual([])
      expect(exportsOf(name)).not.toEqual([])
    },
  )

  describe('built for production', () => {
    let server

    beforeAll(async () => {
      succeed([process.execPath, 'node_modules/next/dist/bin/next', 'build'], app)
      server = await startNext({ cwd: app })
      return server.stop
    })

    test.each([true, false])('a form fails and then succeeds (JavaScript: %s)', async (javaScriptEnabled) => {
      const browser = await chromium.launch(launchOptions())
      onTestFinished(() => browser.close())
      const page = await browser.newPage({ javaScriptEnabled })
      await page.goto(server.url)
      if (javaScriptEnabled) await waitForHydration(page)
      expect(await page.locator('form[data-hydrated]').count()).toBe(Number(javaScriptEnabled))

      await page.getByLabel('Name').fill('Ada')
      await page.getByLabel('Seats').fill('5')
      await page.getByRole('button', { name: 'Book' }).click()
      await expectPage(page.getByLabel('Seats')).toHaveFieldError('Four at most', { timeout: 30_000 })

      await page.getByLabel('Seats').fill('3')
      await page.getByRole('button', { name: 'Book' }).click()
      await expectPage(page.getByText('Ada pays 36.00')).toBeVisible({ timeout: 30_000 })
    })
  })

  describe('with the optional peers', () => {
    beforeAll(() => install(optionalPeers))

    test.each(NEEDS_PEER)('%s loads in plain Node', (name) => {
      expect(exportsOf(name)).not.toEqual([])
    })
  })
})
