import { type Segment, toSegment } from '../../core/index.js'

// Reads the usual spellings of a name from its end, with no regular expression and no list of segments.
// `parseName` says what a name means, and takes whatever these functions decline.

const DOT = 46
const OPEN = 91
const CLOSE = 93

/** Where the last segment before `end` starts, with its dot or bracket; -1 if it is not plainly spelled. */
export function segmentStart(name: string, end: number): number {
  const bracketed = name.charCodeAt(end - 1) === CLOSE
  const last = end - (bracketed ? 2 : 1)
  for (let at = last; at >= 0; at--) {
    const code = name.charCodeAt(at)
    if (code === DOT || code === OPEN || code === CLOSE) {
      return at > 0 && at < last && code === (bracketed ? OPEN : DOT) ? at : -1
    }
  }
  return bracketed || last < 0 ? -1 : 0
}

/** The key or index of the segment that {@link segmentStart} found. */
export function segmentAt(name: string, start: number, end: number): Segment {
  const from = start && start + 1
  const to = name.charCodeAt(end - 1) === CLOSE ? end - 1 : end
  const first = name.charCodeAt(from)
  if (first >= 48 && first <= 57) return indexAt(name, from, to) ?? toSegment(name.slice(from, to))
  const key = name.slice(from, to)
  const known = declared[slotOf(key)]
  return known === key ? known : key
}

// The schemas' own strings for their keys: rows then share them, and a field finds its key by identity. Two keys may
// meet in one slot, which costs the older one only its speed.
const declared = new Array<string>(1024).fill('')

export function declareKey(key: string): void {
  declared[slotOf(key)] = key
}

function slotOf(key: string): number {
  return (key.charCodeAt(0) * 97 + key.charCodeAt(key.length - 1) * 13 + key.length) & 1023
}

function indexAt(name: string, from: number, to: number): number | undefined {
  if (to - from > 9 || (to - from > 1 && name.charCodeAt(from) === 48)) return undefined
  let index = 0
  for (let at = from; at < to; at++) {
    const digit = name.charCodeAt(at) - 48
    if (digit < 0 || digit > 9) return undefined
    index = index * 10 + digit
  }
  return index
}
