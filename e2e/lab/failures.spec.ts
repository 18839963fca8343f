import { expect, test, waitForHydration } from 'withform/playwright'
import {
  button,
  complaints,
  field,
  fillBasic,
  formErrors,
  holdPosts,
  onPost,
  posts,
  press,
  savedData,
  state,
  textFile,
} from './person'

const { withJavaScript } = test

async function fillAll(page, size = 5) {
  const name = await fillBasic(page)
  await field(page, 'Password').fill('hunter22')
  await field(page, 'Files').setInputFiles(textFile('a.txt', size))
  return name
}

async function expectAllKept(page, name) {
  await expect(state(page)).toHaveText('error dirty')
  await expect(page.getByTestId('successes')).toHaveText('0')
  await expect(field(page, 'Name')).toHaveValue(name)
  await expect(field(page, 'Plan')).toHaveValue('pro')
  await expect(field(page, 'Password')).toHaveValue('hunter22')
  await expect(field(page, 'Files')).toHaveValue(/a\.txt$/)
}

const actionResponse = { 'content-type': 'text/x-component' }
const FAILURES = {
  offline: [(page) => page.context().setOffline(true), /^You are offline/],
  'a dropped connection': [
    (page) => onPost(page, (route) => route.abort('connectionreset')),
    /^The connection .* lost/,
  ],
  'a response that breaks off': [
    (page) => onPost(page, (route) => route.fulfill({ headers: actionResponse, body: '0:{"a' })),
    /^The connection .* lost/,
  ],
  'a 502 page': [
    (page) =>
      onPost(page, (route) => route.fulfill({ status: 502, contentType: 'text/html', body: '<h1>Bad gateway</h1>' })),
    /^The server is unavailable/,
  ],
  "a network's sign-in page": [
    (page) => onPost(page, (route) => route.fulfill({ contentType: 'text/html', body: '<h1>Wi-Fi</h1>' })),
    /did not answer properly/,
  ],
}

for (const [failure, [cause, message]] of Object.entries(FAILURES)) {
  withJavaScript(`${failure}: the cause is named, all is kept, and a retry works`, async ({ page }) => {
    await page.goto('/basic?lock=1')
    const name = await fillAll(page)
    await cause(page)
    await press(page, 'Save')
    await expect(formErrors(page)).toHaveText(message)
    await expectAllKept(page, name)
    await expect(button(page, 'Save')).toBeFocused()

    await page.context().setOffline(false)
    await page.unrouteAll()
    await press(page, 'Save')
    expect(await savedData(page)).toMatchObject({ name, passwordLength: 8, files: ['a.txt 5'], call: 1 })
    await expect(page.getByTestId('successes')).toHaveText('1')
    await expect(formErrors(page)).toBeEmpty()
  })
}

withJavaScript('a file past the body limit is refused with both sizes before anything is sent', async ({ page }) => {
  await page.goto('/basic')
  const bodies = posts(page)
  const name = await fillAll(page, 2 * 1024 * 1024)
  await press(page, 'Save')
  await expect(formErrors(page)).toHaveText('This is too large to send: 2 MB, and the limit is 1 MB.')
  await expectAllKept(page, name)
  expect(bodies).toEqual([])
})

withJavaScript('whatever the size check lets through, the server takes', async ({ page }) => {
  await page.goto('/basic')
  await fillBasic(page)
  let size = 1024 * 1024
  for (; ; size -= 150) {
    await field(page, 'Files').setInputFiles(textFile('a.txt', size))
    await press(page, 'Save')
    await expect(state(page)).not.toHaveText(/pending/)
    if (!/too large/.test(await formErrors(page).textContent())) break
  }
  expect((await savedData(page)).files).toEqual([`a.txt ${size}`])
  expect(size).toBeGreaterThan(1020 * 1024)
})

for (const query of ['', '&rules=1']) {
  withJavaScript(
    `after a deploy it says to reload, and then the values are back, secrets aside ${query}`,
    async ({ page }) => {
      await page.goto(`/basic?warn=1${query}`)
      const name = await fillAll(page)
      // Without rules, only the action knows that this is a secret.
      await field(page, 'Answer').fill(query ? 'hunter22' : 'a pet')
      await onPost(page, (route) =>
        route.continue({ headers: { ...route.request().headers(), 'next-action': `7f${'0'.repeat(40)}` } }),
      )
      await press(page, 'Save')
      await expect(formErrors(page)).toHaveText(/out of date\. Reload/)
      await expectAllKept(page, name)
      await field(page, 'Bio').fill('typed after the message')
      expect(await page.evaluate(() => JSON.stringify({ ...sessionStorage }))).not.toContain('hunter22')

      await page.unrouteAll()
      page.on('dialog', (dialog) => dialog.accept())
      await page.reload()
      await expect(field(page, 'Name')).toHaveValue(name)
      await expect(field(page, 'Password')).toHaveValue('')
      await expect(field(page, 'Answer')).toHaveValue('')
      await press(page, 'Save')
      expect(await savedData(page)).toMatchObject({ name, plan: 'pro', size: 'm', bio: 'typed after the message' })
      await page.reload()
      await expect(field(page, 'Name')).toHaveValue('')
    },
  )
}

