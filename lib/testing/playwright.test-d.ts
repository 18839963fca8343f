import { expectTypeOf, test } from 'vitest'
import { expect, test as scenario } from './playwright.js'

test('an extended test keeps its fixtures and its modes', () => {
  const extended = scenario.extend<{ user: string }>({ user: 'Ada' })
  extended.withJavaScript('title', ({ user, javaScriptEnabled }) => {
    expectTypeOf(user).toEqualTypeOf<string>()
    expectTypeOf(javaScriptEnabled).toEqualTypeOf<boolean>()
  })
})

test('toHaveFieldError takes a locator, and text or a pattern', () => {
  scenario('title', async ({ page }) => {
    await expect(page.getByLabel('Email')).not.toHaveFieldError(/taken/, { timeout: 1 })
    // @ts-expect-error a number is no message
    await expect(page.getByLabel('Email')).toHaveFieldError(1)
    // @ts-expect-error a page is no control
    await expect(page).toHaveFieldError()
  })
})
