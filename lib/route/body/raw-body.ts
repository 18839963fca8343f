import { Unreadable } from '../problem.js'
import type { Bytes } from './binary.js'
import { LimitedReader, tooLarge } from './limited-reader.js'

// The clone is kept, because some versions of Node cancel the original's body when its clone is collected:
// https://github.com/nodejs/undici/issues/4150
const copies = new WeakMap<Request, { clone: Request; reader: LimitedReader }>()

/** Takes a copy of the body, once however many ask. The request itself stays readable. */
export function copyBody(request: Request): LimitedReader {
  const known = copies.get(request)
  if (known) return known.reader
  if (request.bodyUsed) {
    throw new TypeError('withform: the request’s body was read before it was validated. Read request.clone() there.')
  }
  const clone = request.clone()
  const reader = new LimitedReader(clone.body, 'The body broke off before its end.')
  copies.set(request, { clone, reader })
  return reader
}

/** A request's whole body, still compressed. Throws {@link Unreadable} if it is too large or cut off. */
export async function readRawBody(request: Request, maxBytes: number): Promise<Bytes> {
  const reader = copyBody(request)
  const declared = Number(request.headers.get('content-length'))
  if (declared > maxBytes) throw tooLarge(maxBytes)
  const bytes = await reader.read(maxBytes)
  // The unread rest of a body blocks its connection, so the client must not send the next request on it.
  if (!bytes) throw tooLarge(maxBytes, { Connection: 'close' })
  // A GET or HEAD keeps its header but can have no body: https://fetch.spec.whatwg.org/#dom-request
  const canHaveBody = request.method !== 'GET' && request.method !== 'HEAD'
  // https://www.rfc-editor.org/rfc/rfc9112#section-8
  if (canHaveBody && bytes.length < declared) {
    throw new Unreadable(
      400,
      `The body was cut off: ${bytes.length} of the ${declared} bytes in its Content-Length arrived.`,
    )
  }
  return bytes
}
