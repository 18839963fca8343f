import { expect, test } from 'withform/playwright'
import { draftHas, follow, heading, openMember, storedDraft } from './member.fixture'
import { button, field, formErrors, press, savedData, state } from './person'

const [ONE, TWO, THREE] = ['one', 'two', 'three'].map((text, index) => ({ id: index + 1, text }))

test('a closed tab, a disabled input and a widget keep their values through row buttons and an error', async ({
  page,
}) => {
  await openMember(page)
  await field(page, 'Line 2').fill('deux')
  await press(page, 'Copy 2')
  await press(page, 'Insert 1')
  await field(page, 'Name').fill('A')
  await press(page, 'Save')
  await expect(field(page, 'Name')).toHaveFieldError('Too short')
  await expect(field(page, 'Badge')).toHaveValue('gold')
  await expect(button(page, '3 stars')).toBeVisible()
  await field(page, 'Name').fill('Anna')
  await press(page, 'Save')
  expect(await savedData(page)).toEqual({
    version: 1,
    name: 'Anna',
    city: 'Oslo',
    zip: '0150',
    notes: 'About Ann',
    news: true,
    tags: ['red', 'blue'],
    badge: 'gold',
    stars: 3,
    lines: [{ text: 'new' }, ONE, { id: 2, text: 'deux' }, { text: 'deux' }, THREE],
  })
})

for (const [ids, query] of [
  ['with ids', ''],
  ['with no ids', 'noId=1'],
]) {
  test.withJavaScript(`a link from Ann's form to Bob's takes none of her text along, ${ids}`, async ({ page }) => {
    await openMember(page, query)
    await field(page, 'City').fill('Only for Ann')
    await press(page, '3 stars')
    await press(page, 'Top 3')
    await follow(page, 'Bob')
    await heading(page, 'Bob')
    await expect(state(page)).toHaveText('idle')
    await press(page, 'Save')
    const bob = { name: 'Bob', city: 'Oslo', notes: 'About Bob', stars: 3, lines: [ONE, TWO, THREE] }
    expect(await savedData(page)).toMatchObject(bob)
    await field(page, 'City').fill('Only for Bob')
    await page.goBack()
    await heading(page, 'Ann')
    await expect(field(page, 'City')).toHaveValue('Oslo')
  })
}

const WAYS_BACK = {
  'a refresh': (page) => press(page, 'Refresh'),
  'a reload': (page) => page.reload(),
  async Back(page) {
    await follow(page, 'Away')
    await heading(page, 'Done')
    await page.goBack()
    await press(page, 'Refresh')
  },
}

for (const [way, comeBack] of Object.entries(WAYS_BACK)) {
  test.withJavaScript(`text follows its row's id when the row above was deleted, over ${way}`, async ({ page }) => {
    const colleague = await openMember(page, 'draft=one')
    await field(page, 'Line 2').fill('deux')
    await draftHas(page, 'deux')
    await colleague({ lines: [TWO, THREE] })
    await comeBack(page)
    await heading(page, 'version 2')
    await expect(field(page, 'Line 1')).toHaveValue('deux')
    await press(page, 'Save')
    expect((await savedData(page)).lines).toEqual([{ id: 2, text: 'deux' }, THREE])
  })
}

// In a form with no draft, the code that keeps text is fetched at the first keystroke.
async function typeUntilKept(page) {
  await field(page, 'Line 2').fill('d')
  await page.waitForFunction(() => dispatchEvent(new Event('pagehide')) && sessionStorage.length > 0)
}

test('Back to a page that loads anew never puts text into another row', async ({ page, javaScriptEnabled }) => {
  const colleague = await openMember(page)
  await field(page, 'City').fill('Bergen')
  if (javaScriptEnabled) await typeUntilKept(page)
  await field(page, 'Line 2').fill('deux')
  await page.goto('/done')
  await colleague({ lines: [TWO, THREE] })
  await page.goBack()
  const text = javaScriptEnabled ? 'deux' : 'two'
  await expect(field(page, 'Line 1')).toHaveValue(text)
  await expect(field(page, 'City')).toHaveValue('Bergen')
  await press(page, 'Save')
  expect(await savedData(page)).toMatchObject({ city: 'Bergen', lines: [{ id: 2, text }, THREE] })
})

test.withJavaScript('a visit that is no Back shows the rows as they are saved', async ({ page }) => {
  await openMember(page)
  const url = page.url()
  await typeUntilKept(page)
  await page.goto('/done')
  await page.goto(url)
  await expect(field(page, 'Line 2')).toHaveValue('two')
})

test.withJavaScript("a draft over a colleague's change to the same field sends the old version", async ({ page }) => {
  const colleague = await openMember(page, 'draft=one')
  await field(page, 'City').fill('Mine')
  await draftHas(page, 'Mine')
  await colleague({ city: 'Theirs' })
  // The draft is written anew on each visit, and must not forget how old it is.
  await page.reload()
  await page.reload()
  await expect(field(page, 'City')).toHaveValue('Mine')
  await press(page, 'Save')
  await expect(formErrors(page)).toHaveText('Someone else has changed this')
  await press(page, 'Discard the stale draft')
  await expect(field(page, 'City')).toHaveValue('Theirs')
  expect(await storedDraft(page)).toBeNull()
  await press(page, 'Save')
  expect(await savedData(page)).toMatchObject({ city: 'Theirs', version: 2 })
})

test.withJavaScript('two tabs with one draft key each keep their own text', async ({ page, context }) => {
  await openMember(page, 'draft=one')
  const other = await context.newPage()
  await other.goto(page.url())
  await field(page, 'City').fill('First tab')
  await draftHas(page, 'First tab')
  await field(other, 'City').fill('Second tab')
  await draftHas(page, 'Second tab')
  await page.reload()
  await expect(field(page, 'City')).toHaveValue('First tab')
  await press(page, 'Save')
  await savedData(page)
  await other.reload()
  await expect(field(other, 'City')).toHaveValue('Second tab')
})

test.withJavaScript('a value filled in with no event outlives a refresh', async ({ page }) => {
  const colleague = await openMember(page)
  await field(page, 'City').evaluate((input) => Object.assign(input, { value: 'Filled in' }))
  await colleague({ name: 'Anna', city: 'Theirs' })
  await press(page, 'Refresh')
  await expect(field(page, 'Name')).toHaveValue('Anna')
  await expect(field(page, 'City')).toHaveValue('Filled in')
  await expect(state(page)).toHaveText('idle dirty')
})

test.withJavaScript("a button's own formAction leaves the text and the draft", async ({ page }) => {
  await openMember(page, 'draft=one')
  for (const name of ['Anna', 'Annika']) {
    await field(page, 'Name').fill(name)
    await press(page, 'Preview')
    await expect(page.getByTestId('previewed')).toHaveText(name)
    await expect(field(page, 'Name')).toHaveValue(name)
  }
  await page.reload()
  await expect(field(page, 'Name')).toHaveValue('Annika')
})
