import { expect, test } from 'withform/playwright'
import { complaints, field, formErrors, press, savedData, state } from './person'

async function expectInputs(page, { words, stocked, red }) {
  await expect(field(page, 'Words')).toHaveValue(words)
  await expect(field(page, 'Stocked')).toBeChecked({ checked: stocked })
  await expect(field(page, 'red')).toBeChecked({ checked: red })
}

test('filters live in the URL, and back and forward keep the inputs in step', async ({ page, javaScriptEnabled }) => {
  await page.goto('/query')
  let loads = 0
  page.on('load', () => loads++)
  await expect(field(page, 'Most')).toHaveValue('10')
  await field(page, 'Words').fill('a&b')
  await field(page, 'Stocked').uncheck()
  await field(page, 'red').check()
  await press(page, 'Search')
  await expect.poll(() => savedData(page)).toEqual({ q: 'a&b', max: 10, stocked: false, tags: ['red'] })
  expect([...new URL(page.url()).searchParams.keys()].sort()).toEqual(['max', 'q', 'stocked', 'tags'])
  if (javaScriptEnabled) expect(loads).toBe(0)

  await field(page, 'Words').fill('never sent')
  await page.goBack()
  await expectInputs(page, { words: '', stocked: true, red: false })
  await page.goForward()
  await expectInputs(page, { words: 'a&b', stocked: false, red: true })
  await expect(state(page)).toHaveText('success')
  await field(page, 'Stocked').check()
  await press(page, 'Search')
  await expect.poll(() => savedData(page)).toMatchObject({ stocked: true })
})

test('errors stand beside their inputs, and one with no input joins those of the form', async ({ page }) => {
  const heard = complaints(page)
  await page.goto('/query?max=lots&tags=red&tags=pink&page=1.5')
  await expect(field(page, 'Most')).toHaveValue('lots')
  await expect(field(page, 'Most')).toHaveFieldError(/^Enter a number/)
  await expect(field(page, 'red')).toHaveFieldError('Choose one of the options')
  await expect(formErrors(page)).toHaveText('Enter a whole number, such as 12')
  await field(page, 'Most').fill('1,234')
  await press(page, 'Search')
  await expect(field(page, 'Most')).toHaveFieldError(/could mean two things/)
  await expect(formErrors(page)).toBeEmpty()
  expect(heard).toEqual([])
})
