import { APPEND, isPlainObject, type NamedData, own, parseName, type Segment, toSegment } from '../../core/index.js'
import type { Field } from '../schema/field.js'

/** What pairs of a name and data say about one name: its own data, and the pairs for names inside it. */
export interface Layer {
  data?: unknown
  inside?: Map<Segment, Layer> | undefined
}

/** A name that the schema lacks is left out. */
export function toLayer(pairs: readonly NamedData[] | undefined, schema: Field): Layer | undefined {
  if (!pairs?.length) return undefined
  const root: Layer = {}
  for (const [name, data] of pairs) {
    const path = schema.fields.has(name) ? [toSegment(name)] : parseName(name)
    if (!schema.at(path.map((key) => (key === APPEND ? 0 : key)))) continue
    let layer = root
    for (const key of path) {
      layer.inside ??= new Map()
      const next = layer.inside.get(key) ?? {}
      layer.inside.set(key, next)
      layer = next
    }
    if (layer !== root) layer.data = data
  }
  return root
}

/** A pair for the key itself wins over what the data around it has. */
export function layerAt(layer: Layer | undefined, key: Segment): Layer | undefined {
  const named = layer?.inside?.get(key)
  if (named?.data !== undefined) return named
  const around = layer?.data
  const data =
    Array.isArray(around) && typeof key === 'number' ? around[key] : own(isPlainObject(around) ? around : {}, key)
  return data === undefined ? named : { data, inside: named?.inside }
}

export function keysOf(layer: Layer | undefined): string[] {
  return [
    ...Object.keys(isPlainObject(layer?.data) ? layer.data : {}),
    ...Array.from(layer?.inside?.keys() ?? [], String),
  ]
}
