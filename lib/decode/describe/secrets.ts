import { type Rule, type Segment, toSegment } from '../../core/index.js'
import type { Field } from '../schema/field.js'
import { isSecretAt } from '../schema/secrets.js'

/** Takes out of a rule, and of all inside it, what would give a secret away: its default, and its only choice. */
export function hideSecrets(rule: Rule, root: Field, secrets?: readonly string[]): void {
  function withoutSecrets(value: unknown, path: Segment[]): unknown {
    if (isSecretAt(root, path, secrets, typeof value === 'string' ? value : undefined)) return undefined
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) {
      const rows = value.map((row, index) => withoutSecrets(row, [...path, index]))
      return rows.includes(undefined) ? undefined : rows
    }
    const entries = Object.entries(value).map(([key, child]) => [key, withoutSecrets(child, [...path, key])])
    return Object.fromEntries(entries.filter(([, child]) => child !== undefined))
  }

  function visit(each: Rule, path: Segment[]): void {
    const isList = each.kind === 'list'
    if (each.default !== undefined) each.default = withoutSecrets(each.default, path)
    if (each.default === undefined) delete each.default
    if (each.choices?.length === 1 && isSecretAt(root, isList ? [...path, 0] : path, secrets)) delete each.choices
    const keys = Object.keys(each.fields ?? {})
    for (const key of keys) visit(each.fields?.[key] as Rule, [...path, isList ? toSegment(key) : key])
    if (each.item) visit(each.item, [...path, isList ? keys.length : '*'])
  }

  visit(rule, [])
}
