import { expect, test } from 'withform/playwright'
import { complaints, field, fillBasic, press, savedData, state, textFile } from './person'

const { withJavaScript } = test
const stored = (page) => page.evaluate(() => JSON.stringify({ ...localStorage }))

withJavaScript('dirty follows what differs from the defaults', async ({ page }) => {
  await page.goto('/basic')
  const changes = [
    [() => field(page, 'Bio').fill('other'), () => field(page, 'Bio').fill('Hello')],
    [() => field(page, 'News').uncheck(), () => field(page, 'News').check()],
    [() => field(page, 'Plan').selectOption('pro'), () => field(page, 'Plan').selectOption('')],
    [() => field(page, 'Files').setInputFiles(textFile('a.txt')), () => field(page, 'Files').setInputFiles([])],
  ]
  for (const [change, undo] of changes) {
    await change()
    await expect(state(page)).toHaveText('idle dirty')
    await undo()
    await expect(state(page)).toHaveText('idle')
  }
})

for (const name of ['Undo', 'Clear']) {
  withJavaScript(
    `${name === 'Undo' ? 'reset()' : 'a reset button'} clears text, errors and the draft`,
    async ({ page }) => {
      await page.goto('/basic?draft=one')
      await fillBasic(page, 'taken')
      await press(page, 'Save')
      await expect(field(page, 'Name')).toHaveFieldError('Already registered')
      await expect.poll(() => stored(page)).toContain('taken')
      await press(page, name)
      await expect(state(page)).toHaveText('idle')
      await expect(field(page, 'Name')).toHaveValue('')
      await expect(field(page, 'Name')).not.toHaveFieldError()
      expect(await stored(page)).toBe('{}')
    },
  )
}

for (const query of ['', '&rules=1']) {
  withJavaScript(`a draft outlives a reload without secrets or files, until it is saved ${query}`, async ({ page }) => {
    await page.goto(`/basic?draft=one${query}`)
    for (const label of ['Answer', 'Password', 'Repeat']) await field(page, label).fill('hunter22')
    await field(page, 'Files').setInputFiles(textFile('a.txt'))
    const name = await fillBasic(page)
    await expect.poll(() => stored(page)).toContain(name)
    await field(page, 'News').uncheck()
    await field(page, 'Days').selectOption(['mon', 'tue'])
    await page.reload()
    expect(await stored(page)).not.toMatch(/hunter22|a\.txt/)
    await expect(state(page)).toHaveText('idle dirty')
    await press(page, 'Save')
    expect(await savedData(page)).toMatchObject({
      name,
      plan: 'pro',
      size: 'm',
      news: false,
      days: ['mon', 'tue'],
      files: [],
    })
    await page.reload()
    expect(await stored(page)).toBe('{}')
    await expect(field(page, 'Name')).toHaveValue('')
  })
}

withJavaScript('a draft outlives a visit to another page', async ({ page }) => {
  await page.goto('/basic?draft=one')
  await field(page, 'Name').fill('Ann')
  await page.getByRole('link', { name: 'Leave' }).click()
  await expect(page.getByRole('heading', { name: 'Done' })).toBeVisible()
  await page.goBack()
  await expect(field(page, 'Name')).toHaveValue('Ann')
  await expect(state(page)).toHaveText('idle dirty')
})

withJavaScript('a draft stored as version 1 opens whole', async ({ page }) => {
  await page.addInitScript(() => {
    const draft =
      '{"version":1,"typed":[["guests[0].name",["Bo"]],["ship",["on"]],["city",["Lima"]]],' +
      '"edits":{"name":"Ann","news":null,"guests":[""]},"exact":[],' +
      '"progress":{"steps":[["name","news"],["ship","city","country","guests"],["password"]],"step":1,"reached":0}}'
    localStorage.setItem('withform:draft:steps', draft)
  })
  await page.goto('/steps')
  await expect(field(page, 'Guest 0')).toHaveValue('Bo')
  await press(page, 'Next')
  await field(page, 'Password').fill('1234')
  await press(page, 'Finish')
  expect(await savedData(page)).toEqual({
    name: 'Ann',
    news: false,
    ship: true,
    city: 'Lima',
    country: 'Peru',
    guests: [{ name: 'Bo' }],
    length: 4,
  })
})

const STORAGES = {
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError')
    }
  },
  blocked: () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError')
      },
    }),
  'holding junk': () => localStorage.setItem('withform:draft:one', '{"version":1,"typed":[[1]],"edits":{}}'),
}

for (const [trouble, cause] of Object.entries(STORAGES)) {
  withJavaScript(`storage that is ${trouble} is no error`, async ({ page }) => {
    const heard = complaints(page)
    await page.addInitScript(cause)
    await page.goto('/basic?draft=one')
    await fillBasic(page)
    await page.waitForTimeout(500)
    await press(page, 'Save')
    expect((await savedData(page)).call).toBe(1)
    expect(heard).toEqual([])
  })
}

withJavaScript('warnOnLeave asks before a dirty form is left, by a link or a reload', async ({ page }) => {
  const asked = []
  page.on('dialog', (dialog) => {
    asked.push(dialog.type())
    return dialog.dismiss()
  })
  await page.goto('/basic?warn=1')
  const name = await fillBasic(page)
  await page.getByRole('link', { name: 'Leave' }).click()
  await page.evaluate(() => location.reload())
  await expect.poll(() => asked).toEqual(['confirm', 'beforeunload'])
  await expect(field(page, 'Name')).toHaveValue(name)

  await press(page, 'Save')
  await savedData(page)
  await page.getByRole('link', { name: 'Leave' }).click()
  await expect(page.getByRole('heading', { name: 'Done' })).toBeVisible()
  expect(asked).toHaveLength(2)
})
