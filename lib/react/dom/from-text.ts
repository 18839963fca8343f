import { itemsOf } from '../../core/index.js'
import { restoreType } from '../state/restore-type.js'
import { textFor } from '../state/texts.js'
import { dataAt } from '../state/tree.js'
import type { Group } from './group.js'
import type { Owner } from './inputs.js'

/** Text from `form.values()`, with the type and the detail that its field had. `group` is the field's input, if any. */
export function fromText({ state, options }: Owner, key: string, text: unknown, group: Group | undefined): unknown {
  if (group && !group.isProxy) {
    // An input may show less than the base has, as a day for an instant.
    const base = dataAt(state.base, key)
    const isBase = !group.isChoice && text !== '' && textFor(base, group.controls[0].type, options.timeZone) === text
    return isBase ? base : text
  }
  const current = dataAt(state.values, key)
  const isEmpty = current === undefined || current === null || itemsOf(current)?.length === 0
  return restoreType(text, isEmpty ? dataAt(state.defaults, key) : current, undefined)
}
