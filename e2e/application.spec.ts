import { expect, test } from 'withform/playwright'
import { fill, press, received } from './visitor.fixture'

const plans = 'Beans in spring,\nand pumpkins after.'

async function fillIn(page) {
  await page.goto('/application')
  await fill(page, { 'Full name': 'Ada', Email: 'ada@example.com', 'Your plans': plans })
  await page.getByLabel('Start date').fill('03/04/2027')
  await page.getByLabel('Half plot').check()
  await page.getByLabel('Fruit').check()
  await page.getByLabel('Flowers').check()
}

test('every control keeps its value through two failed submits', async ({ page }) => {
  await fillIn(page)
  await page.getByLabel('Start date').fill('30/02/2027')
  await press(page, 'Send application')
  await expect(page.getByLabel('Start date')).toHaveFieldError()
  await page.getByLabel('Start date').fill('03/04/2027')
  await fill(page, { 'Full name': '' })
  await press(page, 'Send application')
  await expect(page.getByLabel('Full name')).toHaveFieldError('Enter your full name')
  await fill(page, { 'Full name': 'Ada' })
  await press(page, 'Send application')
  expect(await received(page)).toEqual({
    name: 'Ada',
    email: 'ada@example.com',
    start: expect.stringContaining('2027-04-03'),
    plot: 'half',
    crops: ['fruit', 'flowers'],
    plans,
  })
})

test('the summary leads to each input', async ({ page }) => {
  await page.goto('/application')
  await press(page, 'Send application')
  await expect(page.getByText('There are 6 problems')).toBeVisible()
  await page.getByRole('link', { name: 'Describe your plans' }).click()
  await expect(page.getByLabel('Your plans')).toBeFocused()
  await page.getByRole('link', { name: 'Choose a plot size' }).click()
  await expect(page.getByLabel('Quarter plot')).toBeFocused()
})

test.withJavaScript('checks a field when it is left, and no other', async ({ page }) => {
  await page.goto('/application')
  await fill(page, { Email: 'ada@' })
  await page.keyboard.press('Tab')
  await expect(page.getByLabel('Email')).toHaveFieldError('Enter an email address')
  await expect(page.getByLabel('Your plans')).not.toHaveFieldError()
  await expect(page.getByLabel('Start date')).toBeFocused()
  await fill(page, { Email: 'ada@example.com' })
  await page.keyboard.press('Tab')
  await expect(page.getByLabel('Email')).not.toHaveFieldError()
})

test.withJavaScript('warns before leaving, and keeps a draft until it is sent', async ({ page }) => {
  const dialogs = []
  page.on('dialog', (dialog) => {
    dialogs.push(dialog.type())
    return dialog.accept()
  })
  await fillIn(page)
  await page.reload()
  expect(dialogs).toEqual(['beforeunload'])
  await expect(page.getByLabel('Your plans')).toHaveValue(plans)
  await expect(page.getByLabel('Half plot')).toBeChecked()
  await press(page, 'Send application')
  expect(await received(page)).toMatchObject({ crops: ['fruit', 'flowers'] })

  await page.reload()
  expect(dialogs).toHaveLength(1)
  await expect(page.getByLabel('Full name')).toHaveValue('')
})
