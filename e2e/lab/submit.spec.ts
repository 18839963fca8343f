import { expect, test } from 'withform/playwright'
import { expectAccessible } from '../support/axe'
import { complaints, field, fillBasic, formErrors, press, savedData, state, textFile } from './person'

test('typed data reaches the handler, and the form is fresh again', async ({ page }) => {
  const heard = complaints(page)
  await page.goto('/basic')
  const name = await fillBasic(page)
  await field(page, 'Born').fill('1990-05-17')
  await field(page, 'tags red').check()
  await field(page, 'tags blue').check()
  await field(page, 'Days').selectOption(['mon', 'wed'])
  await field(page, 'Bio').fill('two\nlines')
  await field(page, 'News').uncheck()
  await field(page, 'Password').fill('hunter22')
  await field(page, 'Files').setInputFiles([textFile('résumé.txt', 7), textFile('b.txt')])
  await press(page, 'Publish')
  expect(await savedData(page)).toEqual({
    name,
    age: 30,
    born: Date.UTC(1990, 4, 17),
    plan: 'pro',
    size: 'm',
    tags: ['red', 'blue'],
    days: ['mon', 'wed'],
    bio: 'two\nlines',
    news: false,
    passwordLength: 8,
    files: ['résumé.txt 7', 'b.txt 5'],
    button: 'publish',
    call: 1,
  })
  await expect(state(page)).toHaveText('success')
  for (const label of ['Name', 'Plan', 'Password', 'Files']) await expect(field(page, label)).toHaveValue('')
  await expect(field(page, 'Bio')).toHaveValue('Hello')
  await expect(field(page, 'News')).toBeChecked()
  await expect(field(page, 'size m')).not.toBeChecked()
  await expect(page.locator('main [aria-live]')).toHaveText('Form submitted.')
  expect(heard).toEqual([])
})

test('every kind of control keeps its value through two failed submits', async ({ page }) => {
  await page.goto('/basic')
  await fillBasic(page, '<b>"&')
  await field(page, 'tags green').check()
  await field(page, 'Days').selectOption(['tue'])
  await field(page, 'Bio').fill('\nstarts with a new line')
  await field(page, 'News').uncheck()
  for (const [age, error] of [
    ['12', 'Enter 18 or more'],
    ['', 'This field is required'],
  ]) {
    await field(page, 'Age').fill(age)
    await press(page, 'Save')
    await expect(field(page, 'Age')).toHaveFieldError(error)
    await expect(field(page, 'Age')).toHaveValue(age)
    await expect(field(page, 'Name')).toHaveValue('<b>"&')
    await expect(field(page, 'Name')).not.toHaveFieldError()
    await expect(field(page, 'Plan')).toHaveValue('pro')
    await expect(field(page, 'size m')).toBeChecked()
    await expect(field(page, 'tags green')).toBeChecked()
    await expect(field(page, 'tags red')).not.toBeChecked()
    await expect(field(page, 'Days')).toHaveValues(['tue'])
    await expect(field(page, 'Bio')).toHaveValue('\nstarts with a new line')
    await expect(field(page, 'News')).not.toBeChecked()
  }
})

for (const query of ['', '?lock=1']) {
  test(`focus goes to the first invalid input ${query && 'though the fieldset was disabled'}`, async ({ page }) => {
    await page.goto(`/basic${query}`)
    await field(page, 'Password').fill('hunter22')
    await field(page, 'Name').fill('Ann')
    await press(page, 'Save')
    await expect(field(page, 'size s')).toHaveFieldError('Choose an option')
    await expect(field(page, 'Age')).toBeFocused()
    await expect(formErrors(page)).toBeEmpty()
  })
}

test('no response holds a secret', async ({ page }) => {
  const bodies = []
  await page.route('**/basic', async (route) => {
    const response = await route.fetch()
    bodies.push(await response.text())
    await route.fulfill({ response })
  })
  await page.goto('/basic')
  for (const label of ['Password', 'Repeat', 'Answer']) await field(page, label).fill('hunter22')
  await field(page, 'Name').fill('seen-again')
  await press(page, 'Save')
  await expect(state(page)).toHaveText('error dirty')
  expect(bodies.join()).toContain('seen-again')
  expect(bodies.join()).not.toContain('hunter22')
  expect(await page.content()).not.toContain('hunter22')
})

test('a crash leaks nothing and loses nothing', async ({ page }) => {
  await page.goto('/basic')
  await fillBasic(page, 'crash')
  await press(page, 'Save')
  await expect(formErrors(page)).toHaveText('Something went wrong on our side. Please try again.')
  await expect(field(page, 'Name')).toHaveValue('crash')
  expect(await page.content()).not.toContain('on fire')
})

test('a redirect arrives', async ({ page }) => {
  await page.goto('/basic?warn=1')
  await fillBasic(page, 'away')
  await press(page, 'Save')
  await expect(page.getByRole('heading', { name: 'Done' })).toBeVisible()
})

test('notFound() arrives', async ({ page }) => {
  await page.goto('/basic')
  await fillBasic(page, 'lost')
  const answer = page.waitForResponse((response) => response.request().method() === 'POST')
  await press(page, 'Save')
  expect((await answer).status()).toBe(404)
  await expect(field(page, 'Name')).toHaveCount(0)
})

