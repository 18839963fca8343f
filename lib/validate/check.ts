import type { Errors } from '../core/index.js'
import { type Schema, type Settings, Submission, type SubmissionOptions } from '../decode/index.js'

/** The server's verdict on some entries. This file brings the decoder along, and is loaded apart from the page. */
export async function check(
  schema: Schema,
  formData: FormData,
  options: SubmissionOptions & Settings,
): Promise<Errors> {
  const { errors } = await new Submission(formData, options).validate(schema, options)
  return errors ?? { fieldErrors: {}, formErrors: [] }
}
