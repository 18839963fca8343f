import { Unreadable } from '../problem.js'

export type Bytes = Uint8Array<ArrayBuffer>

const bodies = new WeakMap<Request, RawBody>()

/** A request's body, read once however many ask. The request itself stays readable. */
export function rawBodyOf(request: Request): RawBody {
  const body = bodies.get(request) ?? new RawBody(request)
  bodies.set(request, body)
  return body
}

class RawBody {
  // Kept, because some Node versions cancel the original's body when its clone is collected.
  private readonly copy: Request
  private readonly collector: Collector

  constructor(request: Request) {
    if (request.bodyUsed) {
      throw new TypeError('withform: the request’s body was read before it was validated. Read request.clone() there.')
    }
    this.copy = request.clone()
    // The unread rest of a body blocks its connection, so the client must not send the next request on it.
    this.collector = new Collector(this.copy.body, 'The body broke off before its end.', { Connection: 'close' })
  }

  async read(maxBytes: number): Promise<Bytes> {
    if (Number(this.copy.headers.get('content-length')) > maxBytes) throw tooLarge(maxBytes)
    return this.collector.read(maxBytes)
  }
}

/** Undoes a Content-Encoding. The limit holds for what comes out too. */
export async function decompress(bytes: Bytes, header: string | null, maxBytes: number): Promise<Bytes> {
  const [coding, ...more] = (header?.toLowerCase().split(/\s*,\s*/) ?? []).filter((name) => name && name !== 'identity')
  if (!coding || !bytes.length) return bytes
  const format = coding === 'x-gzip' ? 'gzip' : coding
  if (more.length || (format !== 'gzip' && format !== 'deflate')) {
    const message = `The Content-Encoding “${header}” is not supported. Send the body as it is, or with gzip or deflate.`
    throw new Unreadable(415, message, { 'Accept-Encoding': 'gzip, deflate' })
  }
  const collector = new Collector(
    inSlices(bytes).pipeThrough(new DecompressionStream(format)),
    `The body is not valid ${format}, which its Content-Encoding says it is.`,
  )
  return collector.read(maxBytes).finally(() => collector.close())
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

/** Reads a stream no further than the limit. A later call with a higher limit goes on from there. */
class Collector {
  private reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  private readonly chunks: Uint8Array[] = []
  private size = 0
  private whole: Bytes | undefined

  constructor(
    stream: ReadableStream<Uint8Array> | null,
    private readonly ifBroken: string,
    private readonly headersIfCut?: HeadersInit,
  ) {
    this.reader = stream?.getReader()
  }

  async read(maxBytes: number): Promise<Bytes> {
    try {
      while (this.reader && this.size <= maxBytes) {
        const { done, value } = await this.reader.read()
        if (done) this.reader = undefined
        else {
          this.chunks.push(value)
          this.size += value.length
        }
      }
    } catch {
      throw new Unreadable(400, this.ifBroken)
    }
    if (this.size > maxBytes) throw tooLarge(maxBytes, this.headersIfCut)
    this.whole ??= this.join()
    return this.whole
  }

  close(): void {
    this.reader?.cancel().catch(() => undefined)
  }

  private join(): Bytes {
    const whole = new Uint8Array(this.size)
    let end = 0
    for (const chunk of this.chunks.splice(0)) {
      whole.set(chunk, end)
      end += chunk.length
    }
    return whole
  }
}

function tooLarge(maxBytes: number, headers?: HeadersInit): Unreadable {
  return new Unreadable(413, `The body is too large: the limit is ${maxBytes} bytes.`, headers)
}
