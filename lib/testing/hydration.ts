/** `waitForHydration`, and `waitAfterLoads`, which makes a page's own loads wait for it. */
import type { Page } from '@playwright/test'
import { PAGE_FIELD } from '../core/index.js'
import { poll } from './poll.js'

/** How long a form that is not ours is waited for. */
const GRACE_MS = 2000

/**
 * Waits until every withform form on the page is hydrated. `page.goto` and `page.reload` do so by themselves; call it
 * after another kind of full page load, or where that was turned off. It needs JavaScript to be on.
 *
 * @example
 * await page.getByRole('link', { name: 'Sign up' }).click()
 * await waitForHydration(page, { timeout: 5000 })
 */
export async function waitForHydration(
  page: Page,
  {
    timeout = 15_000,
  }: {
    /** In milliseconds. Default 15,000. */
    timeout?: number
  } = {},
): Promise<void> {
  const graceEnd = Date.now() + GRACE_MS
  const state = await poll(
    () =>
      page.evaluate(readState, PAGE_FIELD).catch((error: unknown) => {
        if (page.isClosed()) throw error
        // The page is on its way to another document.
        return 'waiting'
      }),
    (seen) => seen === 'ready' || (seen === 'unsure' && Date.now() > graceEnd),
    timeout,
  )
  if (state === 'waiting') {
    throw new Error(
      `A form on ${page.url()} was not hydrated within ${timeout}ms. Look for a script that failed to load or threw. ` +
        'To go on without waiting, give the load a `waitUntil`, or say `test.use({ waitForHydration: false })`.',
    )
  }
}

/** Runs in the page. */
function readState(pageField: string): 'ready' | 'waiting' | 'unsure' {
  const forms = [...document.querySelectorAll('form:not([data-hydrated])')]
  // A GET form has no field of ours, which would show in the URL, so it has an attribute instead.
  if (forms.some((form) => form.matches(`[data-withform], :has([name="${pageField}"])`))) return 'waiting'
  // Anyone else's form gives no sign of being ready. The nearest thing is that React has reached it.
  const isReached = (form: Element): boolean => Object.keys(form).some((key) => key.startsWith('__reactFiber'))
  return '__next_f' in window && !forms.every(isReached) ? 'unsure' : 'ready'
}

export function waitAfterLoads(page: Page): void {
  const goto = page.goto.bind(page)
  page.goto = (url, options) => settle(goto(url, options), options)
  for (const method of ['reload', 'goBack', 'goForward'] as const) {
    const load = page[method].bind(page)
    page[method] = (options) => settle(load(options), options)
  }

  async function settle<TResponse>(
    load: Promise<TResponse>,
    options: Parameters<Page['reload']>[0],
  ): Promise<TResponse> {
    const response = await load
    // A caller who names the moment to wait for means that moment, such as to type before the scripts arrive.
    if (!options?.waitUntil) await waitForHydration(page, options)
    return response
  }
}
