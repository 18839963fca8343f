import type { MessageKey } from '../../core/index.js'
import { type Entry, isAbsent, isBlank } from '../entries/entry.js'
import type { Description } from '../schema/description.js'
import { Unread } from '../unread.js'
import type { ReadContext } from './context.js'

/** A required value that is blank or absent. Its description may hold the author's message. */
export class Missing extends Unread {
  constructor(readonly description: Description) {
    super(requiredKey(description))
  }
}

function requiredKey({ kind, choices }: Description): MessageKey {
  if (kind === 'file') return 'requiredFile'
  if (!choices) return 'required'
  return choices.size === 1 && choices.has(true) ? 'requiredTick' : 'requiredChoice'
}

/** Whether an entry says nothing. In JSON even an empty text is a value. */
export function isEmpty(entry: Entry, { json }: ReadContext): boolean {
  return json ? entry === undefined : isBlank(entry)
}

/** What a skippable schema gets for an empty entry: `null` says that it was cleared, `undefined` that none was sent. */
export function skipped(description: Description, entry: Entry, { json }: ReadContext): null | undefined {
  if (json || description.default || !description.nullable) return undefined
  return description.optional && isAbsent(entry) ? undefined : null
}

/** The values that an empty entry may stand for, the likeliest first. */
export function emptyValues(entry: Entry): unknown[] {
  return isAbsent(entry) ? ['', undefined, null, false] : ['', null, undefined, false]
}

/** Whether a schema names a value as one of its own. */
export function takes(description: Description, value: unknown): boolean {
  if (description.choices?.has(value)) return true
  if (value === null) return description.nullable
  return value === undefined && (description.optional || description.default !== undefined)
}

/** Whether a blank must be written out as `undefined`, for a check that would not run on a key that is left out. */
export function checksBlank({ branches }: Description): boolean {
  return branches.some((branch) => branch.checksBlank)
}
