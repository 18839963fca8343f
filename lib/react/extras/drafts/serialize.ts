/** A form's data as JSON that keeps its types. Text, numbers, booleans and `null` stand as they are; all else is tagged. */
import { fieldsOf, itemsOf, toJson } from '../../../core/index.js'
import { rowKeysOf, withRowKeys } from '../../state/tree.js'

/** A file is left out, and any other class is written as its text. */
export function serialize(data: unknown): unknown {
  const [rows, fields] = [itemsOf(data), fieldsOf(data)]
  if (rows) return [data instanceof Set ? 'set' : 'list', rows.map(serialize), rowKeysOf(data)]
  if (fields)
    return [
      data instanceof Map ? 'map' : 'object',
      Object.entries(fields).map(([key, field]) => [key, serialize(field)]),
    ]
  const json = toJson(data)
  if (json === undefined) return ['none']
  if (typeof data === 'bigint') return ['bigint', json]
  return data instanceof Date && json ? ['date', json] : json
}

/** Throws for what `serialize` would not have written. */
export function deserialize(json: unknown): unknown {
  if (!Array.isArray(json)) return json
  const [tag, content, keys] = json
  if (tag === 'none') return undefined
  if (tag === 'date') return new Date(content)
  if (tag === 'bigint') return BigInt(content)
  if (tag === 'set') return new Set(content.map(deserialize))
  if (tag === 'list' && keys.length === content.length) return withRowKeys(content.map(deserialize), keys)
  const entries = (content as [string, unknown][]).map(([key, field]) => [key, deserialize(field)] as const)
  if (tag === 'map') return new Map(entries)
  if (tag === 'object') return Object.fromEntries(entries)
  throw new TypeError('Not a draft')
}
