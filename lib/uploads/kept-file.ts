import { contentOf, type FileContent } from './content.js'
import type { FileRecord } from './records/record.js'
import { serve } from './serve.js'
import type { Files } from './stores/storage.js'
import { writeEntry } from './ticket.js'

/**
 * A kept file as plain data. As a `defaultValue` it shows in an edit form, and whoever is given it may attach the file.
 *
 * @example
 * const kept: KeptFile = await video.keep()
 */
export interface KeptFile extends Omit<FileContent, 'stream'> {
  readonly '~ticket': string
}

/**
 * What `uploads.open` gives: a `KeptFile` that can be read.
 *
 * @example
 * const file: OpenFile | undefined = await uploads.open(id)
 */
export interface OpenFile extends KeptFile, FileContent {
  /** The file as an answer that cannot run a script on your site. With the request, it honours `Range`. */
  response(
    request?: Request,
    options?: {
      /** Makes an image, a video or a sound a download too. */
      download?: boolean
    },
  ): Response
}

export function toKeptFile(record: FileRecord): KeptFile {
  const { id, name, type, size } = record
  return { id, name, type, size, '~ticket': writeEntry({ ticket: record }) }
}

export function toOpenFile(files: Files, record: FileRecord): OpenFile {
  const content = contentOf(files, record)
  const methods: Omit<OpenFile, keyof KeptFile> = {
    stream: content.stream,
    response: (request, options) => serve(content, request, options),
  }
  // React hands a Client Component no object with methods, nor one with a class or a hidden key. Behind a proxy they
  // are no keys at all, so that an open file can be a `defaultValue`.
  // https://react.dev/reference/rsc/use-client#serializable-types
  return new Proxy(toKeptFile(record) as OpenFile, {
    get: (file, key) => Reflect.get(Object.hasOwn(methods, key) ? methods : file, key),
  })
}
