import { expect, test } from 'withform/playwright'
import { startNext } from './support/process.mjs'
import { fillSignUp, newEmail, press } from './visitor.fixture'

test('two servers make one new database, and one of two racing sign-ups wins', async ({
  browser,
  javaScriptEnabled,
}, testInfo) => {
  const env = { DATABASE_URL: `file:${testInfo.outputPath('not/made/yet/app.db')}` }
  const servers = await Promise.all([startNext({ env }), startNext({ env })])
  const pages = await Promise.all(servers.map(({ url }) => browser.newPage({ baseURL: url, javaScriptEnabled })))
  try {
    const email = newEmail()
    await Promise.all(pages.map((page) => fillSignUp(page, email)))
    await Promise.all(pages.map((page) => press(page, 'Sign up')))

    const outcomes = pages.map((page) =>
      page
        .getByRole('main')
        .getByText(/Signed in as|Already registered/)
        .innerText(),
    )
    const texts = await Promise.all(outcomes)
    expect(texts.toSorted()).toEqual(['Already registered', `Signed in as ${email}`])
    await expect(pages[texts.indexOf('Already registered')].getByLabel('Email')).toHaveFieldError('Already registered')
  } finally {
    await Promise.all([...pages.map((page) => page.close()), ...servers.map((server) => server.stop())])
  }
})
