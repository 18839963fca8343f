import type { FileContent } from './content.js'

// The server and the browser both run this, so that a file is refused before it is sent only if the server would too.

/** What we use of file-type. */
export interface Detector {
  fileTypeFromStream(stream: ReadableStream<Uint8Array>): Promise<{ mime: string } | undefined>
}

const SAMPLE_BYTES = 8192

/** Other names for what file-type reports, and the formats that it cannot tell from their container. */
const ALIASES: Record<string, string[]> = {
  'application/gzip': ['application/x-gzip'],
  'application/rtf': ['text/rtf'],
  'application/x-cfb': ['application/msword', 'application/vnd.ms-excel', 'application/vnd.ms-powerpoint'],
  'application/x-rar-compressed': ['application/vnd.rar'],
  'application/zip': ['application/x-zip-compressed'],
  'audio/mpeg': ['audio/mp3'],
  'audio/wav': ['audio/x-wav', 'audio/wave'],
  'audio/x-m4a': ['audio/mp4'],
  'image/apng': ['image/png'],
  'image/jpeg': ['image/jpg'],
  'image/x-icon': ['image/vnd.microsoft.icon'],
  'video/matroska': ['video/x-matroska'],
  'video/vnd.avi': ['video/x-msvideo'],
  'video/webm': ['audio/webm'],
  'video/x-m4v': ['video/mp4'],
}

/** Formats with a signature that may be all text. Text with any other is chance: `BMI,height` is no bitmap. */
const MAY_BE_TEXT = /^application\/(?:pdf|rtf|postscript|eps|pgp-encrypted)$|^model\/stl$/

/** What the text of a type must start like. Any text may be CSV, Markdown or plain. */
const OPENINGS: [type: RegExp, opening: RegExp][] = [
  [/^image\/svg/, /^\s*(?:<[?!][\s\S]*)?<(?:\w+:)?svg[\s/>]/],
  [/xml$/, /^\s*</],
  [/json$/, /^\s*(?:[[{"\d-]|true|false|null)/],
]

/** The type of a file's content, if that is one of those allowed. */
export async function detectType(
  { fileTypeFromStream }: Detector,
  file: Pick<FileContent, 'type' | 'stream'>,
  allowed: readonly string[],
): Promise<string | undefined> {
  const text = asText(new Uint8Array(await new Response(file.stream({ end: SAMPLE_BYTES })).arrayBuffer()))
  const { mime = '' } = (await fileTypeFromStream(file.stream())) ?? {}
  if (text === undefined || MAY_BE_TEXT.test(mime)) return findAllowed(namesOf(mime), allowed)
  // The browser's label only chooses among the allowed types: Windows calls a CSV an Excel file.
  const named = allowed.map((type) => (type === 'text/*' ? 'text/plain' : type))
  const fitting = [mime, file.type, ...named].filter((type) => isTextType(type) && opensLike(type, text))
  return findAllowed(fitting, allowed)
}

/** The first of the allowed types that no content can show, given the types that file-type knows. */
export function findUndetectable(allowed: readonly string[], known: Iterable<string>): string | undefined {
  const names = [...known].flatMap(namesOf)
  return allowed.find((type) => !isTextType(type) && !findAllowed(names, [type]))
}

// SVG can hold a script, so `image/*` does not cover it.
function findAllowed(types: string[], allowed: readonly string[]): string | undefined {
  const wildcardOf = (type: string): string => (type === 'image/svg+xml' ? type : type.replace(/\/.*/, '/*'))
  return types.find((type) => allowed.includes(type) || allowed.includes(wildcardOf(type)))
}

function isTextType(type: string): boolean {
  return /^text\/|[/+](?:json|xml|yaml)$|^application\/(?:x-ndjson|toml|sql)$/.test(type)
}

function namesOf(mime: string): string[] {
  const type = mime.replace(/;.*/, '').toLowerCase()
  return [type, ...(ALIASES[type] ?? [])]
}

/** The sample as text, unless it holds a binary data byte: https://mimesniff.spec.whatwg.org/#binary-data-byte */
function asText(sample: Uint8Array): string | undefined {
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[sample.subarray(0, 2).join()]
  const text = new TextDecoder(encoding).decode(sample)
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
  return /[\0-\x08\x0b\x0e-\x1a\x1c-\x1f]/.test(text) ? undefined : text
}

function opensLike(type: string, text: string): boolean {
  const [, opening] = OPENINGS.find(([pattern]) => pattern.test(type)) ?? []
  return opening?.test(text) ?? true
}
