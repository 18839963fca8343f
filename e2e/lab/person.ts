/** What the lab's scenarios do and read, as a person would. */
import type { Page } from '@playwright/test'
import { expect } from 'withform/playwright'

// Under Cache Components a page that was left stays in the document, hidden.
export const field = (page, label) => page.getByLabel(label, { exact: true }).filter({ visible: true })
export const button = (page, name) => page.getByRole('button', { name, exact: true })
export const press = (page, name) => button(page, name).click()
export const state = (page) => page.getByTestId('state').filter({ visible: true })
export const formErrors = (page) => page.getByTestId('errors')
export const textFile = (name, size = 5) => ({ name, mimeType: 'text/plain', buffer: Buffer.alloc(size, 'a') })

let lastName = 0
export const uniqueName = () => `ann-${process.pid}-${Date.now()}-${++lastName}`

export async function savedData(page) {
  await expect(state(page)).toHaveText(/^success/)
  return JSON.parse(await page.getByTestId('data').textContent())
}

/** Fills in the basic form so that it passes. */
export async function fillBasic(page, name = uniqueName()) {
  await field(page, 'Name').fill(name)
  await field(page, 'Age').fill('30')
  await field(page, 'Plan').selectOption('pro')
  await field(page, 'size m').check()
  return name
}

/** The bodies of the POSTs that the page sends from now on. */
export function posts(page: Page) {
  const bodies: string[] = []
  page.on('request', (request) => request.method() === 'POST' && bodies.push(request.postData() ?? ''))
  return bodies
}

export function onPost(page: Page, handle) {
  return page.route('**', (route) => (route.request().method() === 'POST' ? handle(route) : route.fallback()))
}

/**
 * The answers to the POSTs that hold `text`, from now on. They are read on their way to the page, because Chromium does
 * not always keep the body of a streamed response for `response.text()`.
 */
export async function answersTo(page: Page, text: string) {
  const answers: string[] = []
  await onPost(page, async (route) => {
    if (!route.request().postData()?.includes(text)) return route.fallback()
    const response = await route.fetch()
    const answer = await response.text()
    await route.fulfill({ response })
    answers.push(answer)
  })
  return answers
}

/** Holds every POST back until the function that this gives is called. */
export async function holdPosts(page: Page) {
  let release = () => {}
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  await onPost(page, (route) => released.then(() => route.fallback()))
  return release
}

/** Errors and warnings in the browser's console, and uncaught exceptions, from now on. */
export function complaints(page: Page) {
  const texts: string[] = []
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && texts.push(message.text()))
  page.on('pageerror', (error) => texts.push(String(error)))
  return texts
}
