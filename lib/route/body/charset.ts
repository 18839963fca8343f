import { Unreadable } from '../problem.js'

/** The text of a body: by its byte-order mark, else its declared charset, else as UTF-8. */
export function decodeBody(bytes: Uint8Array, declared: string | undefined): string {
  const charset = markedCharset(bytes) ?? wideCharset(bytes, declared) ?? declared ?? 'utf-8'
  return decodeText(bytes, charset, 'The body')
}

/** Throws {@link Unreadable} for bytes that are not valid in the charset: nothing is replaced. */
export function decodeText(bytes: Uint8Array, charset: string, what: string): string {
  const text = tryDecode(bytes, charset)
  if (text !== undefined) return text
  assertCharset(charset, what)
  const advice = what === 'The query' ? '' : ', or name its encoding as the charset in Content-Type'
  throw new Unreadable(
    400,
    `${what} has bytes that are not valid ${charset.toUpperCase()}. Encode it as UTF-8${advice}.`,
  )
}

export function assertCharset(charset: string, what: string): void {
  if (isCharset(charset)) return
  throw new Unreadable(415, `${what} is in the charset “${charset}”, which is not supported. Send UTF-8.`)
}

export function isCharset(label: string): boolean {
  return tryDecode(new Uint8Array(), label) !== undefined
}

// To a TextDecoder these are names of windows-1252: https://encoding.spec.whatwg.org/#names-and-labels
export function isAscii(charset: string): boolean {
  return /^(?:us-)?ascii$/i.test(charset)
}

const UTF_8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true })

/** Gives `undefined` for an unknown charset, and for bytes that are not valid in it. */
export function tryDecode(bytes: Uint8Array, charset: string): string | undefined {
  if (isAscii(charset) && bytes.some((byte) => byte > 127)) return undefined
  try {
    if (charset === 'utf-8') return UTF_8.decode(bytes)
    const decoder = new TextDecoder(charset, { fatal: true })
    // Without `stream`, some versions of Node lose the € of windows-1252: https://github.com/nodejs/node/issues/56542
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
}

/** The charset that a byte-order mark names: https://encoding.spec.whatwg.org/#bom-sniff */
export function markedCharset([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return 'utf-32be'
  return undefined
}

/**
 * UTF-16 or UTF-32 without a mark. A body starts with an ASCII character, whose zero bytes show the byte order:
 * https://www.rfc-editor.org/rfc/rfc4627#section-3
 */
export function wideCharset([first, second, third, fourth]: Uint8Array, declared?: string): string | undefined {
  if (declared && !/^(?:utf-?(?:8|16|32)|unicode)$/i.test(declared)) return undefined
  if (first === 0 && second === 0) return third === 0 && fourth ? 'utf-32be' : undefined
  if (first === 0 && second) return 'utf-16be'
  if (second === 0) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le'
  return undefined
}
