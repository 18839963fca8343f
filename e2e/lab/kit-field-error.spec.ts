import { stripVTControlCharacters } from 'node:util'
import { expect, test } from 'withform/playwright'
import { expectAccessible } from '../support/axe'

const invalid = '<input aria-invalid="true" aria-describedby="a b">'
const quick = { timeout: 50 }

const failureOf = (assertion) =>
  assertion.then(
    () => 'it passed',
    (error) => stripVTControlCharacters(error.message),
  )

test('reads the description that the browser computes', async ({ page }) => {
  const input = page.getByRole('textbox')
  for (const [html, description] of [
    [`${invalid}<p id="b">Too short (min. 3)</p><p id="a">A hint.</p>`, 'A hint. Too short (min. 3)'],
    [`${invalid}<ul id="a"><li>One</li><li>T<b>wo</b></li></ul>`, 'One Two'],
    [`${invalid}<p id="a"><i aria-hidden="true">!</i>Too\n  short<span hidden>x</span></p>`, 'Too short'],
    [`${invalid}<p id="a" hidden>Too <b>short</b></p>`, 'Too short'],
    [`${invalid}<p id="a"><img alt="Error:"> Too short</p>`, 'Error: Too short'],
  ]) {
    await page.setContent(html)
    await expect(input).toHaveAccessibleDescription(description)
    await expect(input).toHaveFieldError(description)
  }
})

test('takes part of the text, a pattern or nothing', async ({ page }) => {
  await page.setContent(`${invalid}<p id="a">A hint.</p><p id="b">Too short</p>`)
  const input = page.getByRole('textbox')
  await expect(input).toHaveFieldError('Too short')
  await expect(input).toHaveFieldError(/too SHORT$/gi)
  await expect(input).toHaveFieldError()
  await expect(input).not.toHaveFieldError('Too long')
  await expect(input).not.toHaveFieldError(/^Too/)
})

test('a failure says what was there instead', async ({ page }) => {
  const input = page.getByRole('textbox')
  for (const [html, received] of [
    [`${invalid}<p id="a">Too long</p>`, 'aria-invalid, described as "Too long"'],
    [`${invalid}<p>Too short</p>`, 'aria-invalid, with no description'],
    ['<input aria-describedby="a"><p id="a">Too short</p>', 'not aria-invalid, described as "Too short"'],
    ['<input aria-invalid="false" title="Too short">', 'not aria-invalid, described as "Too short"'],
    ['<p>Too short</p>', 'no such element'],
    [invalid + invalid, '2 elements, where one is needed'],
  ]) {
    await page.setContent(html)
    expect(await failureOf(expect(input).toHaveFieldError('Too short', quick))).toContain(
      `Locator:  getByRole('textbox')\nExpected: the error "Too short"\nReceived: ${received}\n`,
    )
  }
})

test('.not fails on an error, and on a control that is not there', async ({ page }) => {
  await page.setContent(`${invalid}<p id="a">Too short</p>`)
  expect(await failureOf(expect(page.getByRole('textbox')).not.toHaveFieldError(undefined, quick))).toContain(
    'Expected: not an error\nReceived: aria-invalid, described as "Too short"',
  )
  expect(await failureOf(expect(page.getByRole('slider')).not.toHaveFieldError('Too short', quick))).toContain(
    'Received: no such element',
  )
})

test('retries, across page loads too', async ({ page }) => {
  const input = page.getByRole('textbox')
  await page.setContent('<input>')
  await Promise.all([
    expect(input).toHaveFieldError('Too short'),
    page.goto('/').then(() => page.setContent(`${invalid}<p id="a">Too short</p>`)),
  ])
  await Promise.all([expect(input).not.toHaveFieldError(), page.goto('/').then(() => page.setContent('<input>'))])
})

test.withJavaScript('the accessibility check passes a sound page and names a fault', async ({ page }) => {
  await page.goto('/')
  await expectAccessible(page)
  await page.getByRole('main').evaluate((main) => main.append(document.createElement('input')))
  expect(await failureOf(expectAccessible(page))).toContain('label at input')
})
