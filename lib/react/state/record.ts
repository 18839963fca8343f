/** What a form's options say about the record that it edits. */
export interface RecordClues {
  /** The option `record`, as text. */
  record: string | undefined
  /** `defaultValue.id`. `null` where there is a `defaultValue`, and it has none. */
  id: string | null | undefined
  formId: string | undefined
  draft: string | undefined
}

export interface Circumstances {
  /** The URL and the `defaultValue` have changed together. */
  hasMoved: boolean
  /** The form is saving, or has just saved. */
  hasSaved: boolean
}

/** Whether a form is for another record now. `before` has the last value that each clue had. */
export function isOtherRecord(before: RecordClues, now: RecordClues, { hasMoved, hasSaved }: Circumstances): boolean {
  // A create form that gains an id is still for the same record.
  if (before.record !== undefined || now.record !== undefined) {
    return before.record !== now.record && !(before.record === undefined && hasSaved)
  }
  if (!before.id && now.id) return false
  const differs = (clue: keyof RecordClues): boolean =>
    Boolean(before[clue]) && now[clue] !== undefined && before[clue] !== now[clue]
  if (differs('id') || differs('formId') || differs('draft')) return true
  return hasMoved && !before.id && now.draft === undefined
}

/** The clues to compare the next with. A dialog that is closed between two rows has none for a while. */
export function lastClues(before: RecordClues, now: RecordClues): RecordClues {
  const id = now.id === undefined ? before.id : now.id
  return { record: now.record, id, formId: now.formId ?? before.formId, draft: now.draft ?? before.draft }
}
