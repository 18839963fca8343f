import { expect, test } from 'withform/playwright'
import { openMember } from './member.fixture'
import { button, complaints, field, posts, press, savedData } from './person'

/** Does to a page what Chrome's translator does: each text node gives way to a `<font>`. */
function translate(page) {
  return page.locator('form').evaluate((form) => {
    for (const span of form.querySelectorAll('span')) {
      for (const text of [...span.childNodes].filter((node) => node instanceof Text)) {
        text.replaceWith(Object.assign(document.createElement('font'), { textContent: `[${text.data}]` }))
      }
    }
  })
}

test.withJavaScript('errors come and go on a page that the browser has translated', async ({ page }) => {
  const heard = complaints(page)
  await openMember(page)
  await field(page, 'Name').fill('A')
  await press(page, 'Save')
  await expect(field(page, 'Name')).toHaveFieldError('Too short')
  await translate(page)
  await expect(field(page, 'Name')).toHaveFieldError('[Too short]')
  await field(page, 'Name').fill('Anna')
  await press(page, 'Save')
  expect(await savedData(page)).toMatchObject({ name: 'Anna' })
  expect(heard).toEqual([])
})

test.withJavaScript('an error in a closed <details> opens it and takes focus', async ({ page }) => {
  await openMember(page)
  await page.getByText('Postal details').click()
  await field(page, 'Zip').fill('1')
  await page.getByText('Postal details').click()
  await press(page, 'Save')
  await expect(field(page, 'Zip')).toBeFocused()
  await expect(page.getByText('Four digits')).toBeVisible()
})

test.withJavaScript('focus stays with a row that moves to the top', async ({ page }) => {
  await openMember(page)
  await button(page, 'Top 3').press('Enter')
  await expect(field(page, 'Line 1')).toHaveValue('three')
  await expect(button(page, 'Top 1')).toBeFocused()
})

test("under style-src 'self' nothing of form.hidden shows, and Enter saves", async ({ page }) => {
  const heard = complaints(page)
  await openMember(page, 'csp=1')
  await field(page, 'Name').press('Enter')
  expect((await savedData(page)).lines).toHaveLength(3)
  await expect(page.locator('input[type=submit]')).toBeHidden()
  const region = await page.locator('form [aria-live]').boundingBox()
  expect(region?.width ?? 0).toBeLessThanOrEqual(1)
  expect(heard).toEqual([])
})

test.withJavaScript('text is not checked while an input method composes it', async ({ page, context, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium lets a test drive an input method')
  await page.clock.install()
  await openMember(page, 'validateOn=change')
  await field(page, 'Name').fill('')
  await field(page, 'Name').blur()
  await expect(field(page, 'Name')).toHaveFieldError()
  await field(page, 'Name').focus()
  const bodies = posts(page)
  const ime = await context.newCDPSession(page)
  await ime.send('Input.imeSetComposition', { text: 'や', selectionStart: 1, selectionEnd: 1 })
  await page.clock.runFor(2000)
  await ime.send('Input.insertText', { text: '山田' })
  await expect(field(page, 'Name')).not.toHaveFieldError()
  expect(bodies).toEqual([expect.stringContaining('山田')])
})
