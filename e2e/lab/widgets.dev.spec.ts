import { expect, test } from 'withform/playwright'
import { complaints } from './person'

test.withJavaScript('a Radix control with a name of its own is warned of, once', async ({ page }) => {
  const heard = complaints(page)
  await page.goto('/values/widgets')
  await page.getByRole('radio', { name: 'pro' }).click()
  const warnings = ['plan', 'news'].map((name) => expect.stringMatching(`"${name}" .* useController`))
  await expect.poll(() => heard).toEqual(warnings)
})
