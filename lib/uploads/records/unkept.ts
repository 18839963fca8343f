import { UploadError } from '../refusal.js'
import type { Setup } from '../setup.js'
import { discard } from './keep.js'
import { type FileDetails, type FileRecord, readRecord, unkeptKey } from './record.js'

/** Makes room for a file within the limits. The record comes first, so that the clean-up finds all that follows. */
export async function beginUpload(setup: Setup, owner: string, details: FileDetails): Promise<FileRecord> {
  if (details.size > setup.maxBytes) throw new UploadError({ key: 'fileTooLarge', limit: setup.maxBytes })
  const record: FileRecord = { version: 1, ...details, owner, usedAt: Date.now() }
  await setup.lock(owner, async () => {
    await checkQuota(setup, record)
    await setup.records.write(unkeptKey(record), JSON.stringify(record))
  })
  await discardOnFailure(setup, record, setup.files.begin(record))
  return record
}

/** Frees the owner's quota of an upload that nobody will learn the id of. */
export async function discardOnFailure(setup: Setup, record: FileRecord, work: Promise<unknown>): Promise<void> {
  try {
    await work
  } catch (error) {
    await discard(setup, record).catch(() => {})
    throw error
  }
}

/** This owner's upload, unless it has expired. */
export async function findUnkept(setup: Setup, owner: string, id: string): Promise<FileRecord | undefined> {
  const record = await readRecord(setup.records, unkeptKey({ owner, id }))
  return record && !isExpired(setup, record) ? record : undefined
}

/** Puts off the expiry. It writes at most once a minute, so that a piece seldom costs a second write. */
export async function markUsed(setup: Setup, record: FileRecord): Promise<void> {
  const usedAt = Date.now()
  if (usedAt - record.usedAt < Math.min(60_000, setup.expiryMs / 100)) return
  await setup.records.write(unkeptKey(record), JSON.stringify({ ...record, usedAt }))
}

/** Removes what has expired, and counts it. One file that fails does not save the others. */
export async function cleanUp(setup: Setup): Promise<number> {
  const errors: unknown[] = []
  let removed = 0
  for (const key of await setup.records.list('unkept')) {
    try {
      if (await removeIfExpired(setup, key)) removed++
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length) throw new AggregateError(errors, `cleanUp removed ${removed} uploads, and failed on others.`)
  return removed
}

async function removeIfExpired(setup: Setup, key: string): Promise<boolean> {
  const seen = await readRecord(setup.records, key)
  if (!seen || !isExpired(setup, seen)) return false
  return setup.lock(seen.id, async () => {
    // A piece may have come in, or another clean-up, while this one waited.
    const record = await readRecord(setup.records, key)
    return record !== undefined && isExpired(setup, record) && discard(setup, record)
  })
}

async function checkQuota(setup: Setup, { owner, size }: FileRecord): Promise<void> {
  const keys = await setup.records.list('unkept', owner)
  const found = await Promise.all(keys.map((key) => readRecord(setup.records, key)))
  const records = found.filter((record) => record !== undefined)
  const held = records.filter((record) => !isExpired(setup, record))
  // What no longer counts must not stay either, or an owner could fill the store between two clean-ups.
  for (const record of records) if (!held.includes(record)) await removeIfExpired(setup, unkeptKey(record))

  const bytes = held.reduce((sum, record) => sum + record.size, size)
  if (bytes > setup.maxUnkeptBytes) throw new UploadError({ key: 'uploadQuota', limit: setup.maxUnkeptBytes })
  if (held.length >= setup.maxUnkeptFiles)
    throw new UploadError({ key: 'uploadQuota', limit: `${setup.maxUnkeptFiles}` })
}

function isExpired({ expiryMs }: Setup, { usedAt }: FileRecord): boolean {
  return Date.now() - usedAt > expiryMs
}
