import { expect, test } from 'withform/playwright'
import { complaints, press, state } from './person'

const resolved = (page) => expect.poll(() => page.evaluate(() => sessionStorage.getItem('resolved')))

async function open(page) {
  await page.goto('/like')
  // The page has no form whose hydration could be waited for.
  await expect(async () => {
    await press(page, 'public')
    await expect(state(page)).toHaveText('success liked in 2030', { timeout: 2000 })
  }).toPass()
  await page.evaluate(() => sessionStorage.clear())
}

test.use({ waitForHydration: false })

test.withJavaScript('offline is a result, and replaces the last', async ({ page }) => {
  await open(page)
  await page.context().setOffline(true)
  await press(page, 'public')
  await expect(state(page)).toHaveText(/^error +You are offline/)
  await resolved(page).toBe('error')
})

for (const [post, status] of [
  ['moved', 'success'],
  ['private', 'editing'],
]) {
  test.withJavaScript(`the redirect for a ${post} post is followed, and resolves as ${status}`, async ({ page }) => {
    const complained = complaints(page)
    await open(page)
    await press(page, post)
    await expect(page.getByRole('heading', { name: 'Done' })).toBeVisible()
    await resolved(page).toBe(status)
    expect(complained).toEqual([])
  })
}

test.withJavaScript('`notFound()` shows its page', async ({ page }) => {
  await open(page)
  await press(page, 'gone')
  await expect(page.getByRole('heading', { name: '404' })).toBeVisible()
  await resolved(page).toBe('error')
})
