import { de } from 'withform/messages/de'
import { ja } from 'withform/messages/ja'
import { expect, test } from 'withform/playwright'
import { alertOf, fill, press, received } from './visitor.fixture'

test.describe('in German', () => {
  test.use({ locale: 'de-DE' })

  test('messages, numbers and dates follow the browser’s language', async ({ page }) => {
    await page.goto('/languages')
    await fill(page, { Betrag: '1,250', Datum: '03/04/2027' })
    await press(page, 'Senden')
    await expect(page.getByLabel('Name')).toHaveFieldError(de.required)
    await fill(page, { Name: 'Ada' })
    await press(page, 'Senden')
    expect(await received(page)).toEqual({ name: 'Ada', amount: 1.25, day: '2027-04-03' })
  })

  test('the visitor’s own choice wins', async ({ page }) => {
    await page.goto('/languages')
    await page.getByRole('link', { name: '日本語' }).click()
    await press(page, '送信')
    await expect(page.getByLabel('金額')).toHaveFieldError(ja.required)
  })

  test.withJavaScript('so do the hook’s own messages', async ({ page, context }) => {
    await page.goto('/languages')
    await context.setOffline(true)
    await press(page, 'Senden')
    await expect(alertOf(page)).toHaveText(de.offline)
  })
})

test('the same text means something else in American English', async ({ page }) => {
  await page.goto('/languages')
  await fill(page, { Name: 'Ada', Amount: '1,250', Date: '03/04/2027' })
  await press(page, 'Send')
  expect(await received(page)).toEqual({ name: 'Ada', amount: 1250, day: '2027-03-04' })
})

test.withoutJavaScript('takes the best language that it has', async ({ request }) => {
  for (const [header, title] of [
    ['nl, es;q=0.5, fr-CA;q=0.8', 'Promettre un don'],
    ['de;q=0, *', 'Pledge a gift'],
    ['not a language;;q=x,,zh-Hans-CN', '认捐'],
  ]) {
    const response = await request.get('/languages', { headers: { 'Accept-Language': header } })
    expect(await response.text()).toContain(`<h1>${title}</h1>`)
  }
})
