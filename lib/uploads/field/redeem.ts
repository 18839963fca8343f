import { timingSafeEqual } from 'node:crypto'
import { type FileRecord, keptKey, readRecord } from '../records/record.js'
import { findUnkept, markUsed } from '../records/unkept.js'
import { UploadError } from '../refusal.js'
import type { Setup } from '../setup.js'
import type { Ticket } from '../ticket.js'

/** The record of a ticket's file, if it is whole and the caller's to submit. Another's file looks like none at all. */
export async function redeem(setup: Setup, ticket: Ticket): Promise<FileRecord> {
  const owner = await setup.owner()
  const unkept = owner && (await findUnkept(setup, owner, ticket.id))
  if (unkept) {
    if (!(await setup.files.isWhole(unkept))) throw new UploadError({ key: 'uploadUnfinished' })
    await markUsed(setup, unkept)
    return unkept
  }
  // The owner's first ticket still holds, for a submit that is repeated after its answer was lost.
  const kept = await readRecord(setup.records, keptKey(ticket.id))
  const isEntitled = kept && (kept.owner === owner || isSameKey(kept.key, ticket.key))
  if (isEntitled && (await setup.files.isWhole(kept))) return kept
  throw new UploadError({ key: owner ? 'uploadGone' : 'uploadOwner' })
}

function isSameKey(key: string | undefined, given = ''): boolean {
  const [expected, actual] = [Buffer.from(key ?? ''), Buffer.from(given)]
  return key !== undefined && expected.length === actual.length && timingSafeEqual(expected, actual)
}
