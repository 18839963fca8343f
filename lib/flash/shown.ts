// Next.js may bundle this module more than once.
const SHOWN = Symbol.for('withform.shownFlashes.1')
const MAX_IDS = 10_000

export function wasShown(id: string): boolean {
  return shownIds().has(id)
}

/** Without JavaScript nothing deletes the cookie, so the process remembers. Past a bound it forgets the oldest. */
export function markShown(id: string): void {
  const ids = shownIds().add(id)
  const [oldest = id] = ids
  if (ids.size > MAX_IDS) ids.delete(oldest)
}

function shownIds(): Set<string> {
  const global = globalThis as { [SHOWN]?: Set<string> }
  global[SHOWN] ??= new Set()
  return global[SHOWN]
}
