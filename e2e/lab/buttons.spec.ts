import { expect, test } from 'withform/playwright'
import { button, complaints, field, holdPosts, press, savedData, state } from './person'

const formOf = (page, name) => page.getByRole('form', { name })

test('each button has its own schema, keeps all text, and answers its own form alone', async ({ page }) => {
  const complained = complaints(page)
  await page.goto('/buttons')
  const [left, right] = [formOf(page, 'Left'), formOf(page, 'Right')]
  await field(right, 'Title').fill('x')
  await field(right, 'Body').fill('abc')
  await field(right, 'Password').fill('hunter22')
  await press(right, 'Save draft')
  await expect(field(right, 'Title')).toHaveFieldError()
  await expect(field(right, 'Body')).not.toHaveFieldError()
  await expect(state(left)).toHaveText('idle')
  expect(await page.content()).not.toContain('hunter22')

  await field(right, 'Title').fill('Owls')
  await press(right, 'Save draft')
  await expect(right.locator('output')).toHaveText('Owls on the right')
  await expect(field(right, 'Title')).toHaveValue('Owls')
  await expect(field(right, 'Body')).toHaveValue('abc')
  await expect(left.locator('output')).toBeEmpty()
  await expect(field(left, 'Title')).toHaveValue('')

  await press(right, 'Publish')
  await expect(field(right, 'Body')).toHaveFieldError()
  await expect(state(left)).toHaveText('idle')
  await field(right, 'Body').fill('They hoot')
  await field(right, 'Body').press('Enter')
  expect(await savedData(right)).toBe('published Owls')
  await expect(field(right, 'Title')).toHaveValue('')

  await press(left, 'Delete')
  await expect(page.getByRole('heading', { name: 'Done' })).toBeVisible()
  expect(complained).toEqual([])
})

test('`pristine` disables a button only where typing can enable it', async ({ page, javaScriptEnabled }) => {
  await page.goto('/buttons')
  const left = formOf(page, 'Left')
  await expect(button(left, 'Publish')).toBeEnabled({ enabled: !javaScriptEnabled })
  await field(left, 'Title').fill('x')
  await expect(button(left, 'Publish')).toBeEnabled()
})

test.withJavaScript(
  '`beforeSubmit` may ask first, and what it shows optimistically lasts until the answer',
  async ({ page }) => {
    await page.goto('/buttons?ask=1')
    const left = formOf(page, 'Left')
    const release = await holdPosts(page)
    await field(left, 'Title').fill('Owls')
    await press(left, 'Save draft')
    await press(left, 'Yes')
    await expect(button(left, 'Yes')).toBeHidden()
    await expect(left.getByRole('heading')).toHaveText('Owls')
    release()
    await expect(left.locator('output')).toHaveText('Owls on the left')
    await expect(left.getByRole('heading')).toHaveText('nothing')
  },
)
