// The main scenarios in the browser that E2E_BROWSER names, against the builds of the lab and the gallery.
import { fileURLToPath } from 'node:url'
import { Key } from 'selenium-webdriver'
import { afterEach, beforeAll, describe, test } from 'vitest'
import { startNext } from '../support/process.mjs'
import { openBrowser } from './drivers.mjs'
import { asPerson } from './person.mjs'

const browser = process.env.E2E_BROWSER
const SAVED = '[data-testid=data]'
const TEXT_FILE = fileURLToPath(new URL('note.txt', import.meta.url))

let lab
let gallery
beforeAll(async () => {
  lab = await startNext({ dir: 'e2e/lab' })
  gallery = await startNext()
  return () => Promise.all([lab.stop(), gallery.stop()])
})

describe.each([true, false])(`${browser} (JavaScript: %s)`, (javaScript) => {
  let driver
  let person

  beforeAll(async () => {
    const session = await openBrowser(browser, javaScript)
    driver = session.driver
    person = asPerson(driver, javaScript)
    return session.close
  })

  // A form writes its draft once more as its page is left.
  afterEach(async () => {
    await driver.get(new URL('/nothing', await driver.getCurrentUrl()).href)
    if (javaScript) await driver.executeScript('localStorage.clear()')
  })

  async function fillBasic(name, age) {
    await person.fill('Name', name)
    await person.fill('Age', age)
    for (const choice of ['pro', 'size m', 'tags green', 'News']) await person.click(choice)
    await person.fill('Bio', `two${Key.ENTER}lines`)
  }
  const basic = { name: 'Zoë', age: 30, plan: 'pro', size: 'm', tags: ['green'], news: false, bio: 'two\nlines' }

  test('an error shows beside its input, which takes focus, and nothing is lost', async () => {
    await person.open(`${lab.url}/basic`)
    await fillBasic('Zoë', '12')
    await person.fill('Password', 'hunter22')
    await person.press('Save')
    await person.expectError('Age').toBe('Enter 18 or more')
    await person.expectFocus('Age')
    await person.expectError('Name').toBe(null)
    await person.expectValue('Password').toBe(javaScript ? 'hunter22' : '')

    await person.fill('Age', '30')
    await person.attach('Files', TEXT_FILE)
    await person.press('Save')
    await person.expectJson(SAVED).toMatchObject({ ...basic, files: ['note.txt 5'] })
    await person.expectValue('Name').toBe('')
    await person.expectChecked('News').toBe(true)
  })

  test('rows are added, moved and removed with their text and their errors', async () => {
    await person.open(`${lab.url}/rows`)
    await person.press('Add an item')
    await person.expectFocus(['Item 1', 'Title'])
    await person.fill(['Item 1', 'Title'], 'banned')
    await person.click(['Item 1', 'Kind b'])
    await person.press('Add a preset')
    await person.press('Save')
    await person.expectError(['Item 1', 'Title']).toBe('Not for sale')
    await person.press(['Item 1', 'Up'])
    await person.expectError(['Item 0', 'Title']).toBe('Not for sale')
    await person.press(['Item 1', 'Remove'])
    await person.fill(['Item 0', 'Title'], 'mended')
    await person.pressEnter(['Item 0', 'Title'])
    const items = [
      { title: 'mended', kind: 'b', notes: [] },
      { title: 'preset', notes: ['given'] },
    ]
    await person.expectJson(SAVED).toEqual({ items, flags: [] })
  })

  test('Next checks its step, Back loses nothing, and the last step saves all', async () => {
    await person.open(`${lab.url}/steps`)
    await person.press('Next')
    await person.expectError('Name').toBe('This field is required')
    await person.fill('Name', 'Ann')
    await person.pressEnter('Name')
    await person.fill('Country', 'Chile')
    await person.press('Back')
    await person.expectValue('Name').toBe('Ann')
    await person.press('Next')
    await person.expectValue('Country').toBe('Chile')
    await person.press('Next')
    await person.fill('Password', '1234')
    await person.press('Finish')
    await person.expectJson(SAVED).toMatchObject({ name: 'Ann', news: true, country: 'Chile', length: 4 })
  })

  test(`a form with a draft ${javaScript ? 'outlives its page, secrets aside, and ' : ''}saves`, async () => {
    await person.open(`${lab.url}/basic?draft=one`)
    await fillBasic('Zoë', '30')
    if (javaScript) {
      await person.fill('Password', 'hunter22')
      // A new visit, since on a reload Firefox would put the text back by itself.
      await person.open(`${lab.url}/basic?draft=one&visit=2`)
      await person.expectValue('Name').toBe('Zoë')
      await person.expectValue('Password').toBe('')
    }
    await person.press('Save')
    await person.expectJson(SAVED).toMatchObject(basic)
    await person.open(`${lab.url}/basic?draft=one&visit=3`)
    await person.expectValue('Name').toBe('')
  })

  test('controlled widgets send what they show, and take an error', async () => {
    await person.open(`${gallery.url}/controls`)
    if (javaScript) await person.click('Digest')
    for (const choice of ['Weekly', 'Mentions', 'Quiet hours']) await person.click(choice)
    await person.press('Save')
    await person.expectError('You may email me').toMatch('Tick this')
    await person.expectFocus('You may email me')
    await person.expectChecked('Quiet hours').toBe(true)
    await person.click('You may email me')
    await person.press('Save')
    const saved = { digest: 'weekly', mentions: false, quietHours: true, consent: true }
    await person.expectJson('[role=status] pre').toEqual(saved)
    await person.expectChecked('Mentions').toBe(true)
  })
})
