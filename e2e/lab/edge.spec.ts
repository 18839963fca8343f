import { gzipSync } from 'node:zlib'
import { test as plainTest } from '@playwright/test'
import { expect, test } from 'withform/playwright'
import { field, press, savedData, textFile } from './person'

const order = { qty: 2, day: '2027-01-31' }
const saved = { qty: 2, day: '2027-01-31T00:00:00.000Z', runtime: 'edge' }

test('an action on the edge runtime fails, and then saves', async ({ page }) => {
  await page.goto('/edge')
  await field(page, 'Quantity').fill('0')
  await field(page, 'Day').fill(order.day)
  await press(page, 'Save')
  await expect(field(page, 'Quantity')).toHaveFieldError('Enter 1 or more')
  await field(page, 'Quantity').fill('2')
  await field(page, 'Receipt').setInputFiles(textFile('a.txt', 3))
  await press(page, 'Save')
  expect(await savedData(page)).toEqual({ ...saved, receipt: 'aaa' })
})

const BODIES = {
  JSON: [{ data: order }],
  'a form': [{ form: order }],
  'a file': [{ multipart: { ...order, receipt: textFile('a.txt', 3) } }, { receipt: 'aaa' }],
  'UTF-16': [{ data: Buffer.from(JSON.stringify(order), 'utf16le'), headers: { 'content-type': 'application/json' } }],
}

for (const [name, [options, more]] of Object.entries(BODIES)) {
  plainTest(`a route on the edge runtime reads ${name}`, async ({ request }) => {
    expect(await (await request.post('/edge/api?page=3', options)).json()).toEqual({ ...saved, page: 3, ...more })
  })
}

plainTest('a route on the edge runtime names what is wrong', async ({ request }) => {
  const response = await request.post('/edge/api?page=0', { form: { ...order, qty: 0 } })
  expect((await response.json()).errors).toEqual({
    query: { page: ['Enter 1 or more'] },
    form: { qty: ['Enter 1 or more'] },
  })
})

plainTest('a route on the edge runtime, which cannot decompress, says so', async ({ request }) => {
  const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' }
  const response = await request.post('/edge/api', { data: gzipSync(JSON.stringify(order)), headers })
  expect(await response.json()).toMatchObject({ status: 415, detail: expect.stringContaining('cannot undo') })
})
