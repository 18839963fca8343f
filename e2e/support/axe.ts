/** `expectAccessible`: fails with axe-core's findings on the page as it stands. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, type Page } from '@playwright/test'

const SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')
const STANDARDS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice']

/** axe runs inside the page and needs its timers, so call this only where JavaScript is on. */
export async function expectAccessible(page: Page, { except = [] as string[] } = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(SOURCE)
  const options = {
    runOnly: STANDARDS,
    rules: Object.fromEntries(except.map((id) => [id, { enabled: false }])),
    // Otherwise axe also works out a selector for each element that passed.
    resultTypes: ['violations'],
  }
  const violations = await page.evaluate(async (options) => (await window.axe.run(options)).violations, options)
  const findings = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target.join(' ')}: ${failureSummary}`),
  )
  expect(findings, `accessibility of ${page.url()}`).toEqual([])
}
