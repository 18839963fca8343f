import { randomUUID } from 'node:crypto'
import { expect, test } from 'withform/playwright'
import { fill, press } from './visitor.fixture'

// All scenarios share one table, so each that saves has a row of its own.
const rowAt = (page, index) => page.locator('tbody tr').nth(index)
const edit = (page, index) => rowAt(page, index).getByRole('link').click()
const openTab = (page, name) => page.getByRole('tab', { name }).click()

test('a save from the first tab keeps what is on the others', async ({ page, javaScriptEnabled }) => {
  const [index, kept] = javaScriptEnabled
    ? [0, 'Signs off releases · Gets the digestOwnerAtlas, Beacon']
    : [1, 'Away on Fridays · Gets the digestEditorBeacon']
  const name = randomUUID().slice(0, 8)
  await page.goto('/team')
  await edit(page, index)
  await fill(page, { Name: name })
  await press(page, 'Save')
  await expect(rowAt(page, index)).toContainText(name + kept)
  if (javaScriptEnabled) await expect(page.getByRole('dialog')).toBeHidden()
  else await expect(page.getByRole('status')).toHaveText(`Saved ${name}`)
})

test.withJavaScript('an error opens its tab, and changes on closed tabs are saved', async ({ page }) => {
  const notes = randomUUID()
  await page.goto('/team')
  await edit(page, 2)
  await openTab(page, 'Notes')
  await fill(page, { 'Notes for the team': 'x'.repeat(201) })
  await openTab(page, 'Projects')
  await page.getByLabel('Comet').uncheck()
  await press(page, 'Save')
  await expect(page.getByLabel('Notes for the team')).toHaveFieldError(/200/)
  await expect(page.getByLabel('Notes for the team')).toBeFocused()
  await fill(page, { 'Notes for the team': notes })
  await openTab(page, 'Profile')
  await press(page, 'Save')
  await expect(rowAt(page, 2)).toContainText(`${notes}EditorAtlasEdit`)
})

test.withJavaScript('the dialog takes no text and no error from one row to the next', async ({ page }) => {
  await page.goto('/team')
  await edit(page, 3)
  await page.getByLabel('Role').selectOption('Owner')
  await fill(page, { Name: '' })
  await press(page, 'Save')
  await expect(page.getByLabel('Name')).toHaveFieldError('Enter a name')
  await page.keyboard.press('Escape')
  await expect(rowAt(page, 3).getByRole('link')).toBeFocused()
  await edit(page, 4)
  await expect(page.getByLabel('Name')).toHaveValue('Guest account')
  await expect(page.getByLabel('Name')).not.toHaveFieldError()
  await expect(page.getByLabel('Role')).toHaveValue('Viewer')
})
