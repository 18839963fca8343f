import { expectTypeOf, test } from 'vitest'
import * as kit from './playwright.js'

// Renamed, or Vitest would list the scenarios below as tests of its own.
const { expect, test: scenario } = kit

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
