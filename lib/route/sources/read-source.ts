import { isPlainObject, isReservedName } from '../../core/index.js'
import { EntryList, fieldOf, type Schema, type Source } from '../../decode/index.js'
import type { Entry } from '../body/multipart.js'
import { readBody } from '../body/read-body.js'
import { Unreadable } from '../problem.js'
import type { Setup } from '../setup.js'
import { parseJsonValues } from './json-values.js'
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
  const fromEntries = async (entries: Entry[], source: Source): Promise<Input> => {
    const value = new EntryList(await parseJsonValues(entries.filter(isData), fieldOf(schema)))
    return { value, source }
  }
  if (name !== 'json' && name !== 'form') {
    return fromEntries(readTextSource(name, schema, request, params), 'query')
  }
  const body = await readBody(request, setup.schemas.form !== undefined, setup.maxBytes)
  if ('entries' in body) return fromEntries(body.entries, 'form')
  if (name === 'json') return { value: body.json, source: 'json' }
  const { json = {} } = body
  if (!isPlainObject(json)) throw new Unreadable(400, 'The body must be a JSON object, such as {"name": "value"}.')
  return { value: Object.fromEntries(Object.entries(json).filter(isData)), source: 'data' }
}

// The hook's own fields ask for rows and steps, which a route does not have.
function isData([name]: [string, unknown]): boolean {
  return !isReservedName(name)
}
