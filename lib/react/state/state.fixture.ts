/** Short ways to drive a state in tests, by input name. */
import { toValue } from '../../core/index.js'
import { change, editRows } from './edit.js'
import { followDefaults } from './rebase.js'
import { freshState } from './state.js'
import { keyOf } from './tree.js'

export const run = (defaults, ...steps) => steps.reduce((state, step) => step(state), freshState(defaults))
export const texts = (state) => toValue(state.values)

export const type = (name, data) => (state) => change(state, { key: keyOf(state.values, name), data, source: 'person' })
export const set = (name, data) => (state) => change(state, { key: keyOf(state.values, name), data, source: 'code' })
export const press = (intent) => (state) => editRows(state, { list: 'rows', ...intent })
export const refresh = (defaults, options?) => (state) => followDefaults(state, { defaults, ...options })

/** `rows('1a', '2b', 'c')` gives rows with an id, where there is a digit, and a text. */
export const rows = (...spelled) => ({
  rows: spelled.map((row) => (/^\d/.test(row) ? { id: row[0], text: row.slice(1) } : { text: row })),
})
