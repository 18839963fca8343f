import type { Rule } from '../core/index.js'
import { ask, blankMessage } from './author-message.js'
import { checksOf, type Definition, definitionOf, type Issue } from './definition.js'
import { toHtmlPattern } from './html-pattern.js'
import { builtInRewrite } from './plain.js'
import type { Plan } from './plan.js'

/** The bounds, step, pattern and file types that a plan's checks put on its input, with the author's messages. */
export function constraintsOf(plan: Plan): Partial<Rule> {
  const checks = checksOf(plan.core).map(definitionOf)
  const { whole } = plan
  const rule: Partial<Rule> = whole ? { step: 1 } : {}
  const messages: NonNullable<Rule['messages']> = {}
  const note = (name: keyof typeof messages, check: Definition, issue: Issue): void => {
    messages[name] = ask(check.error, { input: '', ...issue }) ?? ask(plan.definition.error, { input: '', ...issue })
  }
  const origin = plan.definition.type
  // A check that comes after a rewrite sees other text than the input holds.
  let trimmed = plan.format !== undefined

  for (const check of checks) {
    if (check.tx && builtInRewrite(check.tx) !== 'trim') break
    trimmed ||= check.tx !== undefined
    const [min, max] = boundsOf(check, whole)
    if (min !== undefined && !(rule.min !== undefined && rule.min >= min)) {
      rule.min = min
      note('min', check, { code: 'too_small', origin, minimum: min as number, inclusive: true })
    }
    if (max !== undefined && !(rule.max !== undefined && rule.max <= max)) {
      rule.max = max
      note('max', check, { code: 'too_big', origin, maximum: max as number, inclusive: true })
    }
    if (check.check === 'multiple_of' || (whole && check.check === 'number_format' && !messages.step)) {
      if (check.value !== undefined && (!whole || Number.isInteger(Number(check.value))))
        rule.step = Number(check.value)
      note('step', check, { code: 'not_multiple_of', divisor: rule.step ?? 1 })
    }
    if (check === plan.format) note('format', check, { code: 'invalid_format', format: check.format })
    if (check.format === 'regex' && check.pattern && !rule.pattern) {
      rule.pattern = toHtmlPattern(check.pattern, trimmed)
      note('pattern', check, { code: 'invalid_format', format: 'regex' })
    }
    if (check.mime) {
      rule.accept = check.mime
      note('accept', check, { code: 'invalid_value', values: check.mime })
    }
  }
  messages.required =
    blankMessage(plan.missing.schemas, false) ?? ask(plan.definition.error, { code: 'invalid_type', input: undefined })
  return Object.values(messages).some(Boolean) ? { ...rule, messages } : rule
}

type Bound = number | string | undefined

function boundsOf(
  { check, minimum, maximum, length, size, value, inclusive }: Definition,
  whole: boolean,
): [Bound, Bound] {
  if (check !== 'greater_than' && check !== 'less_than') return [minimum ?? length ?? size, maximum ?? length ?? size]
  const low = check === 'greater_than'
  let bound: Bound = value instanceof Date ? value.toISOString() : Number(value)
  if (typeof bound === 'number' && whole) {
    const nearest = low ? Math.ceil(bound) : Math.floor(bound)
    bound = !inclusive && nearest === bound ? nearest + (low ? 1 : -1) : nearest
  }
  // Past 2^53 a bound would be rounded, perhaps inwards.
  if (typeof bound === 'number' && !(Math.abs(bound) < Number.MAX_SAFE_INTEGER)) bound = undefined
  return low ? [bound, undefined] : [undefined, bound]
}
