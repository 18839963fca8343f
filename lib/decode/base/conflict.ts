import { isInstant, type Problem, readBoolean, showInstant } from '../../core/index.js'
import type { Place } from './place.js'

const MAX_QUOTED = 200

/** The message for a field that someone else has changed to `theirs`. */
export function describeConflict(place: Place, theirs: unknown, timeZone: string | undefined): Problem {
  const { field } = place
  const isList = Array.isArray(theirs) && field.list
  if (isList && theirs.some((row) => typeof row === 'object' && row !== null)) return { key: 'conflictRows' }
  const text = (isList ? theirs : [theirs]).map((value) => show(place, value, timeZone)).join(', ')
  const isTicked = field.has('boolean') && !place.isFree ? readBoolean(text) : undefined
  if (isTicked) return { key: 'conflictTicked' }
  if (!text || isTicked === false) return { key: 'conflictCleared' }
  const kept = Array.from(text.slice(0, MAX_QUOTED * 2))
    .slice(0, MAX_QUOTED)
    .join('')
  return { key: 'conflict', params: { value: kept === text ? text : `${kept}…` } }
}

function show({ field }: Place, value: unknown, timeZone: string | undefined): string {
  const upload = (field.row(0) ?? field).tickets?.fileOf(value)
  if (upload) return upload.name
  if (typeof value === 'object' && value !== null) {
    return field.object ? Object.values(value).filter(Boolean).map(toText).join(', ') : toText(value)
  }
  const text = String(value ?? '')
  const hasTime = isInstant(text) && text.includes('T')
  return hasTime ? showInstant(text, 'datetime-local', timeZone).replace('T', ' ') : text
}

function toText(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value) : String(value)
}
