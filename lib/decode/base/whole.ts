import { type Entry, entryFor, Group, single } from '../entries/entry.js'
import type { Place } from './place.js'

/** The names that whole input, as from `useAction`, leaves out although the schema has no meaning for their absence. */
export function* namesLeftOut(place: Place, entry: Entry): Generator<string> {
  const { field } = place
  if (place.isFree) return
  if (entry === undefined) {
    if (!field.optional && !place.mayBeAbsent && !place.isConditional) yield place.name
    return
  }
  if (!(entry instanceof Group)) return

  const branch = place.narrow((key) => single(entryFor(entry, key)))
  for (const key of branch.field.fields.keys()) {
    const child = branch.child(key)
    if (child) yield* namesLeftOut(child, entryFor(entry, key))
  }
  for (let position = 0; position < entry.size; position++) {
    const key = entry.keyAt(position)
    if (branch.field.fields.has(String(key))) continue
    const child = typeof key === 'number' && field.list ? place.row(key) : branch.child(String(key))
    if (child) yield* namesLeftOut(child, entry.at(position))
  }
}
