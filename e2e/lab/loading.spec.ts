/** The part of the hook that is fetched while React hydrates. */
import { expect, test } from 'withform/playwright'
import { field, fillBasic, formErrors, posts, press, savedData } from './person'

test.use({ waitForHydration: false })

/** Opens the form, and leaves to `handle` each script that its HTML does not name. Resolves at the first. */
async function openWithout(page, handle) {
  const html = await (await page.request.get('/basic')).text()
  const isLate = ({ pathname }) => pathname.endsWith('.js') && !html.includes(pathname.split('/').at(-1))
  await page.route(isLate, handle)
  const asked = page.waitForRequest((request) => isLate(new URL(request.url())))
  await page.goto('/basic', { waitUntil: 'commit' })
  await asked
  await expect(page.locator('body')).toHaveAttribute('data-renders')
}

test.withJavaScript('a submit waits for it, and is made once', async ({ page }) => {
  let release = () => {}
  const released = new Promise((resolve) => {
    release = resolve
  })
  await openWithout(page, (route) => released.then(() => route.continue()))
  const bodies = posts(page)
  const name = await fillBasic(page)
  await press(page, 'Save')
  await press(page, 'Save')
  release()
  expect(await savedData(page)).toMatchObject({ name, plan: 'pro', call: 1 })
  expect(bodies).toHaveLength(1)
})

test.withJavaScript('if it cannot be fetched, a submit says so and the next one works', async ({ page }) => {
  await openWithout(page, (route) => route.abort('connectionreset'))
  const name = await fillBasic(page)
  await press(page, 'Save')
  await expect(formErrors(page)).toHaveText(/^The connection .* lost/)
  await expect(field(page, 'Name')).toHaveValue(name)

  await page.unrouteAll()
  await press(page, 'Save')
  expect(await savedData(page)).toMatchObject({ name, plan: 'pro' })
})
