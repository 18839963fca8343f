import type { Limits } from './limits.js'
import type { Place } from './text/date.js'

/**
 * Where input comes from. A `form` sends nothing for an unticked box; in a `query` or in `data` (a plain object) a
 * boolean's default holds; `json` is not coerced, but for dates and bigints.
 */
export type Source = 'form' | 'query' | 'data' | 'json'

/** How well input fits a schema, by which a union ranks its branches without running any callback. */
export class Fit {
  /** Values that found a field. */
  used = 0
  /** Values that were missing or unreadable. */
  misfits = 0
  /** Misfits on a literal, which nearly always means another branch. */
  wrongTags = 0
  /** Choices that matched only but for case or spaces. */
  loose = 0
}

/** The state of one pass of a plan over what was sent. */
export class Reading extends Fit implements Place {
  readonly json: boolean
  // Each short row may stand for many fields that were not sent, and for an issue on each.
  impliedLeft: number
  issuesLeft: number
  /** What unions have read, by group and plan, so that nested ones take linear time. */
  unions: Map<unknown, Map<unknown, unknown>> | undefined

  constructor(
    readonly source: Source,
    readonly limits: Limits,
    readonly locale: string | undefined,
    readonly timeZone: string | undefined,
  ) {
    super()
    this.json = source === 'json'
    this.issuesLeft = Math.max(limits.entries, 100_000)
    this.impliedLeft = this.issuesLeft * 10
  }
}
