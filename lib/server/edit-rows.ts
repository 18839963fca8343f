import type { FormEditing, Page, Problem, RowIntent } from '../core/index.js'
import {
  applyToRows,
  childName,
  childValue,
  copyOfRow,
  focusAfter,
  isWithin,
  parseName,
  renameEntries,
  rowsOf,
  textAt,
  type Value,
  valueAt,
  withValue,
} from '../core/index.js'
import type { Schema } from '../decode/index.js'
import { type Field, fieldOf, malformed, pastLimit, Submission } from '../decode/index.js'
import type { Answer } from './answer.js'

/** Applies a row button for a browser without JavaScript, or says why it is refused. */
export function editRows(
  answer: Answer,
  schema: Schema,
  intent: RowIntent,
  secrets?: readonly string[],
): FormEditing | Problem {
  const { limits, page } = answer.submission
  const values = answer.values()
  const target = intent.type === 'remove' ? fieldOf(schema).at(parseName(intent.list)) : undefined
  if (intent.type === 'remove' && (target?.tickets || target?.row(0)?.tickets)) {
    // A field of one file has the same button as a list. A file that came with this POST has replaced the one it meant.
    const posted = answer.submission.posted?.get(intent.list) ?? 0
    const stored = (target.list ? rowsOf(valueAt(values, intent.list)).length : 1) - posted
    if (intent.index >= stored) return answer.editing(values, { focus: intent.list })
    if (!target.list) return answer.editing(withValue(values, intent.list, ''), { focus: intent.list })
  }
  // In a form with several actions, the list may be another's.
  const ownsList = page?.form === undefined || fieldOf(schema).at(parseName(intent.list)) !== undefined
  const rows = findRows(fieldOf(ownsList ? schema : undefined), values, intent.list, limits.depth)
  if (!rows || (intent.type !== 'add' && intent.index >= rows.length)) return malformed().problem

  const added = newRow(rows, intent, page)
  // A new row comes from the browser, so the edited values pass the limits and the echo once more.
  const edited = new Submission(
    withValue(values, intent.list, applyToRows(rows, intent, added ?? '')),
    { limits, secrets },
    schema,
  )
  if (edited.refusal) return edited.refusal
  if (added !== undefined && Math.max(rows.length + 1, longestList(added)) > limits.rows) {
    return pastLimit(limits, 'rows').problem
  }

  const { errors = [], exact = [] } = page ?? {}
  const standing = errors.filter(([name, [text]]) => name !== intent.list && textAt(values, name) === text)
  return answer.editing(answer.echo(edited), {
    focus: focusAfter(intent, rows.length),
    withheld: Object.fromEntries(renameEntries(Object.entries(answer.withheld ?? {}), intent, rows.length)),
    errors: renameEntries(standing, intent, rows.length),
    exact: [...renameEntries(exact, intent, rows.length), ...copiedEntries(exact, intent)],
  })
}

function newRow(rows: Value[], intent: RowIntent, page: Page | undefined): Value | undefined {
  if (intent.type === 'add') return intent.value
  const lists = page?.lists?.map(([name]) => name) ?? []
  return intent.type === 'duplicate' ? copyOfRow(rows[intent.index], intent.list, lists) : undefined
}

/** The entries that a duplicate has from its original. */
function copiedEntries(entries: [string, string][], intent: RowIntent): [string, string][] {
  if (intent.type !== 'duplicate') return []
  const original = childName(intent.list, intent.index)
  const copy = childName(intent.list, intent.index + 1)
  return entries
    .filter(([name]) => isWithin(name, original) && name !== childName(original, 'id'))
    .map(([name, text]) => [copy + name.slice(original.length), text])
}

function findRows(root: Field, values: Value, name: string, maxDepth: number): Value[] | undefined {
  const path = parseName(name)
  if (path.length > maxDepth || path.includes('__proto__')) return undefined
  let field: Field | undefined = root
  let value: Value | undefined = values
  for (const key of path) {
    value = childValue(value, key)
    const isMissingRow: boolean | undefined = typeof key === 'number' && field?.list && value === undefined
    field = isMissingRow ? undefined : field?.child(key)
  }
  return field?.growable ? rowsOf(value) : undefined
}

function longestList(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0
  const own = Array.isArray(value) ? value.length : 0
  return Object.values(value).reduce<number>((longest, child) => Math.max(longest, longestList(child)), own)
}
