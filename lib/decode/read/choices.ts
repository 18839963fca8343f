import { readBoolean } from '../../core/index.js'
import { toLineFeeds } from '../entries/entry.js'
import { readNumber } from '../text/number.js'
import { Unread } from '../unread.js'
import type { ReadContext } from './context.js'

/** Finds the value of an enum, a literal or a discriminator by its text. */
export function choiceReader(choices: ReadonlySet<unknown>): (text: string, context: ReadContext) => unknown {
  const exact = new Map<string, unknown>()
  let longest = 0
  for (const choice of choices) {
    if (choice === null || choice === undefined) continue
    const text = String(choice)
    if (typeof choice === 'string' || !exact.has(text)) exact.set(text, choice)
    longest = Math.max(longest, text.length)
  }
  const areAllText = ![...choices].some((choice) => typeof choice === 'number' || typeof choice === 'boolean')
  let folded: Map<string, unknown[]> | undefined

  function alike(text: string, { locale, limits, alone }: ReadContext): unknown[] {
    folded ??= byFoldedText(choices)
    // Normalizing takes quadratic time on a run of combining marks. No character decomposes into more than four.
    const found = text.trim().length > longest * 4 ? undefined : folded.get(fold(text))
    if (found || areAllText || text.length > limits.numberLength) return found ?? []
    return [readBoolean(text), readNumber(text, locale, { alone })].filter(
      (value) => value !== undefined && choices.has(value),
    )
  }

  return (text, context) => {
    const choice = exact.get(text)
    if (choice !== undefined) return choice
    const found = alike(text, context)
    if (found.length === 1) {
      context.loose++
      return found[0]
    }
    if (choices.size > 1) return new Unread('choice', text)
    context.wrongTags++
    return new Unread(choices.has(true) ? 'requiredTick' : 'choice', text)
  }
}

function byFoldedText(choices: ReadonlySet<unknown>): Map<string, unknown[]> {
  const folded = new Map<string, unknown[]>()
  for (const choice of choices) {
    if (choice === null || choice === undefined) continue
    const text = fold(String(choice))
    folded.set(text, [...(folded.get(text) ?? []), choice])
  }
  return folded
}

function fold(text: string): string {
  return toLineFeeds(text).trim().normalize().toLowerCase()
}
