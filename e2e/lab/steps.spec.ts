import { expect, test } from 'withform/playwright'
import { field, formErrors, holdPosts, press, savedData } from './person'

const expectStep = (page, step) => expect(page.getByRole('heading')).toHaveText(`Step ${step}`)

async function goToLastStep(page, name) {
  await page.goto('/steps')
  await field(page, 'Name').fill(name)
  await press(page, 'Next')
  await expectStep(page, 1)
  await press(page, 'Next')
  await expectStep(page, 2)
}

test('Next checks only its step, Back loses nothing, and Enter goes forward', async ({ page }) => {
  await page.goto('/steps')
  await press(page, 'Next')
  await expect(field(page, 'Name')).toHaveFieldError('This field is required')
  await expect(formErrors(page)).toBeEmpty()
  await field(page, 'Name').fill('Ann')
  await field(page, 'News').uncheck()
  await field(page, 'Name').press('Enter')

  await expect(field(page, 'Country')).toHaveValue('Peru')
  await expect(field(page, 'Country')).toBeFocused()
  await field(page, 'Ship').check()
  await press(page, 'Add a guest')
  await press(page, 'Add a guest')
  await field(page, 'Guest 1').fill('Cy')
  await press(page, 'Back')
  await expect(field(page, 'Name')).toHaveValue('Ann')
  await expect(field(page, 'News')).not.toBeChecked()
  await press(page, 'Next')

  await expect(field(page, 'Guest 1')).toHaveValue('Cy')
  await expect(field(page, 'City')).not.toHaveFieldError()
  await field(page, 'City').press('Enter')
  await expect(field(page, 'City')).toHaveFieldError('This field is required')
  await expect(field(page, 'Guest 0')).toHaveFieldError('This field is required')
  await field(page, 'City').fill('Lima')
  await field(page, 'Guest 0').fill('Bo')
  await press(page, 'Next')
  await field(page, 'Password').fill('1234')
  await press(page, 'Finish')
  const guests = [{ name: 'Bo' }, { name: 'Cy' }]
  expect(await savedData(page)).toEqual({
    name: 'Ann',
    news: false,
    ship: true,
    city: 'Lima',
    country: 'Peru',
    guests,
    length: 4,
  })
  await expectStep(page, 0)
  await expect(field(page, 'Name')).toHaveValue('')
})

test("the handler's error in an earlier step takes the person there", async ({ page, javaScriptEnabled }) => {
  await goToLastStep(page, 'taken')
  await field(page, 'Password').fill('hunter22')
  await press(page, 'Finish')
  await expect(field(page, 'Name')).toHaveFieldError('Already registered')
  await expect(field(page, 'Name')).toBeFocused()
  await expect(formErrors(page)).toBeEmpty()
  expect(await page.content()).not.toContain('hunter22')
  await field(page, 'Name').fill('Ann')
  await press(page, 'Next')
  await expectStep(page, 1)
  await press(page, 'Next')
  await expect(field(page, 'Password')).toHaveValue(javaScriptEnabled ? 'hunter22' : '')
  await expect(field(page, 'Password')).toHaveAccessibleDescription(javaScriptEnabled ? '' : /again/)
})

test('a step that was tampered with cannot reach the handler', async ({ page }) => {
  await goToLastStep(page, 'Annabel')
  await page.route('**/steps', (route) =>
    route.continue({ postData: route.request().postData()?.replaceAll('Annabel', 'A') }),
  )
  await field(page, 'Password').fill('1234')
  await press(page, 'Finish')
  await expect(field(page, 'Name')).toHaveFieldError('Use at least 3 characters')
})

test.withJavaScript('text typed while Next is on its way is not left behind', async ({ page }) => {
  await page.goto('/steps')
  await field(page, 'Name').fill('Ann')
  const release = await holdPosts(page)
  await press(page, 'Next')
  await field(page, 'Name').fill('Annabel')
  release()
  await expectStep(page, 1)
  await press(page, 'Next')
  await field(page, 'Password').fill('1234')
  await press(page, 'Finish')
  expect((await savedData(page)).name).toBe('Annabel')
})

test.withJavaScript('a draft brings the step back with those before it', async ({ page }) => {
  await goToLastStep(page, 'Ann')
  await page.reload()
  await field(page, 'Password').fill('1234')
  await press(page, 'Finish')
  expect(await savedData(page)).toMatchObject({ name: 'Ann', news: true, country: 'Peru' })
})

test('an input that React reuses for the next step does not bring its text along', async ({ page }) => {
  await page.goto('/steps/reused')
  await field(page, 'Text').fill('Ann')
  await field(page, 'Box').check()
  await press(page, 'Next')
  await expect(field(page, 'Text')).toHaveValue('Peru')
  await expect(field(page, 'Box')).not.toBeChecked()
  await field(page, 'Text').fill('Chile')
  await press(page, 'Back')
  await expect(field(page, 'Text')).toHaveValue('Ann')
  await expect(field(page, 'Box')).toBeChecked()
  await press(page, 'Next')
  await expect(field(page, 'Text')).toHaveValue('Chile')
  await press(page, 'Next')
  await expect(field(page, 'Text')).toHaveValue('')
  await field(page, 'Text').fill('1234')
  await press(page, 'Next')
  expect(await savedData(page)).toEqual({
    name: 'Ann',
    news: true,
    ship: false,
    country: 'Chile',
    guests: [],
    length: 4,
  })
  await expect(field(page, 'Text')).toHaveValue('')
})
