import { custom, type ZodType } from 'zod'
import { type Issue, issueFor, withMarks } from '../../decode/index.js'
import { refusalOf } from '../failure.js'
import type { KeptFile } from '../kept-file.js'
import { toProblem } from '../refusal.js'
import type { Setup } from '../setup.js'
import { type FileOptions, fileLimits } from './check-file.js'
import { toUpload, type Upload } from './upload.js'

/**
 * What `uploads.file()` gives. It takes a ticket, a file posted with the form, or a kept file.
 *
 * @example
 * const video: UploadSchema = uploads.file({ types: ['video/mp4'] })
 */
export type UploadSchema = ZodType<Upload, KeptFile | File | string>

export function fileField(setup: Setup, options: FileOptions = {}): UploadSchema {
  const limits = fileLimits(setup, options)
  const rule = { max: limits.maxBytes, accept: limits.types }
  const entry = withMarks(custom<KeptFile | File | string>(Boolean), { rule })
  return entry.transform(async (value, payload) => {
    try {
      return await toUpload(setup, limits, value)
    } catch (thrown) {
      const issues = payload.issues as Issue[]
      issues.push(issueFor(toProblem(refusalOf(thrown)), value, undefined))
      return undefined as never
    }
  })
}
