import { expect, test } from 'withform/playwright'
import { complaints, field, press } from './person'

const message = (page) => page.getByRole('status').getByTestId('flash').filter({ visible: true })
const heading = (page) => page.getByRole('heading').filter({ visible: true })

async function save(page, text, to) {
  await page.goto('/flash')
  await field(page, 'Text').fill(text)
  await press(page, to)
}

test('a message is shown as text after the redirect, and not after a reload', async ({ page }) => {
  const logged = complaints(page)
  const text = '<img src=x onerror=alert(1)> 100%; “保存”'
  await save(page, text, 'done')
  await expect(message(page)).toHaveText(text)
  await page.waitForLoadState('networkidle')
  await expect(message(page)).toHaveText(text)
  await page.reload()
  await expect(heading(page)).toHaveText('First')
  await expect(message(page)).toHaveCount(0)
  expect(logged).toEqual([])
})

test('with no redirect it is shown on the same page, and the next one takes its place', async ({ page }) => {
  await save(page, 'One', 'stay')
  await expect(message(page)).toHaveText('One')
  await field(page, 'Text').fill('Two')
  await press(page, 'stay')
  await expect(message(page)).toHaveText('Two')
})

test('a route sets one too, and a link alone cannot', async ({ page }) => {
  await page.goto('/flash/done?flash=Forged&withform-flash=Forged')
  await expect(message(page)).toHaveCount(0)
  await page.goto('/flash/link')
  await expect(message(page)).toHaveText('Address confirmed')
  await page.getByRole('link', { name: 'Onward' }).click()
  await expect(heading(page)).toHaveText('Second')
  await expect(message(page)).toHaveCount(0)
})

for (const [place, to] of [
  ['page', 'done'],
  ['layout', 'framed'],
]) {
  test.withJavaScript(
    `in a ${place}, its cookie is deleted, and neither a link nor Back shows it again`,
    async ({ page }) => {
      await save(page, 'Saved', to)
      await expect(message(page)).toHaveText('Saved')
      await expect.poll(() => page.context().cookies()).toEqual([])
      await page.getByRole('link', { name: 'Onward' }).click()
      await expect(heading(page)).toHaveText('Second')
      await expect(message(page)).toHaveCount(0)
      await page.goBack()
      await expect(heading(page)).toHaveText('First')
      await expect(message(page)).toHaveCount(0)
    },
  )
}
