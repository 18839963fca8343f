import { loadPeer } from '../server/index.js'

// `@tus/server` is imported plainly, since nothing here works without it. Each of these serves one feature.

export function loadFileStore(): Promise<Pick<typeof import('@tus/file-store'), 'FileStore'>> {
  return loadPeer('@tus/file-store', 'diskStore', async () => {
    try {
      const { FileStore } = await import(/* turbopackOptional: true */ '@tus/file-store')
      return { FileStore }
    } catch (error) {
      return error as Error
    }
  })
}

export function loadS3Store(): Promise<Pick<typeof import('@tus/s3-store'), 'S3Store'>> {
  return loadPeer('@tus/s3-store', 's3Store', async () => {
    try {
      const { S3Store } = await import(/* turbopackOptional: true */ '@tus/s3-store')
      return { S3Store }
    } catch (error) {
      return error as Error
    }
  })
}

export function loadFileType(): Promise<Pick<typeof import('file-type'), 'fileTypeFromStream' | 'supportedMimeTypes'>> {
  return loadPeer('file-type', 'uploads.file({ types })', async () => {
    try {
      const { fileTypeFromStream, supportedMimeTypes } = await import(/* turbopackOptional: true */ 'file-type')
      return { fileTypeFromStream, supportedMimeTypes }
    } catch (error) {
      return error as Error
    }
  })
}
