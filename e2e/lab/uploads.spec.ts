import { createHash, randomBytes } from 'node:crypto'
import { expect, test } from 'withform/playwright'
import { answersTo, button, field, holdPosts, press, savedData, state, uniqueName } from './person'

const PIECE = 2 ** 19

const csv = (name, size = 20) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(randomBytes(size / 2).toString('hex')),
})
const stored = ({ name, buffer }) => ({
  id: expect.any(String),
  name,
  digest: createHash('sha256').update(buffer).digest('hex'),
})
const files = (page, label) => page.getByRole('list', { name: `Files of ${label}` }).getByRole('paragraph')
const announced = (page) => page.locator('[aria-live]').filter({ hasText: '.csv' })

/** Notes the requests to the route, such as `PATCH 0`. Where `interfere` gives true, it has dealt with the request. */
async function watchRoute(page, interfere = async (_line, _route) => false) {
  const lines: string[] = []
  await page.route('**/uploads/tus{,/*}', async (route) => {
    const request = route.request()
    const line = `${request.method()} ${request.headers()['upload-offset'] ?? ''}`.trim()
    lines.push(line)
    if (!(await interfere(line, route))) await route.fallback()
  })
  return lines
}

/** Holds back every piece from `offset` on, until `release`. */
async function holdPieces(page, offset = 0) {
  let release = () => {}
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  const lines = await watchRoute(
    page,
    async (line) => Number(line.split(' ')[1]) >= offset && released.then(() => false),
  )
  return { lines, release }
}

/** An `interfere` that takes each of these requests once. */
const once = (handlers) => async (line, route) => {
  const handle = handlers[line]
  delete handlers[line]
  await handle?.(route)
  return Boolean(handle)
}

async function send(page, name = 'Send') {
  await field(page, 'Title').fill('Report')
  await press(page, name)
  return savedData(page)
}

/** Presses Send for one record with a file, and opens a second record in the same form. */
async function sendAndOpenAnother(page, title) {
  await page.goto('/uploads?records=1')
  await field(page, 'Title').fill(title)
  await field(page, 'Cover').setInputFiles(csv('first.csv'))
  await press(page, 'Send')
  await press(page, 'Open the second')
}

test.beforeEach(({ context, baseURL }) => context.addCookies([{ name: 'owner', value: uniqueName(), url: baseURL }]))

test('files outlive row buttons and a failed submit, and are then shown for editing', async ({ page }) => {
  const [cover, first, second] = [csv('<b>cover.csv'), csv('first.csv'), csv('second.csv')]
  await page.goto('/uploads')
  await field(page, 'Cover').setInputFiles(cover)
  await press(page, 'Add a row')
  await field(page, 'Scan 0').setInputFiles(first)
  await press(page, 'Add a row')
  await field(page, 'Scan 1').setInputFiles(second)
  await press(page, 'Remove row 0')
  await press(page, 'Send')
  await expect(field(page, 'Title')).toHaveFieldError('required')
  await expect(files(page, 'Cover')).toHaveText('<b>cover.csv done 20/20')
  await expect(files(page, 'Scan 0')).toHaveText('second.csv done 20/20')
  const data = await send(page)
  expect(data).toEqual({ cover: stored(cover), scans: [stored(second)] })

  await page.context().addCookies([{ name: 'owner', value: 'second editor', url: new URL('/', page.url()).href }])
  await page.goto(`/uploads?cover=${data.cover.id}`)
  await expect(files(page, 'Cover')).toHaveText('<b>cover.csv done 20/20')
  expect((await send(page)).cover).toEqual(data.cover)
  await page.goto(`/uploads?cover=${data.cover.id}`)
  await press(page, 'Remove <b>cover.csv')
  await expect(files(page, 'Cover')).toHaveCount(0)
  expect((await send(page)).cover).toBeNull()
})

test('a file of the wrong type is refused by its content, and another takes its place on a step', async ({ page }) => {
  const cover = csv('cover.csv')
  await page.goto('/uploads?steps=1')
  await press(page, 'Next')
  await field(page, 'Cover').setInputFiles({ ...cover, buffer: Buffer.alloc(20) })
  await press(page, 'Next')
  await expect(field(page, 'Cover')).toHaveFieldError('Choose a file of this type: text/csv')
  await field(page, 'Cover').setInputFiles(cover)
  await press(page, 'Next')
  await expect(field(page, 'Title')).toBeVisible()
  await press(page, 'Back')
  await expect(files(page, 'Cover')).toHaveText('cover.csv done 20/20')
  await press(page, 'Next')
  expect((await send(page, 'Next')).cover).toEqual(stored(cover))
})

