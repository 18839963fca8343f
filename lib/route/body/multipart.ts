import { Unreadable } from '../problem.js'
import { decoderFor, fromBinary, markedCharset, notEncodedAs, toBinary } from './charset.js'
import { parameterOf } from './media-type.js'
import type { Bytes } from './raw-body.js'

type Entry = [string, FormDataEntryValue]

/** The entries of a multipart body, with each text read in its own charset. */
export async function readMultipart(bytes: Bytes, contentType: string): Promise<Entry[]> {
  const boundary = parameterOf(contentType, 'boundary')
  if (!boundary) {
    throw new Unreadable(400, 'The multipart Content-Type names no boundary. Let the HTTP client set that header.')
  }
  let entries: Entry[]
  try {
    entries = [...(await new Response(bytes, { headers: { 'Content-Type': contentType } }).formData())]
  } catch {
    throw new Unreadable(400, 'The body is not valid multipart/form-data: check its boundary, headers and line ends.')
  }
  // The platform reads every text as UTF-8, and puts U+FFFD where it cannot.
  if (!entries.flat().some((text) => typeof text === 'string' && /[\uFFFD\0]/.test(text))) return entries

  const parts = `\r\n${toBinary(bytes)}`.split(`\r\n--${boundary}`).slice(1, -1)
  if (parts.length !== entries.length) throw notEncodedAs('utf-8', 'The body')
  return entries.map(([name, value], index): Entry => {
    const part = parts[index] ?? ''
    const end = part.indexOf('\r\n\r\n')
    const head = part.slice(0, end)
    if (name.includes('\uFFFD')) decoderFor('utf-8', 'A field’s name')(fromBinary(head))
    if (typeof value !== 'string') return [name, value]
    const content = fromBinary(part.slice(end + 4))
    const own = parameterOf(/^content-type:(.*)/im.exec(head)?.[1] ?? '', 'charset')
    const charset = markedCharset(content) ?? own ?? parameterOf(contentType, 'charset') ?? 'utf-8'
    return [name, decoderFor(charset, `The field “${name}”`)(content)]
  })
}
