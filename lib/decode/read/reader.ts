import { Group, Repeated } from '../entries/entry.js'
import type { Description, Kind, ScalarKind } from '../schema/description.js'
import { Missing } from './blank.js'
import type { Reader, ReaderOf } from './context.js'
import { intersectionReader } from './intersection.js'
import { listReader, tupleReader } from './list.js'
import { mapReader, objectReader } from './object.js'
import { scalarReader } from './scalar.js'
import { unionReader } from './union.js'
import { anyReader, preprocessReader } from './untyped.js'

type MakeReader = (description: Description, readerOf: ReaderOf) => Reader

const READERS: Record<Exclude<Kind, ScalarKind>, MakeReader> = {
  object: objectReader,
  map: mapReader,
  list: listReader,
  tuple: tupleReader,
  union: unionReader,
  intersection: intersectionReader,
  preprocess: preprocessReader,
  any: anyReader,
  unsendable: anyReader,
}

const readers = new WeakMap<Description, Reader>()

/** The reader for a description, made once. Those of its children are made on first use. */
export function readerOf(description: Description): Reader {
  let reader = readers.get(description)
  if (!reader) {
    reader = description.scalar ? scalarReader(description) : containerReader(description)
    if (description.lenient) reader = forgiving(reader)
    readers.set(description, reader)
  }
  return reader
}

function containerReader(description: Description): Reader {
  const read = READERS[description.kind as keyof typeof READERS](description, readerOf)
  let busy = false
  return (entry, context) => {
    if (entry instanceof Group || entry instanceof Repeated) return read(entry, context)
    if (entry === null && description.nullable) return null
    // One value, or none, can be handed down for ever by a schema that contains itself: `z.json()` takes a text as a
    // list of one text.
    if (busy) {
      context.misfits++
      return new Missing(description)
    }
    busy = true
    try {
      return read(entry, context)
    } finally {
      busy = false
    }
  }
}

function forgiving(read: Reader): Reader {
  return (entry, context) => {
    const { misfits, wrongTags } = context
    const value = read(entry, context)
    context.misfits = misfits
    context.wrongTags = wrongTags
    return value
  }
}
