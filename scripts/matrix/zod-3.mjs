/** `testZod3`: an app on zod 3.25 installs the tarball, builds with its types checked, and runs a form. */
import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { startNext } from '../../e2e/support/process.mjs'
import { newApp } from '../../test/new-app.mjs'
import { launchOptions } from '../browser.mjs'
import { pinned } from '../package.mjs'
import { root } from '../shell.mjs'

const PACKAGES = ['next', 'react', 'react-dom', 'typescript', '@types/node', '@types/react']

export async function testZod3() {
  const app = newApp('test/consumer', [...PACKAGES.map(pinned), 'zod@3.25.76'])
  try {
    // Its action and a route of its own go over those of the app on zod 4.
    cpSync(join(root, 'test/zod-3'), app.folder, { recursive: true })
    app.build()
    const server = await startNext({ cwd: app.folder })
    try {
      for (const javaScriptEnabled of [true, false]) await book(server.url, javaScriptEnabled)
      await postFields(server.url)
    } finally {
      await server.stop()
    }
  } finally {
    app.remove()
  }
}

async function book(url, javaScriptEnabled) {
  const browser = await chromium.launch(launchOptions())
  try {
    const page = await browser.newPage({ javaScriptEnabled })
    await page.goto(url)
    if (javaScriptEnabled) await page.locator('form[data-hydrated]').waitFor()
    await page.getByLabel('Name').fill('Ada')
    await page.getByLabel('Seats').fill('5')
    await page.getByRole('button', { name: 'Book' }).click()
    await page.getByText('Four at most').waitFor()

    await page.getByLabel('Seats').fill('3')
    await page.getByRole('button', { name: 'Book' }).click()
    await page.getByText('Ada pays 36.00').waitFor()
  } finally {
    await browser.close()
  }
}

async function postFields(url) {
  const body = new URLSearchParams({ mail: 'ann@example.com', price: '1.234', note: 'Unasked', size: '{"width":2}' })
  const response = await fetch(`${url}/fields`, { method: 'POST', body })
  assert.deepEqual(await response.json(), { mail: 'ann@example.com', price: 1234, gift: false, size: { width: 2 } })
}
