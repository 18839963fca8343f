import { expect, test } from 'withform/playwright'
import { examples } from '../app/_site/examples'
import { manualPages, urlOf } from '../app/_site/manual/files'
import { expectAccessible } from './support/axe'
import { fill, newEmail, press, signUp } from './visitor.fixture'

test.use({ viewport: { width: 360, height: 740 } })

/** axe finds nothing in either colour scheme, and the page fits a phone. */
async function check(page) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    await expectAccessible(page)
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
}

async function checkErrors(page) {
  await expect(page.locator('[aria-invalid=true]').first()).toBeAttached()
  await expect(page.getByRole('button', { disabled: true }).filter({ hasText: /\w/ })).toHaveCount(0)
  await check(page)
}

const SPOIL = {
  agenda: { 'Topic 1': '' },
  team: { Name: '' },
  post: { Title: 'x'.repeat(81) },
  profile: { Name: '' },
  search: { 'Highest price': 'cheap' },
}

for (const { slug } of examples) {
  test.withJavaScript(`/${slug}, fresh and with errors, and its page in the gallery`, async ({ page }) => {
    if (slug === 'profile') await signUp(page)
    await page.goto(`/examples/${slug}`)
    await check(page)
    await page.goto(`/${slug}`)
    await check(page)
    if (slug === 'team') await page.getByRole('link', { name: 'Edit Guest account' }).click()
    await fill(page, SPOIL[slug] ?? {})
    await page.locator('form').evaluate((form) => form.requestSubmit())
    await checkErrors(page)
  })
}

test.withJavaScript('the home page, and a page that is not there', async ({ page }) => {
  for (const path of ['/', '/?js=off', '/nothing', '/examples/nothing', '/invoice/nothing', '/docs/nothing']) {
    await page.goto(path)
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
    await check(page)
  }
})

// One renderer makes all pages, so by default two stand for the rest. They have every element that it styles.
const MANUAL = process.env.WHOLE_MANUAL ? manualPages() : ['guides/get-forms.md', 'reference/guards.md']

for (const url of MANUAL.map(urlOf)) {
  test.withJavaScript(`the manual: ${url}`, async ({ page }) => {
    await page.goto(url, { waitUntil: 'load' })
    await check(page)
  })
}

test.withJavaScript('the later steps of the registration', async ({ page }) => {
  await page.goto('/register')
  await fill(page, { Name: 'Ada', Email: newEmail() })
  await press(page, 'Next')
  await press(page, 'Add a guest')
  await press(page, 'Next')
  await checkErrors(page)
  await page.getByLabel('Student').check()
  await fill(page, { 'Guest’s name': 'Charles' })
  await press(page, 'Next')
  await page.getByLabel('Send my badge by post').check()
  await press(page, 'Register')
  await checkErrors(page)
  await fill(page, { Address: 'London' })
  await page.getByLabel('I accept the code of conduct').check()
  await press(page, 'Register')
  await expect(page.getByRole('heading', { name: 'See you there' })).toBeVisible()
  await check(page)
})

test.withJavaScript('an invoice with a note, and once it is stored', async ({ page }) => {
  await page.goto('/invoice')
  await press(page, 'Add note')
  await fill(page, { 'Due date': '2027-01-31', Description: 'Gears', 'Price in €': '5' })
  await press(page, 'Save invoice')
  await checkErrors(page)
  await fill(page, { Customer: 'Ada', 'Note 1': 'Brass' })
  await press(page, 'Save invoice')
  await expect(page).toHaveTitle(/^Invoice/)
  await check(page)
})
