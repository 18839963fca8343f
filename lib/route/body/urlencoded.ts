import { fromBinary, toBinary, unescapeHex } from './binary.js'
import { assertCharset, decodeBody, decodeText, markedCharset, wideCharset } from './charset.js'

/** The entries of a urlencoded body. Unlike URLSearchParams, it knows charsets and refuses what is not valid in one. */
export function readUrlencoded(bytes: Uint8Array, declared: string | undefined): [string, string][] {
  const isUnicode = markedCharset(bytes) ?? wideCharset(bytes, declared) ?? /^utf-?16/i.test(declared ?? '')
  const narrow = isUnicode ? new TextEncoder().encode(decodeBody(bytes, declared)) : bytes
  const charset = (!isUnicode && declared) || 'utf-8'
  assertCharset(charset, 'The body')
  // A body that comes from a file ends with the file's last line end. One inside a value would be escaped.
  const binary = toBinary(narrow).replace(/\r?\n$|\r$/, '')
  return readPairs(binary, charset, 'The body')
}

/** The entries of a query or of a binary string: https://url.spec.whatwg.org/#urlencoded-parsing */
export function readPairs(binary: string, charset: string, what: string): [string, string][] {
  function read(part: string): string {
    const spaced = part.replaceAll('+', ' ')
    const isPlain = !/%|[^ -~]/.test(spaced)
    return isPlain ? spaced : decodeText(fromBinary(unescapeHex(spaced)), charset, what)
  }
  return (binary.match(/[^&]+/g) ?? []).map((pair) => {
    const equals = pair.indexOf('=')
    return equals < 0 ? [read(pair), ''] : [read(pair.slice(0, equals)), read(pair.slice(equals + 1))]
  })
}
