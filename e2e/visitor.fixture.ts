/** What the gallery's specs share: `press`, `fill`, `newEmail`, `signUp`, `signIn`, `alertOf` and `received`. */
import { randomUUID } from 'node:crypto'
import { expect } from 'withform/playwright'

export const PASSWORD = 'correct horse battery'

export const newEmail = () => `ada-${randomUUID().slice(0, 8)}@example.com`

export const press = (scope, name: string) => scope.getByRole('button', { name, exact: true }).click()

/** Types each value into the control with that label. */
export async function fill(scope, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) await scope.getByLabel(label, { exact: true }).fill(value)
}

/** Next.js keeps an alert of its own outside `main`. */
export const alertOf = (page) => page.getByRole('main').getByRole('alert')

/** The data that an example's handler received and sent back. */
export const received = async (page) => JSON.parse(await page.getByRole('status').locator('pre').innerText())

export async function fillSignUp(page, email: string) {
  await page.goto('/signup')
  await fill(page, { Name: 'Ada Lovelace', Email: email, Password: PASSWORD, 'Repeat password': PASSWORD })
}

/** Makes an account, ends on its profile, and gives its address. */
export async function signUp(page, email = newEmail()) {
  await fillSignUp(page, email)
  await press(page, 'Sign up')
  await expect(page.getByText(`Signed in as ${email}`)).toBeVisible()
  return email
}

export async function signIn(page, email: string, password = PASSWORD) {
  await page.goto('/signin')
  await fill(page, { Email: email, Password: password })
  await press(page, 'Sign in')
}
