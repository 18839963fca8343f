import { FormError, type FormFailure, isFormError } from '../core/index.js'
import { Comparison, type Schema, type Settings } from '../decode/index.js'
import type { Answer } from './answer.js'
import { refuse } from './evaluate.js'
import { isFailure } from './pipeline/failure.js'

/** Merges what `current` gave into the submission, or gives the answer that stops it. */
export function mergeWith(
  record: unknown,
  answer: Answer,
  schema: Schema,
  settings: Settings,
): Comparison | FormFailure {
  if (isFormError(record)) throw record
  if (isFailure(record)) throw new FormError(record['~failure'])
  if (!record) return refuse(answer, { key: 'recordGone' }, settings)
  if (typeof record !== 'object' || Array.isArray(record)) {
    throw new TypeError('withForm: current must give one record, as an object, or nothing.')
  }

  const comparison = new Comparison(answer.submission, schema, settings, record)
  const { errors, conflicts } = comparison
  if (conflicts.length) return answer.failure(errors, { conflicts })
  // What goes back to the page is this person's text, never the record's.
  answer.values()
  comparison.takeTheirs()
  return comparison
}
