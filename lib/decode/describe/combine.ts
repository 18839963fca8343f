import { type Rule, toValue } from '../../core/index.js'

export const CONDITIONAL = { required: false, conditional: true }

/** The rule for a place that need satisfy only one of several. */
export function eitherOf(rules: Rule[]): Rule {
  const required = rules.every((rule) => rule.required)
  // A branch such as `z.literal('')` or `z.null()` only allows a blank.
  const filled = rules.filter((rule) => rule.choices?.length !== 0)
  const [first = { kind: 'any', required }, ...others] = filled
  if (others.every((rule) => JSON.stringify(rule, toJson) === JSON.stringify(first, toJson))) {
    return required || first.kind !== 'object' || filled.length === rules.length
      ? { ...first, required }
      : loosen(first, { required: false })
  }
  const kind = others.every((rule) => rule.kind === first.kind) ? first.kind : 'any'
  const choices = [...new Set(filled.flatMap((rule) => rule.choices ?? []))]
  const keys = [...new Set(filled.flatMap((rule) => Object.keys(rule.fields ?? {})))]
  const fields = keys.map((key): [string, Rule] => {
    const present = filled.flatMap((rule) =>
      rule.fields && Object.hasOwn(rule.fields, key) ? (rule.fields[key] ?? []) : [],
    )
    return [key, present.length < rules.length ? loosen(eitherOf(present), CONDITIONAL) : eitherOf(present)]
  })
  const items = filled.flatMap((rule) => rule.item ?? [])
  const { label, description, meta } = filled.find((rule) => rule.meta) ?? first
  return {
    kind,
    required,
    label,
    description,
    meta,
    secret: filled.some((rule) => rule.secret) || undefined,
    choices: choices.length ? choices : undefined,
    fields: keys.length ? Object.fromEntries(fields) : undefined,
    item: items.length ? loosen(eitherOf(items), CONDITIONAL) : undefined,
  }
}

/** The rule for a place that must satisfy two. */
export function bothOf(left: Rule, right: Rule): Rule {
  const fields = (left.fields ?? right.fields) && { ...left.fields, ...right.fields }
  return { ...left, ...JSON.parse(JSON.stringify(right, toJson)), required: left.required || right.required, fields }
}

/** A rule with a change to it and to all inside it. */
export function loosen(rule: Rule, change: Partial<Rule>): Rule {
  const fields =
    rule.fields && Object.fromEntries(Object.entries(rule.fields).map(([key, field]) => [key, loosen(field, change)]))
  return { ...rule, ...change, fields, item: rule.item && loosen(rule.item, change) }
}

/** For `JSON.stringify`: dates and bigints as text, maps as objects and sets as lists. */
export function toJson(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (typeof value === 'bigint' || this[key] instanceof Date) return toValue(this[key])
  if (value instanceof Map) return Object.fromEntries(value)
  return value instanceof Set ? [...value] : value
}
