import type { MessageKey, Problem } from '../../core/index.js'

/**
 * How much one submission may hold. Past a limit it gets a form error that names the limit.
 *
 * @example
 * const limits: Limits = { entries: 5000, rows: 500, emptyRows: 100, depth: 8, nameLength: 200, numberLength: 40 }
 */
export interface Limits {
  /** Entries in all. Default 100,000. */
  entries: number
  /** Rows in one list. Default 20,000. */
  rows: number
  /** Rows that send no entry, such as unticked boxes, beyond one for each entry that is sent. Default 1,000. */
  emptyRows?: number
  /** Levels in a name. Default 32. */
  depth: number
  /** Characters in a name. Default 1,000. */
  nameLength: number
  /** Characters in a number. Default 1,000. */
  numberLength: number
}

const DEFAULTS: Limits = {
  entries: 100_000,
  rows: 20_000,
  emptyRows: 1000,
  depth: 32,
  nameLength: 1000,
  numberLength: 1000,
}

const MESSAGES: Record<keyof Limits, MessageKey> = {
  entries: 'limitEntries',
  rows: 'limitRows',
  emptyRows: 'limitEmptyRows',
  depth: 'limitDepth',
  nameLength: 'limitName',
  numberLength: 'limitNumber',
}

/** The author's limits over the defaults. */
export function resolveLimits(given: Partial<Limits> | undefined): Limits {
  if (!given) return DEFAULTS
  const limits = { ...DEFAULTS }
  for (const [name, limit] of Object.entries(given)) {
    if (!Object.hasOwn(DEFAULTS, name) || !(limit === undefined || limit >= 0)) {
      throw new TypeError(
        `withform: limits.${name} is not a limit. Give a number for ${Object.keys(DEFAULTS).join(', ')}.`,
      )
    }
    if (limit !== undefined) limits[name as keyof Limits] = limit
  }
  return limits
}

/** Thrown inside the decoder to refuse a whole submission; its callers turn it into a form error. */
export class Refusal {
  constructor(readonly problem: Problem) {}
}

export function pastLimit(limits: Limits, name: keyof Limits): Refusal {
  return new Refusal({ key: MESSAGES[name], params: { limit: limits[name] ?? 0 } })
}

export function malformed(): Refusal {
  return new Refusal({ key: 'malformed' })
}
