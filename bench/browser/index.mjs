/** The browser's half: `npm run bench -- browser`. */
import { chromium } from '@playwright/test'
import { ensureBrowser, launchOptions } from '../../scripts/browser.mjs'
import { saveResults } from '../save.mjs'
import { speed } from './speed.mjs'

await ensureBrowser()
const browser = await chromium.launch(launchOptions())
try {
  const results = { chromium: browser.version(), times: [] }
  for (const inputs of [100, 1000]) {
    console.log(`\n== Browser: milliseconds at ${inputs} inputs`)
    const { times, renders } = await speed(browser, inputs)
    console.table({ ...Object.fromEntries(times.map(({ work, millis }) => [work, millis])), 'renders a key': renders })
    results.times.push(...times)
    results.renders = renders
  }
  saveResults('browser', results)
} finally {
  await browser.close()
}
