import { expect, test } from 'withform/playwright'
import { field, press, state, uniqueName } from './person'

const row = async (page) => JSON.parse(await page.getByTestId('row').textContent())

for (const zone of ['', '&zone=Europe/Berlin']) {
  test(`saving an unchanged row changes nothing, shown in ${zone ? "the action's zone" : 'UTC'}`, async ({ page }) => {
    await page.goto(`/edit?key=${uniqueName()}${zone}`)
    const before = await row(page)
    await expect(field(page, 'Day')).toHaveValue('2026-03-04')
    await expect(field(page, 'Starts')).toHaveValue(zone ? '2026-10-25T02:30:07' : '2026-10-25T01:30:07')
    await expect(state(page)).toHaveText('idle')
    await press(page, 'Save')
    await expect(state(page)).toHaveText('success')
    await page.goto(page.url())
    expect(await row(page)).toEqual(before)
  })
}

test('a moved row keeps its id and the time that its date input cannot show', async ({ page }) => {
  await page.goto(`/edit?key=${uniqueName()}`)
  const { lines } = await row(page)
  await press(page, 'Raise 1')
  await expect(state(page)).toHaveText('editing dirty')
  await press(page, 'Save')
  await expect(state(page)).toHaveText('success')
  expect((await row(page)).lines).toEqual(lines.toReversed())
})

test('an edit shows what was saved, and is not dirty', async ({ page, javaScriptEnabled }) => {
  await page.goto(`/edit?key=${uniqueName()}&zone=Europe/Berlin`)
  await field(page, 'Title').fill('second')
  await field(page, 'Starts').fill('2026-07-04T10:30')
  await field(page, 'State').selectOption('closed')
  await field(page, 'Public').uncheck()
  await press(page, 'Save')
  await expect(state(page)).toHaveText('success')
  expect(await row(page)).toMatchObject({ title: 'SECOND', starts: '2026-07-04T08:30:00.000Z', public: false })
  await expect(field(page, 'Title')).toHaveValue('SECOND')

  await field(page, 'Title').fill('third')
  await field(page, 'State').selectOption('open')
  if (javaScriptEnabled) await expect(state(page)).toHaveText('success dirty')
  await press(page, 'Undo')
  await expect(field(page, 'Title')).toHaveValue('SECOND')
  await expect(field(page, 'State')).toHaveValue('closed')
  await expect(field(page, 'Public')).not.toBeChecked()
})

test.withJavaScript('the old values never come back between the save and the new page', async ({ page }) => {
  await page.goto(`/edit?key=${uniqueName()}`)
  await field(page, 'Title').fill('second')
  await field(page, 'State').selectOption('closed')
  // After every change to the page, which is more often than it is painted.
  await page.evaluate(() => {
    window.seen = new Set()
    const { title, state } = document.forms[0].elements
    const look = () => window.seen.add(`${title.value} ${state.value}`)
    new MutationObserver(look).observe(document.body, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    })
  })
  await press(page, 'Save')
  await expect(field(page, 'Title')).toHaveValue('SECOND')
  expect(await page.evaluate(() => [...window.seen])).toEqual(['second closed', 'SECOND closed'])
})
