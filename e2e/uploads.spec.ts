import { expect, test } from 'withform/playwright'
import { expectAccessible } from './support/axe'
import { fill, press } from './visitor.fixture'

const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg=='
const photo = (name) => ({ name, mimeType: 'image/png', buffer: Buffer.from(PNG, 'base64') })
const input = (page) => page.getByLabel('Drop photos and clips here')
const tiles = (page) => page.getByRole('main').getByRole('listitem')

async function save(page) {
  await press(page, 'Save album')
  await expect(page.getByRole('status')).toHaveText('Saved')
}

test('an album keeps its files through a failed save and later edits, for its visitor alone', async ({
  page,
  request,
}) => {
  await page.goto('/uploads')
  await input(page).setInputFiles([photo('one.png'), photo('two.png')])
  await fill(page, { Title: ' ' })
  await press(page, 'Save album')
  await expect(page.getByLabel('Title')).toHaveFieldError()
  await expect(tiles(page)).toHaveText([/one\.pngNot saved yet/, /two\.pngNot saved yet/])
  await fill(page, { Title: 'Holiday' })
  await save(page)

  await page.goto('/uploads')
  await fill(page, { Title: 'Summer' })
  await save(page)
  await expect(tiles(page)).toHaveText([/one\.pngIn the album/, /two\.pngIn the album/])
  const source = await tiles(page).first().locator('img').getAttribute('src')
  expect((await (await page.request.get(source)).body()).toString('base64')).toBe(PNG)
  expect((await request.get(source)).status()).toBe(404)

  await press(page, 'Remove one.png')
  await input(page).setInputFiles(photo('three.png'))
  await save(page)
  await expect(tiles(page)).toHaveText([/two\.pngIn the album/, /three\.pngIn the album/])
  expect((await page.request.get(source)).status()).toBe(404)
})

test.withJavaScript('dropped files get previews, and one too many is refused before it is sent', async ({ page }) => {
  const started: string[] = []
  page.on('request', (request) => request.url().endsWith('/api/uploads') && started.push(request.method()))
  await page.goto('/uploads')
  const dataTransfer = await page.evaluateHandle((png) => {
    const dropped = new DataTransfer()
    const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0))
    for (let count = 1; count <= 7; count++) dropped.items.add(new File([bytes], `${count}.png`, { type: 'image/png' }))
    return dropped
  }, PNG)
  await input(page).dispatchEvent('dragover', { dataTransfer })
  await page.locator('[data-dragging]').dispatchEvent('drop', { dataTransfer })
  await expect(tiles(page)).toHaveText([
    ...[1, 2, 3, 4, 5, 6].map((count) => new RegExp(`${count}.pngNot saved`)),
    /7\.pngFailed/,
  ])
  await expect(input(page)).toHaveFieldError('An album holds six files at most')
  await expect(tiles(page).first().locator('img')).toHaveJSProperty('naturalWidth', 1)
  expect(started).toHaveLength(6)
  await expectAccessible(page)
})
