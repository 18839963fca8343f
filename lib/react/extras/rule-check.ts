import { type MessageKey, type MessageParams, type Rule, say, showBytes } from '../../core/index.js'
import { type Control, entriesOf } from '../dom/controls.js'
import type { Options } from '../options.js'
import { ruleAt } from '../state/defaults.js'
import { badInputError } from '../submit/bad-input.js'

/** What a control's attributes and its rule say against it, with no request. */
export function ruleError(control: Control, options: Options): string | undefined {
  const { messages } = options
  const rule = ruleAt(options.rules, control.name)
  const { validity } = control
  if (validity.badInput || !rule || rule.conditional) return badInputError(control, options)
  const word = (own: keyof NonNullable<Rule['messages']>, key: MessageKey, params?: MessageParams, by = rule): string =>
    by.messages?.[own] ?? say(messages, key, params)
  const { min, max, minLength } = control as HTMLInputElement
  const isNumber = rule.kind === 'number'

  if (validity.valueMissing) return word('required', REQUIRED[rule.kind] ?? 'required')
  if (validity.tooShort) return word('min', 'tooShort', { min: minLength })
  if (validity.rangeUnderflow) return word('min', isNumber ? 'atLeast' : 'notBefore', { min: isNumber ? +min : min })
  if (validity.rangeOverflow) return word('max', isNumber ? 'atMost' : 'notAfter', { max: isNumber ? +max : max })
  if (validity.stepMismatch && rule.step)
    return word('step', rule.step === 1 ? 'integer' : 'multipleOf', { step: rule.step })
  if (validity.patternMismatch) return word('pattern', 'format')
  if (validity.typeMismatch && (rule.format === 'email' || rule.format === 'url')) return word('format', rule.format)

  const fileRule = rule.item ?? rule
  for (const file of entriesOf(control)) {
    if (typeof file === 'string') break
    const { accept, max: maxSize } = fileRule
    if (accept && !accept.includes(file.type)) return word('accept', 'fileType', { types: accept.join(', ') }, fileRule)
    if (file.size > Number(maxSize))
      return word('max', 'fileTooLarge', { max: showBytes(Number(maxSize), messages, Math.floor) }, fileRule)
  }
  return undefined
}

const REQUIRED: Partial<Record<Rule['kind'], MessageKey>> = {
  choice: 'requiredChoice',
  list: 'requiredChoice',
  boolean: 'requiredTick',
  file: 'requiredFile',
}
