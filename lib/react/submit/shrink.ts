import { childName, fieldsOf, isWithin, type NamedData, patternOf, toSegment } from '../../core/index.js'

/**
 * Leaves out the largest of JSON values until all fit in `bytes`, and gives the name patterns left out. A record may
 * have a huge column that its form never uses, and that must not stop a submit. What `isNeeded` stays.
 */
export function shrink(lists: NamedData[][], bytes: number, isNeeded: (pattern: string) => boolean): string[] {
  const omitted: string[] = []
  while (sizeOf(lists) > bytes) {
    const sizes = new Map<string, number>()
    for (const [name, data] of lists.flat()) measure(patternOf(name), data, sizes)
    const candidates = [...sizes].filter(([pattern]) => pattern && !pattern.endsWith(']') && !isNeeded(pattern))
    const largest = candidates.reduce((most, [, size]) => Math.max(most, size), 0)
    // The innermost of those that make up most of it, so that a list loses a column and not its rows.
    const [pattern] =
      candidates.filter(([, size]) => size > largest / 2).sort(([a], [b]) => b.length - a.length)[0] ?? []
    if (pattern === undefined) break
    omitted.push(pattern)
    for (const list of lists) {
      const kept = list.map(([name, data]): NamedData => [name, without(pattern, patternOf(name), data)])
      list.length = 0
      for (const pair of kept) if (pair[1] !== undefined) list.push(pair)
    }
  }
  return omitted
}

function sizeOf(data: unknown): number {
  return new TextEncoder().encode(JSON.stringify(data)).length
}

function measure(pattern: string, data: unknown, sizes: Map<string, number>): number {
  let size = typeof data === 'object' ? 2 : String(data).length + 3
  for (const [key, child] of Object.entries(typeof data === 'object' ? (data ?? {}) : {})) {
    size += key.length + measure(childPattern(pattern, data, key), child, sizes)
  }
  sizes.set(pattern, (sizes.get(pattern) ?? 0) + size)
  return size
}

function without(omitted: string, pattern: string, data: unknown): unknown {
  if (isWithin(pattern, omitted)) return undefined
  if (Array.isArray(data)) return data.map((row) => without(omitted, `${pattern}[]`, row))
  const fields = Object.entries(fieldsOf(data) ?? {})
  if (!fields.length) return data
  const kept = fields.map(([key, field]) => [key, without(omitted, childPattern(pattern, data, key), field)])
  return Object.fromEntries(kept.filter(([, field]) => field !== undefined))
}

function childPattern(pattern: string, parent: unknown, key: string): string {
  return Array.isArray(parent) ? `${pattern}[]` : patternOf(childName(pattern, toSegment(key)))
}
