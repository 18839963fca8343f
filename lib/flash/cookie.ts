import { fromBase64, toBase64 } from '../core/index.js'

export const COOKIE = 'withform-flash'

/** One message. Its id tells it from another with the same text. */
export interface FlashMessage {
  id: string
  text: string
}

// A browser may drop a cookie past 4,096 bytes: https://www.rfc-editor.org/rfc/rfc6265#section-6.1
const MAX_BYTES = 2000

// The version, the id and the text. That is base64url, because Next.js decodes a cookie twice on its way through a
// redirect, and fails on a percent sign.
const FORMAT = /^1\.([\da-f-]{36})\.([\w-]+)$/

/** A long text is cut, not refused: by now the handler has done its work, and must not fail. */
export function writeCookie(text: string): string {
  const encoder = new TextEncoder()
  const { read } = encoder.encodeInto(text, new Uint8Array(MAX_BYTES))
  const kept = read < text.length ? `${text.slice(0, read)}…` : text
  const encoded = toBase64(encoder.encode(kept)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  return `1.${crypto.randomUUID()}.${encoded}`
}

export function readCookie(value: string | undefined): FlashMessage | undefined {
  const [, id, encoded] = FORMAT.exec(value ?? '') ?? []
  // No bytes have such a length in base64.
  if (!id || !encoded || encoded.length % 4 === 1) return undefined
  const bytes = fromBase64(encoded.replaceAll('-', '+').replaceAll('_', '/'))
  return { id, text: new TextDecoder().decode(bytes) }
}
