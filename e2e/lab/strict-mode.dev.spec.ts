import { expect, test } from 'withform/playwright'
import { complaints, field, fillBasic, posts, press, savedData, state } from './person'

test.withJavaScript(
  'under StrictMode a form fails, checks, restores and saves once, with a quiet console',
  async ({ page }) => {
    const heard = complaints(page)
    await page.goto('/basic?validateOn=blur&draft=one&summary=1')
    await fillBasic(page, 'taken')
    await press(page, 'Save')
    await expect(field(page, 'Name')).toHaveFieldError('Already registered')
    await field(page, 'Age').fill('7')
    await field(page, 'Age').blur()
    await expect(field(page, 'Age')).toHaveFieldError('Enter 18 or more')
    await page.reload()
    await expect(field(page, 'Age')).toHaveValue('7')
    const name = await fillBasic(page)
    const bodies = posts(page)
    await press(page, 'Save')
    expect(await savedData(page)).toMatchObject({ name, call: 1 })
    await expect(page.getByTestId('successes')).toHaveText('1')
    expect(bodies.filter((body) => !body.includes('"validate"'))).toHaveLength(1)
    expect(heard).toEqual([])
  },
)

test.withJavaScript('under StrictMode rows and a GET form work, with a quiet console', async ({ page }) => {
  const heard = complaints(page)
  await page.goto('/rows')
  await press(page, 'Add a preset')
  await press(page.getByRole('group', { name: 'Item 1' }), 'Up')
  await press(page, 'Save')
  expect((await savedData(page)).items.map(({ title }) => title)).toEqual(['preset', 'first'])
  await page.goto('/query?max=lots&page=x')
  await field(page, 'Most').fill('3')
  await press(page, 'Search')
  await expect(state(page)).toHaveText('success')
  expect(heard).toEqual([])
})

test.withJavaScript('an error that no element shows is warned of', async ({ page }) => {
  const heard = complaints(page)
  await page.goto('/basic')
  await fillBasic(page)
  await field(page, 'Days').evaluate((select) => select.add(new Option('someday', 'someday', false, true)))
  await press(page, 'Save')
  await expect.poll(() => heard).toEqual([expect.stringContaining('no element shows the error on "days"')])
})
