import { expect, test } from 'withform/playwright'
import { expectAccessible } from './support/axe'
import { fill, press } from './visitor.fixture'

const TITLE = '<b>Owls</b>'

test('a draft takes what Publish refuses, and a published post says so once', async ({ page, javaScriptEnabled }) => {
  await page.goto('/post')
  await fill(page, { Text: 'They hoot.' })
  await press(page, 'Save draft')
  await expect(page.getByText('Draft saved')).toBeVisible()
  await page.goto(page.url())
  await press(page, 'Publish')
  await expect(page.getByLabel('Title')).toHaveFieldError('Give the post a title')
  await expect(page.getByLabel('Text')).toHaveValue('They hoot.')

  await fill(page, { Title: TITLE, Text: 'They hoot, and they hunt by night.' })
  if (!javaScriptEnabled) {
    await press(page, 'Publish')
    await expect(page.getByLabel('3 + 4')).toHaveFieldError('Answer the question')
    await page.getByLabel('3 + 4').fill('7')
  }
  await press(page, 'Publish')
  await expect(page.getByRole('status')).toHaveText(`“${TITLE}” is published`)
  if (javaScriptEnabled) await expectAccessible(page)
  await page.reload()
  await expect(page.getByRole('heading', { name: TITLE })).toBeVisible()
  await expect(page.getByText('is published')).toHaveCount(0)
})

test.withJavaScript('saves by itself, and leaves what Publish has still to say', async ({ page }) => {
  await page.goto('/post')
  await press(page, 'Publish')
  await expect(page.getByLabel('Title')).toBeFocused()
  await page.keyboard.type('Owls ')
  await expect(page.getByText('Draft saved')).toBeVisible()
  await expect(page.getByLabel('Title')).toHaveValue('Owls ')
  await expect(page.getByLabel('Text')).toHaveFieldError()
  await page.reload()
  await expect(page.getByLabel('Title')).toHaveValue('Owls')
})
