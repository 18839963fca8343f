import type { FileContent } from './content.js'

/** Types that a browser shows without running anything in them. SVG, HTML and PDF can hold scripts. */
const SHOWN_INLINE = /^(?:image\/(?:png|jpeg|gif|webp|avif)|(?:audio|video)\/[\w.-]+)$/

/** A file as a response, with the headers that keep a stranger's content from acting as a page of the site. */
export function serve(file: FileContent, request?: Request, { download = false } = {}): Response {
  const isInline = SHOWN_INLINE.test(file.type)
  const headers = new Headers({
    // A <script> tag ignores Content-Disposition, and runs whatever has a script's type.
    'Content-Type': /script|css/.test(file.type) ? 'application/octet-stream' : file.type,
    'Content-Disposition': `${isInline && !download ? 'inline' : 'attachment'}; filename*=UTF-8''${encode(file.name)}`,
    'Content-Security-Policy': isInline ? 'sandbox allow-same-origin' : 'sandbox',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'private, no-cache',
    'Accept-Ranges': 'bytes',
  })
  const range = readRange(request?.headers.get('range') ?? '', file.size)
  if (range && range.start >= range.end) {
    return new Response(null, { status: 416, headers: { 'Content-Range': `bytes */${file.size}` } })
  }
  if (range) headers.set('Content-Range', `bytes ${range.start}-${range.end - 1}/${file.size}`)
  headers.set('Content-Length', String(range ? range.end - range.start : file.size))
  return new Response(file.stream(range), { status: range ? 206 : 200, headers })
}

// One range only. A server may ignore any other: https://www.rfc-editor.org/rfc/rfc9110#section-14.2
function readRange(header: string, size: number): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header) ?? []
  if (first) return { start: Number(first), end: last ? Math.min(Number(last) + 1, size) : size }
  return last ? { start: Math.max(size - Number(last), 0), end: size } : undefined
}

// https://www.rfc-editor.org/rfc/rfc8187#section-3.2.1
function encode(name: string): string {
  return encodeURIComponent(name).replace(/['()*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`)
}
