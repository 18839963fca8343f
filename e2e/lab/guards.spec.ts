import { expect } from 'withform/playwright'
import { onNextPost, order, post, runsOf, test } from './guards.fixture'

const UUID = /[\da-f]{8}-[\da-f-]{27}/
const receiptIn = (text) => text.match(new RegExp(`(?:receipt=|"receipt":"|Receipt )(${UUID.source})`))[1]

test.beforeEach(({ page }) => page.goto('/guards'))

test('a POST that is sent twice orders once, and both get the same receipt', async ({ page }) => {
  let first = ''
  await onNextPost(page, async (route) => {
    const [one, other] = await Promise.all([route.fetch(), route.fetch()])
    first = await one.text()
    await route.fulfill({ response: other })
  })
  await order(page, 'Tea')
  await expect(page.getByText('Receipt ')).toBeVisible()
  await expect(page.getByText('Receipt ')).toContainText(receiptIn(first))
  expect(await runsOf(page)).toBe(1)
})

test.withoutJavaScript('reloading the answer orders nothing more', async ({ page }) => {
  await order(page, 'Tea')
  const receipt = await page.getByText('Receipt ').textContent()
  expect((await page.reload()).request().method()).toBe('POST')
  await expect(page.getByText('Receipt ')).toHaveText(receipt)
  await expect(page.getByRole('heading')).toHaveText('Orders: 1')
})

test.withJavaScript('a retry after a lost answer gets its receipt and a fresh page', async ({ page }, { project }) => {
  let lost = ''
  await onNextPost(page, async (route) => {
    lost = await (await route.fetch()).text()
    await route.abort('connectionreset')
  })
  await order(page, 'Tea')
  await expect(page.getByTestId('order-errors')).toContainText('connection')
  await page.getByRole('button', { name: 'Order' }).click()
  await expect(page.getByText('Receipt ')).toContainText(receiptIn(lost))
  expect(await runsOf(page)).toBe(1)
  // With Cache Components, Next.js does not show what `refresh()` sent for this page, even from a plain action.
  if (project.name !== 'lab-compiled') await expect(page.getByRole('heading')).toHaveText('Orders: 1')
})

test('the same order again, on purpose, goes through', async ({ page }) => {
  for (const count of [1, 2, 3]) {
    await order(page, 'Tea')
    await expect.poll(() => runsOf(page)).toBe(count)
    await expect(page.getByLabel('Item')).toHaveValue('')
  }
})

test('the same order on a newly loaded page goes through', async ({ page }) => {
  for (const count of [1, 2]) {
    await order(page, 'Tea')
    await expect.poll(() => runsOf(page)).toBe(count)
    await expect(page.getByText('Receipt ')).toBeVisible()
    await page.goto('/guards')
  }
})

test('a repeat is redirected to the same place', async ({ page }) => {
  let first = ''
  await onNextPost(page, async (route) => {
    const headers = (await route.fetch({ maxRedirects: 0 })).headers()
    first = headers.location ?? headers['x-action-redirect']
    await route.continue()
  })
  await page.getByLabel('Leave the page').check()
  await order(page, 'Tea')
  await expect(page.getByRole('heading')).toHaveText('Thank you. Orders: 1')
  expect(receiptIn(page.url())).toBe(receiptIn(first))
})

test('past the rate limit the page says when to try again, and keeps the text', async ({ page }) => {
  for (const text of ['One', 'Two']) {
    await post(page, text)
    await expect(page.getByText(`Posted: ${text}`)).toBeVisible()
  }
  await post(page, 'Three')
  await expect(page.getByTestId('comment-errors')).toHaveText(/^Too many attempts\. Try again in \d+ minutes\.$/)
  await expect(page.getByLabel('Comment')).toHaveValue('Three')
})
