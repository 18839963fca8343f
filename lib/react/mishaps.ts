// With the extension, this loads both in a Next.js build and in plain Node.
import { unstable_isUnrecognizedActionError, unstable_rethrow } from 'next/navigation.js'
import { type Messages, say, showBytes } from '../core/index.js'

/** Why a call of the action gave no result. `control` is `notFound()` or its kin, for Next.js to act on. */
export function causeOf(thrown: unknown): 'redirect' | 'control' | 'outdated' | 'offline' | 'connection' | 'server' {
  try {
    unstable_rethrow(thrown)
  } catch {
    // The router has begun such a redirect by itself.
    return (thrown as { handled?: boolean }).handled ? 'redirect' : 'control'
  }
  if (unstable_isUnrecognizedActionError(thrown)) return 'outdated'
  if (!navigator.onLine) return 'offline'
  // `fetch` rejects with a TypeError, and React says this (error 412) when a response breaks off.
  return thrown instanceof TypeError || /Connection closed|#412\b/.test(String(thrown)) ? 'connection' : 'server'
}

// A boundary line and a header around each entry, and more headers for a file.
const ENTRY_OVERHEAD = 96
const FILE_OVERHEAD = 32

/** The message for a submission that is past the body limit. In production the server would not say why it refused. */
export function sizeError(
  formData: FormData,
  maxBytes = 1024 * 1024,
  messages?: Partial<Messages>,
): string | undefined {
  let size = ENTRY_OVERHEAD * 2
  let text = ''
  for (const [name, value] of formData) {
    const isText = typeof value === 'string'
    size += ENTRY_OVERHEAD + (isText ? 0 : value.size + FILE_OVERHEAD)
    // Line ends are sent as two characters.
    text += name + (isText ? value.replaceAll('\n', '\r\n') : value.name + value.type)
  }
  size += new TextEncoder().encode(text).length
  if (size <= maxBytes) return undefined
  const limit = showBytes(maxBytes, messages)
  const rounded = showBytes(size, messages)
  return say(messages, 'tooLarge', { size: rounded === limit ? showBytes(size, messages, Math.ceil) : rounded, limit })
}
