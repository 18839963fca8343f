import { expect, test } from 'withform/playwright'
import { draftHas, follow, heading, openMember } from './member.fixture'
import { field, formErrors, holdPosts, press, savedData } from './person'

const setCookie = (page, name, value) => page.context().addCookies([{ name, value, url: new URL(page.url()).origin }])
const nextAnswer = (page) => page.waitForEvent('response', (response) => response.request().method() === 'POST')

test.withJavaScript("a middleware's redirect moves a submit alone, which keeps its draft", async ({ page }) => {
  await openMember(page, 'draft=one&validateOn=blur')
  const url = page.url()
  await setCookie(page, 'signed-out', '1')
  const probe = nextAnswer(page)
  await field(page, 'City').fill('Bergen')
  await probe
  const check = nextAnswer(page)
  await field(page, 'Name').fill('Anna')
  await check
  await draftHas(page, 'Anna')
  expect(page.url()).toBe(url)

  await press(page, 'Save')
  await heading(page, 'Done')
  await page.context().clearCookies()
  await page.goto(url)
  await press(page, 'Save')
  expect(await savedData(page)).toMatchObject({ name: 'Anna', city: 'Bergen' })
})

for (const status of ['303', '307']) {
  test.withJavaScript(`after a proxy's ${status} the form says to sign in, and then saves`, async ({ page }) => {
    await openMember(page, 'draft=one')
    await setCookie(page, 'proxy-redirect', status)
    await field(page, 'City').fill('Bergen')
    await draftHas(page, 'Bergen')
    await press(page, 'Save')
    await expect(formErrors(page)).toHaveText(/sign in again/i)
    await page.context().clearCookies()
    await press(page, 'Save')
    expect(await savedData(page)).toMatchObject({ city: 'Bergen' })
  })
}

async function fillSignIn(page) {
  await page.goto('/values/signin')
  await field(page, 'User').fill('ann')
  await field(page, 'Password').fill('correct horse')
}

const successes = (page) => page.locator('body').getAttribute('data-successes')
const passwords = (page) => page.locator('[type=password]').evaluateAll((all) => all.map(({ value }) => value).join(''))

test.withJavaScript('onSuccess is called when the save takes the form off the page', async ({ page }) => {
  await fillSignIn(page)
  await press(page, 'Sign in')
  await heading(page, 'Signed in as ann')
  await expect.poll(() => successes(page)).toBe('ann;')
})

test.withJavaScript('onSuccess is called once, and at once, when the person has moved on', async ({ page }) => {
  await fillSignIn(page)
  const release = await holdPosts(page)
  await press(page, 'Sign in')
  await follow(page, 'Away')
  release()
  await heading(page, 'Done')
  await expect.poll(() => successes(page)).toBe('ann;')
  expect(await passwords(page)).toBe('')
  await page.goBack()
  await expect(page.getByRole('link', { name: 'Away' })).toBeVisible()
  expect(await successes(page)).toBe('ann;')
})

test.withJavaScript('no password stays in a sign-in page that a redirect has left', async ({ page }) => {
  await fillSignIn(page)
  await field(page, 'Leave').check()
  await press(page, 'Sign in')
  await heading(page, 'Done')
  await expect.poll(() => passwords(page)).toBe('')
  await page.goBack()
  await expect(field(page, 'Password')).toHaveValue('')
})
