/** `waitForHydration`, and `waitAfterLoads`, which makes a page's own loads wait for it. */
import type { Page } from '@playwright/test'

/**
 * Waits until every withform form on the page is hydrated. `page.goto` and `page.reload` do so by themselves; call it
 * after another kind of full page load, or where that was turned off. It needs JavaScript to be on.
 *
 * @example
 * await page.getByRole('link', { name: 'Sign up' }).click()
 * await waitForHydration(page)
 */
export async function waitForHydration(page: Page, { timeout = 15_000 }: { timeout?: number } = {}): Promise<void> {
  await page.waitForFunction(
    () =>
      !('__next_f' in window) ||
      [...document.forms].every(
        (form) => form.hasAttribute('data-hydrated') || Object.keys(form).some((key) => key.startsWith('__reactProps')),
      ),
    undefined,
    { timeout },
  )
}

export function waitAfterLoads(page: Page): void {
  const goto = page.goto.bind(page)
  const reload = page.reload.bind(page)
  page.goto = (url, options) => settle(goto(url, options), options)
  page.reload = (options) => settle(reload(options), options)

  async function settle<TResponse>(
    load: Promise<TResponse>,
    options: Parameters<Page['reload']>[0],
  ): Promise<TResponse> {
    const response = await load
    // Who names a moment to wait until means that moment, such as to type before the scripts arrive.
    if (!options?.waitUntil) await waitForHydration(page, options)
    return response
  }
}
