const counts = new Map<string, number>()

/** Counts a handler's runs under a key of the scenario's choosing. */
export function countCall(key: string): number {
  counts.set(key, (counts.get(key) ?? 0) + 1)
  return counts.get(key) ?? 0
}
