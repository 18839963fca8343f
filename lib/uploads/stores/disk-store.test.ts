import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { english } from '../../core/english.js'
import { watchLog } from '../../server/call.fixture.js'
import { diskStore } from '../index.js'
import { appOn, DAY, onDisk, slowBody, temporaryFolder, ticketOf } from '../uploads.fixture.js'
import { testStore } from './store.fixture.js'

testStore(async (options) => {
  const disk = onDisk()
  return [appOn(disk, options), appOn(disk, options)]
})

test('a folder that cannot be made is named at start-up', () => {
  const file = join(temporaryFolder(), 'file')
  writeFileSync(file, '')
  expect(() => diskStore(join(file, 'uploads'))).toThrow(`diskStore cannot make the folder ${join(file, 'uploads')}`)
})

test('a late piece from a process that shares no lock cannot change a kept file', async () => {
  const disk = onDisk()
  const unshared = { '~lock': async () => ({ release: async () => {} }) }
  const [one, other] = [appOn(disk, { lock: unshared }), appOn(disk)]
  const id = await one.begin(8)
  const late = slowBody()
  const answer = one.patch(id, 0, late.body)
  late.send('ab')
  await vi.waitFor(() => expect(statSync(join(disk.folder, 'files', id)).size).toBe(2), 10_000)
  await other.patch(id, 2, 'cdefgh')
  await other.submit(ticketOf(id))
  late.send('XXXXXX')
  late.end()
  expect((await answer).status).toBe(423)
  expect(await other.read(id)).toBe('abcdefgh')
})

test('a store that fails gives a clear error with no path, and the other input is kept', async () => {
  const log = watchLog()
  const disk = onDisk()
  const app = appOn(disk)
  const id = await app.upload('whole')
  rmSync(join(disk.folder, 'unkept'), { recursive: true })
  writeFileSync(join(disk.folder, 'unkept'), '')
  for (const response of [await app.post(1), await app.patch(id, 5, '')]) {
    expect([response.status, await response.text()]).toEqual([503, english.uploadFailed])
  }
  expect(await app.submit(ticketOf(id))).toMatchObject({
    fieldErrors: { file: [english.uploadFailed] },
    values: { title: 'Notes', file: ticketOf(id) },
  })
  expect(log.mock.calls[0][1].message).toContain(disk.folder)
})

test('on a full disk the error says so, a clean-up still works, and the upload then goes on', async ({ skip }) => {
  const folder = await smallDisk()
  skip(!folder, 'this system does not let a test mount a file system of its own')
  watchLog()
  const app = appOn(onDisk(folder))
  const content = 'x'.repeat(700_000)
  const old = await app.upload(content)
  const id = await app.begin(content.length)
  await app.age(DAY + 1, old)
  const response = await app.patch(id, 0, content)
  expect([response.status, await response.text()]).toEqual([507, english.uploadFull])

  expect(await app.uploads.cleanUp()).toBe(1)
  const { offset } = await app.head(id)
  await app.patch(id, offset, content.slice(offset))
  await app.submit(ticketOf(id))
  expect((await app.read(id)) === content).toBe(true)
})

describe('the record', () => {
  const id = '0123456789abcdef0123456789abcdef'
  // SHA-256 of "ann".
  const owner = '49915e0d7d4b402e3017d010bc1c0e83cac6c797d6c16e66340fe3268693a6a1'
  const version1 = { version: 1, id, owner, name: 'a.txt', type: 'text/plain', size: 2, usedAt: 0, key: 'secret' }

  test('of version 1 opens, with its tickets', async () => {
    const disk = onDisk()
    const app = appOn(disk)
    writeFileSync(join(disk.folder, 'files', id), 'hi')
    writeFileSync(join(disk.folder, 'kept', `${id}.json`), JSON.stringify(version1))
    expect(await app.read(id)).toBe('hi')
    expect((await app.submit(`upload:1:id=${id}`)).data).toMatchObject({ id, name: 'a.txt' })
    app.caller = 'bob'
    expect((await app.submit(`upload:1:id=${id}&key=secret`)).data).toMatchObject({ id, name: 'a.txt' })
  })

  test('is all that is stored beside a file, and does not hold the owner’s name', async () => {
    const disk = onDisk()
    const kept = await appOn(disk).keep('hi', { name: 'a.txt' })
    expect((await disk.contents()).sort()).toEqual([join('files', kept.id), join('kept', `${kept.id}.json`)])
    const record = JSON.parse(readFileSync(join(disk.folder, 'kept', `${kept.id}.json`), 'utf8'))
    expect(record).toEqual({ ...version1, id: kept.id, usedAt: expect.any(Number), key: expect.any(String) })
  })

  test('of a later version is reported and left alone, while the clean-up goes on', async () => {
    const disk = onDisk()
    const app = appOn(disk)
    await app.upload('expired')
    const key = join('unkept', `0-${id}.json`)
    writeFileSync(join(disk.folder, key), JSON.stringify({ ...version1, version: 2 }))
    await app.age(DAY + 1)
    const { errors } = await app.uploads.cleanUp().catch((error) => error)
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('format version 2')])
    expect(await disk.contents()).toEqual([key])
  })
})

/** A file system of 1 MiB, mounted in a namespace that ends with the test. Linux only. */
async function smallDisk() {
  const folder = join(temporaryFolder(), 'disk')
  mkdirSync(folder)
  const script = 'mount -t tmpfs -o size=1m none "$0" && echo mounted && exec cat'
  const holder = spawn('unshare', ['--map-root-user', '--mount', 'sh', '-c', script, folder])
  onTestFinished(() => void holder.kill())
  const failed = once(holder, 'exit').catch(() => {})
  return Promise.race([
    once(holder.stdout, 'data').then(() => `/proc/${holder.pid}/root${folder}`),
    failed.then(() => undefined),
  ])
}
