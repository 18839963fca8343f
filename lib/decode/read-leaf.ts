import { readBoolean } from '../core/index.js'
import { Choices } from './choices.js'
import { pastLimit } from './limits.js'
import { emptiesFor, type Outline } from './outline.js'
import type { Plan } from './plan.js'
import type { Reading } from './reading.js'
import { Exact, Group, isBlank, isUntouchedFile, type Sent, single, toLineFeeds } from './sent.js'
import { readDate, readIsoDate, readIsoDateTime } from './text/date.js'
import { readBigInt, readNumber } from './text/number.js'
import { readTime } from './text/time.js'
import { Unread } from './unread.js'

/** Reads text that is not blank. */
export type TextReader = (text: string, reading: Reading) => unknown

/** The reader for a schema that one input fills; `undefined` for any other. */
export function textReaderOf(outline: Outline): TextReader | undefined {
  const { kind, marks, format } = outline
  if (marks.readsText) return kind === 'number' ? withinLimit : (text) => text
  switch (kind) {
    case 'number':
      return (text, reading) => {
        const value = readNumber(withinLimit(text, reading), reading.locale)
        // The example in the message must be one that the field takes.
        return typeof value !== 'number' && value.key === 'number' && outline.whole
          ? new Unread('integer', text)
          : value
      }
    case 'bigint':
      return (text, reading) => readBigInt(withinLimit(text, reading), reading.locale, reading.limits.numberLength)
    case 'boolean':
      return outline.unticked ? (text) => text.trim() : (text) => readBoolean(text) ?? new Unread('boolean', text)
    case 'choice': {
      const choices = new Choices(outline.core._zod.values ?? new Set())
      return (text, reading) => choices.read(text, reading)
    }
    case 'date':
      return readDate
    case 'file':
      return (text) => new Unread('requiredFile', text)
    case 'text':
      if (!format) return toLineFeeds
      if (format.format === 'date') return readIsoDate
      if (format.format === 'time') return (text) => readTime(text, format.precision)
      if (format.format === 'datetime') return (text, reading) => readIsoDateTime(text, reading, format)
      return (text) => toLineFeeds(text).trim()
    default:
      return undefined
  }
}

/** Reads one input's value, whatever was sent for it. */
export function readLeaf(plan: Plan, sent: Sent, reading: Reading): unknown {
  const value = single(sent)
  // `z.coerce` would make a zero, or the year 1970, of a null.
  const isNoValue = value === undefined || (value === null && plan.definition.coerce)
  const isMissing = isNoValue || (!reading.json && !(value instanceof Group) && isBlank(value))
  if (!isMissing) reading.used++
  const read = isMissing ? readBlank(plan, typeof value !== 'string', reading) : readValue(plan, value, reading)
  if (read instanceof Unread) reading.misfits++
  return read
}

function readBlank(plan: Plan, absent: boolean, reading: Reading): unknown {
  const values = plan.kind === 'choice' ? plan.core._zod.values : undefined
  if (reading.json) return plan.optional || plan.defaults || values?.has(undefined) ? undefined : plan.missing
  // A box that is not ticked sends nothing, so its default can only tick it at first.
  const defaultHolds = plan.defaults ? reading.source !== 'form' : plan.skippable
  if (plan.kind === 'boolean' && !defaultHolds) return plan.unticked
  if (plan.skippable) return plan.skipped(absent)
  const empties = values ? emptiesFor(absent).filter((empty) => plan.takes(empty)) : []
  return empties.length ? empties[0] : plan.missing
}

function readValue(plan: Plan, value: Sent, reading: Reading): unknown {
  const { kind, readText } = plan
  if (value instanceof Group) return value.source
  if (value instanceof Exact) {
    const exact = kind === 'number' ? Number(value.exact) : kind === 'date' ? new Date(value.exact) : Number.NaN
    if (Number.isFinite(+exact)) return exact
    return readText?.(plan.format?.format === 'datetime' ? value.exact : value.text, reading)
  }
  if (typeof value === 'string') {
    return !reading.json || kind === 'date' || kind === 'bigint' ? readText?.(value, reading) : value
  }
  if (reading.json && kind === 'bigint' && typeof value === 'number') {
    if (Number.isSafeInteger(value)) return BigInt(value)
    return new Unread(Number.isInteger(value) ? 'inexactNumber' : 'integer', String(value))
  }
  const isStray = value instanceof Blob && kind !== 'file' && !isUntouchedFile(value)
  return isStray ? new Unread('fileForText', '') : value
}

function withinLimit(text: string, { limits }: Reading): string {
  if (text.length > limits.numberLength) throw pastLimit(limits, 'numberLength')
  return text
}
