import { Unreadable } from '../problem.js'
import { type Bytes, fromBinary, toBinary, unescapeHex } from './binary.js'

export interface Part {
  /** Binary strings, by their names in lower case. */
  headers: Map<string, string>
  content: Bytes
}

const LF = 10
const CR = 13
const DASH = 45
const MAX_HEADER_BYTES = 16_384

/** Splits a multipart body: https://www.rfc-editor.org/rfc/rfc2046#section-5.1.1. Its lines may also end in LF alone. */
export function splitParts(body: Bytes, boundary: string): Part[] {
  const parts: Part[] = []
  let partStart: number | undefined
  let usesCrlf = false
  for (let start = 0, end = 0; start < body.length; start = end) {
    end = lineEnd(body, start)
    if (body[start] !== DASH || (usesCrlf && body[start - 2] !== CR)) continue
    const line = toBinary(body.subarray(start, Math.min(end, start + MAX_HEADER_BYTES))).trimEnd()
    const isLast = line === `--${boundary}--`
    if (!isLast && line !== `--${boundary}`) continue
    // The line end before a boundary belongs to the boundary.
    if (partStart === undefined) usesCrlf = body[end - 2] === CR
    else parts.push(readPart(body.subarray(partStart, start - (usesCrlf ? 2 : 1))))
    if (isLast) return parts
    partStart = end
  }
  throw notMultipart(partStart === undefined ? 'its boundary is not in it' : 'it ends before its closing boundary')
}

export function notMultipart(cause: string): Unreadable {
  return new Unreadable(400, `The body is not valid multipart/form-data: ${cause}.`)
}

function lineEnd(bytes: Bytes, start: number): number {
  return bytes.indexOf(LF, start) + 1 || bytes.length
}

function readPart(bytes: Bytes): Part {
  const headers = new Map<string, string>()
  let name = ''
  let start = 0
  while (start < bytes.length) {
    const end = lineEnd(bytes, start)
    if (end > MAX_HEADER_BYTES) throw notMultipart(`a part’s headers are longer than ${MAX_HEADER_BYTES} bytes`)
    const line = toBinary(bytes.subarray(start, end)).replace(/\r?\n$/, '')
    start = end
    if (!line) break
    // A line that starts with a space goes on with the one before: https://www.rfc-editor.org/rfc/rfc5322#section-2.2.3
    if (/^[ \t]/.test(line)) {
      headers.set(name, (headers.get(name) ?? '') + line)
      continue
    }
    const colon = line.indexOf(':')
    if (colon < 1) throw notMultipart('a part has no blank line after its headers')
    name = line.slice(0, colon).trim().toLowerCase()
    headers.set(name, line.slice(colon + 1))
  }
  const encoding = headers.get('content-transfer-encoding')
  return { headers, content: undoTransferEncoding(bytes.subarray(start), encoding) }
}

/** Forms should have none, but mail libraries write them: https://www.rfc-editor.org/rfc/rfc7578#section-4.7 */
export function undoTransferEncoding(content: Bytes, encoding: string | undefined): Bytes {
  switch (encoding?.trim().toLowerCase()) {
    case 'quoted-printable': {
      const joined = toBinary(content).replace(/=\r?\n/g, '')
      return fromBinary(unescapeHex(joined, /=([\da-f]{2})/gi))
    }
    case 'base64':
      try {
        return fromBinary(atob(toBinary(content)))
      } catch {
        throw notMultipart('a part is not the base64 that it says it is')
      }
    default:
      return content
  }
}
