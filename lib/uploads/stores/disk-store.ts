import { randomUUID } from 'node:crypto'
import { createReadStream, mkdirSync, readFileSync, statSync } from 'node:fs'
import { link, readdir, rename, rm, stat, writeFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { Readable } from 'node:stream'
import { Upload } from '@tus/server'
import { loadFileStore } from '../peers.js'
import { UploadError } from '../refusal.js'
import { type FileSlot, type Files, REMEMBERS_NOTHING, type Records, type UploadStore } from './storage.js'

/**
 * Stores uploads in a folder, which it makes at once. Keep that folder out of `public/`.
 *
 * @example
 * const store = diskStore('.data/uploads')
 */
export function diskStore(directory: string): UploadStore {
  if (typeof directory !== 'string' || !directory) throw new TypeError('diskStore needs the path of a folder.')
  const root = resolve(/* turbopackIgnore: true */ directory)
  try {
    for (const folder of ['files', 'unkept', 'kept', 'tmp']) mkdirSync(`${root}/${folder}`, { recursive: true })
  } catch (cause) {
    throw new Error(`diskStore cannot make the folder ${root}.`, { cause })
  }
  return { '~records': diskRecords(root), '~files': diskFiles(root) }
}

function diskRecords(root: string): Records {
  return {
    async read(key) {
      try {
        // Each piece reads its record, and for so few bytes four trips through the thread pool cost far more.
        return readFileSync(`${root}/${key}`, 'utf8')
      } catch (error) {
        return ignore('ENOENT')(error as NodeJS.ErrnoException)
      }
    },
    write: (key, text) => withTemporaryFile(root, text, (path) => rename(path, `${root}/${key}`)),
    create: (key, text) =>
      withTemporaryFile(root, text, (path) => link(path, `${root}/${key}`).catch(ignore('EEXIST'))),
    delete: (key) => rm(`${root}/${key}`, { force: true }),
    async list(folder, start = '') {
      const names = await readdir(`${root}/${folder}`)
      return names.filter((name) => name.startsWith(start)).map((name) => `${folder}/${name}`)
    },
  }
}

function diskFiles(root: string): Files {
  const directory = `${root}/files`
  const library = loadFileStore().then(({ FileStore }) => {
    // FileStore would make its folder in a callback, where a failure ends the process.
    class InExistingFolder extends FileStore {}
    Object.assign(InExistingFolder.prototype, { checkOrCreateDirectory() {} })
    // Our own record, which has a version, takes the place of the one that tus would write beside the file.
    return new InExistingFolder({ directory, configstore: REMEMBERS_NOTHING })
  })

  async function offsetOf({ id }: FileSlot): Promise<number | undefined> {
    const stats = await stat(`${directory}/${id}`).catch(ignore('ENOENT'))
    return stats?.size
  }

  return {
    offsetOf,
    isWhole: async (file) => (await offsetOf(file)) === file.size,
    read: async (id, start, end) => createReadStream(`${directory}/${id}`, { start, end: end - 1 }),
    erase: (id) => rm(`${directory}/${id}`, { force: true }),
    async begin({ id, size }) {
      await (await library).create(new Upload({ id, size, offset: 0 }))
    },
    async append({ id }, content, offset) {
      const store = await library
      const guarded = Readable.from(untilOvertaken(content, `${directory}/${id}`, offset))
      try {
        return await store.write(guarded, id, offset)
      } catch (error) {
        // FileStore hides why a write failed. If the disk is full, one more write says so.
        await withTemporaryFile(root, ' '.repeat(2 ** 16), async () => {})
        throw guarded.errored ?? error
      }
    },
  }
}

/**
 * Fails once the file is longer than this request has made it. Another process has then taken the upload over, and
 * a late write would change what that one has finished.
 */
async function* untilOvertaken(
  content: AsyncIterable<Uint8Array>,
  path: string,
  offset: number,
): AsyncGenerator<Uint8Array> {
  let position = offset
  for await (const chunk of content) {
    // It runs for each chunk, where a trip through the thread pool would cost more than the write.
    const size = statSync(path, { throwIfNoEntry: false })?.size
    if (size === undefined) throw new UploadError({ key: 'uploadGone' })
    if (size > position) throw new UploadError({ key: 'inProgress' })
    position += chunk.length
    yield chunk
  }
}

async function withTemporaryFile(root: string, text: string, use: (path: string) => Promise<unknown>): Promise<void> {
  const path = `${root}/tmp/${randomUUID()}`
  try {
    await writeFile(path, text)
    await use(path)
  } finally {
    await rm(path, { force: true })
  }
}

function ignore(code: string): (error: NodeJS.ErrnoException) => undefined {
  return (error) => {
    if (error.code !== code) throw error
    return undefined
  }
}
