import { test as plainTest } from '@playwright/test'
import { expect, test } from 'withform/playwright'
import { createContact, findContact } from '../app/_models/contacts'
import { expectAccessible } from './support/axe'
import { alertOf, fill, newEmail, press } from './visitor.fixture'

test('adds a contact with its phone number in one spelling, and empties the form', async ({ page }) => {
  const email = newEmail()
  await page.goto('/contacts')
  await fill(page, { Name: 'Grace', Email: email, Phone: '0044 (0)20 7946-0958' })
  await press(page, 'Add contact')
  await expect(page.getByRole('listitem').filter({ hasText: email })).toContainText('+442079460958')
  await expect(page.getByLabel('Name')).toHaveValue('')

  await fill(page, { Name: 'Grace', Email: email })
  await press(page, 'Add contact')
  await expect(page.getByLabel('Email')).toHaveFieldError('Already in the address book')
})

test('says what a phone number lacks', async ({ page }) => {
  await page.goto('/contacts')
  await fill(page, { Name: 'Grace', Email: newEmail(), Phone: '020 7946 0958' })
  await press(page, 'Add contact')
  await expect(page.getByLabel('Phone')).toHaveFieldError('Start with the country code')
  await expect(page.getByLabel('Phone')).toHaveValue('020 7946 0958')
})

/** Adds a contact, and gives its line in the list. */
async function add(page) {
  const email = newEmail()
  await page.goto('/contacts')
  await fill(page, { Name: 'Grace', Email: email, Phone: '+44 20 7946 0958' })
  await press(page, 'Add contact')
  return page.getByRole('listitem').filter({ hasText: email })
}

const editPath = (line) => line.getByRole('link', { name: 'Edit' }).getAttribute('href')

test('two people edit one contact, and neither undoes the other', async ({ page, context, javaScriptEnabled }) => {
  const path = await editPath(await add(page))
  const other = await context.newPage()
  await page.goto(path)
  await other.goto(path)
  await fill(other, { Name: 'Grace Hopper', Phone: '' })
  await press(other, 'Save')
  await expect(other.getByText('Saved Grace Hopper')).toBeVisible()

  await fill(page, { Name: 'Admiral Grace' })
  await press(page, 'Save')
  await expect(page.getByLabel('Name')).toHaveFieldError('“Grace Hopper”')
  if (javaScriptEnabled) await expectAccessible(page)
  await press(page, 'Save')
  await expect(page.getByText('Saved Admiral Grace')).toBeVisible()
  await page.goto(path)
  await expect(page.getByLabel('Phone')).toHaveValue('')

  await press(page, 'Delete')
  await expect(page.getByText('Deleted Admiral Grace')).toBeVisible()
})

test.withJavaScript('deletes a contact from the list, or says why not', async ({ page, context }) => {
  const line = await add(page)
  await expect(line).toBeVisible()
  await context.setOffline(true)
  await press(line, 'Delete Grace')
  await expect(alertOf(page)).toContainText('You are offline')
  await context.setOffline(false)
  await press(line, 'Delete Grace')
  await expect(page.getByText('Deleted Grace')).toBeVisible()
  await expect(line).toHaveCount(0)
})

plainTest('a write from code meets the same rules', async () => {
  process.env.DATABASE_URL = `file:${plainTest.info().outputPath('direct.db')}`
  const { id } = await createContact({ name: ' Grace ', email: 'Grace@Example.com', phone: '+1 (202) 555-0143' })
  expect(await findContact(id)).toEqual({ id, name: 'Grace', email: 'grace@example.com', phone: '+12025550143' })

  await expect(createContact({ name: '', email: newEmail(), phone: '555' })).rejects.toMatchObject({
    errors: { name: 'Enter a name', phone: expect.stringContaining('country code') },
  })
  await expect(createContact({ name: 'Twin', email: 'grace@example.com' })).rejects.toMatchObject({
    errors: { email: 'Already in the address book' },
  })
})
