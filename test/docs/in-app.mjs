/** Puts the manual's pages that have a Playwright spec into an app: `addPages` before its build, `addSpecs` after it. */
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { launchOptions } from '../../scripts/browser.mjs'
import { isSpec, isTest, readFiles, writtenPages } from './blocks.mjs'

const files = writtenPages.map(({ markdown }) => readFiles(markdown)).flatMap((own) => (own.some(isSpec) ? own : []))

export function addPages(folder) {
  for (const file of files) if (file.name.startsWith('app/') && !isTest(file)) write(folder, file)
}

/** Gives how many there are. They import Playwright, which the app lacks while it is built. */
export function addSpecs(folder, baseURL) {
  const specs = files.filter(isSpec)
  const use = { baseURL, launchOptions: launchOptions() }
  const config = { testDir: 'e2e', workers: 1, timeout: 120_000, expect: { timeout: 30_000 }, use }
  for (const file of specs) write(folder, file)
  write(folder, { name: 'playwright.config.mjs', text: `export default ${JSON.stringify(config)}` })
  return specs.length
}

function write(folder, { name, text }) {
  mkdirSync(dirname(join(folder, name)), { recursive: true })
  // Two pages must not share a file.
  writeFileSync(join(folder, name), text, { flag: 'wx' })
}
