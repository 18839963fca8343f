import { type Layout, rootLayout } from './layout.js'
import type { Plan } from './plan.js'
import type { Reading } from './reading.js'
import { asSent, Group, isAbsent, isBlank, type Sent, single } from './sent.js'
import { Blank } from './stand-ins.js'

/** Reads for a schema that says nothing about its input, such as `z.any()` or `z.custom()`. */
export function readAnything(plan: Plan, sent: Sent, reading: Reading): unknown {
  if (reading.json ? sent === undefined : !(sent instanceof Group) && isBlank(sent)) {
    return reading.json ? undefined : plan.skipped(isAbsent(sent))
  }
  reading.used += sent instanceof Group ? sent.size : 1
  // Only a form's line ends depend on the browser; in JSON they are data.
  return reading.json && typeof sent === 'string' ? sent : asSent(sent)
}

/** Reads for `z.preprocess`, which gets the text. What it returns is decoded once it has run. */
export function readPrepared(plan: Plan, sent: Sent, reading: Reading): unknown {
  if (reading.json) return readAnything(plan, sent, reading)
  const [fed] = plan.parts
  const value = fed?.readText && !(sent instanceof Group) ? single(sent) : sent
  if (plan.skippable && isBlank(value)) return plan.skipped(isAbsent(value))
  if (value instanceof Group || !isBlank(value)) {
    reading.used += value instanceof Group ? value.size : 1
    return shapedLike(rootLayout(plan), value)
  }
  const { misfits } = reading
  const blank = new Blank(fed?.read(value, reading))
  reading.misfits = misfits
  return blank
}

// Only the schema can say whether `12` is an index or a key.
function shapedLike(layout: Layout | undefined, sent: Sent): unknown {
  if (!layout || layout.list === layout.object || !(sent instanceof Group) || sent.source) return asSent(sent)
  if (layout.list) return layout.rowsIn(sent).map((row, index) => shapedLike(layout.row(index), row))
  const object: Record<string, unknown> = {}
  for (let position = 0; position < sent.size; position++) {
    const key = sent.keyAt(position)
    object[key] = shapedLike(layout.child(key), sent.sentAt(position))
  }
  return object
}
