import { expect, test } from 'withform/playwright'
import { expectStored, openNote } from './notes.fixture'
import { field, holdPosts, press, state } from './person'

const { withJavaScript } = test
const NEVER = 600_000
const shownNote = (page) => page.getByTestId('note')
const caretOf = (input) => input.evaluate(({ selectionStart }) => selectionStart)
const nextPost = (page) => page.waitForRequest((request) => request.method() === 'POST')

for (const label of ['Title', 'Body']) {
  withJavaScript(`${label}: a trimmed and revalidated save moves neither focus, caret nor text`, async ({ page }) => {
    await openNote(page, { autosave: 20, merge: true })
    const input = field(page, label)
    await input.fill('one ')
    await expect(shownNote(page)).toContainText('"one"')
    await expect(state(page)).toHaveText('success')
    await expect(input).toHaveValue('one ')

    const release = await holdPosts(page)
    await Promise.all([nextPost(page), page.keyboard.insertText('three ')])
    for (const _ of 'three ') await page.keyboard.press('ArrowLeft')
    await page.keyboard.type('two ')
    release()
    await expect(shownNote(page)).toContainText('"one two three"')
    await expect(state(page)).toHaveText('success')
    await expect(input).toHaveValue('one two three ')
    await expect(input).toBeFocused()
    expect(await caretOf(input)).toBe('one two '.length)
  })
}

const WAYS_OUT = {
  'a link': (page) => page.getByRole('link', { name: 'Leave' }).click(),
  'closing its dialog': (page) => field(page, 'Open').uncheck(),
  'going to another record': (page) => page.getByRole('link', { name: 'Next note' }).click(),
}

for (const [way, leave] of Object.entries(WAYS_OUT)) {
  withJavaScript(`the last change is saved on ${way}`, async ({ page }) => {
    const id = await openNote(page, { autosave: NEVER })
    await field(page, 'Body').fill('last words')
    await leave(page)
    await expectStored(page, id, { title: 'Title', body: 'last words' })
    await expectStored(page, `${id}-next`, { body: 'Body' })
  })
}

withJavaScript('a slow save does not overtake the one on leaving', async ({ page }) => {
  const id = await openNote(page, { autosave: NEVER })
  const release = await holdPosts(page)
  await field(page, 'Body').fill('one')
  await Promise.all([nextPost(page), press(page, 'Save')])
  await field(page, 'Body').fill('one two')
  await page.getByRole('link', { name: 'Leave' }).click()
  release()
  await expect(page.getByRole('heading', { name: 'Done' })).toBeVisible()
  await expectStored(page, id, { body: 'one two' })
})

withJavaScript('a reload asks first, and what could not be saved before it is saved after it', async ({ page }) => {
  const id = await openNote(page, { autosave: 20 })
  await page.route('**', (route) => (route.request().method() === 'POST' ? route.abort() : route.fallback()))
  await field(page, 'Body').click()
  await field(page, 'Body').fill('last words')
  await expect(state(page)).toHaveText('error dirty')
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.accept())
  await page.reload()
  await asked
  await expect(field(page, 'Body')).toHaveValue('last words')
  await expect(state(page)).toHaveText('error dirty')
  await page.unrouteAll()
  await page.evaluate(() => dispatchEvent(new Event('online')))
  await expectStored(page, id, { body: 'last words' })
})
