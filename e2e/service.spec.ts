import { expect, test } from 'withform/playwright'
import { fill, press, received } from './visitor.fixture'

test('browser and server give the same verdicts, and the browser needs no request', async ({
  page,
  javaScriptEnabled,
}) => {
  const posts = []
  page.on('request', (request) => request.method() === 'POST' && posts.push(request))
  await page.goto('/service')
  await fill(page, { name: 'Billing API', port: '80', env: '{ LOG }' })
  await press(page, 'send')
  await expect(page.getByLabel('name')).toHaveFieldError('Use lower-case letters, digits and dashes')
  await expect(page.getByLabel('port')).toHaveFieldError('Use a port from 1024 up')
  await expect(page.getByLabel('env')).toHaveFieldError('Enter valid JSON')
  expect(posts).toHaveLength(javaScriptEnabled ? 0 : 1)

  await fill(page, { name: 'billing-api', port: '8080', env: '{ "LOG": "debug" }' })
  await press(page, 'send')
  expect(await received(page)).toEqual({ name: 'billing-api', port: 8080, env: { LOG: 'debug' } })
})

test.withJavaScript('checks a field when it is left, even offline', async ({ page, context }) => {
  await page.goto('/service')
  await context.setOffline(true)
  await fill(page, { port: '80' })
  await page.keyboard.press('Tab')
  await expect(page.getByLabel('port')).toHaveFieldError('Use a port from 1024 up')
  await expect(page.getByLabel('env')).not.toHaveFieldError()
})
