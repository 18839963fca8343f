import { fromBase64, toBase64 } from '../../core/index.js'

/** A value as JSON can hold it. Whatever JSON would change is a list that starts with a tag. */
export type Serialized = null | boolean | number | string | Serialized[]

const VIEWS = [
  ...[Uint8Array, Int8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array],
  ...[Float32Array, Float64Array, BigInt64Array, BigUint64Array, DataView],
] as (new (
  buffer: ArrayBuffer,
) => ArrayBufferView)[]

/** Serializes the data that React can send to or from an action. A function is left out, and an instance loses its class. */
export async function serialize(value: unknown, seen = new Map<object, number>()): Promise<Serialized> {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (Object.is(value, -0)) return ['number', '-0']
  if (typeof value === 'number') return Number.isFinite(value) ? value : ['number', String(value)]
  if (typeof value === 'bigint') return ['bigint', String(value)]
  if (typeof value === 'symbol') return ['symbol', value.description ?? '']
  if (typeof value !== 'object') return ['undefined']

  const position = seen.get(value)
  if (position !== undefined) return ['seen', position]
  seen.set(value, seen.size)
  const leaf = await serializeLeaf(value)
  if (leaf) return leaf
  const [tag, children] = await childrenOf(value)
  const serialized: Serialized[] = [tag]
  for (const child of children) serialized.push(await serialize(child, seen))
  return serialized
}

export function deserialize(serialized: Serialized, seen: unknown[] = []): unknown {
  if (!Array.isArray(serialized)) return serialized
  const [tag, ...parts] = serialized as [string, ...Serialized[]]
  if (tag === 'undefined') return undefined
  if (tag === 'number') return Number(parts[0])
  if (tag === 'bigint') return BigInt(String(parts[0]))
  if (tag === 'symbol') return Symbol.for(String(parts[0]))
  if (tag === 'seen') return seen[Number(parts[0])]

  const position = seen.length
  const value = create(tag, parts)
  seen.push(value)
  const children = (): unknown[] => parts.map((part) => deserialize(part, seen))
  if (tag === 'promise') seen[position] = Promise.resolve(children()[0])
  else if (Array.isArray(value)) for (const child of children()) value.push(child)
  else if (value instanceof Set) for (const child of children()) value.add(child)
  else if (value instanceof Map) for (const [key, child] of pairs(children())) value.set(key, child)
  else if (value instanceof FormData) for (const [key, child] of pairs(children())) value.append(key, child as Blob)
  else if (tag === 'object') {
    // Assignment would take the key `__proto__` for the prototype.
    Object.defineProperties(value, Object.getOwnPropertyDescriptors(Object.fromEntries(pairs(children()))))
  }
  return seen[position]
}

async function serializeLeaf(value: object): Promise<Serialized | undefined> {
  if (value instanceof Date) return ['date', String(value.getTime())]
  if (value instanceof URL) return ['url', value.href]
  if (value instanceof Error) return ['error', value.message]
  if (value instanceof ArrayBuffer) return ['buffer', toBase64(new Uint8Array(value))]
  if (ArrayBuffer.isView(value)) {
    const bytes = toBase64(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))
    return ['view', bytes, VIEWS.find((view) => value instanceof view)?.name ?? '']
  }
  if (!(value instanceof Blob)) return undefined
  const bytes = toBase64(new Uint8Array(await value.arrayBuffer()))
  return value instanceof File ? ['file', bytes, value.type, value.name] : ['blob', bytes, value.type]
}

async function childrenOf(value: object): Promise<[tag: string, children: Iterable<unknown>]> {
  if (Array.isArray(value)) return ['array', value]
  if (value instanceof Set) return ['set', value]
  if (value instanceof Map) return ['map', [...value].flat()]
  if (value instanceof FormData) return ['formData', [...value].flat()]
  if (value instanceof Promise) return ['promise', [await value]]
  return ['object', Object.entries(value).flat()]
}

/** A leaf whole, or a container still empty, so that its children can point back at it. */
function create(tag: string, parts: Serialized[]): unknown {
  const [first, second, third] = parts as [string, string, string]
  switch (tag) {
    case 'date':
      return new Date(Number(first))
    case 'url':
      return new URL(first)
    case 'error':
      return new Error(first)
    case 'buffer':
      return fromBase64(first).buffer
    case 'view':
      return new (VIEWS.find(({ name }) => name === second) ?? Uint8Array)(fromBase64(first).buffer)
    case 'file':
      return new File([fromBase64(first)], third, { type: second })
    case 'blob':
      return new Blob([fromBase64(first)], { type: second })
    case 'array':
      return []
    case 'set':
      return new Set()
    case 'map':
      return new Map()
    case 'formData':
      return new FormData()
    default:
      return {}
  }
}

function* pairs(flat: unknown[]): Generator<[string, unknown]> {
  for (let index = 0; index < flat.length; index += 2) yield [flat[index] as string, flat[index + 1]]
}
