/** What a person or code does to a form between submits. */
import { applyToRows, copyOfRow, isWithin, type RowIntent, stepOf, toValue, withValue } from '../../core/index.js'
import { alignRows } from './align.js'
import { type FormState, filterMap, withNewKeys } from './state.js'
import { dataAt, keyOf, nameOf, rowKeysOf, rowsIn, withData, withRowKeys } from './tree.js'

export interface Change {
  key: string
  data: unknown
  /** `person` where an input shows the value, so that nothing has to render. */
  source: 'person' | 'code'
  /** A live check follows, which replaces the schema's errors with no blink. */
  isChecked?: boolean | undefined
}

/** A field gets another value. An error on it, in it or around it is about a value that is gone. */
export function change(state: FormState, { key, data, source, isChecked }: Change): FormState {
  if (nameOf(state.values, key) === undefined) return state
  const isRelated = (other: string): boolean => isWithin(key, other) || isWithin(other, key)
  const errors = filterMap(state.errors, (other, { origin }) => {
    const waits = origin === 'conflict' || (isChecked && origin !== 'app' && origin !== 'code')
    return waits || !isRelated(other)
  })
  const { posted, sources } = state
  const withheld = posted && filterMap(posted.withheld, (other) => !isRelated(other))
  const next = withNewKeys(state, (newKey) => ({
    ...state,
    values: withData(state.values, key, alignRows(dataAt(state.values, key), data, newKey)),
    errors,
    posted: posted && withheld && withheld !== posted.withheld ? { ...posted, withheld } : posted,
  }))
  if (source === 'person') {
    return sources.get(key) === source ? next : { ...next, sources: new Map(sources).set(key, source) }
  }
  const isOutside = (other: string): boolean => !isWithin(other, key)
  return carryAlong(key, {
    ...next,
    sources: new Map(filterMap(sources, isOutside)).set(key, source),
    presence: new Map(filterMap(state.presence, isOutside)).set(key, 'set'),
    revision: state.revision + 1,
  })
}

/** A row button. `isOnPage` is false where code presses it for a list that the page does not show. `lists` are those that it does. */
export function editRows(
  state: FormState,
  intent: RowIntent,
  isOnPage = true,
  lists: Iterable<string> = [],
): FormState {
  const key = keyOf(state.values, intent.list)
  const list = dataAt(state.values, key)
  const rows = rowsIn(list)
  if (intent.type !== 'add' && intent.index >= rows.length) return state
  const keepKeys = (copy: unknown[], original: unknown[]): unknown => withRowKeys(copy, rowKeysOf(original))
  const added = intent.type === 'add' ? intent.value : copyOfRow(rows[intent.index], key, lists, keepKeys)
  const edited = withRowKeys(applyToRows(rows, intent, added), applyToRows(rowKeysOf(list), intent, state.nextRowKey))
  const values = withData(state.values, key, edited)
  const copy = `${key}[${state.nextRowKey}]`
  return carryAlong(key, {
    ...state,
    values,
    nextRowKey: state.nextRowKey + 1,
    sources: intent.type === 'duplicate' ? new Map(state.sources).set(copy, 'code') : state.sources,
    presence: isOnPage
      ? withCopied(state.presence, intent.type === 'duplicate' && `${key}[${rowKeysOf(list)[intent.index]}]`, copy)
      : new Map(filterMap(state.presence, (other) => !isWithin(other, key))).set(key, 'set'),
    errors: filterMap(state.errors, (other) => other !== key && nameOf(values, other) !== undefined),
    status: 'editing',
    answer: undefined,
    revision: state.revision + 1,
  })
}

// A conditional field that has left the original is left out of the copy too.
function withCopied(presence: FormState['presence'], original: string | false, copy: string): FormState['presence'] {
  if (!original) return presence
  const inside = [...presence].filter(([key]) => isWithin(key, original))
  return new Map([...presence, ...inside.map(([key, is]) => [copy + key.slice(original.length), is] as const)])
}

/** These fields have an enabled input on the page. */
export function see(state: FormState, keys: readonly string[]): FormState {
  const unseen = keys.filter((key) => state.presence.get(key) !== 'seen')
  if (!unseen.length) return state
  const presence = new Map(state.presence)
  for (const key of unseen) presence.set(key, 'seen')
  return { ...state, presence }
}

export function touch(state: FormState, key: string): FormState {
  return state.touched.has(key) ? state : { ...state, touched: new Set(state.touched).add(key) }
}

export function setArriving(state: FormState, key: string, isArriving: boolean): FormState {
  const { arriving = [] } = state
  if (arriving.includes(key) === isArriving) return state
  return { ...state, arriving: isArriving ? [...arriving, key] : arriving.filter((other) => other !== key) }
}

export function setError(state: FormState, key: string, message: string | undefined): FormState {
  if (!message) return { ...state, errors: filterMap(state.errors, (other) => other !== key) }
  const standing = state.errors.get(key)
  if (standing?.origin === 'code' && standing.messages[0] === message) return state
  return { ...state, errors: new Map(state.errors).set(key, { messages: [message], origin: 'code', live: true }) }
}

/** Back needs no request: what was typed on the step that is left comes back with its inputs. */
export function goBack(state: FormState): FormState {
  const { progress } = state
  if (!progress?.step || state.submission) return state
  const earlier = { ...progress, step: progress.step - 1 }
  return {
    ...state,
    progress: earlier,
    status: 'editing',
    formErrors: [],
    refusedBy: undefined,
    revision: state.revision + 1,
  }
}

/** A field of another step travels as that step sent it, until code or a newer record changes it. */
export function carryAlong(key: string, state: FormState): FormState {
  const name = nameOf(state.values, key) ?? key
  const changed = (state.progress?.steps.flat() ?? []).filter((field) => isWithin(field, name))
  if (state.progress && stepOf(name, state.progress.steps) >= 0) changed.push(name)
  let { carried } = state
  for (const field of changed)
    carried = withValue(carried, field, toValue(dataAt(state.values, keyOf(state.values, field))))
  return { ...state, carried }
}
