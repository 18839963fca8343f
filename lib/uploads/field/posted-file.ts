import type { FileContent } from '../content.js'
import { describeFile, type FileRecord } from '../records/record.js'
import { beginUpload, discardOnFailure } from '../records/unkept.js'
import { requireOwner, type Setup } from '../setup.js'

/** A file that came with the form, as from a browser without JavaScript. Nothing is stored yet. */
export function postedContent(file: File): FileContent {
  return { ...describeFile(file), stream: ({ start, end } = {}) => file.slice(start, end).stream() }
}

export async function storePosted(setup: Setup, { id, name, type, size, stream }: FileContent): Promise<FileRecord> {
  const record = await beginUpload(setup, await requireOwner(setup), { id, name, type, size })
  if (size === 0) return record
  const content = stream() as AsyncIterable<Uint8Array> & ReadableStream
  await discardOnFailure(setup, record, setup.files.append(record, content, 0))
  return record
}
