import { expect, test } from 'withform/playwright'
import { fill, newEmail, press } from './visitor.fixture'

async function reachLastStep(page, email: string) {
  await page.goto('/register')
  await fill(page, { Name: 'Ada', Email: email })
  await press(page, 'Next')
  await page.getByLabel('Student').check()
  await press(page, 'Next')
  await page.getByLabel('I accept the code of conduct').check()
}

test('each step checks only its own fields, and the last stores them all', async ({ page }) => {
  await page.goto('/register')
  await fill(page, { Name: 'Ada' })
  await press(page, 'Next')
  await expect(page.getByLabel('Email')).toHaveFieldError()
  await fill(page, { Email: newEmail() })
  await page.getByLabel('Email').press('Enter')

  await expect(page.getByLabel('Supporter')).not.toHaveFieldError()
  await page.getByLabel('Supporter').check()
  await press(page, 'Add a guest')
  await fill(page, { 'Guest’s name': 'Charles' })
  await page.getByLabel('Vegetarian').check()
  await press(page, 'Next')

  await expect(page.getByLabel('I accept the code of conduct')).toBeVisible()
  await expect(page.getByLabel('Address')).toBeHidden()
  await page.getByLabel('Send my badge by post').check()
  await page.getByLabel('I accept the code of conduct').check()
  await press(page, 'Register')
  await expect(page.getByLabel('Address')).toHaveFieldError('Enter the address')
  await fill(page, { Address: '12 St James’s Square' })
  await press(page, 'Register')

  await expect(page.getByRole('heading', { name: 'See you there, Ada' })).toBeVisible()
  await expect(page.getByRole('definition')).toHaveText([/No\. \d+, supporter/, 'Charles (vegetarian)', /St James/])
})

test('Back checks nothing and loses nothing', async ({ page }) => {
  await reachLastStep(page, newEmail())
  await page.getByLabel('Send my badge by post').check()
  await press(page, 'Back')
  await expect(page.getByLabel('Student')).toBeChecked()
  await press(page, 'Back')
  await expect(page.getByLabel('Name')).toHaveValue('Ada')
  await press(page, 'Next')
  await expect(page.getByLabel('Student')).toBeChecked()
  await press(page, 'Next')
  await expect(page.getByLabel('Send my badge by post')).toBeChecked()
  await expect(page.getByLabel('Address')).not.toHaveFieldError()
})

test('an address is dropped once its box is unticked', async ({ page }) => {
  await reachLastStep(page, newEmail())
  await page.getByLabel('Send my badge by post').check()
  await fill(page, { Address: 'Second thoughts' })
  await page.getByLabel('Send my badge by post').uncheck()
  await press(page, 'Register')
  await expect(page.getByRole('definition').last()).toHaveText('At the door')
})

test('an error from the database leads back to its step', async ({ page }) => {
  const email = newEmail()
  await reachLastStep(page, email)
  await press(page, 'Register')
  await expect(page.getByRole('heading', { name: 'See you there' })).toBeVisible()
  await reachLastStep(page, email)
  await press(page, 'Register')
  await expect(page.getByLabel('Email')).toHaveFieldError('This address has a ticket already')
})
