import { expect, test } from 'withform/playwright'
import { alertOf, fill, press, signIn, signUp } from './visitor.fixture'

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
)

test('is only for those who are signed in', async ({ page, request }) => {
  await page.goto('/profile')
  await expect(page).toHaveURL('/signin')
  expect((await request.get('/profile/avatar')).status()).toBe(404)
})

test('shows what was saved, and saving it again changes nothing', async ({ page }) => {
  await signUp(page)
  await fill(page, {
    Name: ' Ada King ',
    'About you': 'One\n<b>Two</b>',
    Birthday: '1815-12-10',
    'Hourly rate': '12,50',
  })
  for (let round = 0; round < 2; round++) {
    await press(page, 'Save')
    await expect(page.getByText('Saved', { exact: true })).toBeVisible()
    await expect(page.getByRole('heading', { name: 'Ada King' })).toBeVisible()
    await expect(page.getByLabel('Name')).toHaveValue('Ada King')
    await expect(page.getByLabel('About you')).toHaveValue('One\n<b>Two</b>')
    await expect(page.getByLabel('Birthday')).toHaveValue('1815-12-10')
    await expect(page.getByLabel('Hourly rate')).toHaveValue('12.5')
    await page.goto('/profile')
  }

  await fill(page, { Birthday: '' })
  await press(page, 'Save')
  await expect(page.getByText('Saved', { exact: true })).toBeVisible()
  await page.goto('/profile')
  await expect(page.getByLabel('Birthday')).toHaveValue('')
})

test('stores a picture, and serves it as what it really is', async ({ page }) => {
  await signUp(page)
  await page.getByLabel('Picture').setInputFiles({ name: 'me.jpg', mimeType: 'image/jpeg', buffer: PNG })
  await press(page, 'Save')
  const response = await page.request.get(await page.getByRole('img', { name: 'Your avatar' }).getAttribute('src'))
  expect(await response.body()).toEqual(PNG)
  expect(response.headers()).toMatchObject({ 'content-type': 'image/png', 'x-content-type-options': 'nosniff' })
})

for (const [what, mimeType, buffer, error] of [
  ['too large', 'image/png', Buffer.concat([PNG, Buffer.alloc(600_000)]), '500 kB or less'],
  ['of another type', 'image/svg+xml', Buffer.from('<svg/>'), 'Choose a PNG, JPEG or WebP picture'],
  ['a picture in name only', 'image/png', Buffer.from('<html>'), 'This file is not a PNG'],
]) {
  test(`refuses a file that is ${what}, and saves nothing`, async ({ page }) => {
    await signUp(page)
    await fill(page, { Name: 'Ada King' })
    await page.getByLabel('Picture').setInputFiles({ name: 'me.png', mimeType, buffer })
    await press(page, 'Save')
    await expect(page.getByLabel('Picture')).toHaveFieldError(error)
    await expect(page.getByLabel('Name')).toHaveValue('Ada King')
    await page.goto('/profile')
    await expect(page.getByLabel('Name')).toHaveValue('Ada Lovelace')
  })
}

test('a form left open cannot be saved by the next account', async ({ page, context }) => {
  await signUp(page)
  const otherTab = await context.newPage()
  await signUp(otherTab)
  await fill(page, { Name: 'Ada King' })
  await press(page, 'Save')
  await expect(alertOf(page)).toContainText('This profile belongs to another account')
  await otherTab.reload()
  await expect(otherTab.getByLabel('Name')).toHaveValue('Ada Lovelace')
})

test('a session that has ended saves nothing, and loses nothing', async ({ page, context, javaScriptEnabled }) => {
  const email = await signUp(page)
  await fill(page, { 'About you': 'A long story' })
  await context.clearCookies()
  await press(page, 'Save')
  await expect(alertOf(page)).toContainText('You are signed out')

  const otherTab = await context.newPage()
  await signIn(otherTab, email)
  await expect(otherTab.getByLabel('About you')).toHaveValue('')
  await (javaScriptEnabled ? press(page, 'Save') : page.reload())
  await expect(page.getByText('Saved', { exact: true })).toBeVisible()
  await expect(page.getByLabel('About you')).toHaveValue('A long story')
})
