// The registry's fields and the guides' recipes, in one fresh app that is built with its types checked.
import { chromium } from '@playwright/test'
import { beforeAll, describe, onTestFinished, test } from 'vitest'
import { expect as playwrightExpect, waitForHydration } from 'withform/playwright'
import { expectAccessible } from '../../e2e/support/axe.ts'
import { startNext } from '../../e2e/support/process.mjs'
import { launchOptions } from '../../scripts/browser.mjs'
import { kitsApp } from './kits-app.mjs'
import { kits } from './widgets.mjs'

const expect = playwrightExpect.configure({ timeout: 30_000 })
const [WEST, EAST] = ['America/Los_Angeles', 'Pacific/Kiritimati']

let server
let browser
beforeAll(async () => {
  const app = await kitsApp()
  app.build()
  server = await startNext({ cwd: app.folder })
  browser = await chromium.launch(launchOptions())
  return async () => {
    await Promise.all([browser.close(), server.stop()])
    app.remove()
  }
})

/** Opens a page on which it is March 2027. Any error in it, of hydration too, fails the test. */
async function open(path, timezoneId = WEST) {
  const page = await browser.newPage({ timezoneId, locale: 'en-US', reducedMotion: 'reduce' })
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  onTestFinished(async () => {
    await page.close()
    expect(errors).toEqual([])
  })
  await page.clock.setSystemTime('2027-03-10T12:00:00Z')
  await page.goto(server.url + path)
  await waitForHydration(page)
  return page
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

async function expectAnswer(page, widgets, read) {
  const expected = Object.fromEntries(widgets.map(([name, widget]) => [name, read(widget)]))
  await press(page, 'Save')
  await expect(page.getByTestId('answer')).toHaveText(JSON.stringify(expected))
}

describe.each(Object.keys(kits))('%s', (kit) => {
  const all = Object.entries(kits[kit])
  // A file is in no draft and no saved record.
  const kept = all.filter(([, { shows }]) => shows)

  async function expectFields(page, { filled, dirty }) {
    for (const [name, { shows }] of kept) {
      const box = page.getByTestId(name)
      const tree = expect.poll(() => box.ariaSnapshot(), name)
      await (filled ? tree : tree.not).toMatch(shows)
      await expect(box).toHaveAttribute('data-is-dirty', String(dirty))
    }
  }

  async function doAll(page, action) {
    for (const [name, widget] of kept) await widget[action](page.getByTestId(name))
    // A NumberField reports its number when it is left.
    await page.locator(':focus').evaluateAll(([element]) => element?.blur())
  }

  test('each field shows its error, takes focus, and gives the handler its value', async () => {
    const page = await open(`/all/${kit}`)
    for (const [name, { enter }] of all) {
      const box = page.getByTestId(name)
      await press(page, 'Save')
      await expect(box.locator(':focus')).toHaveCount(1)
      await expect(box.getByText('Needed')).toBeVisible()
      // Of a group, it is the group that is described.
      await expect(box.locator('[aria-describedby]:focus-within').last()).toHaveAccessibleDescription(/Needed/)
      if (name === all[0][0]) await expectAccessible(page, { except: ['page-has-heading-one'] })
      await enter(box)
    }
    await expectAnswer(page, all, ({ data }) => data)
    await expect(page.getByText('Needed')).toHaveCount(0)
    await expect(page.locator('[data-is-touched=false]')).toHaveCount(0)
  })

  test('what is entered is dirty, outlasts a reload as a draft, and goes on reset', async () => {
    const page = await open(`/all/${kit}`, EAST)
    await expectFields(page, { filled: false, dirty: false })
    await doAll(page, 'enter')
    await expectFields(page, { filled: true, dirty: true })
    const drafts = () => page.evaluate(() => JSON.stringify(localStorage))
    await expect.poll(drafts).toContain(kept.at(-1)[0])

    await page.reload()
    await expectFields(page, { filled: true, dirty: true })
    await kits[kit].photo?.enter(page.getByTestId('photo'))
    await expectAnswer(page, all, ({ data }) => data)

    await press(page, 'Start again')
    await expectFields(page, { filled: false, dirty: false })
  })

  test('a saved record is shown and sent, can be cleared, and comes back on reset', async () => {
    const page = await open(`/all/${kit}?saved&entries`)
    await expectFields(page, { filled: true, dirty: false })
    await doAll(page, 'clear')
    await expectFields(page, { filled: false, dirty: true })
    await press(page, 'Reset')
    await expectFields(page, { filled: true, dirty: false })
    await expectAnswer(page, kept, ({ entry }) => entry)

    await doAll(page, 'clear')
    await expectAnswer(page, kept, ({ cleared = '' }) => cleared ?? undefined)
  })

  test('untouched fields send blanks', async () => {
    const page = await open(`/all/${kit}?entries`)
    await expectAnswer(page, kept, () => '')
  })
})

describe.each(['radix', 'base'])('on %s', (base) => {
  test('without JavaScript, a saved record is sent as it is', async () => {
    const page = await browser.newPage({ javaScriptEnabled: false })
    onTestFinished(() => page.close())
    await page.goto(`${server.url}/all/${base}?saved`)
    await kits[base].photo.enter(page)
    await expectAnswer(page, Object.entries(kits[base]), ({ data }) => data)
  })

  test('a picker is used by keyboard, and is touched only once it is left', async () => {
    const page = await open(`/all/${base}?saved&entries`)
    for (const [name, inside, key, shown] of [
      ['plan', '[role=option]', 'ArrowUp', 'Free'],
      ['starts', '[role=grid] button', 'ArrowRight', 'March 16, 2027'],
    ]) {
      const box = page.getByTestId(name)
      const trigger = box.getByRole('combobox')
      const focused = page.locator(`${inside}:focus`)
      await trigger.press('Enter')
      const first = await focused.textContent()
      await page.keyboard.press(key)
      await expect(focused).not.toHaveText(first)
      await page.keyboard.press('Enter')
      await expect(trigger).toHaveText(shown)
      await expect(trigger).toBeFocused()
      await expect(box).toHaveAttribute('data-is-touched', 'false')
      await page.keyboard.press('Tab')
      await expect(box).toHaveAttribute('data-is-touched', 'true')
    }
  })
})

describe("the guide's form", () => {
  const choose = async (page, label, name) => {
    await page.getByRole('combobox', { name: label }).click()
    await page.getByRole('option', { name }).waitFor()
    await expect(page.getByRole('option')).toHaveCount(2)
    await page.getByRole('option', { name }).click()
  }

  test('on shadcn/ui, whose required select cannot be cleared', async () => {
    const page = await open('/shadcn')
    await page.getByLabel('Name').fill('Ada')
    await choose(page, 'Room', 'Double')
    await page.getByLabel('Arrives').click()
    await page.getByRole('button', { name: /March 15th/ }).click()
    await press(page, 'Book')
    await expect(page.locator('output')).toHaveText('A double room for Ada')
  })

  test('on React Aria, where Enter sends the number that is being typed', async () => {
    const page = await open('/react-aria')
    await page.getByRole('spinbutton').first().click()
    await page.keyboard.type('03152027')
    await page.getByRole('textbox', { name: 'Guests' }).fill('4')
    await page.keyboard.press('Enter')
    await expect(page.locator('output')).toHaveText('4 on 2027-03-15')
  })

  test('on MUI', async () => {
    const page = await open('/mui')
    await page.getByLabel('Name').fill('Ada')
    await choose(page, 'Room', 'Double')
    await press(page, 'Book')
    await expect(page.locator('output')).toHaveText('A double room for Ada')
  })

  test('on react-select', async () => {
    const page = await open('/react-select')
    await choose(page, 'Meals', 'Dinner')
    await press(page, 'Book')
    await expect(page.locator('output')).toHaveText('With dinner')
  })
})
