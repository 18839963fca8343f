/** A row button names its row by index. Code may press it after others have moved that row. */
import { type Intent, parseIntent, type RowIntent } from '../../core/index.js'
import { dataAt, nameOf, rowKeysOf } from '../state/tree.js'
import type { ButtonProps } from './field-types.js'
import { buttonProps } from './input-props.js'

const targets = new WeakMap<object, [listKey: string, rowKey: number | undefined]>()

export function rowButtonProps(intent: RowIntent, listKey: string, rowKey?: number): ButtonProps {
  const props = buttonProps(intent)
  targets.set(props, [listKey, rowKey])
  return props
}

/** What a button asks for, with its list and its row where they are now. */
export function intentNow(button: Pick<ButtonProps, 'value'>, values: unknown): Intent | 'gone' | undefined {
  const intent = parseIntent(button.value)
  const [listKey, rowKey] = targets.get(button) ?? []
  if (listKey === undefined || !intent || !('list' in intent)) return intent
  const list = nameOf(values, listKey)
  if (list === undefined) return 'gone'
  if (intent.type === 'add') return { ...intent, list }
  const index = rowKeysOf(dataAt(values, listKey)).indexOf(rowKey as number)
  return index < 0 ? 'gone' : { ...intent, list, index }
}
