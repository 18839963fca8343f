import { parseName } from '../../core/index.js'
import type { Field } from '../../decode/index.js'
import { isJsonType, mediaTypeOf } from '../body/media-type.js'
import type { Entry } from '../body/multipart.js'

// Each failure of `JSON.parse` costs an Error, and the request is invalid by then.
const MAX_BROKEN = 100

/** Whether no text, and no list of texts, can fill a field. */
export function needsJson(field: Field | undefined): boolean {
  if (!field || field.scalar) return false
  return field.object || (field.list && field.row(0)?.scalar === false)
}

/**
 * Parses the JSON in which clients of an API send an object, or a list of objects, as one entry:
 * https://spec.openapis.org/oas/v3.1.1#encoding-object
 */
export async function parseJsonValues(entries: Entry[], root: Field): Promise<[string, unknown][]> {
  const parsed: [string, unknown][] = []
  let broken = 0
  for (const [name, value] of entries) {
    const field = broken < MAX_BROKEN && looksLikeJson(value) ? fieldNamed(name, root) : undefined
    const isWanted = field !== undefined && needsJson(field)
    const json = isWanted ? await tryParse(value) : undefined
    if (isWanted && !json) broken++
    if (isWanted && json) parsed.push([isRow(json, field) ? `${name}[]` : name, json])
    else parsed.push([name, value])
  }
  return parsed
}

function looksLikeJson(value: FormDataEntryValue): boolean {
  return typeof value === 'string' ? /^\s*[[{]/.test(value) : isJsonType(mediaTypeOf(value.type))
}

function fieldNamed(name: string, root: Field): Field | undefined {
  const path = parseName(name.replace(/\[\]$/, '[0]'))
  return root.fields.get(name) ?? root.at(path)
}

// What is no JSON stays as it came, for the schema to refuse.
async function tryParse(value: FormDataEntryValue): Promise<unknown> {
  try {
    return JSON.parse(typeof value === 'string' ? value : await value.text())
  } catch {
    return undefined
  }
}

// A list comes whole, or as a repeated name with one row each.
function isRow(json: unknown, field: Field): boolean {
  if (!Array.isArray(json)) return !field.object
  return field.row(0)?.list === true && !json.every(Array.isArray)
}
