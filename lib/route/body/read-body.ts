import { isPlainObject, isReservedName } from '../../core/index.js'
import type { Source } from '../../decode/index.js'
import { Unreadable } from '../problem.js'
import { isFormMode, type Setup } from '../setup.js'
import type { BodySource } from '../sources.js'
import { decodeText } from './charset.js'
import { isJsonType, JSON_TYPE, MULTIPART, mediaTypeOf, parameterOf, URLENCODED } from './media-type.js'
import { readMultipart } from './multipart.js'
import { decompress, rawBodyOf } from './raw-body.js'
import { readUrlencoded } from './urlencoded.js'

/** What the decoder is given for one source. */
export interface Input {
  value: unknown
  as: Source
}

/** The source that this request's body fills, if any. */
export function bodySourceOf(setup: Setup, request: Request): BodySource | undefined {
  const { json, form } = setup.schemas
  if (!(json || form) || !isFormMode(setup, request.method)) return undefined
  const type = mediaTypeOf(request.headers.get('content-type') ?? '')
  return form && (!json || type === URLENCODED || type === MULTIPART) ? 'form' : 'json'
}

export function acceptedTypes({ schemas }: Setup): string[] {
  return schemas.form ? [JSON_TYPE, URLENCODED, MULTIPART] : [JSON_TYPE]
}

/** Reads a body by its media type. Throws {@link Unreadable} where it cannot. */
export async function readBody(setup: Setup, request: Request, source: BodySource): Promise<Input> {
  const { maxBytes } = setup
  const contentType = request.headers.get('content-type') ?? ''
  const type = mediaTypeOf(contentType)
  if (type && !isJsonType(type) && !acceptedTypes(setup).includes(type)) throw unsupported(setup, type)
  const raw = await rawBodyOf(request).read(maxBytes)
  if (!type && raw.length) throw unsupported(setup, type)
  const bytes = await decompress(raw, request.headers.get('content-encoding'), maxBytes)
  const charset = parameterOf(contentType, 'charset')

  if (type === MULTIPART) return toEntries(await readMultipart(bytes, contentType))
  if (type === URLENCODED) return toEntries(readUrlencoded(bytes, charset))
  const value = bytes.length ? parseJson(decodeText(bytes, charset)) : undefined
  if (source === 'json') return { value, as: 'json' }
  if (value === undefined) return { value: {}, as: 'data' }
  if (!isPlainObject(value)) throw new Unreadable(400, 'The body must be a JSON object, such as {"name": "value"}.')
  return { value: Object.fromEntries(Object.entries(value).filter(([name]) => !isReservedName(name))), as: 'data' }
}

// The hook's own fields ask for rows and steps, which a route does not have.
function toEntries(entries: Iterable<[string, FormDataEntryValue]>): Input {
  const value = new FormData()
  for (const [name, entry] of entries) if (!isReservedName(name)) value.append(name, entry)
  return { value, as: 'form' }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    // The engine's message may go on to quote the body, secrets and all.
    const [, cause, position] = /^(.*?)(?:(?: in JSON)? at position (\d+)|, (?:\.{3})?"|$)/s.exec(
      (error as Error).message,
    ) as RegExpExecArray
    const lines = text.slice(0, Number(position)).split(/\r\n?|\n/)
    const place = position ? ` at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}` : ''
    throw new Unreadable(400, `The body is not valid JSON${place}: ${cause}.`)
  }
}

function unsupported(setup: Setup, type: string): Unreadable {
  const accepted = acceptedTypes(setup)
  const cause = type ? `The Content-Type “${type}” is not supported` : 'The body has no Content-Type'
  return new Unreadable(415, `${cause}. Send ${accepted.join(' or ')}.`, { Accept: accepted.join(', ') })
}