test.withJavaScript('Send waits for a file, whose progress is shown and announced', async ({ page }) => {
  const cover = csv('cover.csv', 4 * PIECE)
  const { lines, release } = await holdPieces(page, 2 * PIECE)
  await page.goto('/uploads')
  await field(page, 'Title').fill('Report')
  await field(page, 'Cover').setInputFiles(cover)
  await press(page, 'Send')
  await expect(files(page, 'Cover')).toHaveText(`cover.csv uploading ${2 * PIECE}/${4 * PIECE}`)
  await expect(announced(page)).toHaveText('Uploading cover.csv: 50%')
  await expect(state(page)).toHaveText(/pending/)
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith('tus')))).toEqual([])
  release()
  expect((await savedData(page)).cover).toEqual(stored(cover))
  expect(lines).toEqual(['POST', ...[0, 1, 2, 3].map((piece) => `PATCH ${piece * PIECE}`)])
})

test.withJavaScript(
  'it goes on from where it was: offline, after a 503 on HEAD, and after a stall',
  async ({ page, context }) => {
    const cover = csv('cover.csv', 3 * PIECE)
    const lines = await watchRoute(
      page,
      once({
        [`PATCH ${PIECE}`]: (route) => context.setOffline(true).then(() => route.abort()),
        HEAD: (route) => route.fulfill({ status: 503 }),
        [`PATCH ${2 * PIECE}`]: () => page.clock.fastForward(30_000),
      }),
    )
    await page.clock.install()
    await page.goto('/uploads')
    await field(page, 'Cover').setInputFiles(cover)
    await expect(announced(page)).toHaveText('cover.csv is waiting for the connection.')
    await context.setOffline(false)
    await expect(announced(page)).toHaveText('cover.csv is uploaded.')
    expect((await send(page)).cover).toEqual(stored(cover))
    expect(lines.filter((line) => ['POST', 'PATCH 0'].includes(line))).toEqual(['POST', 'PATCH 0'])
  },
)

test.withJavaScript(
  'a file that is chosen offline, and pieces too large for a proxy, still arrive',
  async ({ page, context }) => {
    const cover = csv('cover.csv', PIECE)
    const lines = await watchRoute(page, once({ 'PATCH 0': (route) => route.fulfill({ status: 413 }) }))
    await page.goto('/uploads?rules=1')
    await context.setOffline(true)
    await field(page, 'Cover').setInputFiles(cover)
    await expect(files(page, 'Cover')).toHaveText(/waiting/)
    await context.setOffline(false)
    expect((await send(page)).cover).toEqual(stored(cover))
    expect(lines).toContain(`PATCH ${PIECE / 2}`)
  },
)

test.withJavaScript('a file that fails ends the wait with its error, and Retry goes on', async ({ page }) => {
  const cover = csv('cover.csv', 2 * PIECE)
  const full = { status: 507, headers: { 'withform-refusal': '{"key":"uploadFull"}' } }
  const failing = async (route) => {
    await expect(state(page)).toHaveText(/pending/)
    await route.fulfill(full)
  }
  const lines = await watchRoute(page, once({ [`PATCH ${PIECE}`]: failing }))
  await page.goto('/uploads')
  await field(page, 'Title').fill('Report')
  await field(page, 'Cover').setInputFiles(cover)
  await press(page, 'Send')
  await expect(field(page, 'Cover')).toHaveFieldError('The file storage is full')
  await expect(announced(page)).toHaveText(/^cover\.csv: The file storage is full/)
  await expect(state(page)).not.toHaveText(/pending|success/)
  await press(page, 'Retry cover.csv')
  await press(page, 'Send')
  expect((await savedData(page)).cover).toEqual(stored(cover))
  expect(lines).toEqual(['POST', 'PATCH 0', `PATCH ${PIECE}`, 'HEAD', `PATCH ${PIECE}`])
})

test.withJavaScript(
  'a file that is cancelled or removed is deleted, and a draft brings back one that is not',
  async ({ page }) => {
    const [large, small, last] = [csv('large.csv', 2 * PIECE), csv('small.csv'), csv('last.csv')]
    const { lines } = await holdPieces(page, PIECE)
    await page.goto('/uploads')
    for (const [file, shown] of [
      [large, `uploading ${PIECE}/`],
      [small, 'done'],
    ]) {
      await field(page, 'Cover').setInputFiles(file)
      await expect(files(page, 'Cover')).toContainText(shown)
      const deleting = page.waitForResponse((response) => response.request().method() === 'DELETE')
      await press(page, `Remove ${file.name}`)
      expect((await deleting).status()).toBe(204)
      await expect(announced(page)).toHaveText(`${file.name} is removed.`)
      await expect(field(page, 'Cover')).toBeFocused()
    }
    await field(page, 'Cover').setInputFiles(last)
    await expect(files(page, 'Cover')).toContainText('done')
    await page.reload()
    await expect(files(page, 'Cover')).toHaveText('last.csv done 20/20')
    expect((await send(page)).cover).toEqual(stored(last))
    expect(lines.filter((line) => line === 'POST')).toHaveLength(3)
  },
)

