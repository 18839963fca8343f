import { UploadError } from '../refusal.js'
import type { Setup } from '../setup.js'
import { type FileRecord, keptKey, randomToken, readRecord, unkeptKey } from './record.js'

// Keeping and discarding race for one key, `kept/<id>.json`, which only one of them can create: with a record, or
// empty. So a kept file is never discarded, even by a process that shares no lock with this one.

/** Makes a whole file last. A second call gives the first one's record. */
export async function keep({ records, files }: Setup, record: FileRecord): Promise<FileRecord> {
  const key = keptKey(record.id)
  await records.create(key, JSON.stringify({ ...record, key: randomToken() }))
  const kept = await readRecord(records, key)
  if (!kept) throw new UploadError({ key: 'uploadGone' })
  if (!(await files.isWhole(kept))) {
    // A discard has come and gone.
    await records.delete(key)
    throw new UploadError({ key: 'uploadGone' })
  }
  // The file is safe by now, and the clean-up removes a record that is left over.
  await records.delete(unkeptKey(record)).catch(() => {})
  return kept
}

/** Removes an upload, unless it has been kept. Says whether it did. */
export async function discard({ records, files }: Setup, record: FileRecord): Promise<boolean> {
  const key = keptKey(record.id)
  // Empty, so that it fits on a full disk.
  await records.create(key, '')
  const isKept = Boolean(await records.read(key))
  if (!isKept) {
    await files.erase(record.id)
    await records.delete(key)
  }
  await records.delete(unkeptKey(record))
  return !isKept
}

/** Removes a file, kept or not. The records go last, so that a call that failed can be repeated. */
export async function remove({ records, files, lock }: Setup, id: string): Promise<void> {
  await lock(id, async () => {
    const kept = await readRecord(records, keptKey(id))
    const unkept = kept
      ? [unkeptKey(kept)]
      : (await records.list('unkept')).filter((key) => key.endsWith(`-${id}.json`))
    await files.erase(id)
    for (const key of [...unkept, keptKey(id)]) await records.delete(key)
  })
}
