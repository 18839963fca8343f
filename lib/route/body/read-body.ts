import { Unreadable } from '../problem.js'
import { decodeBody } from './charset.js'
import { decompress } from './decompress.js'
import { parseJson } from './json.js'
import { charsetOf, isJsonType, JSON_TYPE, MULTIPART, mediaTypeOf, URLENCODED } from './media-type.js'
import { type Entry, readMultipart } from './multipart.js'
import { readRawBody } from './raw-body.js'
import { readUrlencoded } from './urlencoded.js'

/** A form's entries, or JSON. No body is the JSON `undefined`. */
export type Body = { entries: Entry[] } | { json: unknown }

/** Reads a body by its media type. Throws {@link Unreadable} where it cannot. */
export async function readBody(request: Request, takesForms: boolean, maxBytes: number): Promise<Body> {
  const contentType = request.headers.get('content-type') ?? ''
  const type = mediaTypeOf(contentType)
  const accepted = takesForms ? [JSON_TYPE, URLENCODED, MULTIPART] : [JSON_TYPE]
  if (type && !isJsonType(type) && !accepted.includes(type)) {
    throw unsupported(`The Content-Type “${type}” is not supported`, accepted)
  }
  const raw = await readRawBody(request, maxBytes)
  if (!type && raw.length) throw unsupported('The body has no Content-Type', accepted)
  const bytes = await decompress(raw, request.headers.get('content-encoding'), maxBytes)

  if (type === MULTIPART) return { entries: readMultipart(bytes, contentType) }
  if (type === URLENCODED) return { entries: readUrlencoded(bytes, charsetOf(contentType)) }
  if (!bytes.length) return { json: undefined }
  return { json: parseJson(decodeBody(bytes, charsetOf(contentType))) }
}

// https://www.rfc-editor.org/rfc/rfc9110#section-15.5.16
function unsupported(cause: string, accepted: string[]): Unreadable {
  return new Unreadable(415, `${cause}. Send ${accepted.join(' or ')}.`, { Accept: accepted.join(', ') })
}
