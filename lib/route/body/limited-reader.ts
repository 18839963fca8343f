import { Unreadable } from '../problem.js'
import type { Bytes } from './binary.js'

/** Reads a stream no further than a limit. A later call with a higher limit goes on from there. */
export class LimitedReader {
  private reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  private readonly chunks: Uint8Array[] = []
  private size = 0
  private whole: Bytes | undefined

  constructor(
    stream: ReadableStream<Uint8Array> | null,
    private readonly ifBroken: string,
  ) {
    this.reader = stream?.getReader()
  }

  /** Gives `undefined` past the limit. */
  async read(maxBytes: number): Promise<Bytes | undefined> {
    while (this.reader && this.size <= maxBytes) {
      const { value } = await this.reader.read().catch(() => {
        throw new Unreadable(400, this.ifBroken)
      })
      if (value) this.chunks.push(value)
      else this.reader = undefined
      this.size += value?.length ?? 0
    }
    if (this.size > maxBytes) return undefined
    this.whole ??= this.join()
    return this.whole
  }

  cancel(): void {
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

export function tooLarge(maxBytes: number, headers?: HeadersInit): Unreadable {
  return new Unreadable(413, `The body is too large: the limit is ${maxBytes} bytes.`, headers)
}
