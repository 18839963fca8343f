import { isPlainObject, isReservedName } from '../../core/index.js'
import type { Schema, Source } from '../../decode/index.js'
import type { Entry } from '../body/multipart.js'
import { readBody } from '../body/read-body.js'
import { Unreadable } from '../problem.js'
import type { Setup } from '../setup.js'
import type { RawParams, SourceName } from './sources.js'
import { readTextSource } from './text.js'

/** What the decoder is given for one source. */
export interface Input {
  value: unknown
  source: Source
}

/** Takes one source out of a request. Throws {@link Unreadable} where it cannot. */
export async function readSource(setup: Setup, name: SourceName, request: Request, params: RawParams): Promise<Input> {
  const schema = setup.schemas[name] as Schema
  if (name !== 'json' && name !== 'form') {
    return { value: toFormData(readTextSource(name, schema, request, params)), source: 'query' }
  }
  const body = await readBody(request, setup.schemas.form !== undefined, setup.maxBytes)
  if ('entries' in body) return { value: toFormData(body.entries), source: 'form' }
  if (name === 'json') return { value: body.json, source: 'json' }
  const { json = {} } = body
  if (!isPlainObject(json)) throw new Unreadable(400, 'The body must be a JSON object, such as {"name": "value"}.')
  return { value: Object.fromEntries(Object.entries(json).filter(isData)), source: 'data' }
}

function toFormData(entries: Entry[]): FormData {
  const formData = new FormData()
  for (const [name, value] of entries.filter(isData)) formData.append(name, value)
  return formData
}

// The hook's own fields ask for rows and steps, which a route does not have.
function isData([name]: [string, unknown]): boolean {
  return !isReservedName(name)
}
