import assert from 'node:assert/strict'
import { gzipSync } from 'node:zlib'
import { chromium } from '@playwright/test'
import { startNext } from '../../e2e/support/process.mjs'
import { ensureBrowser, launchOptions } from '../../scripts/browser.mjs'
import { run, tool } from '../../scripts/shell.mjs'

const PAGES = {
  withform: 'withform',
  'withform with zod': 'withform-zod',
  'Conform alone': 'conform',
  'Conform with zod': 'conform-zod',
  'React Hook Form alone': 'hook-form',
  'React Hook Form with zod': 'hook-form-zod',
}
const QUIET_MS = 1500

/** The gzipped scripts that Chromium fetches for each page of app/, in a production build, beyond a bare form's. */
export async function weighPages() {
  await ensureBrowser()
  run([...tool('next'), 'build', 'bench/size'])
  const server = await startNext({ dir: 'bench/size' })
  const browser = await chromium.launch(launchOptions())
  try {
    const bare = await visit(browser, `${server.url}/bare`)
    const pages = {}
    for (const [name, path] of Object.entries(PAGES)) {
      const { first, ...later } = await visit(browser, `${server.url}/${path}`)
      pages[name] = { first: first - bare.first, ...later }
    }
    return pages
  } finally {
    await browser.close()
    await server.stop()
  }
}

async function visit(browser, url) {
  const page = await browser.newPage()
  const [scripts, errors] = [[], []]
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response))
  page.on('pageerror', (error) => errors.push(error))
  const html = await (await page.goto(url)).text()
  await page.waitForTimeout(QUIET_MS)
  const loaded = scripts.splice(0)
  await page.locator('[name=email]').fill('a')
  await page.waitForTimeout(QUIET_MS)
  assert.deepEqual(errors, [], `${url} throws`)

  const isInHtml = (script) => html.includes(new URL(script.url()).pathname)
  const sizes = {
    first: await gzipped(loaded.filter(isInHtml)),
    atHydration: await gzipped(loaded.filter((script) => !isInHtml(script))),
    atFirstKey: await gzipped(scripts),
  }
  await page.close()
  return sizes
}

async function gzipped(responses) {
  const bodies = await Promise.all(responses.map((response) => response.body()))
  return bodies.reduce((bytes, body) => bytes + gzipSync(body, { level: 9 }).length, 0)
}
