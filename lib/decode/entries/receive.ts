import type { Description } from '../schema/description.js'
import type { Field } from '../schema/field.js'
import { type Entry, Group, isBlank, Repeated } from './entry.js'

/** How a field turns its files into text, if every branch of a union there does so in the same way. */
export function receiverOf(field: Field | undefined): Description['receive'] {
  const [first, ...others] = field?.descriptions ?? []
  return others.every(({ receive }) => receive === first?.receive) ? first?.receive : undefined
}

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
  const receive = receiverOf(field.list ? field.row(0) : field)
  const given = (entry instanceof Repeated ? entry.values : [entry]).filter((value) => !isBlank(value))
  if (!receive || !given.some((value) => value instanceof File)) return entry
  const texts = await receive(given as FormDataEntryValue[], field.list)
  return field.list ? new Repeated(texts) : texts[0]
}
