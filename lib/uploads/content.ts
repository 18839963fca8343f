import type { Readable } from 'node:stream'
import type { FileDetails } from './records/record.js'
import type { ByteRange, Files } from './stores/storage.js'

/** A file's details and content. */
export interface FileContent {
  /** Names the file for `uploads.open` and `uploads.remove`. */
  readonly id: string
  /** As the client gave it, without control characters. It is text: never use it as a path. */
  readonly name: string
  /** Found from the content if the field has `types`. Otherwise it is the client's word. */
  readonly type: string
  /** In bytes. */
  readonly size: number
  /** Its bytes, or a range of them. */
  stream(range?: ByteRange): ReadableStream<Uint8Array<ArrayBuffer>>
}

export function contentOf(files: Files, { id, name, type, size }: FileDetails): FileContent {
  function stream({ start = 0, end = size }: ByteRange = {}): ReturnType<FileContent['stream']> {
    const stop = Math.min(end, size)
    return start < stop ? readLazily(() => files.read(id, start, stop)) : new Blob().stream()
  }
  return { id, name, type, size, stream }
}

// It opens nothing until it is read, and reads no further ahead than its reader.
function readLazily(open: () => Promise<Readable>): ReturnType<FileContent['stream']> {
  let opening: Promise<Readable> | undefined
  let chunks: AsyncIterator<Uint8Array<ArrayBuffer>> | undefined
  return new ReadableStream(
    {
      async pull(controller) {
        opening ??= open()
        chunks ??= (await opening)[Symbol.asyncIterator]()
        const next = await chunks.next()
        if (next.done) controller.close()
        else controller.enqueue(next.value)
      },
      async cancel() {
        const source = await opening
        source?.destroy()
      },
    },
    { highWaterMark: 0 },
  )
}
