import { expect, test } from 'withform/playwright'
import { fill, fillSignUp, PASSWORD, press, signUp } from './visitor.fixture'

test('signs up and arrives signed in, with a cookie that scripts cannot read', async ({ page, context }) => {
  await signUp(page)
  await expect(page).toHaveURL('/profile')
  await expect(page.getByRole('heading', { name: 'Ada Lovelace' })).toBeVisible()
  expect(await context.cookies()).toMatchObject([{ name: 'session', httpOnly: true, sameSite: 'Lax', secure: false }])
})

test('shows every error at once, beside its input, and keeps the text', async ({ page }) => {
  await page.goto('/signup')
  await fill(page, { Email: 'ada@', Password: PASSWORD, 'Repeat password': 'something else' })
  await press(page, 'Sign up')
  await expect(page.getByLabel('Name')).toHaveFieldError('Enter your name')
  await expect(page.getByLabel('Name')).toBeFocused()
  await expect(page.getByLabel('Email')).toHaveFieldError('Enter an e-mail address')
  await expect(page.getByLabel('Email')).toHaveValue('ada@')
  await expect(page.getByLabel('Repeat password')).toHaveFieldError('The passwords differ')
})

test('a taken address, in any letter case, shows beside its input', async ({ page }) => {
  const email = await signUp(page)
  await fillSignUp(page, email.toUpperCase())
  await press(page, 'Sign up')
  await expect(page.getByLabel('Email')).toHaveFieldError('Already registered')
  await expect(page.getByLabel('Name')).toHaveValue('Ada Lovelace')
})

test('the password is in no response', async ({ page }) => {
  const bodies = []
  await page.route('/signup', async (route) => {
    const response = await route.fetch()
    if (route.request().method() === 'POST') bodies.push(await response.text())
    await route.fulfill({ response })
  })
  await fillSignUp(page, 'not-an-address')
  await press(page, 'Sign up')
  await expect(page.getByLabel('Email')).toHaveFieldError()
  expect(bodies.join()).toContain('not-an-address')
  expect(bodies.join()).not.toContain(PASSWORD)
})

test.withJavaScript('only the page that asks for validator(schema) loads zod', async ({ page }) => {
  async function scriptsOf(path: string) {
    const urls = []
    const listen = (request) => request.resourceType() === 'script' && urls.push(request.url())
    page.on('request', listen)
    await page.goto(path)
    await page.waitForLoadState('networkidle')
    page.off('request', listen)
    const scripts = await Promise.all(urls.map(async (url) => (await page.request.get(url)).text()))
    return scripts.join('\n')
  }
  const zod = /\$ZodType|ZodError/

  const signUpScripts = await scriptsOf('/signup')
  expect(signUpScripts.includes('Create your account'), 'the form’s own script was seen').toBe(true)
  expect(zod.test(signUpScripts), 'zod on /signup').toBe(false)
  expect(zod.test(await scriptsOf('/service')), 'zod on /service').toBe(true)
})
