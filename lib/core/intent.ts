import { isPlainObject, type Value } from './values.js'

/** The name of the library's buttons, and of the mark on a live check. */
export const INTENT_FIELD = '$withform.intent'

export type RowIntent =
  | { type: 'add'; list: string; value: Value; at?: number | undefined }
  | { type: 'remove' | 'duplicate'; list: string; index: number }
  | { type: 'move'; list: string; index: number; to: number }

/** What a submission asks for, other than to be saved. */
export type Intent = RowIntent | { type: 'next' } | { type: 'back' } | { type: 'validate' }

/** Reads a button's value. Gives `undefined` for anything that the library would not have written. */
export function parseIntent(text: unknown): Intent | undefined {
  const intent = parseObject(text)
  if (!intent) return undefined
  const { type, list, index, to, at, value } = intent
  if (type === 'next' || type === 'back' || type === 'validate') return { type }
  if (typeof list !== 'string' || !list) return undefined
  if (type === 'add') {
    if (value === undefined) return undefined
    if (at === undefined) return { type, list, value: value as Value }
    return Number.isInteger(at) ? { type, list, value: value as Value, at: at as number } : undefined
  }
  if (!isCount(index)) return undefined
  if (type === 'remove' || type === 'duplicate') return { type, list, index }
  return type === 'move' && Number.isInteger(to) ? { type, list, index, to: to as number } : undefined
}

/** JSON text that holds an object, or `undefined`. */
export function parseObject(text: unknown): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text as string)
    return isPlainObject(value) ? value : undefined
  } catch {
    return undefined
  }
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0
}
