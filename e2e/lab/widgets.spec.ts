import { expect, test } from 'withform/playwright'
import { draftHas } from './member.fixture'
import { field, press, savedData, state } from './person'

test.withJavaScript('a select with no option for its value shows no choice, and sends the value', async ({ page }) => {
  await page.goto('/values/widgets')
  await expect(field(page, 'Currency')).toHaveValue('')
  await press(page, 'Save')
  expect(await savedData(page)).toMatchObject({ currency: 'DKK' })
  await press(page, 'Load currencies')
  await expect(field(page, 'Currency')).toHaveValue('DKK')
  await expect(state(page)).toHaveText('success')
})

test.withJavaScript('a city follows its country, and both come back from a draft', async ({ page }) => {
  await page.goto('/values/widgets?draft=one')
  await field(page, 'Country').selectOption('se')
  await expect(field(page, 'City')).toHaveValue('Lund')
  await field(page, 'City').selectOption('Visby')
  await draftHas(page, 'Visby')
  await page.reload()
  await expect(field(page, 'City')).toHaveValue('Visby')
  await press(page, 'Save')
  expect(await savedData(page)).toMatchObject({ country: 'se', city: 'Visby' })
})

test.withJavaScript('named Radix controls send what they show, after a refresh and after a save', async ({ page }) => {
  await page.goto('/values/widgets')
  const [pro, news] = [page.getByRole('radio', { name: 'pro' }), page.getByRole('checkbox', { name: 'News' })]
  await pro.click()
  await news.click()
  await expect(state(page)).toHaveText('idle dirty')
  const rendered = page.getByTestId('rendered')
  const before = await rendered.innerText()
  await press(page, 'Refresh')
  await expect(rendered).not.toHaveText(before)
  await press(page, 'Save')
  expect(await savedData(page)).toMatchObject({ plan: 'pro', news: true })
  await expect(pro).toBeChecked()
  await expect(news).toBeChecked()
  await news.click()
  await press(page, 'Save')
  await expect(page.getByTestId('data')).toContainText('"plan":"pro","news":false')
  await expect(news).not.toBeChecked()
})

test.withJavaScript('an input in a portal gets its text back when it returns, and is sent', async ({ page }) => {
  await page.goto('/values/widgets')
  await press(page, 'Toggle the note')
  await field(page, 'Note').fill('By the door')
  await press(page, 'Toggle the note')
  await expect(field(page, 'Note')).toHaveCount(0)
  await press(page, 'Toggle the note')
  await expect(field(page, 'Note')).toHaveValue('By the door')
  await press(page, 'Save')
  expect(await savedData(page)).toMatchObject({ note: 'By the door' })
})
