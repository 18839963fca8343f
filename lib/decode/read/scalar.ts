import { readBoolean } from '../../core/index.js'
import { type Entry, Exact, Group, isBlank, isBlankText, single, toLineFeeds } from '../entries/entry.js'
import { pastLimit } from '../entries/limits.js'
import type { Description, Format } from '../schema/description.js'
import { type Place, readDate, readIsoDate, readIsoDateTime } from '../text/date.js'
import { readFormatted } from '../text/formatted.js'
import { readBigInt, readNumber } from '../text/number.js'
import { readTime } from '../text/time.js'
import { Unread } from '../unread.js'
import { emptyValues, Missing, skipped, takes } from './blank.js'
import { choiceReader } from './choices.js'
import type { ReadContext, Reader } from './context.js'
import { relabel } from './file-type.js'

/** Reads text that is not blank. */
export type TextReader = (text: string, context: ReadContext) => unknown

/** The reader for a schema that one input fills. */
export function scalarReader(description: Description): Reader {
  const readText = textReader(description)
  const missing = new Missing(description)

  function readOther(entry: Entry, context: ReadContext): unknown {
    const value = single(entry)
    if (value === null && description.nullable) return null
    // A schema that coerces would make a zero, or the year 1970, of a null.
    const isNoValue = value === undefined || (value === null && description.coerces)
    if (isNoValue || (!context.json && !(value instanceof Group) && isBlank(value))) {
      return readBlank(description, value ?? undefined, context, missing)
    }
    if (value instanceof Group && !description.coerces) context.misfits++
    else context.used++
    return readValue(description, value, context, readText)
  }

  return (entry, context) => {
    const isText = typeof entry === 'string' && !context.json && !isBlankText(entry)
    if (isText) context.used++
    const value = isText ? readText(entry, context) : readOther(entry, context)
    if (typeof value === 'object' && value instanceof Unread) context.misfits++
    return value
  }
}

export function textReader(description: Description): TextReader {
  const { kind, format, whole, coerces } = description
  if (description.readsText || description.tickets) return kind === 'number' ? withinLimit : (text) => text
  switch (kind) {
    case 'number':
      return (text, context) => {
        const { locale, alone, native } = context
        return readNumber(withinLimit(text, context), locale, { whole, alone, native })
      }
    case 'bigint':
      return (text, context) => {
        const { locale, limits, alone, native } = context
        return readBigInt(withinLimit(text, context), locale, limits.numberLength, { alone, native })
      }
    case 'boolean':
      if (description.unticked) return (text) => text.trim()
      return (text) => readBoolean(text) ?? new Unread('boolean', text)
    case 'choice':
      return choiceReader(description.choices ?? new Set())
    case 'date':
      return (text, context) => readDate(text, placeOf(context), coerces || context.native)
    case 'file':
      return (text) => new Unread('requiredFile', text)
    default:
      return format ? formatReader(format) : toLineFeeds
  }
}

function formatReader(format: Format): TextReader {
  if (format.name === 'date') return (text, context) => readIsoDate(text, placeOf(context))
  if (format.name === 'time') return (text, { locale }) => readTime(text, format.precision, locale)
  if (format.name === 'datetime') return (text, context) => readIsoDateTime(text, placeOf(context), format)
  return (text) => readFormatted(toLineFeeds(text), format.name)
}

function readBlank(description: Description, entry: Entry, context: ReadContext, missing: Missing): unknown {
  if (context.json) return takes(description, undefined) ? undefined : missing
  // A box that is not ticked sends nothing, so its default can only tick it at first.
  const isSkipped = description.default ? context.source !== 'form' : description.skippable
  if (description.kind === 'boolean' && !isSkipped) return description.unticked
  if (description.skippable) return skipped(description, entry, context)
  const empties = description.choices ? emptyValues(entry).filter((empty) => takes(description, empty)) : []
  return empties.length ? empties[0] : missing
}

function readValue(description: Description, value: Entry, context: ReadContext, readText: TextReader): unknown {
  const { kind } = description
  if (value instanceof Group) return value.source
  if (value instanceof Blob) return kind === 'file' ? relabel(value, description.accept) : new Unread('fileForText', '')
  if (value instanceof Exact) return readExact(description, value, context, readText)
  if (typeof value === 'string') {
    return !context.json || kind === 'date' || kind === 'bigint' ? readText(value, context) : value
  }
  if (context.json && kind === 'bigint' && typeof value === 'number') {
    if (Number.isSafeInteger(value)) return BigInt(value)
    return new Unread(Number.isInteger(value) ? 'inexactNumber' : 'integer', String(value))
  }
  return value
}

function readExact({ kind, format }: Description, entry: Exact, context: ReadContext, readText: TextReader): unknown {
  const { text, exact } = entry
  if (exact === undefined) {
    context.native = true
    const value = readText(text, context)
    context.native = false
    return value
  }
  const value = kind === 'number' ? Number(exact) : kind === 'date' ? new Date(exact) : Number.NaN
  if (Number.isFinite(+value)) return value
  return readText(format?.name === 'datetime' ? exact : text, context)
}

// A native input's date is ISO, whatever calendar or order the locale has.
function placeOf(context: ReadContext): Place {
  return context.native ? { locale: undefined, timeZone: context.timeZone } : context
}

function withinLimit(text: string, { limits }: ReadContext): string {
  if (text.length > limits.numberLength) throw pastLimit(limits, 'numberLength')
  return text
}
