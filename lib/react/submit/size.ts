import { sayInHook, showBytes } from '../../core/index.js'
import type { Options } from '../options.js'

/** Next.js's default: https://nextjs.org/docs/app/api-reference/config/next-config-js/serverActions#bodysizelimit */
export const MAX_BYTES = 1024 * 1024

// A boundary line and a header around each entry, and more headers for a file.
const ENTRY_OVERHEAD = 96
const FILE_OVERHEAD = 32

/** The bytes of a request with these entries, or a few more. */
export function sizeOf(formData: FormData): number {
  let size = ENTRY_OVERHEAD * 2
  let text = ''
  formData.forEach((value, name) => {
    const isText = typeof value === 'string'
    size += ENTRY_OVERHEAD + (isText ? 0 : value.size + FILE_OVERHEAD)
    text += name + (isText ? value : value.name + value.type)
  })
  // Line ends are sent as two characters.
  return size + new TextEncoder().encode(text.replaceAll('\n', '\r\n')).length
}

/** The message for a submission that is past the body limit. In production the server would not say why it refused. */
export function sizeError(formData: FormData, { maxBytes = MAX_BYTES, messages }: Options): string | undefined {
  const size = sizeOf(formData)
  if (size <= maxBytes) return undefined
  const limit = showBytes(maxBytes, messages)
  const rounded = showBytes(size, messages)
  return sayInHook(messages, 'tooLarge', {
    size: rounded === limit ? showBytes(size, messages, Math.ceil) : rounded,
    limit,
  })
}
