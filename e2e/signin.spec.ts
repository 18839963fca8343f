import { expect, test } from 'withform/playwright'
import { alertOf, newEmail, press, signIn, signUp } from './visitor.fixture'

test('signs out, and in again', async ({ page }) => {
  const email = await signUp(page)
  await press(page, 'Sign out')
  await expect(page).toHaveURL('/signin')
  await signIn(page, email)
  await expect(page.getByText(`Signed in as ${email}`)).toBeVisible()
})

test('a copy of the cookie is worth nothing after signing out', async ({ page, context }) => {
  await signUp(page)
  const cookies = await context.cookies()
  await press(page, 'Sign out')
  await expect(page).toHaveURL('/signin')
  await context.addCookies(cookies)
  await page.goto('/profile')
  await expect(page).toHaveURL('/signin')
})

test('a wrong password and an unknown address get the same answer', async ({ page }) => {
  for (const email of [await signUp(page), newEmail()]) {
    await signIn(page, email, 'not the password')
    await expect(alertOf(page)).toHaveText('Wrong email or password')
    await expect(page.getByLabel('Email')).toHaveValue(email)
  }
})

test('the sixth try in a minute must wait, however the address is spelt', async ({ page }) => {
  const email = await signUp(page)
  for (let attempt = 0; attempt < 5; attempt++) {
    await signIn(page, email, 'not the password')
    await expect(alertOf(page)).toHaveText('Wrong email or password')
  }
  await signIn(page, email.toUpperCase())
  await expect(alertOf(page)).toContainText('Too many attempts. Try again in')
  await expect(page.getByLabel('Email')).toHaveValue(email.toUpperCase())

  await signIn(page, newEmail())
  await expect(alertOf(page)).toHaveText('Wrong email or password')
})
