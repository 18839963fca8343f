import { expect, test } from 'withform/playwright'
import { fill, press, received } from './visitor.fixture'

const topics = async (page) => (await received(page)).items.map(({ topic }) => topic)

test('buttons copy, move and remove items, and the total follows', async ({ page }) => {
  await page.goto('/agenda')
  await fill(page, { 'Topic 3': 'Vote', 'Minutes 3': '15' })
  await press(page, 'Copy item 3')
  await press(page, 'Remove item 2')
  await press(page, 'Move item 2 up')
  await expect(page.getByText('35 minutes')).toBeVisible()
  await press(page, 'Save agenda')
  expect(await topics(page)).toEqual(['Vote', 'Welcome', 'Vote'])
})

test.withJavaScript('a dragged item takes its text and its error along', async ({ page }) => {
  await page.goto('/agenda')
  await fill(page, { 'Topic 3': 'Vote', 'Minutes 3': '0' })
  await press(page, 'Save agenda')
  await expect(page.getByLabel('Minutes 3')).toHaveFieldError()
  await page.locator('[draggable]').last().dragTo(page.getByLabel('Topic 1'))
  await expect(page.getByLabel('Topic 1')).toHaveValue('Vote')
  await expect(page.getByLabel('Minutes 1')).toHaveFieldError()
  await expect(page.getByLabel('Minutes 3')).not.toHaveFieldError()
})

test.withJavaScript('cells pasted from a sheet become items', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-write'])
  await page.goto('/agenda')
  await page.evaluate(() => navigator.clipboard.writeText('Budget\t30\r\nHiring\t15\r\nBreak\r\n'))
  await page.getByLabel('Topic 2').press('ControlOrMeta+V')
  await expect(page.getByText('65 minutes')).toBeVisible()
  await expect(page.getByLabel('Topic 4')).toBeFocused()
  await press(page, 'Save agenda')
  expect(await topics(page)).toEqual(['Welcome', 'Budget', 'Hiring', 'Break', 'Questions'])
})
