import type { Entry } from '../entries/entry.js'
import type { Limits } from '../entries/limits.js'
import type { Description } from '../schema/description.js'

/**
 * Where input comes from. A `form` sends nothing for an unticked box; in a `query` or in `data` (a plain object) a
 * boolean's default holds; `json` is not coerced, but for dates and bigints.
 */
export type Source = 'form' | 'query' | 'data' | 'json'

/** Turns what was sent for one schema into input for it. */
export type Reader = (entry: Entry, context: ReadContext) => unknown

/** Finds the reader of a child. It is handed to each kind's reader, which keeps the imports free of circles. */
export type ReaderOf = (description: Description) => Reader

/** How well input fits a schema, by which a union ranks its branches without running any callback. */
export interface Fit {
  /** Values that found a field. */
  used: number
  /** Values that were missing or unreadable. */
  misfits: number
  /** Misfits on a literal, which nearly always means another branch. */
  wrongTags: number
  /** Choices that matched only but for case or spaces. */
  loose: number
}

/** The settings and the running counts of one pass over the entries. */
export class ReadContext implements Fit {
  used = 0
  misfits = 0
  wrongTags = 0
  loose = 0
  /** The text being read is all that was sent for a list, with no brackets, so a comma in it may be meant to part two rows. */
  alone = false
  /** The text being read is from one of the browser's own number and date inputs. */
  native = false
  readonly json: boolean
  // Each short row may stand for many fields that were not sent, and for an issue on each.
  impliedLeft: number
  issuesLeft: number
  /** What unions have read, by description and group, so that nested ones take linear time. */
  unions: Map<Description, Map<Entry, unknown>> | undefined

  constructor(
    readonly source: Source,
    readonly limits: Limits,
    readonly locale: string | undefined,
    readonly timeZone: string | undefined,
    readonly secrets: readonly string[],
  ) {
    this.json = source === 'json'
    this.issuesLeft = Math.max(limits.entries, 100_000)
    this.impliedLeft = this.issuesLeft * 10
  }
}
