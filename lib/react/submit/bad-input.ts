import { sayInHook } from '../../core/index.js'
import type { Control } from '../dom/controls.js'
import type { Options } from '../options.js'

const MESSAGES = { number: 'number', date: 'date', time: 'time', 'datetime-local': 'dateTime' } as const

/** A number or date input that holds what it cannot read sends a blank, so only the browser can object. */
export function badInputError(control: Control, { messages }: Options): string | undefined {
  if (control.value || !control.validity.badInput || !control.willValidate) return undefined
  return sayInHook(messages, MESSAGES[control.type as keyof typeof MESSAGES] ?? 'invalid')
}
