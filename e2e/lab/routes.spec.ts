import { expect, test } from '@playwright/test'

const headers = { 'x-count': '3', cookie: 'theme=dark' }

test('every source reaches the handler, which can still read the request', async ({ request }) => {
  const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('inside') }
  const response = await request.post('/routes/echo/a%20b/%2541?page=2', { headers, multipart: { name: 'Zoë', file } })
  expect(await response.json()).toEqual({
    path: ['a b', '%41'],
    page: 2,
    'X-Count': 3,
    theme: 'dark',
    name: 'Zoë',
    file: 'inside',
    readable: true,
  })
})

test('a GET needs no body', async ({ request }) => {
  expect(await (await request.get('/routes/echo/a', { headers })).json()).toMatchObject({ page: 1, readable: false })
})

test('every source’s errors come at once', async ({ request }) => {
  const response = await request.post('/routes/echo/a?page=0', { headers: { cookie: 'theme=red' }, form: { name: '' } })
  expect((await response.json()).errors).toEqual({
    query: { page: ['Enter 1 or more'] },
    headers: { 'X-Count': ['This field is required'] },
    cookies: { theme: ['Choose one of the options'] },
    form: { name: ['This field is required'] },
  })
})

for (const [by, status] of Object.entries({ redirect: 307, notFound: 404, return: 204 })) {
  test(`a handler that leaves by ${by} answers ${status}`, async ({ request }) => {
    expect((await request.post(`/routes/leave?by=${by}`, { maxRedirects: 0 })).status()).toBe(status)
  })
}

test('a browser may post from the app’s own page, and not from another origin', async ({ page, baseURL }) => {
  const action = `${baseURL}/routes/leave?by=return`
  async function post() {
    const answered = page.waitForResponse(action)
    await page.evaluate((action) => {
      document.body.appendChild(Object.assign(document.createElement('form'), { method: 'post', action })).submit()
    }, action)
    return (await answered).status()
  }
  await page.goto('/', { waitUntil: 'networkidle' })
  expect(await post()).toBe(204)
  await page.goto('data:text/html,<p>Elsewhere</p>')
  expect(await post()).toBe(403)
})
