import { type Entry, Group, isBlank, single, untyped } from '../entries/entry.js'
import type { Description } from '../schema/description.js'
import { Field } from '../schema/field.js'
import { isEmpty, skipped } from './blank.js'
import type { Reader, ReaderOf } from './context.js'
import { rowsIn } from './list.js'
import { asItIs } from './object.js'
import { Blank } from './placeholders.js'

/** Reads for a schema that says nothing about its input, such as `z.any()` or `z.custom()`. */
export function anyReader(description: Description): Reader {
  return (entry, context) => {
    if (!(entry instanceof Group) && isEmpty(entry, context)) return skipped(description, entry, context)
    context.used += entry instanceof Group ? entry.size : 1
    return asItIs(entry, context)
  }
}

/** Reads for a preprocess, which gets the text. What it returns is read once it has run. */
export function preprocessReader(description: Description, readerOf: ReaderOf): Reader {
  const readJson = anyReader(description)
  let field: Field | undefined
  return (entry, context) => {
    if (context.json) return readJson(entry, context)
    const fed = description.parts[0] as Description
    const value = fed.scalar && !(entry instanceof Group) ? single(entry) : entry
    if (description.skippable && isBlank(value)) return skipped(description, value, context)
    if (value instanceof Group || !isBlank(value)) {
      context.used += value instanceof Group ? value.size : 1
      field ??= new Field([description])
      return shapedLike(field, value)
    }
    const { misfits } = context
    const blank = new Blank(readerOf(fed)(value, context))
    context.misfits = misfits
    return blank
  }
}

// Only the schema can say whether `12` is an index or a key.
function shapedLike(field: Field | undefined, entry: Entry): unknown {
  if (!field || field.list === field.object || !(entry instanceof Group) || entry.source) return untyped(entry)
  if (field.list) return rowsIn(field, entry).map((row, index) => shapedLike(field.row(index), row))
  const object: Record<string, unknown> = {}
  for (let position = 0; position < entry.size; position++) {
    const key = entry.keyAt(position)
    object[key] = shapedLike(field.child(key), entry.at(position))
  }
  return object
}
