/** `withform/playwright`: Playwright's `test` and `expect`, made for forms. */
import { expect as baseExpect, test as baseTest } from '@playwright/test'
import { toHaveFieldError } from './field-error.js'
import { waitAfterLoads } from './hydration.js'
import { inBothModes } from './scenarios.js'

export { waitForHydration } from './hydration.js'

/** The option that `test.use` takes, besides those of Playwright. */
interface Options {
  /** Whether `page.goto` and `page.reload` wait until the page's forms are hydrated. Default: `true`. */
  waitForHydration: boolean
}

/**
 * Playwright's `test`, but each scenario runs twice: with JavaScript and without. The `javaScriptEnabled` fixture tells
 * which, and `test.withJavaScript` and `test.withoutJavaScript` declare a scenario for one mode alone.
 *
 * @example
 * test('signs up', async ({ page }) => {
 *   await page.goto('/signup')
 *   await page.getByLabel('Email').fill('ada@example.com')
 *   await page.getByRole('button', { name: 'Sign up' }).click()
 *   await expect(page.getByRole('status')).toContainText('Welcome')
 * })
 */
export const test = inBothModes(
  baseTest.extend<Options>({
    waitForHydration: [true, { option: true }],
    context: async ({ context, javaScriptEnabled, waitForHydration }, use) => {
      if (javaScriptEnabled && waitForHydration) {
        context.pages().forEach(waitAfterLoads)
        context.on('page', waitAfterLoads)
      }
      await use(context)
    },
  }),
)

/**
 * Playwright's `expect`, with `toHaveFieldError`.
 *
 * @example
 * await expect(page.getByLabel('Email')).toHaveFieldError('Already registered')
 * await expect(page.getByLabel('Name')).not.toHaveFieldError()
 */
export const expect = baseExpect.extend({ toHaveFieldError })
