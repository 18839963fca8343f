/** Drafts as they are stored. Every later release must open each version here. */
import {
  isCount,
  isPlainObject,
  type NamedData,
  type Page,
  type Progress,
  parseObject,
  type Values,
} from '../../../core/index.js'
import { deserialize, serialize } from './serialize.js'

/** Version 2 is `{ version: 2, drafts }`, newest first, with one draft for each tab, as `serialize` writes them. */
export interface Draft {
  /** Differs each time that it is written. */
  stamp: string
  /** The stamps of other tabs' drafts that it began from. */
  includes: string[]
  /** The `id` of its record, and a hash of all its values. */
  record?: string | undefined
  hash: number
  /** It began as a draft of an older version of the record. */
  stale?: boolean | undefined
  /** The top-level fields that were changed or have hidden inputs. */
  fields: [name: string, base: unknown, mine: unknown][]
  nextRowKey: number
  /** By key: what was typed or set, the inputs that had left the page, and the hidden ones. */
  changed: string[]
  left: string[]
  hidden: string[]
  progress?: Progress | undefined
  carried: Values
  /** With `merge`: what the form may have saved, though no answer said so. */
  own?: NamedData[] | undefined
  /** It was written before the action had said which of its fields are secret. */
  unscreened?: boolean | undefined
  /** It is opened only by Back or Forward, as `back.ts` explains. */
  forBack?: boolean | undefined
}

/** Version 1 knows no base, and goes by input names. */
export interface FirstDraft {
  version: 1
  /** What the inputs that the person changed hold. An unticked box holds nothing. */
  typed: [name: string, texts: string[]][]
  /** Lists whose rows changed and steps that were sent, by top-level key. `null` is a key that was emptied. */
  edits: Record<string, Values[string] | null>
  exact?: Page['exact']
  progress?: Progress | undefined
  unscreened?: boolean | undefined
}

export function writeDrafts(drafts: Draft[]): string {
  const stored = drafts.map((draft) => ({ ...draft, fields: draft.fields.map((field) => field.map(serialize)) }))
  return JSON.stringify({ version: 2, drafts: stored })
}

/** Gives none for junk, which is no error. `migrate` turns a draft of version 1 into one of today's. */
export function readDrafts(text: string | null | undefined, migrate: (draft: FirstDraft) => Draft): Draft[] {
  const stored = parseObject(text)
  try {
    if (stored?.version === 1) return isFirstDraft(stored) ? [migrate(stored as unknown as FirstDraft)] : []
    const drafts = stored?.version === 2 ? (stored.drafts as Draft[]).filter(isDraft) : []
    return drafts.map((draft) => ({ ...draft, fields: draft.fields.map((field) => field.map(deserialize)) }) as Draft)
  } catch {
    return []
  }
}

function isDraft(draft: Draft): boolean {
  const { stamp, includes, fields, own = [], nextRowKey, changed, left, hidden, progress, carried } = draft
  const areTexts = [[stamp], includes, changed, left, hidden].every(isTexts)
  const areNamed = every(fields, isNamed) && every(own, isNamed)
  return areTexts && areNamed && isCount(nextRowKey) && isProgress(progress) && isPlainObject(carried)
}

function isFirstDraft({ typed, edits, exact = [], progress }: Record<string, unknown>): boolean {
  const isEntry = (entry: unknown): boolean => isNamed(entry) && isTexts(entry[1])
  return isPlainObject(edits) && every(typed, isEntry) && every(exact, isTexts) && isProgress(progress)
}

function isProgress(progress: unknown): boolean {
  if (!isPlainObject(progress)) return progress === undefined
  return isCount(progress.step) && isCount(progress.reached) && every(progress.steps, isTexts)
}

function isNamed(entry: unknown): entry is [string, unknown] {
  return Array.isArray(entry) && typeof entry[0] === 'string'
}

function isTexts(list: unknown): boolean {
  return every(list, (text) => typeof text === 'string')
}

function every(list: unknown, fits: (item: unknown) => boolean): boolean {
  return Array.isArray(list) && list.every(fits)
}
