import { FormError, isPlainObject } from '../../core/index.js'
import { contentOf, type FileContent } from '../content.js'
import { refusalOf } from '../failure.js'
import { type KeptFile, toKeptFile } from '../kept-file.js'
import { keep } from '../records/keep.js'
import type { FileRecord } from '../records/record.js'
import { sayRefusal, UploadError } from '../refusal.js'
import { requireOwner, type Setup } from '../setup.js'
import { readEntry } from '../ticket.js'
import type { FileLimits } from './check-file.js'
import { postedContent, storePosted } from './posted-file.js'
import { redeem } from './redeem.js'

/**
 * What a handler gets for `uploads.file()`: a whole file that has passed the field's limits.
 *
 * @example
 * const save = withForm(clip, async ({ video }: { video: Upload }) => video.keep())
 */
export interface Upload extends FileContent {
  /** Makes the file last until `uploads.remove`. A second call, or one on a file that was kept before, is harmless. */
  keep(): Promise<KeptFile>
}

/** Reads a field's value, and stores nothing. Throws an `UploadError` to refuse it. */
export async function toUpload(setup: Setup, limits: FileLimits, value: unknown): Promise<Upload> {
  if (value instanceof File) {
    await requireOwner(setup)
    const content = await limits.check(postedContent(value))
    return withKeep(content, async () => keep(setup, await storePosted(setup, content)))
  }
  const { ticket, refused } = readEntry(isPlainObject(value) ? value['~ticket'] : value)
  if (refused || !ticket) throw new UploadError(refused?.refusal ?? { key: 'uploadGone' })
  const record = await redeem(setup, ticket)
  const content = await limits.check(contentOf(setup.files, record))
  return withKeep(content, async () => (record.key ? record : keep(setup, { ...record, type: content.type })))
}

function withKeep(content: FileContent, run: () => Promise<FileRecord>): Upload {
  let keeping: Promise<KeptFile> | undefined
  function fail(cause: unknown): never {
    keeping = undefined
    throw new FormError(sayRefusal(refusalOf(cause)), { cause })
  }
  return {
    ...content,
    keep() {
      keeping ??= run().then(toKeptFile, fail)
      return keeping
    },
  }
}
