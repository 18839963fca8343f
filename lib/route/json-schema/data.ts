import type { Problem, Segment } from '../../core/index.js'
import { isPlainObject } from '../../core/index.js'
import type { Issue } from './assertions.js'

/** Decoded input as pure JSON data. What is none becomes `null`, and an issue. */
export function toData(value: unknown, issues: Issue[], path: Segment[] = []): unknown {
  const refuse = (problem: Problem, at = path): null => {
    issues.push({ path: at, problem })
    return null
  }
  if (value === undefined) return refuse({ key: 'required' })
  if (typeof value === 'number') return Number.isFinite(value) ? value : refuse({ key: 'inexactNumber' })
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (Array.isArray(value)) return value.map((item, index) => toData(item, issues, [...path, index]))
  if (!isPlainObject(value)) return refuse({ key: value instanceof Blob ? 'fileForText' : 'invalid' })
  const data: Record<string, unknown> = {}
  for (const [key, child] of Object.entries(value)) {
    // A name with half a character cannot be written as UTF-8.
    if (/\p{Surrogate}/u.test(key)) refuse({ key: 'invalidKey' }, [...path, key])
    else if (child !== undefined && key !== '__proto__') data[key] = toData(child, issues, [...path, key])
  }
  return data
}
