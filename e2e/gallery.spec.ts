import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'withform/playwright'
import { examples } from '../app/_site/examples'
import { fill, press } from './visitor.fixture'

const FOLDER = join(import.meta.dirname, '../app/(examples)')

test('the home page leads to every example', async ({ page }) => {
  const folders = readdirSync(FOLDER, { withFileTypes: true }).filter((entry) => entry.isDirectory())
  expect(examples.map(({ slug }) => slug).sort()).toEqual(folders.map(({ name }) => name).sort())
  await page.goto('/')
  for (const { slug, title } of examples) {
    await expect(page.getByRole('link', { name: title, exact: true })).toHaveAttribute('href', `/examples/${slug}`)
  }
})

test('each example stands beside its real files', async ({ page }) => {
  for (const { slug, files } of examples) {
    await page.goto(`/examples/${slug}`)
    await expect(page.frameLocator('iframe').locator('form')).toHaveCount(1)
    await page.getByRole('radio', { checked: true }).focus()
    for (const file of files) {
      const shown = await page.getByRole('region', { name: 'Source of' }).textContent()
      expect(shown).toBe(readFileSync(join(FOLDER, slug, file), 'utf8'))
      await page.keyboard.press('ArrowRight')
    }
  }
})

test('the switch really turns JavaScript off, and the example still works', async ({ page }) => {
  await page.goto('/examples/signin')
  const toggle = page.getByRole('switch', { name: 'JavaScript' })
  await expect(toggle).toBeChecked()
  await toggle.press('Space')
  await expect(toggle).not.toBeChecked()
  await page.waitForLoadState('networkidle')

  const example = page.frameLocator('iframe')
  await fill(example, { Email: 'ada@' })
  const sending = page.waitForRequest((request) => request.method() === 'POST')
  await press(example, 'Sign in')
  expect((await sending).isNavigationRequest()).toBe(true)
  await expect(example.getByLabel('Email')).toHaveFieldError('Enter an e-mail address')
  await expect(example.getByRole('banner')).toBeHidden()
})

test.withJavaScript('with the switch on, the same submit loads no page', async ({ page }) => {
  await page.goto('/examples/signin?js=off')
  await page.getByRole('switch', { name: 'JavaScript' }).click()
  await page.waitForURL(/js=on/, { waitUntil: 'networkidle' })
  const sending = page.waitForRequest((request) => request.method() === 'POST')
  await press(page.frameLocator('iframe'), 'Sign in')
  expect((await sending).isNavigationRequest()).toBe(false)
})

test.withoutJavaScript('an example, its guide and the reference lead to each other', async ({ page }) => {
  const follow = (name) => page.getByRole('main').getByRole('link', { name, exact: true }).first().click()
  await page.goto('/examples/signup')
  await follow('Controls and errors')
  await expect(page.getByRole('article')).toContainText("import { buy } from './actions'")
  await expect(page.getByRole('article')).not.toContainText('@/test/docs/page')
  await follow("useField('items[0].qty')")
  await expect(page.locator(':target')).toHaveText('useField')
  await follow('Controls and errors')
  await follow('Try it: Sign up')
  await expect(page).toHaveURL('/examples/signup')
})
