import { expect, test, waitForHydration } from 'withform/playwright'

const hydrated = (page) => page.locator('form[data-hydrated]').count()
const blockScripts = (page) => page.route('**/*.js*', (route) => route.abort())

/** Holds back what React does until well after the load event, which is all that Playwright itself waits for. */
const slowDownReact = (page) =>
  page.addInitScript(() => {
    const post = MessagePort.prototype.postMessage
    MessagePort.prototype.postMessage = function (...args) {
      setTimeout(() => post.apply(this, args), 100)
    }
  })

test('the browser is in the mode that the flag tells', async ({ page, javaScriptEnabled }) => {
  await page.goto('/kit')
  expect(await hydrated(page)).toBe(javaScriptEnabled ? 1 : 0)
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByLabel('Name')).toHaveFieldError('Say who')
})

test.withJavaScript('every load waits for hydration, in every tab', async ({ page, context }) => {
  for (const tab of [page, await context.newPage()]) {
    await slowDownReact(tab)
    await tab.goto('/kit')
    expect(await hydrated(tab)).toBe(1)
    await tab.reload()
    expect(await hydrated(tab)).toBe(1)
    await tab.goto('/kit/query')
    expect(await hydrated(tab)).toBe(1)
    await tab.goBack()
    expect(await hydrated(tab)).toBe(1)
  }
})

test.withJavaScript('a GET form that React has reached is waited for until its hook has started', async ({ page }) => {
  await slowDownReact(page)
  await page.goto('/kit/query', { waitUntil: 'commit' })
  await page.waitForFunction(() => Object.keys(document.forms[0] ?? {}).some((key) => key.startsWith('__reactFiber')))
  await waitForHydration(page)
  expect(await hydrated(page)).toBe(1)
})

test("a page with no form, or only others' forms, loads", async ({ page }) => {
  await page.goto('/')
  await expect(page.getByRole('heading')).toBeVisible()
  await blockScripts(page)
  await page.goto('/kit/plain')
  await expect(page.getByLabel('Search')).toBeVisible()
})

for (const path of ['/kit', '/kit/query']) {
  test.withJavaScript(`a form that never hydrates is an error that says what to do, on ${path}`, async ({ page }) => {
    await blockScripts(page)
    await page.goto(path, { waitUntil: 'load' })
    await expect(waitForHydration(page, { timeout: 100 })).rejects.toThrow(
      new RegExp(`A form on .*${path} was not hydrated within 100ms.*waitForHydration: false`),
    )
  })
}

test.describe('opted out', () => {
  test.use({ waitForHydration: false })

  test.withJavaScript('a load does not wait', async ({ page }) => {
    await blockScripts(page)
    await page.goto('/kit')
    expect(await hydrated(page)).toBe(0)
  })
})
