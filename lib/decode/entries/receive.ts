import type { Field } from '../schema/field.js'
import { type Entry, Group, isBlank, Repeated } from './entry.js'

/** Hands each upload field its entries, and puts the text that it gives in their place. */
export async function receiveFiles(parent: Field, group: Group): Promise<void> {
  for (let position = 0; position < group.size; position++) {
    const key = group.keyAt(position)
    const entry = group.at(position)
    const field = parent.child(key)
    if (!field || typeof entry === 'string') continue
    if (!(entry instanceof Group)) group.set(key, await receiveEntry(field, entry))
    else if (!entry.source) await receiveFiles(field, entry)
  }
}

async function receiveEntry(field: Field, entry: Entry): Promise<Entry> {
  const tickets = (field.list ? field.row(0) : field)?.tickets
  const given = (entry instanceof Repeated ? entry.values : [entry]).filter((value) => !isBlank(value))
  if (!tickets || !given.some((value) => value instanceof File)) return entry
  const texts = await tickets.receive(given as FormDataEntryValue[], field.list)
  return field.list ? new Repeated(texts) : texts[0]
}
