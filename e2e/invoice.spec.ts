import { expect, test } from 'withform/playwright'
import { fill, press } from './visitor.fixture'

const item = (page, number: number) => page.getByRole('group', { name: `Item ${number}` })

async function start(page) {
  await page.goto('/invoice')
  await fill(page, { Customer: 'Babbage & Co', 'Due date': '2027-01-31' })
  await fill(item(page, 1), { Description: 'Gears', Quantity: '3', 'Price in €': '19,99' })
}

test('adds, moves and removes items and their notes, and stores what is left', async ({ page }) => {
  await start(page)
  await press(item(page, 1), 'Add note')
  await fill(item(page, 1), { 'Note 1': 'Tin' })
  await press(item(page, 1), 'Add note')
  await fill(item(page, 1), { 'Note 2': 'Brass' })
  await press(page, 'Add item')
  await expect(item(page, 2).getByLabel('Description')).toBeFocused()
  await fill(item(page, 2), { Description: 'Mistake' })
  await press(page, 'Add item')
  await fill(item(page, 3), { Description: 'Engine', 'Price in €': '1,200.00' })

  await press(item(page, 2), 'Remove item')
  await expect(item(page, 3)).toBeHidden()
  await press(item(page, 2), 'Move up')
  await expect(item(page, 1).getByLabel('Description')).toHaveValue('Engine')
  await press(item(page, 2), 'Remove note 1')
  await expect(item(page, 2).getByRole('textbox', { name: 'Note 1' })).toHaveValue('Brass')
  await press(page, 'Save invoice')

  await expect(page.getByRole('heading', { name: 'Invoice for Babbage & Co' })).toBeVisible()
  await page.reload()
  await expect(page.getByText('Due on 31 January 2027')).toBeVisible()
  await expect(page.getByRole('cell')).toHaveText([
    'Engine',
    '1',
    '€1,200.00',
    'Gears Brass',
    '3',
    '€59.97',
    '€1,259.97',
  ])
})

test('an error moves with its row', async ({ page }) => {
  await start(page)
  await press(page, 'Add item')
  await expect(item(page, 2).getByLabel('Description')).not.toHaveFieldError()
  await fill(item(page, 2), { Description: 'Oil', 'Price in €': '0.005' })
  await press(page, 'Save invoice')
  await expect(item(page, 2).getByLabel('Price')).toHaveFieldError('Use whole cents')
  await press(item(page, 2), 'Move up')
  await expect(item(page, 1).getByLabel('Price')).toHaveFieldError('Use whole cents')
  await expect(item(page, 2).getByLabel('Price')).not.toHaveFieldError()
})

test('needs at least one item', async ({ page }) => {
  await start(page)
  await press(page, 'Remove item')
  await expect(item(page, 1)).toBeHidden()
  await press(page, 'Save invoice')
  await expect(page.getByText('Add at least one item')).toBeVisible()
  await expect(page.getByLabel('Customer')).toHaveValue('Babbage & Co')
})

test('Enter saves, and adds no row', async ({ page }) => {
  await start(page)
  await page.getByLabel('Description').press('Enter')
  await expect(page.getByRole('row', { name: 'Total' })).toContainText('€59.97')
})

test.withoutJavaScript('the same POST sent again gives the same invoice', async ({ page }) => {
  await start(page)
  const sending = page.waitForRequest((request) => request.method() === 'POST')
  await press(page, 'Save invoice')
  const again = await page.request.fetch(await sending)
  await expect(page).toHaveURL(/invoice\/./)
  expect(again.url()).toBe(page.url())

  await start(page)
  await press(page, 'Save invoice')
  await expect(page).toHaveURL(/invoice\/./)
  expect(page.url()).not.toBe(again.url())
})
