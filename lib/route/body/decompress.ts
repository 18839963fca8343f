import { Unreadable } from '../problem.js'
import type { Bytes } from './binary.js'
import { LimitedReader, tooLarge } from './limited-reader.js'

/** Undoes a Content-Encoding: https://www.rfc-editor.org/rfc/rfc9110#section-8.4. The limit holds for what comes out. */
export async function decompress(bytes: Bytes, header: string | null, maxBytes: number): Promise<Bytes> {
  const listed = header?.toLowerCase().match(/[^\s,]+/g) ?? []
  const codings = listed.filter((coding) => coding !== 'identity').join()
  if (!codings || !bytes.length) return bytes
  const format = codings === 'x-gzip' ? 'gzip' : codings
  if (format !== 'gzip' && format !== 'deflate') {
    const message = `The Content-Encoding “${header}” is not supported. Send the body as it is, or with gzip or deflate.`
    throw new Unreadable(415, message, { 'Accept-Encoding': 'gzip, deflate' })
  }
  const stream = inSlices(bytes).pipeThrough(decompressor(format))
  const reader = new LimitedReader(stream, `The body is not valid ${format}, which its Content-Encoding says it is.`)
  const whole = await reader.read(maxBytes)
  reader.cancel()
  if (!whole) throw tooLarge(maxBytes)
  return whole
}

// The edge runtime lacks this class, and Next.js warns in the build of any code that names it:
// https://nextjs.org/docs/messages/node-module-in-edge-runtime
function decompressor(format: 'gzip' | 'deflate'): DecompressionStream {
  try {
    const Decompressor: typeof DecompressionStream = Reflect.get(globalThis, 'DecompressionStream')
    return new Decompressor(format)
  } catch {
    const message = `This route’s runtime cannot undo the Content-Encoding “${format}”. Send the body uncompressed.`
    throw new Unreadable(415, message, { 'Accept-Encoding': 'identity' })
  }
}

// A decompressor may expand each chunk whole, a thousandfold, before anyone can count it.
function inSlices(bytes: Bytes): ReadableStream<BufferSource> {
  let start = 0
  return new ReadableStream({
    pull(controller): void {
      if (start >= bytes.length) controller.close()
      else controller.enqueue(bytes.subarray(start, start + 1024))
      start += 1024
    },
  })
}