withJavaScript('a double click, Enter twice and requestSubmit() while pending make one call', async ({ page }) => {
  await page.goto('/basic')
  const bodies = posts(page)
  await fillBasic(page)
  const release = await holdPosts(page)
  await button(page, 'Save').dblclick()
  await expect(state(page)).toHaveText('idle pending dirty')
  await expect(page.getByTestId('form-status')).toHaveText('busy')
  await field(page, 'Name').press('Enter')
  await field(page, 'Name').press('Enter')
  await page.evaluate(() => document.forms[0].requestSubmit())
  release()
  expect((await savedData(page)).call).toBe(1)
  await expect(page.getByTestId('form-status')).toHaveText('free')
  expect(bodies).toHaveLength(1)
})

withJavaScript('the second half of a double click is ignored though the answer came between', async ({ page }) => {
  await page.goto('/basic')
  const bodies = posts(page)
  await fillBasic(page)
  await press(page, 'Save')
  await savedData(page)
  await page.mouse.down({ clickCount: 2 })
  await page.mouse.up({ clickCount: 2 })
  await expect(state(page)).toHaveText('success')
  expect(bodies).toHaveLength(1)
})

test.describe('before hydration', () => {
  test.use({ waitForHydration: false })

  async function openSlowly(page, path) {
    let load = () => {}
    const loaded = new Promise((resolve) => {
      load = resolve
    })
    await page.route('**/_next/**/*.js', (route) => loaded.then(() => route.continue()))
    await page.goto(path, { waitUntil: 'commit' })
    return async () => {
      load()
      await waitForHydration(page)
    }
  }

  withJavaScript('typed text stays, and makes the form dirty', async ({ page }) => {
    const hydrate = await openSlowly(page, '/basic')
    const name = await fillAll(page)
    await field(page, 'Bio').fill('early words')
    await field(page, 'News').uncheck()
    await hydrate()
    await expect(state(page)).toHaveText('idle dirty')
    await press(page, 'Save')
    expect(await savedData(page)).toMatchObject({
      name,
      plan: 'pro',
      size: 'm',
      bio: 'early words',
      news: false,
      passwordLength: 8,
    })
  })

  withJavaScript('a submit is a plain POST, and its page then hydrates', async ({ page }) => {
    const heard = complaints(page)
    const hydrate = await openSlowly(page, '/basic')
    await fillBasic(page, 'taken')
    await button(page, 'Save').click({ noWaitAfter: true })
    await expect(field(page, 'Name')).toHaveFieldError('Already registered')
    await hydrate()
    await expect(field(page, 'Name')).toHaveFieldError('Already registered')
    await field(page, 'Name').fill('mended')
    await press(page, 'Save')
    expect(await savedData(page)).toMatchObject({ name: 'mended', plan: 'pro' })
    for (const label of ['Name', 'Plan']) await expect(field(page, label)).toHaveValue('')
    await expect(field(page, 'size m')).not.toBeChecked()
    expect(heard).toEqual([])
  })
})

for (const [name, outcome] of [
  ['taken', 'error dirty'],
  ['fine', 'success dirty'],
]) {
  withJavaScript(`text typed while a submit is pending outlives its ${outcome.split(' ')[0]}`, async ({ page }) => {
    await page.goto('/basic')
    await fillBasic(page, name)
    const release = await holdPosts(page)
    await press(page, 'Save')
    await field(page, 'Bio').fill('typed meanwhile')
    await field(page, 'tags red').check()
    release()
    await expect(state(page)).toHaveText(outcome)
    await expect(field(page, 'Bio')).toHaveValue('typed meanwhile')
    await expect(field(page, 'tags red')).toBeChecked()
    await expect(field(page, 'Name')).toHaveValue(name === 'fine' ? '' : name)
  })
}

withJavaScript('an input that leaves the page and returns has its text', async ({ page }) => {
  await page.goto('/basic')
  await field(page, 'Bio').fill('still here')
  await page.getByLabel('Show more').uncheck()
  await page.getByLabel('Show more').check()
  await expect(field(page, 'Bio')).toHaveValue('still here')
})

withJavaScript('a half-typed date is not sent as a blank', async ({ page }) => {
  await page.goto('/basic')
  const bodies = posts(page)
  await fillBasic(page)
  await field(page, 'Born').pressSequentially('05')
  await press(page, 'Save')
  await expect(field(page, 'Born')).toHaveFieldError(/^Enter a date/)
  expect(bodies).toEqual([])
})

test('an action that redirects to its own page leaves a fresh form', async ({ page }) => {
  const heard = complaints(page)
  await page.goto('/basic')
  await press(page, 'Save')
  await expect(field(page, 'Name')).toHaveFieldError(/Three/)
  await fillBasic(page, 'again')
  await press(page, 'Save')
  await expect(state(page)).toHaveText('idle')
  await expect(field(page, 'Name')).toHaveValue('')
  await expect(field(page, 'Age')).not.toHaveFieldError()
  await fillBasic(page)
  await press(page, 'Save')
  expect((await savedData(page)).call).toBe(1)
  expect(heard).toEqual([])
})

for (const name of ['taken', 'away']) {
  test(`a form opened again is fresh, after ${name === 'away' ? 'a redirect' : 'an error'}`, async ({ page }) => {
    await page.goto('/basic')
    await fillBasic(page, name)
    await press(page, 'Save')
    if (name === 'taken') {
      await expect(field(page, 'Name')).toHaveFieldError('Already registered')
      await page.getByRole('link', { name: 'Leave' }).click()
    }
    await page.getByRole('link', { name: 'Open the form' }).click()
    await expect(state(page)).toHaveText('idle')
    await expect(field(page, 'Name')).toHaveValue('')
    await expect(field(page, 'Name')).not.toHaveFieldError()
    await fillBasic(page)
    await press(page, 'Save')
    expect((await savedData(page)).call).toBe(1)
  })
}
