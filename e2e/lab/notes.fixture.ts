/** What the specs of the page /notes share. */
import { expect } from 'withform/playwright'
import { uniqueName } from './person'

/** Opens a note with these options for `useForm`, and gives its id. */
export async function openNote(page, options, id = uniqueName()) {
  await page.goto(`/notes?${new URLSearchParams({ id, options: JSON.stringify(options) })}`)
  return id
}

export function expectStored(page, id, note) {
  const stored = async () => (await page.request.get(`/notes/stored?id=${id}`)).json()
  return expect.poll(stored).toMatchObject(note)
}
