import { useRef, useSyncExternalStore } from 'react'
import { isPlainObject, toValue, type Values } from '../../core/index.js'
import type { OwnForm } from '../components/context.js'
import type { OwnField } from '../fields/field.js'
import type { FieldOf, Texts } from '../fields/field-types.js'
import { stateOf } from '../fields/scope.js'
import { dataAt, nameOf } from '../state/tree.js'

/**
 * The values of a form or a field as text, live. With `select`, the component renders only when its result changes.
 * Without JavaScript they are those that the page was rendered with.
 *
 * @example
 * function Total({ items }: { items: Field<{ qty: number }[]> }) {
 *   const total = useValues(items, (rows = []) => rows.reduce((sum, { qty }) => sum + Number(qty ?? 0), 0))
 *   return <output>{total}</output>
 * }
 */
export function useValues<TValues, TResult = TValues>(
  form: { values(): TValues },
  select?: (values: TValues) => TResult,
): TResult
export function useValues<TValue, TResult = Texts<TValue> | undefined>(
  field: FieldOf<TValue>,
  select?: (values: Texts<TValue> | undefined) => TResult,
): TResult
export function useValues(source: object, select: (values: never) => unknown = (values) => values): unknown {
  'use no memo'
  const field = (source as OwnForm)['~root'] ?? (source as OwnField)
  const { scope, key } = field['~control']
  const { store } = scope
  const last = useRef<{ texts: Values; select: unknown; key: string; result: unknown }>(undefined)

  function read(texts: Values, values: unknown): unknown {
    const before = last.current
    if (before?.texts === texts && before.select === select && before.key === key) return before.result
    const name = nameOf(values, key)
    const found = name === undefined ? undefined : dataAt(texts, name)
    const selected = select((found ?? blankFor(field)) as never)
    const result = before && isEqual(before.result, selected) ? before.result : selected
    last.current = { texts, select, key, result }
    return result
  }

  const rendered = (): unknown => read(textsOnce(scope.state.values), scope.state.values)
  const current = (): unknown => (stateOf(scope) === store.state ? read(store.texts(), store.state.values) : rendered())
  return useSyncExternalStore(store.subscribe, current, rendered)
}

// The hook has no schema, so the markup and the rules tell what a field with no value is.
function blankFor({ '~control': { scope, key, rule } }: OwnField): unknown {
  if (rule?.kind === 'list' || scope.markup.lists.has(key)) return []
  return rule?.kind === 'object' ? {} : rule || scope.markup.inputs.has(key) ? '' : undefined
}

const knownTexts = new WeakMap<object, Values>()

function textsOnce(values: unknown): Values {
  const texts = knownTexts.get(values as object) ?? (toValue(values) as Values)
  knownTexts.set(values as object, texts)
  return texts
}

function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b)
  const areAlike = Array.isArray(a) ? Array.isArray(b) : isPlainObject(a) && isPlainObject(b)
  if (!areAlike) return false
  const entries = Object.entries(a as object)
  const isKept = ([key, value]: [string, unknown]): boolean => isEqual(value, (b as Record<string, unknown>)[key])
  return entries.length === Object.keys(b as object).length && entries.every(isKept)
}
