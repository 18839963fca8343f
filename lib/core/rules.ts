import { showInFormat } from './date-format.js'
import type { Segment } from './names.js'
import { own, toValue, type Value, type Values } from './values.js'

/**
 * What `describe` gives: a rule for each field, by key.
 *
 * @example
 * const rules: Rules = describe(z.object({ age: z.int().min(18) }))
 */
export type Rules = Record<string, Rule>

/**
 * Plain JSON about one field, for a template that draws itself.
 *
 * @example
 * const options = fields.plan.rules.choices?.map((choice) => <option key={String(choice)}>{choice}</option>)
 */
export interface Rule {
  /** `any` is a field with no one kind, such as a union of a number and a word. */
  kind: 'text' | 'number' | 'boolean' | 'choice' | 'date' | 'datetime' | 'time' | 'file' | 'object' | 'list' | 'any'
  /** A blank is always refused. */
  required: boolean
  /** The other rules do not always hold (`onlyIf`, `.catch()`, one branch of a union), so they give no attributes. */
  conditional?: boolean
  /** `true` from `secret()`, `false` from `notSecret()`. */
  secret?: boolean
  /** Text: its length. Number: its value. Date: an ISO instant. File: bytes. List: rows. */
  min?: number | string
  /** The upper bound, in the terms of `min`. */
  max?: number | string
  /** For the `step` attribute: 1 for a whole number. */
  step?: number
  /** For the `pattern` attribute: it matches the whole text. */
  pattern?: string
  /** A text format such as `email`, or the format of `date({ format })` and `time({ format })`. */
  format?: string
  /** The values of an enum or of a union of literals. */
  choices?: (string | number | boolean)[]
  /** Media types of a file. */
  accept?: string[]
  /** Dates and bigints are given as text. */
  default?: unknown
  /** From `.meta()`: its `label`, else its `title`. */
  label?: string
  /** From `.meta()` or `.describe()`. */
  description?: string
  /** All of `.meta()` that JSON can hold. */
  meta?: Record<string, unknown>
  /** From `email({ domain })`. */
  domain?: string[]
  /** From `number({ locale })`. */
  locale?: string
  /** The author's own messages, by the rule that they belong to. */
  messages?: Partial<Record<'required' | 'min' | 'max' | 'step' | 'pattern' | 'format' | 'accept', string>>
  /** An object's fields. A recursive schema is described once, and has none where it comes round again. */
  fields?: Rules
  /** A list's rows, or a record's values. */
  item?: Rule
}

/** The rule under one key of an object's or a list's rule. */
export function childRule(rule: Rule | undefined, key: Segment): Rule | undefined {
  return own(rule?.fields, key) ?? rule?.item
}

/** Text for inputs, with the schema's defaults wherever `value` says nothing, each written as its field reads it. */
export function withDefaults(value: Value | undefined, rule: Rule | undefined): Value | undefined {
  const given = value ?? toValue(rule?.default)
  if (Array.isArray(given)) return given.map((row, index) => withDefaults(row, childRule(rule, index)) ?? '')
  if (typeof given === 'string' && rule?.locale) return given.replace('.', (1.5).toLocaleString(rule.locale).charAt(1))
  if (typeof given === 'string' && rule?.format && rule.kind !== 'text') return showInFormat(given, rule.format)
  if (!rule?.fields || rule.kind === 'list' || (typeof given === 'string' && given)) return given
  const values: Values = { ...(given as Values | undefined) }
  for (const [key, field] of Object.entries(rule.fields)) {
    const child = withDefaults(own(values, key), field)
    if (child !== undefined) values[key] = child
  }
  return Object.keys(values).length ? values : given
}
