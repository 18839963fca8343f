import { expect, test } from 'withform/playwright'
import { openNote } from './notes.fixture'
import { field, formErrors, holdPosts, press, state, uniqueName } from './person'

const { withJavaScript } = test

withJavaScript('a handler that never returns: `pending` ends, and the text outlives a reload', async ({ page }) => {
  await openNote(page, { timeout: 200 })
  await field(page, 'Title').fill('hang')
  await press(page, 'Save')
  await expect(formErrors(page)).toHaveText(/may still be saved. Reload/)
  await expect(state(page)).toHaveText('error dirty')
  await field(page, 'Body').fill('typed since')
  await expect.poll(() => page.evaluate(() => JSON.stringify(sessionStorage))).toContain('hang')
  await page.reload()
  await expect(field(page, 'Title')).toHaveValue('hang')
  await expect(field(page, 'Body')).toHaveValue('typed since')
})

withJavaScript('a late answer is taken, with its page', async ({ page }) => {
  await openNote(page, { timeout: 50 })
  const release = await holdPosts(page)
  await field(page, 'Title').fill(' late ')
  await press(page, 'Save')
  await expect(formErrors(page)).toHaveText(/may still be saved/)
  release()
  await expect(state(page)).toHaveText('success')
  await expect(formErrors(page)).toBeEmpty()
  await expect(field(page, 'Title')).toHaveValue('late')
})

withJavaScript('a live check that hangs does not stop the draft', async ({ page }) => {
  await openNote(page, { validateOn: 'change', draft: uniqueName() })
  await holdPosts(page)
  await Promise.all([page.waitForRequest((request) => request.method() === 'POST'), field(page, 'Title').fill('one')])
  await field(page, 'Body').fill('while it hangs')
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain('while it hangs')
})

withJavaScript('`confirmLeave` asks before `router.push`', async ({ page }) => {
  await openNote(page, {})
  await field(page, 'Title').fill('unsaved')
  await Promise.all([page.waitForEvent('dialog').then((dialog) => dialog.dismiss()), press(page, 'Cancel')])
  await expect(field(page, 'Title')).toHaveValue('unsaved')
  await Promise.all([page.waitForEvent('dialog').then((dialog) => dialog.accept()), press(page, 'Cancel')])
  await expect(page.getByRole('heading', { name: 'Done' })).toBeVisible()
})
