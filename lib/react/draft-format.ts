import type { Page, Progress } from '../core/index.js'
import { isCount, isPlainObject, parseObject, type Values } from '../core/index.js'

/** A draft as it is stored, as JSON. Every later release must open this. */
export interface Draft {
  version: 1
  /** What the inputs that the person changed hold, by name. An unticked box holds nothing. */
  typed: [name: string, texts: string[]][]
  /** Lists whose rows changed and steps that were sent, by top-level key. `null` is a key that was emptied. */
  edits: Record<string, Values[string] | null>
  exact?: Page['exact']
  progress?: Progress | undefined
  /** It was written before the action had said which of its fields are secret. */
  unscreened?: boolean | undefined
}

/** Reads a stored draft. Gives `undefined` for anything else, so that junk in storage is no error. */
export function parseDraft(text: string | null | undefined): Draft | undefined {
  const draft = parseObject(text)
  if (draft?.version !== 1 || !isPlainObject(draft.edits)) return undefined
  const { typed, exact = [], progress } = draft
  const isProgress =
    isPlainObject(progress) && isCount(progress.step) && isCount(progress.reached) && every(progress.steps, isTexts)
  const fits =
    every(typed, (entry) => Array.isArray(entry) && typeof entry[0] === 'string' && isTexts(entry[1])) &&
    every(exact, isTexts) &&
    (progress === undefined || isProgress)
  return fits ? (draft as unknown as Draft) : undefined
}

function every(list: unknown, fits: (item: unknown) => boolean): boolean {
  return Array.isArray(list) && list.every(fits)
}

function isTexts(list: unknown): boolean {
  return every(list, (text) => typeof text === 'string')
}
