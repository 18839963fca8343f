import { toBase64 } from '../core/index.js'

/** SHA-256, as base64. Text is hashed as JSON, so that no two lists of parts run together into one. */
export async function digest(content: Uint8Array | readonly unknown[]): Promise<string> {
  const bytes = content instanceof Uint8Array ? content : new TextEncoder().encode(JSON.stringify(content))
  return toBase64(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>)))
}
