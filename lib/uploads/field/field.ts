import { custom, type ZodType } from 'zod/v4'
import { issueFor, type Marks, withMarks, type ZodIssue } from '../../decode/index.js'
import { refusalOf } from '../failure.js'
import type { KeptFile } from '../kept-file.js'
import { type Refusal, toProblem } from '../refusal.js'
import type { Setup } from '../setup.js'
import { readEntry } from '../ticket.js'
import { type FileOptions, fileLimits } from './check-file.js'
import { receive } from './receive.js'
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
  const tickets: Marks['tickets'] = {
    receive: (entries, many) => receive(setup, limits, entries, many),
    fileOf(text) {
      const { ticket, refused } = readEntry(text)
      return refused ? undefined : ticket
    },
  }
  const entry = withMarks(custom<KeptFile | File | string>(Boolean), { rule, tickets })
  return entry.transform(async (value, payload) => {
    try {
      return await toUpload(setup, limits, value)
    } catch (thrown) {
      const issues = payload.issues as ZodIssue[]
      issues.push(toIssue(refusalOf(thrown), value))
      return undefined as never
    }
  })
}

function toIssue(refusal: Refusal, input: unknown): ZodIssue {
  // As `z.file()` reports it, so that the size is written in the request's language.
  if (refusal.key === 'fileTooLarge') return { code: 'too_big', origin: 'file', maximum: Number(refusal.limit), input }
  return issueFor(toProblem(refusal), input, undefined)
}