test('an error with no input joins the errors of the form', async ({ page }) => {
  await page.goto('/basic')
  await fillBasic(page, 'ghost')
  await press(page, 'Save')
  await expect(formErrors(page)).toHaveText('Seen nowhere else')
})

test('an error about one of several files stands beside their input', async ({ page }) => {
  await page.goto('/basic')
  await fillBasic(page)
  await field(page, 'Files').setInputFiles([textFile('a.txt'), { ...textFile('b.png'), mimeType: 'image/png' }])
  await press(page, 'Save')
  await expect(field(page, 'Files')).toHaveFieldError('Choose a file of this type: text/plain')
  await expect(formErrors(page)).toBeEmpty()
})

test('the summary takes focus, and links to each invalid input', async ({ page, javaScriptEnabled }) => {
  await page.goto('/basic?summary=1')
  await field(page, 'Name').fill('A')
  await field(page, 'Age').fill('20')
  await field(page, 'Plan').selectOption('pro')
  await press(page, 'Save')
  const summary = page.getByRole('group', { name: 'There are 2 problems' })
  await expect(summary).toBeFocused()
  if (javaScriptEnabled) await expectAccessible(page, { except: ['target-size'] })
  await summary.getByRole('link', { name: 'Three letters at least' }).click()
  await expect(field(page, 'Name')).toBeFocused()
  await summary.getByRole('link', { name: 'Choose an option' }).click()
  await expect(field(page, 'size s')).toBeFocused()
})

test('the summary names fields whose messages are the same', async ({ page }) => {
  await page.goto('/basic?summary=1')
  await press(page, 'Save')
  await expect(page.getByRole('listitem')).toHaveText([
    'Three letters at least',
    'This field is required',
    'Plan: Choose an option',
    'Size: Choose an option',
  ])
})

test('resetOnSuccess: false keeps what was typed, and the form is not dirty', async ({ page }) => {
  await page.goto('/basic?keep=1')
  const name = await fillBasic(page)
  await field(page, 'News').uncheck()
  await press(page, 'Save')
  await expect(state(page)).toHaveText('success')
  await expect(field(page, 'Name')).toHaveValue(name)
  await expect(field(page, 'News')).not.toBeChecked()
})

test('rules become attributes', async ({ page }) => {
  await page.goto('/basic?rules=1')
  await expect(field(page, 'Name')).toHaveAttribute('minlength', '3')
  await expect(field(page, 'Name')).toHaveAttribute('required')
  await expect(field(page, 'Age')).toHaveAttribute('min', '18')
  await expect(field(page, 'Age')).toHaveAttribute('step', '1')
  await expect(field(page, 'Files')).toHaveAttribute('accept', 'text/plain')
  for (const label of ['Born', 'News', 'tags red', 'Files'])
    await expect(field(page, label)).not.toHaveAttribute('required')
})

test.withoutJavaScript('a password and a file that must be given again are said to be so', async ({ page }) => {
  await page.goto('/basic')
  await field(page, 'Password').fill('hunter22')
  await field(page, 'Files').setInputFiles(textFile('a.txt'))
  for (let round = 0; round < 2; round++) {
    await press(page, 'Save')
    await expect(field(page, 'Password')).toHaveAccessibleDescription(/^Enter this again/)
    await expect(field(page, 'Files')).toHaveAccessibleDescription(/^Choose the file again/)
    await expect(field(page, 'Repeat')).toHaveAccessibleDescription('')
  }
})

test('inputs may be named like members of the form or of any object', async ({ page, javaScriptEnabled }) => {
  const heard = complaints(page)
  await page.goto('/odd')
  const inputs = await page.getByRole('textbox').all()
  for (const [index, input] of inputs.slice(1).entries()) await input.fill(String(index + 1))
  await press(page, 'Save')
  await expect(field(page, 'The id.')).toHaveFieldError('This field is required')
  await expect(field(page, 'The id.')).toBeFocused()
  await expect(formErrors(page)).toBeEmpty()
  await field(page, 'The id.').fill('0')
  await press(page, javaScriptEnabled ? 'Send by script' : 'Save')
  expect(await savedData(page)).toBe('0 1 2 3 4 5 6 7 8 9 10')
  for (const input of inputs) await expect(input).toHaveValue('')
  expect(heard).toEqual([])
})

test('two forms of one action stay apart', async ({ page }) => {
  await page.goto('/two')
  const [left, right] = ['Left', 'Right'].map((name) => page.getByRole('form', { name }))
  await field(right, 'Text').fill('no')
  await press(right, 'Save')
  await expect(field(right, 'Text')).toHaveFieldError('Use at least 3 characters')
  await expect(field(left, 'Text')).toHaveValue('')
  await expect(state(left)).toHaveText('idle')
  // The hidden token is a secret that the failure did not send back.
  await field(right, 'Text').fill('now')
  await press(right, 'Save')
  expect(await savedData(right)).toBe('now of-Right')
  await expect(state(left)).toHaveText('idle')
})

test('an error on a hidden input joins the errors of the form', async ({ page }) => {
  await page.goto('/two')
  const broken = page.getByRole('form', { name: 'Broken' })
  await field(broken, 'Text').fill('fine')
  await press(broken, 'Save')
  await expect(formErrors(broken)).toHaveText('Enter a whole number, such as 12')
})
