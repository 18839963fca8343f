/** The browser's half: `npm run bench -- browser`. */
import { chromium } from '@playwright/test'
import { ensureBrowser, launchOptions } from '../../scripts/browser.mjs'
import { saveResults } from '../save.mjs'
import { speed, speedFromCode } from './speed.mjs'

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
  console.log('\n== Browser: milliseconds with autosave and from code, at 1000 inputs')
  results.fromCode = (await speedFromCode(browser, 1000)).times
  console.table(Object.fromEntries(results.fromCode.map(({ work, millis }) => [work, millis])))
  saveResults('browser', results)
} finally {
  await browser.close()
}
