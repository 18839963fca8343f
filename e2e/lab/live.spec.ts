import { expect, test } from 'withform/playwright'
import { button, field, fillBasic, holdPosts, posts, press, savedData, state, textFile } from './person'

const { withJavaScript } = test
const PAST_DEBOUNCE = 600
const answered = (page) => page.waitForResponse((response) => response.request().method() === 'POST')

async function leaveWith(page, label, text) {
  await field(page, label).fill(text)
  await field(page, label).blur()
}

withJavaScript('the action checks a field that was left, and only that shows an error', async ({ page }) => {
  await page.goto('/basic?validateOn=blur')
  const bodies = posts(page)
  await field(page, 'Files').setInputFiles(textFile('unsent.txt'))
  await leaveWith(page, 'Name', 'root')
  await expect(field(page, 'Name')).toHaveFieldError('That name is reserved')
  await expect(page.getByRole('alert').filter({ hasText: 'reserved' })).toBeVisible()
  await expect(field(page, 'Age')).not.toHaveFieldError()
  await expect(state(page)).toHaveText('idle dirty')
  expect(bodies).toHaveLength(1)
  expect(bodies[0]).not.toContain('unsent.txt')

  await field(page, 'Name').pressSequentially('less', { delay: 20 })
  await expect(field(page, 'Name')).not.toHaveFieldError()
  expect(bodies).toHaveLength(2)
})

withJavaScript('a check of valid input never runs the handler', async ({ page }) => {
  await page.goto('/basic?validateOn=blur')
  await fillBasic(page)
  const checked = answered(page)
  await field(page, 'size m').blur()
  await checked
  await press(page, 'Save')
  expect((await savedData(page)).call).toBe(1)
})

withJavaScript('rules answer with no request', async ({ page }) => {
  await page.goto('/basic?validateOn=change&rules=1')
  const bodies = posts(page)
  await field(page, 'Age').fill('7')
  await expect(field(page, 'Age')).not.toHaveFieldError()
  await field(page, 'Age').blur()
  await expect(field(page, 'Age')).toHaveFieldError('Enter 18 or more')
  await field(page, 'Age').fill('18.5')
  await expect(field(page, 'Age')).toHaveFieldError('Enter a whole number, such as 12')
  await leaveWith(page, 'Name', 'A')
  await expect(field(page, 'Name')).toHaveFieldError('Three letters at least')
  await page.waitForTimeout(PAST_DEBOUNCE)
  expect(bodies).toEqual([])

  await holdPosts(page)
  await field(page, 'Age').fill('19')
  await expect(field(page, 'Age')).not.toHaveFieldError()
})

withJavaScript('a late answer for an old value is dropped', async ({ page }) => {
  await page.goto('/basic?validateOn=blur')
  const release = await holdPosts(page)
  const asked = page.waitForRequest((request) => request.method() === 'POST')
  await leaveWith(page, 'Name', 'root')
  await asked
  await field(page, 'Name').fill('rooted')
  const late = answered(page)
  release()
  await late
  await page.waitForTimeout(100)
  expect(await page.getByText('That name is reserved').count()).toBe(0)
})

withJavaScript('checks do not queue up in front of a submit', async ({ page }) => {
  await page.goto('/basic?validateOn=change')
  const bodies = posts(page)
  const release = await holdPosts(page)
  await fillBasic(page)
  for (const age of ['31', '32', '33']) {
    await leaveWith(page, 'Age', age)
    await page.waitForTimeout(PAST_DEBOUNCE / 2)
  }
  await press(page, 'Save')
  release()
  expect((await savedData(page)).age).toBe(33)
  await page.waitForTimeout(PAST_DEBOUNCE)
  expect(bodies.map((body) => body.includes('"validate"'))).toEqual([true, false])
})

for (const query of ['', '?validateOn=blur', '?validateOn=change']) {
  withJavaScript(`the server's error stays until its own field changes ${query}`, async ({ page }) => {
    await page.goto(`/basic${query}`)
    await fillBasic(page, 'taken')
    await press(page, 'Save')
    await expect(field(page, 'Name')).toHaveFieldError('Already registered')
    await leaveWith(page, 'Age', '5')
    if (query) await expect(field(page, 'Age')).toHaveFieldError('Enter 18 or more')
    await expect(field(page, 'Name')).toHaveFieldError('Already registered')
    await field(page, 'Name').press('x')
    await expect(field(page, 'Name')).not.toHaveFieldError()
  })
}

withJavaScript('a validator gives the same messages with no request', async ({ page }) => {
  await page.goto('/basic/checked')
  const bodies = posts(page)
  await leaveWith(page, 'Name', 'root')
  await expect(field(page, 'Name')).toHaveFieldError('That name is reserved')
  await field(page, 'Password').fill('one')
  await leaveWith(page, 'Repeat', 'two')
  await expect(field(page, 'Repeat')).toHaveFieldError('They differ')
  await leaveWith(page, 'Password', 'two')
  await expect(field(page, 'Repeat')).not.toHaveFieldError()
  await press(page, 'Save')
  await expect(field(page, 'Plan')).toHaveFieldError('Choose an option')
  await expect(field(page, 'Name')).toBeFocused()
  expect(bodies).toEqual([])
  await fillBasic(page)
  await press(page, 'Save')
  expect((await savedData(page)).call).toBe(1)
})

for (const path of ['/basic?validateOn=blur', '/basic?validateOn=blur&rules=1', '/basic/checked']) {
  withJavaScript(`a message that appears on blur does not make a click miss on ${path}`, async ({ page }) => {
    await page.goto(path)
    // Typed by key, so that `change` comes with the blur.
    await field(page, 'Name').press('A')
    await button(page, 'Save').click({ delay: 500 })
    await expect(state(page)).toHaveText('error dirty')
  })
}

withJavaScript('a keystroke that changes no error and not dirty renders nothing', async ({ page }) => {
  for (const query of ['', '?validateOn=change&rules=1&draft=renders']) {
    await page.goto(`/basic${query}`)
    await leaveWith(page, 'Name', 'Ann')
    await page.waitForTimeout(PAST_DEBOUNCE)
    const renders = await page.locator('body').getAttribute('data-renders')
    await field(page, 'Name').pressSequentially('abella')
    await page.waitForTimeout(PAST_DEBOUNCE)
    await expect(page.locator('body')).toHaveAttribute('data-renders', renders)
  }
})

withJavaScript('leaving a field that has not changed since its error keeps the error', async ({ page }) => {
  await page.goto('/basic')
  await fillBasic(page)
  await field(page, 'Name').clear()
  await field(page, 'Name').pressSequentially('taken')
  await page.evaluate(() => document.forms[0].requestSubmit())
  await expect(field(page, 'Name')).toHaveFieldError('Already registered')
  await field(page, 'Age').focus()
  await expect(field(page, 'Name')).toHaveFieldError('Already registered')
})

withJavaScript('a row button does not drop a check that is owed', async ({ page }) => {
  await page.goto('/rows#blur')
  const title = field(page, 'Title').first()
  await title.clear()
  await press(page, 'Add an item')
  await expect(title).toHaveFieldError('This field is required')
  await expect(field(page, 'Title').last()).not.toHaveFieldError()
  await title.fill('mended')
  await press(page, 'Add a flag')
  await expect(title).not.toHaveFieldError()
})
