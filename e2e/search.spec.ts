import { expect, test } from 'withform/playwright'
import { fill, press } from './visitor.fixture'

const found = (page) => page.getByRole('list', { name: 'Products' }).getByRole('heading')

test('filters by typed values, with only those in the URL', async ({ page }) => {
  await page.goto('/search')
  await expect(found(page)).toHaveCount(12)
  await page.getByLabel('Category').selectOption('Pens')
  await page.getByLabel('Order').selectOption('Dearest')
  await page.getByLabel('In stock').check()
  await fill(page, { 'Highest price': '12,00' })
  await press(page, 'Search')
  await expect(found(page)).toHaveText(['Mechanical pencil', "Draughtsman's liner"])
  const names = [...new URL(page.url()).searchParams.keys()]
  expect(['q', 'category', 'maxPrice', 'sort', 'inStock']).toEqual(expect.arrayContaining(names))

  await page.goto(page.url())
  await expect(found(page)).toHaveCount(2)
  await expect(page.getByLabel('Category')).toHaveValue('pens')
  await expect(page.getByLabel('In stock')).toBeChecked()
})

test('back and forward keep the inputs in step with the results', async ({ page }) => {
  await page.goto('/search?q=ruler')
  await fill(page, { 'Product name': 'lamp' })
  await press(page, 'Search')
  await expect(found(page)).toHaveText(['Desk lamp'])
  await page.goBack()
  await expect(found(page)).toHaveText(['Brass ruler'])
  await expect(page.getByLabel('Product name')).toHaveValue('ruler')
  await page.goForward()
  await expect(found(page)).toHaveText(['Desk lamp'])
  await expect(page.getByLabel('Product name')).toHaveValue('lamp')
})

test('a bad filter gets its error, and keeps its text', async ({ page }) => {
  await page.goto('/search?maxPrice=cheap&q=pen')
  await expect(page.getByLabel('Highest price')).toHaveFieldError('Enter a number')
  await expect(page.getByLabel('Highest price')).toHaveValue('cheap')
  await expect(page.getByLabel('Product name')).toHaveValue('pen')
})

test('a search is only ever text to the database', async ({ page }) => {
  for (const [text, names] of [
    ['%', ['Letter paper, 100% cotton']],
    ['_', []],
    ['\\', []],
    ["'", ["Draughtsman's liner"]],
    [' PEN  fountain ', ['Fountain pen']],
  ]) {
    await page.goto(`/search?${new URLSearchParams({ q: text })}`)
    await expect(page.getByText(`${names.length} found`, { exact: true })).toBeVisible()
    await expect(found(page)).toHaveText(names)
  }
})
