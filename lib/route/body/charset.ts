import { Unreadable } from '../problem.js'

/** The text of a body: by its byte-order mark, else its declared charset, else as UTF-8. Nothing is replaced. */
export function decodeText(bytes: Uint8Array, declared: string | undefined, what = 'The body'): string {
  return decoderFor(markedCharset(bytes) ?? wideCharset(bytes, declared) ?? declared ?? 'utf-8', what)(bytes)
}

/** A decoder that throws for bytes that are not valid in the charset. */
export function decoderFor(charset: string, what: string): (bytes: Uint8Array) => string {
  let decoder: TextDecoder
  try {
    decoder = new TextDecoder(charset, { fatal: true })
  } catch {
    throw new Unreadable(415, `${what} is in the charset “${charset}”, which is not supported. Send UTF-8.`)
  }
  // To a TextDecoder, ASCII is another name for windows-1252.
  const isAscii = /^(?:us-)?ascii$/i.test(charset)
  return (bytes) => {
    try {
      // Without `stream`, some Node versions read windows-1252 as Latin-1, and lose € and curly quotes.
      const text = decoder.decode(bytes, { stream: true }) + decoder.decode()
      if (!isAscii || bytes.every((byte) => byte < 128)) return text
    } catch {}
    throw notEncodedAs(charset, what)
  }
}

export function notEncodedAs(charset: string, what: string): Unreadable {
  const fix = what === 'The query' ? '' : ', or name its encoding as the charset in Content-Type'
  return new Unreadable(400, `${what} has bytes that are not valid ${charset.toUpperCase()}. Encode it as UTF-8${fix}.`)
}

/** The charset that a byte-order mark names. */
export function markedCharset([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  return first === 0 && second === 0 && third === 0xfe && fourth === 0xff ? 'utf-32be' : undefined
}

/** UTF-16 or UTF-32 without a mark. A body starts with an ASCII character, whose zero bytes show the byte order. */
export function wideCharset([first, second, third, fourth]: Uint8Array, declared?: string): string | undefined {
  if (declared && !/^(?:utf-?(?:8|16|32)|unicode)$/i.test(declared)) return undefined
  if (first === 0 && second === 0) return third === 0 && fourth ? 'utf-32be' : undefined
  if (first === 0 && second) return 'utf-16be'
  if (second === 0) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le'
  return undefined
}

/** One character for each byte, so that string methods can search bytes. */
export function toBinary(bytes: Uint8Array): string {
  let binary = ''
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192))
  }
  return binary
}

export function fromBinary(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index)
  return bytes
}
