import { Readable } from 'node:stream'
import { Upload } from '@tus/server'
import { ignoreNamed, type S3Place } from './s3-place.js'
import type { FileSlot, Files } from './storage.js'

/** tus keeps an upload as a multipart upload, a `.info` object with its id, and a `.part` with what is under 5 MiB. */
export function s3Files({ library, Bucket, prefix }: S3Place): Files {
  const keyOf = (id: string): string => `${prefix}files/${id}`

  async function head(Key: string): Promise<{ ContentLength?: number; Metadata?: Record<string, string> } | undefined> {
    const { s3 } = await library
    return s3.headObject({ Bucket, Key }).catch(ignoreNamed('NotFound'))
  }

  async function isWhole({ id, size }: FileSlot): Promise<boolean> {
    const object = await head(keyOf(id))
    return object?.ContentLength === size
  }

  // tus calls an upload complete whenever S3 does not know it, so only the object itself is believed.
  async function offsetOf(file: FileSlot): Promise<number | undefined> {
    const store = await library
    const key = keyOf(file.id)
    const [object, info] = await Promise.all([head(key), head(`${key}.info`)])
    if (object) return object.ContentLength === file.size ? file.size : undefined
    if (!info) return undefined
    const { offset } = await store.getUpload(key).catch(() => {
      // tus reports a store that is down as an upload that does not exist.
      throw new Error('S3 did not say how far an upload has come.')
    })
    if (offset < file.size) return offset
    // All parts are there, or the upload was aborted. Writing nothing more joins them, or fails.
    await store.write(Readable.from([]), key, offset).catch(ignoreNamed('NoSuchUpload'))
    return (await isWhole(file)) ? file.size : undefined
  }

  return {
    isWhole,
    offsetOf,
    async begin({ id, size }) {
      const { s3 } = await library
      if (size === 0) await s3.putObject({ Bucket, Key: keyOf(id), Body: Buffer.alloc(0) })
      else await (await library).create(new Upload({ id: keyOf(id), size, offset: 0 }))
    },
    async append({ id }, content, offset) {
      return (await library).write(Readable.from(content, { objectMode: false }), keyOf(id), offset)
    },
    async read(id, start, end) {
      const { s3 } = await library
      const { Body } = await s3.getObject({ Bucket, Key: keyOf(id), Range: `bytes=${start}-${end - 1}` })
      return Body as Readable
    },
    // tus's own `remove` leaves the `.part` behind, and gives up on a finished upload.
    async erase(id) {
      const { s3 } = await library
      const Key = keyOf(id)
      const UploadId = (await head(`${Key}.info`))?.Metadata?.['upload-id']
      if (UploadId) await s3.abortMultipartUpload({ Bucket, Key, UploadId }).catch(ignoreNamed('NoSuchUpload'))
      for (const suffix of ['', '.part', '.info']) await s3.deleteObject({ Bucket, Key: Key + suffix })
    },
  }
}
