/**
 * After Back to a page that loads anew, a browser fills inputs by their names, which count rows by index. So the inputs
 * of a row with an `id` opt out of that, and their text comes back from a draft, which follows the id:
 * https://html.spec.whatwg.org/multipage/browsing-the-web.html#restore-persisted-state
 */
import { fieldsOf, isSame, itemsOf, own } from '../../../core/index.js'
import { idOf } from '../../state/align.js'
import type { FormState } from '../../state/state.js'

/** The state with only the changes that the browser will not restore; `undefined` if there are none. */
export function changesToRows(state: FormState): FormState | undefined {
  const base = fieldsOf(state.base)
  const changed = Object.entries(fieldsOf(state.values) ?? {}).filter(
    ([name, data]) => hasRowIds(own(base, name)) && !isSame(own(base, name), data),
  )
  if (!changed.length) return undefined
  const values = { ...base, ...Object.fromEntries(changed) }
  return { ...state, values, presence: new Map(), progress: undefined, carried: {} }
}

/** Whether this page was loaded by Back or Forward. */
export function isReturnVisit(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  return entry?.type === 'back_forward' && new URL(entry.name).pathname === location.pathname
}

function hasRowIds(data: unknown): boolean {
  const rows = itemsOf(data)
  return Boolean(rows?.some(idOf)) || (rows ?? Object.values(fieldsOf(data) ?? {})).some(hasRowIds)
}
