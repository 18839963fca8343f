import { test as base } from 'withform/playwright'

/** Each scenario is a caller of its own. */
export const test = base.extend({
  caller: [
    async ({ context }, use) => {
      const caller = crypto.randomUUID()
      await context.addCookies([{ name: 'caller', value: caller, domain: '127.0.0.1', path: '/' }])
      await use(caller)
    },
    { auto: true },
  ],
})

export async function order(page, item) {
  await page.getByLabel('Item').fill(item)
  await page.getByRole('button', { name: 'Order' }).click()
}

export async function post(page, text) {
  await page.getByLabel('Comment').fill(text)
  await page.getByRole('button', { name: 'Post' }).click()
}

/** Hands the page's next POST, and no later one, to `handle`. */
export function onNextPost(page, handle) {
  let handled = false
  return page.route('**/guards', (route) => {
    if (handled || route.request().method() !== 'POST') return route.fallback()
    handled = true
    return handle(route)
  })
}

/** How often a server's handler has run for this page's caller. */
export async function runsOf(page, origin = '') {
  const html = await (await page.request.get(`${origin}/guards`)).text()
  return Number(/Orders: (\d+)/.exec(html)[1])
}
