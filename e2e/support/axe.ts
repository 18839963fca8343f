/** `expectAccessible`: fails with axe-core's findings on the page as it stands. */
import { expect, type Page } from '@playwright/test'
import axe from 'axe-core'

const STANDARDS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice']

/** axe runs inside the page and needs its timers, so call this only where JavaScript is on. */
export async function expectAccessible(page: Page, { within = 'html', except = [] as string[] } = {}) {
  await page.evaluate(axe.source)
  const options = { runOnly: STANDARDS, rules: Object.fromEntries(except.map((id) => [id, { enabled: false }])) }
  const { violations } = await page.evaluate(([scope, options]) => window.axe.run(scope, options), [within, options])
  const findings = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target.join(' ')}: ${failureSummary}`),
  )
  expect(findings, `accessibility of ${page.url()}`).toEqual([])
}
