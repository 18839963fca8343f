import { UploadError } from '../refusal.js'

/** A connection that drops without a word would hold the upload's lock, against the very client that comes back. */
export const SILENCE_MS = 5000

/**
 * A request's body, up to where it breaks off or falls silent. It then ends like a short piece, so that what has
 * arrived is stored, and the client goes on from there. More than the file still lacks is refused.
 */
export async function* readPiece({ body }: Request, offset: number, size: number): AsyncGenerator<Uint8Array> {
  if (!body) return
  const reader = body.getReader()
  let isReading = false
  // This makes the pending read reject. Cancelling would destroy the socket, and the answer with it.
  const silence = setTimeout(() => isReading && reader.releaseLock(), SILENCE_MS)
  try {
    for (let position = offset; ; ) {
      isReading = true
      silence.refresh()
      const chunk = (await reader.read().catch(() => undefined))?.value
      isReading = false
      if (!chunk) return
      position += chunk.length
      if (position > size) throw new UploadError({ key: 'fileTooLarge', limit: size })
      yield chunk
    }
  } finally {
    clearTimeout(silence)
  }
}
