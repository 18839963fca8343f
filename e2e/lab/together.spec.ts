import { expect, test } from 'withform/playwright'
import { expectStored, openNote } from './notes.fixture'
import { field, formErrors, onPost, press, state } from './person'

/** Someone else opens the note, changes one field and saves. */
async function otherSaves(page, id, label, text) {
  const other = await page.context().newPage()
  await openNote(other, { merge: true }, id)
  await field(other, label).fill(text)
  await press(other, 'Save')
  await expect(state(other)).toHaveText('success')
  await other.close()
}

test('edits of different fields both stay, also after a failed submit', async ({ page }) => {
  const id = await openNote(page, { merge: true })
  await otherSaves(page, id, 'Body', 'theirs')
  await field(page, 'Title').fill('')
  await press(page, 'Save')
  await expect(field(page, 'Title')).toHaveFieldError()
  await field(page, 'Title').fill('mine')
  await press(page, 'Save')
  await expectStored(page, id, { title: 'mine', body: 'theirs' })
  await expect(field(page, 'Body')).toHaveValue('theirs')
})

test('a conflict shows their value, a third edit conflicts anew, and sending again wins', async ({ page }) => {
  const id = await openNote(page, { merge: true })
  await field(page, 'Title').fill('mine')
  for (const theirs of ['second', 'third']) {
    await otherSaves(page, id, 'Title', theirs)
    await press(page, 'Save')
    await expect(field(page, 'Title')).toHaveFieldError(`“${theirs}”`)
    await expect(field(page, 'Title')).toHaveValue('mine')
  }
  await press(page, 'Save')
  await expectStored(page, id, { title: 'mine' })
})

test.withJavaScript('a refresh does not hide a conflict', async ({ page }) => {
  const id = await openNote(page, { merge: true })
  await field(page, 'Title').fill('mine')
  await otherSaves(page, id, 'Title', 'theirs')
  await press(page, 'Refresh')
  await expect(page.getByTestId('note')).toContainText('theirs')
  await press(page, 'Save')
  await expect(field(page, 'Title')).toHaveFieldError('“theirs”')
})

test.withJavaScript('after a lost answer nobody conflicts with themselves', async ({ page }) => {
  const id = await openNote(page, { merge: true })
  await onPost(page, (route) => route.fetch().then(() => route.abort('connectionreset')))
  await field(page, 'Title').fill('one ')
  await press(page, 'Save')
  await expect(formErrors(page)).toHaveText(/connection/)
  await expectStored(page, id, { title: 'one' })
  await page.unrouteAll()
  await field(page, 'Title').fill('one two')
  await press(page, 'Save')
  await expectStored(page, id, { title: 'one two' })
})

test.withJavaScript('autosave pauses on a conflict until the person sends', async ({ page }) => {
  const id = await openNote(page, { merge: true, autosave: 20 })
  await otherSaves(page, id, 'Title', 'theirs')
  await page.clock.install()
  await field(page, 'Title').fill('mine')
  await expect(field(page, 'Title')).toHaveFieldError('“theirs”')
  await page.keyboard.type(' too')
  await page.clock.runFor(10_000)
  await expect(state(page)).toHaveText('error dirty')
  await expectStored(page, id, { title: 'theirs' })
  await page.keyboard.press('Enter')
  await expectStored(page, id, { title: 'mine too' })
})
