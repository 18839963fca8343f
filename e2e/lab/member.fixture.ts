/** What the scenarios on `/values` share. */
import { expect } from 'withform/playwright'
import { uniqueName } from './person'

/** Opens Ann's record. Gives a function by which a colleague changes it. */
export async function openMember(page, query = '') {
  const key = uniqueName()
  await page.goto(`/values?key=${key}&${query}`)
  return (changes) => page.request.post('/values/colleague', { data: { key, changes } })
}

export const heading = (page, name) => expect(page.getByRole('heading', { name })).toBeVisible()
export const follow = (page, name) => page.getByRole('link', { name }).click()
export const storedDraft = (page) => page.evaluate(() => localStorage.getItem('withform:draft:one'))
export const draftHas = (page, text) => expect.poll(() => storedDraft(page)).toContain(text)
