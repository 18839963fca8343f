import { decoderFor, decodeText, fromBinary, markedCharset, toBinary, wideCharset } from './charset.js'

/** The entries of a urlencoded body. Unlike URLSearchParams, it knows charsets and refuses what is not valid in one. */
export function readUrlencoded(bytes: Uint8Array, charset: string | undefined): Iterable<[string, string]> {
  const isWide = markedCharset(bytes) ?? wideCharset(bytes, charset) ?? /^utf-?16/i.test(charset ?? '')
  const narrow = isWide ? new TextEncoder().encode(decodeText(bytes, charset)) : bytes
  // A body sent from a file ends with the file's last line end; one inside a value would be escaped.
  return readPairs(toBinary(narrow).replace(/\r?\n$|\r$/, ''), (!isWide && charset) || 'utf-8', 'The body')
}

/** The entries of a query, or of a body that has one character for each byte. */
export function* readPairs(binary: string, charset: string, what: string): Iterable<[string, string]> {
  const decode = decoderFor(charset, what)
  const read = (part: string): string => {
    const spaced = part.replaceAll('+', ' ')
    if (!/[^ -$&-~]/.test(spaced)) return spaced
    return decode(fromBinary(spaced.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)))))
  }
  for (const [pair] of binary.matchAll(/[^&]+/g)) {
    const equals = pair.indexOf('=')
    yield equals < 0 ? [read(pair), ''] : [read(pair.slice(0, equals)), read(pair.slice(equals + 1))]
  }
}
