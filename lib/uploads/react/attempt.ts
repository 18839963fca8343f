import type { DetailedError } from 'tus-js-client'
import { REFUSAL_HEADER, type Refusal, readRefusal } from '../refusal.js'

/** One file on its way, and how far it has come. It outlives the attempts, so that each goes on from the last. */
export interface Sending {
  readonly file: File
  readonly endpoint: string
  pieceBytes: number
  /** The upload's address, once the route has given one. */
  url?: string | undefined
  /** Bytes that have left, and bytes that the server has confirmed. */
  sent: number
  stored: number
}

/** Why an attempt ended early. With no status, no answer came. */
export interface Interruption {
  status?: number | undefined
  refusal?: Refusal | undefined
}

/** tus-js-client waits for ever on a connection that has gone without a word. */
const STALL_MS = 30_000

/** Sends what is missing of a file. Gives `undefined` once all of it is stored. It never rejects. */
export async function attempt(
  sending: Sending,
  signal: AbortSignal,
  onProgress: () => void,
): Promise<Interruption | undefined> {
  const tus = await import('tus-js-client').catch(() => undefined)
  if (!tus || signal.aborted) return {}

  return new Promise((resolve) => {
    const { file, endpoint, url } = sending
    let stall: ReturnType<typeof setTimeout> | undefined
    const upload = new tus.Upload(file, {
      // With both, the client would start from byte 0 after any failed HEAD.
      ...(url ? { uploadUrl: url } : { endpoint }),
      metadata: { filename: file.name, filetype: file.type },
      chunkSize: sending.pieceBytes,
      // Its own retries stop while the browser is offline, and its own resuming leaves file names in localStorage.
      retryDelays: null,
      storeFingerprintForResuming: false,
      onUploadUrlAvailable() {
        sending.url = upload.url ?? undefined
        if (signal.aborted) end({})
      },
      onBeforeRequest: watch,
      onProgress(sent) {
        sending.sent = sent
        watch()
        onProgress()
      },
      onChunkComplete(_bytes, stored) {
        sending.stored = stored
      },
      onSuccess: () => end(undefined),
      onError: (error) => end(interruptionOf(error as DetailedError)),
    })

    function watch(): void {
      clearTimeout(stall)
      stall = setTimeout(() => end({}), STALL_MS)
    }

    // A POST is left to finish: only its answer says what there is to delete.
    function onAbort(): void {
      if (sending.url) end({})
    }

    function end(outcome: Interruption | undefined): void {
      clearTimeout(stall)
      signal.removeEventListener('abort', onAbort)
      void upload.abort()
      resolve(outcome)
    }

    signal.addEventListener('abort', onAbort)
    upload.start()
  })
}

/** Frees the store, and the owner's quota. If the request fails, the upload expires instead. */
export function deleteUpload(url: string): void {
  fetch(url, { method: 'DELETE', headers: { 'Tus-Resumable': '1.0.0' }, keepalive: true }).catch(() => {})
}

function interruptionOf({ originalResponse }: DetailedError): Interruption {
  return { status: originalResponse?.getStatus(), refusal: readRefusal(originalResponse?.getHeader(REFUSAL_HEADER)) }
}
