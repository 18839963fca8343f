import { APPEND, hasSeparator, parseName, type Segment, toSegment } from './names.js'

/** Names and patterns, in a form that takes no longer to search the more of them there are. */
export class NameList {
  private readonly keys = new Set<Segment>()
  private readonly root: Branch = new Map()

  add(name: string): void {
    this.keys.add(name)
    let branch = this.root
    for (const key of splitKeys(parseName(name))) {
      if (!branch.has(key)) branch.set(key, new Map())
      branch = branch.get(key) as Branch
    }
    if (branch !== this.root) branch.set(END, this.root)
  }

  /** Whether a path lies within one of the names or patterns, or has one of them as a key. */
  covers(path: readonly Segment[]): boolean {
    if (!this.keys.size) return false
    if (path.some((key) => this.keys.has(key))) return true
    const keys = splitKeys(path)
    const pattern = keys.map((key) => (typeof key === 'number' ? APPEND : key))
    return this.leadsTo(keys) || this.leadsTo(pattern) || this.leadsTo(pattern.filter((key) => key !== APPEND))
  }

  private leadsTo(keys: readonly Segment[]): boolean {
    let branch: Branch | undefined = this.root
    for (const key of keys) {
      branch = branch.get(key)
      if (!branch || branch.has(END)) break
    }
    return branch?.has(END) ?? false
  }
}

const END = Symbol()
type Branch = Map<Segment | typeof END, Branch>

// `hosts[example.com]` and `hosts.example.com` may be one place.
function splitKeys(path: readonly Segment[]): readonly Segment[] {
  return path.flatMap((key) => (typeof key === 'string' && hasSeparator(key) ? key.split('.').map(toSegment) : key))
}
