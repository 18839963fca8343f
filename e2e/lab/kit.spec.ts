import { expect, test } from 'withform/playwright'

test('a page with no form loads', async ({ page }) => {
  await page.goto('/')
  await expect(page.getByRole('heading')).toBeVisible()
})
