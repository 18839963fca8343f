import { isPlainObject, type Segment } from '../../../core/index.js'
import type { Field } from '../../schema/field.js'
import { isSecretAt } from '../../schema/secrets.js'
import type { Issue } from '../runner.js'
import type { ForeignIssue } from './issue.js'

// Each message is searched for each secret. Past this many, none is kept.
const MOST_SECRETS = 100
// A library may shorten what it quotes.
const QUOTED_LENGTH = 12

/** Drops each message that may be a library's default, and that quotes a secret from anywhere in the data. */
export function withoutQuotes(issues: ForeignIssue[], data: unknown, root: Field, secrets: readonly string[]): Issue[] {
  let texts: string[] | undefined
  return issues.map(({ path, message, problem, mayQuote }) => {
    if (!mayQuote || message === undefined) return { path, message, problem }
    texts ??= [...new Set(secretTexts(data, [], root, secrets))]
    const lowerCase = message.toLowerCase()
    const quotes = texts.length > MOST_SECRETS || texts.some((text) => lowerCase.includes(text))
    return { path, message: quotes ? undefined : message, problem }
  })
}

function secretTexts(value: unknown, path: Segment[], root: Field, secrets: readonly string[]): string[] {
  if (Array.isArray(value) || isPlainObject(value)) {
    const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value)
    return entries.flatMap(([key, child]) => secretTexts(child, [...path, key], root, secrets))
  }
  if (value === undefined || value === null || typeof value === 'boolean') return []
  const text = String(value).trim()
  if (!text || !isSecretAt(root, path, secrets, text)) return []
  const start = text.toLowerCase().slice(0, QUOTED_LENGTH)
  return [start, JSON.stringify(start).slice(1, -1)]
}