test.withJavaScript('a file goes on while its row moves and its step is off the page', async ({ page }) => {
  const [dropped, scan, cover] = [csv('dropped.csv'), csv('scan.csv'), csv('cover.csv', 2 * PIECE)]
  let gate = await holdPieces(page)
  await page.goto('/uploads?steps=1')
  for (const [index, file] of [dropped, scan].entries()) {
    await press(page, 'Add a row')
    await field(page, `Scan ${index}`).setInputFiles(file)
  }
  await press(page, 'Remove row 0')
  await expect(files(page, 'Scan 0')).toHaveText(/^scan\.csv uploading/)
  await press(page, 'Next')
  gate.release()
  await expect(field(page, 'Cover')).toBeVisible()

  gate = await holdPieces(page, PIECE)
  await field(page, 'Cover').setInputFiles(cover)
  await press(page, 'Back')
  await expect(button(page, 'Add a row')).toBeVisible()
  gate.release()
  await press(page, 'Next')
  await expect(files(page, 'Cover')).toContainText('cover.csv done')
  await press(page, 'Next')
  expect(await send(page, 'Next')).toEqual({ cover: stored(cover), scans: [stored(scan)] })
})

test.withJavaScript(
  'with rules, size and type are refused before any byte, but never by the label alone',
  async ({ page }) => {
    const lines = await watchRoute(page)
    await page.goto('/uploads?rules=1')
    await field(page, 'Cover').setInputFiles(csv('large.csv', 4 * PIECE + 2))
    await expect(field(page, 'Cover')).toHaveFieldError('Choose a file of at most 2 MB')
    await field(page, 'Cover').setInputFiles({ ...csv('binary.csv'), buffer: Buffer.alloc(20) })
    await expect(field(page, 'Cover')).toHaveFieldError('Choose a file of this type: text/csv')
    expect(lines).toEqual([])
    const cover = { ...csv('cover.csv'), mimeType: 'application/vnd.ms-excel' }
    await field(page, 'Cover').setInputFiles(cover)
    expect((await send(page)).cover).toEqual(stored(cover))
  },
)

test.withJavaScript('a file whose input has left the page is not sent or waited for', async ({ page }) => {
  await page.goto('/uploads?optional=1')
  await field(page, 'Cover').setInputFiles(csv('stored.csv'))
  await expect(announced(page)).toHaveText('stored.csv is uploaded.')
  await holdPieces(page)
  await field(page, 'Cover').setInputFiles(csv('slow.csv'))
  await press(page, 'No cover')
  expect((await send(page)).cover).toBeNull()
})

test.withJavaScript('a submit that waits for a file sends the text and the file after a link', async ({ page }) => {
  const { release } = await holdPieces(page)
  await page.goto('/uploads')
  await field(page, 'Title').fill('First')
  await field(page, 'Cover').setInputFiles(csv('cover.csv'))
  await press(page, 'Send')
  await field(page, 'Title').fill('Last words')
  await page.getByRole('link', { name: 'Leave' }).click()
  await expect(field(page, 'Title')).toBeHidden()
  const answers = await answersTo(page, 'Last words')
  release()
  await expect.poll(() => answers).toEqual([expect.stringContaining('"name":"cover.csv"')])
})

test.withJavaScript('a submit that waits for a file goes on when the form opens another record', async ({ page }) => {
  const { release } = await holdPieces(page)
  const answers = await answersTo(page, 'First, edited')
  await sendAndOpenAnother(page, 'First, edited')
  await expect(field(page, 'Title')).toHaveValue('Second')
  await expect(files(page, 'Cover')).toHaveCount(0)
  release()
  await expect.poll(() => answers).toEqual([expect.stringContaining('"name":"first.csv"')])
  await expect(state(page)).toHaveText('idle')
  await expect(files(page, 'Cover')).toHaveCount(0)

  const second = csv('second.csv')
  await field(page, 'Cover').setInputFiles(second)
  expect((await send(page)).cover).toEqual(stored(second))
})

