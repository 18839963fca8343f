import type { FileOptions } from './field/check-file.js'
import { fileField, type UploadSchema } from './field/field.js'
import { type OpenFile, toOpenFile } from './kept-file.js'
import { remove } from './records/keep.js'
import { keptKey, readRecord } from './records/record.js'
import { cleanUp } from './records/unkept.js'
import { createRoute, type UploadRoute } from './route/route.js'
import { checkOptions, type UploadsOptions } from './setup.js'
import { isUploadId } from './ticket.js'

/**
 * What `createUploads` gives.
 *
 * @example
 * const removeClip = (uploads: Uploads, clip: { videoId: string }) => uploads.remove(clip.videoId)
 */
export interface Uploads {
  /** The handlers to export from `app/api/uploads/[[...id]]/route.ts`. */
  readonly route: UploadRoute
  /** A schema for one file. For several, put it in `z.array()`. */
  file(options?: FileOptions): UploadSchema
  /** A kept file, or `undefined`. It does not ask who is calling: check that first. */
  open(id: string): Promise<OpenFile | undefined>
  /** Removes a file, kept or not. One that is gone already is no error. */
  remove(id: string): Promise<void>
  /** Removes the files that were never kept and have expired, and gives their count. Run it on a schedule. */
  cleanUp(): Promise<number>
}

/**
 * Uploads of any size: a route that takes files in resumable pieces, and a schema that takes them from a form.
 *
 * @example
 * export const uploads = createUploads({ store: diskStore('.data/uploads'), maxBytes: 2 ** 30, owner: () => userId() })
 * export const { POST, PATCH, HEAD, DELETE } = uploads.route
 */
export function createUploads(options: UploadsOptions): Uploads {
  const setup = checkOptions(options)
  return {
    route: createRoute(setup),
    file: (fileOptions) => fileField(setup, fileOptions),
    cleanUp: () => cleanUp(setup),
    async open(id) {
      const record = isUploadId(id) && (await readRecord(setup.records, keptKey(id)))
      return record && (await setup.files.isWhole(record)) ? toOpenFile(setup.files, record) : undefined
    },
    async remove(id) {
      if (isUploadId(id)) await remove(setup, id)
    },
  }
}
