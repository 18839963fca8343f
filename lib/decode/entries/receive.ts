import { childName } from '../../core/index.js'
import type { Field } from '../schema/field.js'
import { type Entry, Group, isBlank, Repeated } from './entry.js'

/** Hands each upload field its entries, and puts the text that it gives in their place. `posted` counts its files. */
export async function receiveFiles(
  parent: Field,
  group: Group,
  posted: Map<string, number>,
  above = '',
): Promise<void> {
  for (let position = 0; position < group.size; position++) {
    const key = group.keyAt(position)
    const entry = group.at(position)
    const field = parent.child(key)
    if (!field || typeof entry === 'string') continue
    const name = childName(above, key)
    if (!(entry instanceof Group)) group.set(key, await receiveEntry(field, entry, (count) => posted.set(name, count)))
    else if (!entry.source) await receiveFiles(field, entry, posted, name)
  }
}

async function receiveEntry(field: Field, entry: Entry, onFiles: (count: number) => void): Promise<Entry> {
  const tickets = (field.list ? field.row(0) : field)?.tickets
  const given = (entry instanceof Repeated ? entry.values : [entry]).filter((value) => !isBlank(value))
  const files = given.filter((value) => value instanceof File)
  if (!tickets || !files.length) return entry
  onFiles(files.length)
  const texts = await tickets.receive(given as FormDataEntryValue[], field.list)
  return field.list ? new Repeated(texts) : texts[0]
}
