import { readBoolean } from '../core/index.js'
import type { Reading } from './reading.js'
import { toLineFeeds } from './sent.js'
import { readNumber } from './text/number.js'
import { Unread } from './unread.js'

/** The values of an enum, a literal or a discriminator, found by their text. */
export class Choices {
  private readonly exact = new Map<string, unknown>()
  private readonly folded = new Map<string, unknown[]>()

  constructor(readonly values: ReadonlySet<unknown>) {
    for (const value of values) {
      if (value === null || value === undefined) continue
      const text = String(value)
      if (typeof value === 'string' || !this.exact.has(text)) this.exact.set(text, value)
      this.folded.set(fold(text), [...(this.folded.get(fold(text)) ?? []), value])
    }
  }

  read(text: string, reading: Reading): unknown {
    const exact = this.exact.get(text)
    if (exact !== undefined) return exact
    const alike = this.folded.get(fold(text)) ?? this.sameValue(text, reading)
    if (alike.length === 1) {
      reading.loose++
      return alike[0]
    }
    if (this.values.size > 1) return new Unread('choice', text)
    reading.wrongTags++
    return new Unread(this.values.has(true) ? 'requiredTick' : 'choice', text)
  }

  private sameValue(text: string, { locale, limits }: Reading): unknown[] {
    if (text.length > limits.numberLength) return []
    return [readBoolean(text), readNumber(text, locale)].filter(
      (value) => value !== undefined && this.values.has(value),
    )
  }
}

function fold(text: string): string {
  return toLineFeeds(text).trim().normalize().toLowerCase()
}
