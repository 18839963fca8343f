import type { Rule } from '../../core/index.js'
import type { Constraint, Description } from '../schema/description.js'
import { toHtmlPattern } from './html-pattern.js'

/** The bounds, step, pattern and file types that a schema puts on its input, with the author's messages. */
export function constraintsOf(description: Description, constraints: readonly Constraint[] = []): Partial<Rule> {
  const { whole, accept } = description
  const rule: Partial<Rule> = { step: whole ? 1 : undefined }
  const messages: NonNullable<Rule['messages']> = {}
  for (const constraint of constraints) {
    if (constraint.name === 'min' || constraint.name === 'max') {
      const { name } = constraint
      const bound = boundOf(constraint, whole)
      const known = rule[name]
      if (bound === undefined || (known !== undefined && (name === 'min' ? known >= bound : known <= bound))) continue
      rule[name] = bound
    } else if (constraint.name === 'step') {
      const { value } = constraint
      if (value === undefined && messages.step) continue
      if (value !== undefined && (!whole || Number.isInteger(value))) rule.step = value
    } else if (constraint.name === 'pattern') {
      if (rule.pattern) continue
      rule.pattern = toHtmlPattern(constraint.value, constraint.trimmed)
    } else if (constraint.name === 'accept') rule.accept = accept
    messages[constraint.name] = constraint.message
  }
  messages.required = description.blankMessage?.(false)
  return Object.values(messages).some(Boolean) ? { ...rule, messages } : rule
}

type Bound = Extract<Constraint, { exclusive?: boolean; value: number | Date }>

function boundOf({ name, value, exclusive }: Bound, whole: boolean): number | string | undefined {
  if (value instanceof Date) return value.toISOString()
  let bound = value
  if (whole) {
    const inwards = name === 'min' ? 1 : -1
    bound = name === 'min' ? Math.ceil(value) : Math.floor(value)
    if (exclusive && bound === value) bound += inwards
  }
  // Past 2^53 a bound would be rounded, perhaps inwards.
  return Math.abs(bound) < Number.MAX_SAFE_INTEGER ? bound : undefined
}
