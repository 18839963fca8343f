import { Unreadable } from '../problem.js'
import { type Bytes, fromBinary, toBinary, unescapeHex } from './binary.js'
import { decodeText, isAscii, isCharset, markedCharset, tryDecode } from './charset.js'
import { charsetOf, mediaTypeOf, parameterOf } from './media-type.js'
import { notMultipart, type Part, splitParts, undoTransferEncoding } from './multipart-parts.js'

export type Entry = [name: string, value: FormDataEntryValue]

/**
 * The entries of a multipart body: https://www.rfc-editor.org/rfc/rfc7578. The platform's `formData()` takes only what
 * browsers write, reads all text as UTF-8, and differs between versions of Node.
 */
export function readMultipart(body: Bytes, contentType: string): Entry[] {
  const boundary = parameterOf(contentType, 'boundary')
  if (!boundary) {
    throw new Unreadable(400, 'The multipart Content-Type names no boundary. Let the HTTP client set that header.')
  }
  const parts = splitParts(body, boundary)
  const charsets = { form: formCharset(parts), fallback: charsetOf(contentType) }
  return parts.map((part) => toEntry(part, charsets))
}

interface Charsets {
  form: string | undefined
  /** For what is not UTF-8. Multipart has no charset of its own, and some clients name one whatever they write. */
  fallback: string | undefined
}

function toEntry(part: Part, charsets: Charsets): Entry {
  const type = part.headers.get('content-type')?.trim() ?? 'text/plain'
  const name = nameOf(part, 'name', charsets)
  if (name === undefined) throw notMultipart('a part has no name in its Content-Disposition')
  // An odd byte in a file's name is no reason to refuse the file.
  const filename = nameOf(part, 'filename', { ...charsets, fallback: charsets.fallback ?? 'windows-1252' })
  if (filename !== undefined) return [name, new File([part.content], filename, { type })]
  if (mediaTypeOf(type) === 'multipart/mixed') throw notMultipart('send each file as a part of its own')
  const declared = markedCharset(part.content) ?? usable(charsetOf(type)) ?? charsets.form
  return [name, readText(part.content, declared, charsetOf(type) ?? charsets.fallback, `The field “${name}”`)]
}

function readText(bytes: Bytes, declared: string | undefined, fallback: string | undefined, what: string): string {
  if (declared) return decodeText(bytes, declared, what)
  return tryDecode(bytes, 'utf-8') ?? decodeText(bytes, fallback ?? 'utf-8', what)
}

// UTF-8 takes in ASCII, which some clients name by default.
function usable(charset: string | undefined): string | undefined {
  return charset && isCharset(charset) && !isAscii(charset) ? charset : undefined
}

// https://www.rfc-editor.org/rfc/rfc7578#section-4.6
function formCharset(parts: Part[]): string | undefined {
  const part = parts.find((part) => dispositionOf(part, 'name') === '_charset_')
  return part && usable(toBinary(part.content.subarray(0, 40)))
}

function dispositionOf({ headers }: Part, parameter: string): string | undefined {
  return parameterOf(headers.get('content-disposition') ?? '', parameter)
}

// `filename*=utf-8''%C3%A9`: https://www.rfc-editor.org/rfc/rfc8187#section-3.2
const EXTENDED = /^([\w-]+)'[\w-]*'(.*)$/
// `=?utf-8?B?w6k=?=`, as .NET writes a name that is not ASCII: https://www.rfc-editor.org/rfc/rfc2047#section-2
const ENCODED_WORD = /^=\?([\w-]+)\?(?:B\?([a-z\d+/=]*)|Q\?([^?]*))\?=$/i
// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#multipart-form-data
const BROWSER_ESCAPE = /%(22|0D|0A)/gi

function nameOf(part: Part, parameter: 'name' | 'filename', { form, fallback }: Charsets): string | undefined {
  const what = parameter === 'name' ? 'A field’s name' : 'A file’s name'
  const extended = dispositionOf(part, `${parameter}*`)
  const [, charset = 'utf-8', escaped = extended] = EXTENDED.exec(extended ?? '') ?? []
  const preferred = escaped && tryDecode(fromBinary(unescapeHex(escaped)), charset)
  const plain = dispositionOf(part, parameter) ?? escaped
  if (preferred || plain === undefined) return preferred

  const [, wordCharset, base64, quoted = ''] = ENCODED_WORD.exec(plain) ?? []
  if (!wordCharset) return readText(fromBinary(unescapeHex(plain, BROWSER_ESCAPE)), form, fallback, what)
  const word = fromBinary(base64 ?? quoted.replaceAll('_', ' '))
  const bytes = undoTransferEncoding(word, base64 === undefined ? 'quoted-printable' : 'base64')
  return decodeText(bytes, wordCharset, what)
}
