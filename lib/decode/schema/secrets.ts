import { childName, isSecret, patternOf, type SecretClues, type Segment } from '../../core/index.js'
import type { Field } from './field.js'

// `isSecret` in core decides. These tell it what a schema knows.

/** Whether the field at a path is a secret, or is text that is parsed into something with one. */
export function isSecretAt(root: Field, path: readonly Segment[], secrets?: readonly string[], text?: string): boolean {
  const field = root.at(path)
  if (!field?.parsed || ((field.object || field.list) && text === undefined))
    return isSecret(path, secrets, cluesAt(root, path))
  return isSecret(path, secrets, { ...cluesAt(root, path), text }) || holdsSecret(field, path, secrets)
}

/** What a schema says about the field at a path. */
export function cluesAt(root: Field | undefined, path: readonly Segment[]): SecretClues {
  let field = root
  let marked = root?.secret
  let freeKeys = 0
  for (const key of path) {
    if (field?.fields.has(String(key))) freeKeys = 0
    else if (typeof key === 'string') freeKeys++
    field = field?.child(key)
    marked ||= field?.secret ?? marked
  }
  return { marked, freeKeys, ignoreName: field && (field.choice || !field.scalar) }
}

/** Whether the text of the field at a path is parsed into something with a secret in it. */
export function holdsSecret(
  field: Field,
  path: readonly Segment[],
  secrets?: readonly string[],
  seen = new Set<Field>(),
): boolean {
  const content = field.parsed && !seen.has(field) ? field.content : undefined
  seen.add(field)
  for (const [inner, each] of content?.walk() ?? []) {
    if (!inner.length) continue
    const whole = [...path, ...inner]
    if (isSecret(whole, secrets, cluesAt(content, inner)) || holdsSecret(each, whole, secrets, seen)) return true
  }
  return false
}

/** What the marks in a schema say, as entries for a list of secrets. */
export function markedNames(root: Field): string[] {
  const names = new Set<string>()
  for (const [path, field] of root.walk()) {
    const key = path.findLast((segment) => typeof segment === 'string' && segment !== '*')
    if (key === undefined) continue
    if (field.secret || (!field.object && !field.list && holdsSecret(field, path))) names.add(String(key))
    else if (field.secret === false) names.add(`!${patternAt(path)}`)
  }
  return [...names]
}

/** A path as a name, with `[]` for each index. */
export function patternAt(path: readonly Segment[]): string {
  return patternOf(path.reduce<string>(childName, ''))
}
