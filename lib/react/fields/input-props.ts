import { INTENT_FIELD, type Intent, type Rule, showInstant } from '../../core/index.js'
import type { ButtonProps, InputProps } from './field-types.js'

/** The attributes that a rule gives an input. None refuses what the schema accepts. */
export function constraintProps(
  rule: Rule | undefined,
  type: string | undefined,
  timeZone?: string,
): Partial<InputProps> {
  // With no `step`, a browser counts 1.5 as invalid.
  if (!rule || type === 'hidden') return type === 'number' ? { step: 'any' } : {}
  const { kind, min, max, step } = rule
  const multiple = (kind === 'list' && (type === 'file' || type === 'select')) || undefined
  if (rule.conditional) return { multiple }
  // `required` on a box of a group would demand that very box.
  const required =
    (rule.required && (multiple || (kind !== 'list' && (type !== 'checkbox' || kind === 'boolean')))) || undefined
  if (['checkbox', 'radio', 'select'].includes(type ?? '')) return { required, multiple }
  if (type === 'file') return { required, multiple, accept: rule.accept?.join(',') }
  if (kind === 'text')
    return { required, minLength: min as number | undefined, pattern: type === 'textarea' ? undefined : rule.pattern }
  if (kind === 'number') {
    // A browser counts steps from `min`, and zod from zero.
    const aligned = step && (min === undefined || Number.isInteger(Number(min) / step))
    return { required, min, max, step: aligned ? step : 'any' }
  }
  if (kind === 'date' && type === 'date') return { required, min: day(min), max: day(max) }
  if (type !== 'datetime-local' && type !== 'time') return { required }
  // Without a zone of its own the hook cannot know the one that the action reads times in.
  const bound = (instant: Rule['min'], slack: number): string | undefined =>
    timeZone && instant ? showInstant(new Date(+new Date(instant) + slack).toISOString(), type, timeZone) : undefined
  return { required, min: bound(min, 0), max: bound(max, 999), step: 'any' }
}

export function buttonProps(intent: Intent): ButtonProps {
  return { type: 'submit', name: INTENT_FIELD, value: JSON.stringify(intent), formNoValidate: true }
}

/** Props without their undefined keys, which would undo what the author wrote before the spread. */
export function defined<TProps extends object>(props: TProps): TProps {
  const kept: Partial<TProps> = {}
  for (const key in props) if (props[key] !== undefined) kept[key] = props[key]
  return kept as TProps
}

function day(instant: Rule['min']): string | undefined {
  return typeof instant === 'string' ? instant.slice(0, 10) : undefined
}