test.withJavaScript(
  'a record that is opened again while its submit waits has that text, and waits too',
  async ({ page }) => {
    const { release } = await holdPieces(page)
    await sendAndOpenAnother(page, 'First, edited')
    await expect(state(page)).toHaveText('idle')
    await press(page, 'Open the first')
    await expect(field(page, 'Title')).toHaveValue('First, edited')
    await expect(state(page)).toHaveText(/pending/)
    release()
    await expect(state(page)).toHaveText('success')
  },
)

test.withJavaScript('the redirect of a submit whose form has left takes nobody away', async ({ page }) => {
  const { release } = await holdPieces(page)
  const answers = await answersTo(page, 'Away')
  await sendAndOpenAnother(page, 'Away')
  await field(page, 'Title').fill('Typed since')
  release()
  await expect.poll(() => answers).toHaveLength(1)
  await press(page, 'Send')
  expect(await savedData(page)).toEqual({ cover: null, scans: [] })
})

test.withJavaScript(
  'a file that is chosen during a save outlives its success, and makes the form dirty',
  async ({ page }) => {
    const cover = csv('cover.csv')
    await page.goto('/uploads?records=1')
    const answer = await holdPosts(page)
    await press(page, 'Send')
    await expect(state(page)).toHaveText('idle pending')
    const { release } = await holdPieces(page)
    await field(page, 'Cover').setInputFiles(cover)
    answer()
    await expect(state(page)).toHaveText('success dirty')
    await expect(files(page, 'Cover')).toHaveText(/^cover\.csv uploading/)
    release()
    await expect(files(page, 'Cover')).toContainText('done')
    await press(page, 'Send')
    await expect(state(page)).toHaveText('success')
    expect((await savedData(page)).cover).toEqual(stored(cover))
  },
)

test('Remove takes out the stored file, and not one that was chosen beside it', async ({ page, javaScriptEnabled }) => {
  const [old, next] = [csv('old.csv'), csv('next.csv')]
  await page.goto('/uploads')
  await field(page, 'Cover').setInputFiles(old)
  await page.goto(`/uploads?cover=${(await send(page)).cover.id}`)
  if (javaScriptEnabled) await press(page, 'Remove old.csv')
  await field(page, 'Cover').setInputFiles(next)
  if (!javaScriptEnabled) await press(page, 'Remove old.csv')
  await expect(files(page, 'Cover')).toHaveText('next.csv done 20/20')
  expect((await send(page)).cover).toEqual(stored(next))
})

test.withJavaScript('with no submit waiting, another record cancels a file', async ({ page }) => {
  const { lines } = await holdPieces(page)
  await page.goto('/uploads?records=1')
  await field(page, 'Cover').setInputFiles(csv('first.csv'))
  await expect.poll(() => lines).toContain('PATCH 0')
  await press(page, 'Open the second')
  await expect.poll(() => lines).toContain('DELETE')
  expect((await send(page)).cover).toBeNull()
})

for (const way of ['Leave', 'Open the second']) {
  test.withJavaScript(`autosave saves a file that was on its way at "${way}"`, async ({ page }) => {
    const { release } = await holdPieces(page)
    const answers = await answersTo(page, 'First')
    await page.goto('/uploads?records=1&autosave=100')
    await field(page, 'Cover').setInputFiles(csv('first.csv'))
    await page.getByText(way).click()
    await expect(files(page, 'Cover')).toHaveCount(0)
    release()
    await expect.poll(() => answers).toEqual([expect.stringContaining('"name":"first.csv"')])
  })

  test.withJavaScript(`text typed while an autosave waits does not cost the file at "${way}"`, async ({ page }) => {
    const { release } = await holdPieces(page)
    const answers = await answersTo(page, 'Last words')
    await page.goto('/uploads?records=1&autosave=100')
    await field(page, 'Cover').setInputFiles(csv('first.csv'))
    await field(page, 'Title').fill('Early words')
    await expect(state(page)).toHaveText(/pending/)
    await field(page, 'Title').fill('Last words')
    await page.getByText(way).click()
    await expect(files(page, 'Cover')).toHaveCount(0)
    release()
    // The save that was waiting, and the one for leaving.
    await expect.poll(() => answers).toEqual(Array(2).fill(expect.stringContaining('"name":"first.csv"')))
  })
}

test.withJavaScript('a refused file on a later step does not stop an earlier one', async ({ page }) => {
  await page.goto('/uploads?steps=1&rules=1')
  await press(page, 'Next')
  await field(page, 'Cover').setInputFiles({ ...csv('binary.csv'), buffer: Buffer.alloc(20) })
  await expect(field(page, 'Cover')).toHaveFieldError('Choose a file of this type: text/csv')
  await press(page, 'Back')
  await press(page, 'Next')
  await expect(field(page, 'Cover')).toHaveFieldError('Choose a file of this type: text/csv')
})
