import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import * as z from 'zod'
import { withForm } from '../index.js'
import { formOf } from '../server/call.fixture.js'
import { createUploads, diskStore } from './index.js'
import { writeEntry } from './ticket.js'

export const ENDPOINT = 'http://127.0.0.1/api/uploads'
export const HOUR = 3_600_000
export const DAY = 24 * HOUR

/** One transparent pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  'base64',
)

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'withform-uploads-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** A folder's store, as the tests of every store take it: `open` makes an instance, and `contents` lists all in it. */
export function onDisk(folder = temporaryFolder()) {
  const contents = async () =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
  return { folder, open: () => diskStore(folder), contents }
}

/** A body that the test feeds by hand. */
export function slowBody() {
  let controller: ReadableStreamDefaultController
  const body = new ReadableStream({
    start(given) {
      controller = given
    },
  })
  return {
    body,
    send: (text) => controller.enqueue(Buffer.from(text)),
    end: () => controller.close(),
    isRead: () => controller.desiredSize > 0,
  }
}

/** One instance of an app, with a tus client that calls its route. Requests are Ann's until `app.caller` is changed. */
export function appOn(place = onDisk(), options = {}) {
  const store = place.open()
  const uploads = createUploads({ store, maxBytes: 2 ** 25, owner: () => app.caller, ...options })
  const app = {
    caller: 'ann',
    uploads,
    contents: place.contents,

    /** Makes every unkept upload, or one, that much older. The clock stays, since S3 signs its requests with it. */
    async age(ms, id = '') {
      const records = store['~records']
      for (const key of await records.list('unkept')) {
        const record = JSON.parse(await records.read(key))
        if (key.includes(id)) await records.write(key, JSON.stringify({ ...record, usedAt: record.usedAt - ms }))
      }
    },

    request(method, path, headers = {}, body = undefined) {
      const init = { method, headers: { 'tus-resumable': '1.0.0', ...headers }, body, duplex: 'half' }
      return (uploads.route[method] ?? uploads.route.POST)(new Request(ENDPOINT + path, init))
    },
    post(size, { name = 'notes.txt', type = 'text/plain', headers = {} } = {}) {
      const metadata = `filename ${Buffer.from(name).toString('base64')},filetype ${btoa(type)}`.replace(
        / (,|$)/g,
        '$1',
      )
      return app.request('POST', '', { 'upload-length': String(size), 'upload-metadata': metadata, ...headers })
    },
    async begin(size, details?) {
      const response = await app.post(size, details)
      expect(response.status).toBe(201)
      return response.headers.get('location').split('/').at(-1)
    },
    patch(id, offset, body) {
      const headers = { 'upload-offset': String(offset), 'content-type': 'application/offset+octet-stream' }
      return app.request('PATCH', `/${id}`, headers, body)
    },
    /** The offset, or the status if the upload is refused. */
    async head(id) {
      const response = await app.request('HEAD', `/${id}`)
      return response.ok ? { offset: Number(response.headers.get('upload-offset')) } : { status: response.status }
    },
    async upload(content, details?) {
      const size = Buffer.byteLength(content)
      const id = await app.begin(size, details)
      if (size) expect((await app.patch(id, 0, content)).status).toBe(204)
      return id
    },

    /** Submits a form whose handler keeps the file. */
    submit(file, fileOptions?, handler = (data) => data.file.keep()) {
      const action = withForm(z.object({ title: z.string(), file: uploads.file(fileOptions) }), handler)
      return action(formOf({ title: 'Notes', file }))
    },
    async keep(content, details?) {
      const result = await app.submit(ticketOf(await app.upload(content, details)))
      expect(result.status).toBe('success')
      return result.data
    },
    async read(id) {
      const file = await uploads.open(id)
      return file && new Response(file.stream()).text()
    },
  }
  return app
}

export function ticketOf(id, claims = {}) {
  return writeEntry({ ticket: { id, name: 'shown.txt', type: 'text/plain', size: 1, ...claims } })
}
