import { expect, test } from 'withform/playwright'
import { fill, press, received } from './visitor.fixture'

const day = (page) => page.getByRole('gridcell', { selected: true }).getAttribute('data-day')
const chip = (page, name) => page.getByRole('button', { name, exact: true })

test('the widgets send what they start with, also after an error', async ({ page }) => {
  await page.goto('/schedule')
  const today = await day(page)
  await fill(page, { Title: 'Hello', Address: 'Not one' })
  await press(page, 'Schedule')
  await expect(page.getByLabel('Address')).toHaveFieldError('Use small letters, digits and hyphens')
  await fill(page, { Address: 'hi' })
  await press(page, 'Schedule')
  const publishOn = `${today}T00:00:00.000Z`
  expect(await received(page)).toEqual({ title: 'Hello', slug: 'hi', topics: ['News'], publishOn })
})

test.withJavaScript('the widgets come back from a draft, are sent, and start again', async ({ page }) => {
  await page.goto('/schedule')
  const today = await day(page)
  await fill(page, { Title: 'Hello' })
  await press(page, 'Design')
  await press(page, 'Go to the Next Month')
  await page.getByRole('button', { name: / 15, / }).click()
  const chosen = await day(page)
  await page.reload()
  await expect(chip(page, 'Design')).toHaveAttribute('aria-pressed', 'true')
  await press(page, 'Schedule')
  expect(await received(page)).toMatchObject({ topics: ['News', 'Design'], publishOn: `${chosen}T00:00:00.000Z` })
  await expect(chip(page, 'Design')).toHaveAttribute('aria-pressed', 'false')
  expect(await day(page)).toBe(today)
})

test.withJavaScript(
  'the address follows the title until it is edited, and an error focuses a widget',
  async ({ page }) => {
    await page.goto('/schedule')
    await page.getByLabel('Title').pressSequentially('Crème brûlée!')
    await expect(page.getByLabel('Address')).toHaveValue('creme-brulee')
    await fill(page, { Address: 'dessert', Title: 'Another title' })
    await expect(page.getByLabel('Address')).toHaveValue('dessert')
    await press(page, 'News')
    await press(page, 'Schedule')
    await expect(page.getByText('Choose a topic')).toBeVisible()
    await expect(chip(page, 'News')).toBeFocused()
  },
)
