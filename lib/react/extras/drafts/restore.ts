/** Between a form's state and its draft. Like the state, this knows no DOM and no storage. */
import {
  changesBetween,
  fieldsOf,
  isSame,
  isWithin,
  itemsOf,
  normalName,
  own,
  parseName,
  toValue,
  type Values,
} from '../../../core/index.js'
import { alignRows, idOf } from '../../state/align.js'
import { carryAlong, change } from '../../state/edit.js'
import { withExact } from '../../state/posted.js'
import { rebase } from '../../state/rebase.js'
import { type FormState, freshState, withNewKeys } from '../../state/state.js'
import { dataAt, keyOf, nameOf } from '../../state/tree.js'
import type { Draft, FirstDraft } from './format.js'

type Content = Omit<Draft, 'stamp' | 'includes'>
type Filter = (data: unknown, key?: string) => unknown

export function draftOf(state: FormState, withoutSecrets: Filter, page: Pick<Draft, 'left' | 'hidden'>): Content {
  const [base, mine] = [fieldsOf(withoutSecrets(state.base)), fieldsOf(withoutSecrets(state.values))]
  const hidden = new Set(page.hidden.map((key) => String(parseName(key)[0])))
  const names = Object.keys({ ...base, ...mine }).filter(
    (name) => hidden.has(name) || !isSame(own(base, name), own(mine, name)),
  )
  return {
    ...page,
    record: idOf(state.defaults),
    hash: hashOf(state.defaults),
    stale: state.draft?.stale || undefined,
    fields: names.map((name) => [name, own(base, name), own(mine, name)]),
    nextRowKey: state.nextRowKey,
    changed: [...state.sources.keys()].filter((key) => names.includes(String(parseName(key)[0]))),
    progress: state.progress,
    carried: toValue(withoutSecrets(state.carried)) as Values,
  }
}

/** The form with its draft, which is merged as a refresh would be. Text that was typed since the page loaded wins. */
export function restoreDraft(state: FormState, draft: Content, withoutSecrets: Filter, merges?: boolean): FormState {
  const version = (index: 1 | 2): unknown => {
    const fields = draft.fields.map((field) => [field[0], withoutSecrets(field[index], field[0])])
    return { ...fieldsOf(state.base), ...Object.fromEntries(fields) }
  }
  const mine = version(2)
  const { resets, openings, touched } = state
  const nextRowKey = Math.max(state.nextRowKey, draft.nextRowKey)
  const { progress, carried } = draft
  const old = {
    ...freshState(version(1), state),
    values: mine,
    nextRowKey,
    resets,
    openings,
    touched,
    progress,
    carried,
  }
  const [merged, conflicts] = rebase(old, { defaults: state.defaults, keepsConflicts: merges })
  let next = merged

  // An app's version check must fire, rather than let the draft undo what someone else has saved.
  for (const key of conflicts.length ? draft.hidden : []) {
    const data = dataAt(mine, key)
    if (data !== undefined) next = change(next, { key, data, source: 'code' })
  }
  // To a merge, `false`, `null` and `[]` are no change from nothing. A widget may show them otherwise.
  for (const key of draft.changed) {
    const data = dataAt(mine, key)
    const isLost = data !== undefined && dataAt(next.values, key) === undefined && isSame(data, undefined)
    if (isLost) next = change(next, { key, data, source: 'code' })
  }
  // The draft's earlier steps hold the record as it then was, also in the fields that the person left alone.
  const isStale = draft.stale === true || draft.hash !== hashOf(state.defaults)
  for (const name of isStale ? (progress?.steps.flat() ?? []) : []) {
    const isInDraft = draft.fields.some(([field]) => isWithin(name, field))
    const value = isInDraft ? undefined : withoutSecrets(dataAt(next.values, name), name)
    if (value !== undefined) next = carryAlong(name, next)
  }
  const edited = changesBetween(next.base, next.values).map(([name]) => [name, 'set'] as const)
  const isKept = (key: string): boolean => withoutSecrets(dataAt(mine, key), key) !== undefined
  next = {
    ...next,
    sources: new Map([...draft.changed.filter(isKept).map((key) => [key, 'code'] as const), ...next.sources]),
    presence: new Map([...edited, ...draft.left.map((key) => [key, 'seen'] as const)]),
    own: draft.own ?? [],
    draft: { stale: isStale },
  }
  for (const [key, source] of state.sources) {
    const name = nameOf(state.values, key) ?? key
    next = change(next, { key: keyOf(next.values, name), data: dataAt(state.values, key), source })
  }
  return next
}

/** A draft of version 1 knows no base, so it is taken to be of the record as it is now. */
export function migrate({ typed, edits, exact, progress, unscreened }: FirstDraft, { defaults }: FormState): Draft {
  const texts = Object.fromEntries(Object.entries(edits).map(([name, value]) => [name, value ?? undefined]))
  const edited = { ...fieldsOf(defaults), ...fieldsOf(withExact(texts, { exact })) }
  const fresh = freshState(defaults)
  let state = withNewKeys(fresh, (newKey) => ({ ...fresh, values: alignRows(defaults, edited, newKey) }))
  for (const [name, entries] of typed) {
    const key = keyOf(state.values, normalName(name.replace(/\[\]$/, '')))
    const isList = entries.length > 1 || itemsOf(dataAt(state.values, key)) !== undefined
    state = change(state, { key, data: isList ? entries : (entries[0] ?? false), source: 'person' })
  }
  const content = draftOf({ ...state, progress, carried: texts }, (data) => data, { left: [], hidden: [] })
  return { ...content, stamp: '', includes: [], unscreened }
}

function hashOf(data: unknown): number {
  let hash = 0
  for (const letter of JSON.stringify(toValue(data))) hash = (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0
  return hash
}
