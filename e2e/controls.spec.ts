import { expect, test } from 'withform/playwright'
import { press, received } from './visitor.fixture'

function controls(page, javaScriptEnabled: boolean) {
  const digest = page.getByRole('combobox', { name: 'Digest' })
  const toggle = javaScriptEnabled ? 'switch' : 'checkbox'
  const mentions = page.getByRole(toggle, { name: 'Mentions' })
  const quietHours = page.getByRole(toggle, { name: 'Quiet hours' })
  const consent = page.getByRole('checkbox', { name: 'You may email me' })
  return {
    digest,
    mentions,
    quietHours,
    consent,
    async choose(name: string) {
      if (!javaScriptEnabled) return digest.selectOption(name)
      await digest.click()
      await page.getByRole('option', { name }).click()
    },
    async expectShown(text: string, checked: boolean[]) {
      await expect(javaScriptEnabled ? digest : digest.locator(':checked')).toContainText(text)
      for (const [index, control] of [mentions, quietHours, consent].entries()) {
        await expect(control).toBeChecked({ checked: checked[index] })
      }
    },
  }
}

test('what is shown is what is sent, after an error and after a success', async ({ page, javaScriptEnabled }) => {
  const { choose, mentions, quietHours, consent, digest, expectShown } = controls(page, javaScriptEnabled)
  await page.goto('/controls')
  await choose('Weekly')
  await mentions.uncheck()
  await quietHours.check()
  await press(page, 'Save')
  await expect(consent).toHaveFieldError('Tick this')
  await expect(consent).toBeFocused()
  await expectShown('Weekly', [false, true, false])

  await consent.check()
  await press(page, 'Save')
  expect(await received(page)).toEqual({ digest: 'weekly', mentions: false, quietHours: true, consent: true })
  await expectShown('Choose', [true, false, false])
  await press(page, 'Save')
  await expect(digest).toHaveFieldError('Choose how often')
  await expect(digest).toBeFocused()
})

test('and after a reset', async ({ page, javaScriptEnabled }) => {
  const { choose, mentions, quietHours, consent, expectShown } = controls(page, javaScriptEnabled)
  await page.goto('/controls')
  await choose('Weekly')
  await mentions.uncheck()
  await quietHours.check()
  await press(page, 'Reset')
  await expectShown('Choose', [true, false, false])
  await choose('Daily')
  await consent.check()
  await press(page, 'Save')
  expect(await received(page)).toEqual({ digest: 'daily', mentions: true, quietHours: false, consent: true })
})

test.withJavaScript('and after a draft is restored, and then reset', async ({ page }) => {
  const { choose, mentions, consent, expectShown } = controls(page, true)
  await page.goto('/controls')
  await choose('Monthly')
  await mentions.uncheck()
  await consent.check()
  await page.reload()
  await expectShown('Monthly', [false, false, true])
  await press(page, 'Save')
  expect(await received(page)).toEqual({ digest: 'monthly', mentions: false, quietHours: false, consent: true })

  await mentions.uncheck()
  await page.reload()
  await expectShown('Choose', [false, false, false])
  await press(page, 'Reset')
  await expectShown('Choose', [true, false, false])
})

test.withJavaScript('works by keyboard alone, with one stop for each control', async ({ page }) => {
  const { digest } = controls(page, true)
  await page.goto('/controls')
  await digest.press('Enter')
  await expect(page.getByRole('option', { name: 'Daily' })).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(digest).toBeFocused()
  for (const key of ['Tab', 'Space', 'Tab', 'Tab', 'Space', 'Tab', 'Enter']) await page.keyboard.press(key)
  expect(await received(page)).toEqual({ digest: 'daily', mentions: false, quietHours: false, consent: true })
})
