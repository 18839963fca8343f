import { definitionOf, type Payload, type Schema } from './definition.js'
import { Gathering } from './gather.js'
import { planOf } from './plan.js'
import { after, type Pending, replaceParse, run } from './runner.js'
import { Blank } from './stand-ins.js'
import { Unread } from './unread.js'

type Parser = (value: unknown, payload: Payload) => unknown

/** A transform, preprocess or codec whose throw becomes an issue on its field. */
export function guardParser(parser: Parser): Parser {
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

/** Runs `z.preprocess` on the text, then decodes what it returned for the schema behind it. */
export function shadowPreprocess(original: Schema, shadow: Schema): Schema {
  const { in: prepare, out: fed } = definitionOf(shadow)
  const plan = planOf(definitionOf(original).out)
  return replaceParse(shadow, () => (payload, context) => {
    const feed = (value: unknown): Pending => run(fed, { value, issues: payload.issues }, context)
    const blank = payload.value instanceof Blank ? payload.value : undefined
    // A blank that is already a value is not shown to the callback, which would make `Number('')` a zero.
    if (blank && !(blank.fallback instanceof Unread) && blank.fallback !== false) return feed(blank.fallback)
    return after(run(prepare, { value: blank ? undefined : payload.value, issues: [] }, context), (prepared) => {
      const { value, issues } = prepared
      const madeNothing =
        issues.some((issue) => issue.thrown instanceof TypeError) || /^(?:NaN|undefined)$/.test(textOf(value))
      if (blank && madeNothing) return feed(blank.fallback)
      if (!issues.length)
        return feed(plan.read(new Gathering(context.reading.limits).fromData(value, 0), context.reading))
      return { value, issues: [...payload.issues, ...issues], aborted: true }
    })
  })
}

function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : ''
}
