import { EntryTree } from '../../entries/tree.js'
import { readAlone } from '../../read/list.js'
import { Blank } from '../../read/placeholders.js'
import { readerOf } from '../../read/reader.js'
import { definitionOf, type Payload, type Schema } from '../../schema/zod/definition.js'
import { describeZod } from '../../schema/zod/description.js'
import { Unread } from '../../unread.js'
import { after } from '../runner.js'
import { type Pending, replaceParse, run } from './internals.js'

type Parser = (value: unknown, payload: Payload) => unknown

/** A transform, preprocess or codec whose throw becomes an issue on its field. */
export function catchingThrows(parser: Parser): Parser {
  return (value, payload) => {
    const report = (thrown: unknown): unknown => {
      payload.issues.push({ code: 'custom', input: value, thrown: thrown ?? new Error('A parser threw') })
      return value
    }
    try {
      const parsed = parser(value, payload)
      return parsed instanceof Promise ? parsed.catch(report) : parsed
    } catch (thrown) {
      return report(thrown)
    }
  }
}

/** Runs `z.preprocess` on the text, then reads what it returned for the schema behind it. Changes `copy`. */
export function instrumentPreprocess(original: Schema, copy: Schema): Schema {
  const { in: prepare, out: fed } = definitionOf(copy)
  const read = readerOf(describeZod(definitionOf(original).out))
  return replaceParse(copy, () => (payload, context) => {
    const feed = (value: unknown): Pending => run(fed, { value, issues: payload.issues }, context)
    const blank = payload.value instanceof Blank ? payload.value : undefined
    // A blank that is already a value is not shown to the callback, which would make `Number('')` a zero.
    if (blank && !(blank.value instanceof Unread) && blank.value !== false) return feed(blank.value)
    return after(run(prepare, { value: blank ? undefined : payload.value, issues: [] }, context), (prepared) => {
      if (blank && madeNothing(prepared)) return feed(blank.value)
      const { value, issues } = prepared
      if (issues.length) return { value, issues: [...payload.issues, ...issues], aborted: true }
      const { reading } = context
      const entry = new EntryTree(reading.limits).fromData(value, 0)
      const isWrapped = Array.isArray(value) && value.length === 1 && value[0] === payload.value
      return feed(isWrapped ? readAlone(read, entry, reading) : read(entry, reading))
    })
  })
}

/** Whether a callback that expects text has tripped over `undefined`. */
function madeNothing({ value, issues }: Payload): boolean {
  if (issues.some(({ thrown }) => thrown instanceof TypeError)) return true
  return Number.isNaN(value) || value === 'NaN' || value === 'undefined'
}
