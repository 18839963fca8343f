import { expect, test } from 'withform/playwright'
import { fill, press, received } from './visitor.fixture'

test('takes labels, choices, bounds and defaults from the schema', async ({ page }) => {
  await page.goto('/booking')
  await expect(page.getByLabel('Sitting').getByRole('option')).toHaveText(['Choose…', '18:00', '19:30', '21:00'])
  await expect(page.getByLabel('Room')).toHaveValue('Terrace')
  await expect(page.getByLabel('Guests')).toHaveValue('2')
  await expect(page.getByLabel('Guests')).toHaveAttribute('max', '8')
  await expect(page.getByLabel('Name')).toHaveAttribute('required')
  await expect(page.getByLabel('Wishes')).not.toHaveAttribute('required')
})

test('the generated form sends typed data', async ({ page }) => {
  await page.goto('/booking')
  await fill(page, { Name: 'Ada', Email: 'ada@example.com', Day: '2027-02-14', Guests: '9' })
  await page.getByLabel('Sitting').selectOption('19:30')
  await page.getByLabel('We need a high chair').check()
  await press(page, 'Book')
  await expect(page.getByLabel('Guests')).toHaveFieldError('Enter 8 or less')
  await fill(page, { Guests: '3' })
  await press(page, 'Book')
  expect(await received(page)).toEqual({
    name: 'Ada',
    email: 'ada@example.com',
    day: '2027-02-14',
    sitting: '19:30',
    guests: 3,
    room: 'Terrace',
    highChair: true,
  })
})
