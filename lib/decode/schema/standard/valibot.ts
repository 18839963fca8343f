import type { Constraint, Format } from '../description.js'
import { type JsonNode, NOTES, type Notes, nodeFor } from '../json/node.js'

/** The parts of Valibot's schemas and actions that are read. Each kind has a few of them. */
interface Part {
  kind: string
  type: string
  message?: unknown
  requirement?: unknown
  literal?: unknown
  options?: unknown[]
  key?: Part
  wrapped?: Part
  entries?: Record<string, Part>
  pipe?: Part[]
  getter?: (input: unknown) => unknown
  class?: { name: string }
  metadata?: Record<string, unknown>
}

interface Conversion {
  valibotSchema: Part
  jsonSchema: JsonNode
}

// A `lazy` may make its schemas anew in each run, and would never be done.
const MAX_RUNS = 8

/** Runs Valibot's converter: https://github.com/open-circle/valibot/tree/main/packages/to-json-schema#configurations */
export function convertValibot(run: (options: Record<string, unknown>) => JsonNode): JsonNode {
  // It does not look inside `nonOptional` and its like. So what they wrap is noted, and given as definitions next time.
  const wrapped: Part[] = []
  let runs = 0
  function override(conversion: Conversion): JsonNode {
    const { type, wrapped: inner } = conversion.valibotSchema
    const node = overrideSchema(conversion)
    if (!inner || !type.startsWith('non_')) return node
    if (!wrapped.includes(inner) && runs < MAX_RUNS) wrapped.push(inner)
    if (!wrapped.includes(inner)) return node
    const notes = { ...node[NOTES], optional: false, ...(type !== 'non_optional' && { nullable: false }) }
    return { ...node, $ref: `#/$defs/wrapped${wrapped.indexOf(inner)}`, [NOTES]: notes }
  }
  for (let known = 0; ; known = wrapped.length) {
    runs++
    const definitions = known ? Object.fromEntries(wrapped.map((part, index) => [`wrapped${index}`, part])) : undefined
    const root = run({ errorMode: 'ignore', overrideSchema: override, overrideAction, definitions })
    if (wrapped.length === known) return root
  }
}

const BEYOND_JSON = ['date', 'bigint', 'file', 'blob', 'set', 'map', 'symbol', 'function', 'promise', 'nan']

function overrideSchema({ valibotSchema, jsonSchema }: Conversion): JsonNode {
  const { type, literal, options, key, entries = {}, getter } = valibotSchema
  // It chooses a schema by its input, and the converter has seen only the one for `undefined`.
  if (getter?.length) return {}
  for (const [name, entry] of Object.entries(entries)) {
    const node = jsonSchema.properties?.[name]
    // Valibot skips the pipe of an optional key that is absent.
    const isPiped =
      /^(?:optional|nullish)$/.test(entry.type) && entry.pipe?.slice(1).some(({ kind }) => kind !== 'metadata')
    if (isPiped && typeof node === 'object') node[NOTES] = { ...node[NOTES], checksBlank: true }
  }
  const notes: Notes = { constraints: [], ...jsonSchema[NOTES] }
  const message = messageOf(valibotSchema)
  if (message) notes.blankMessage = () => message
  if ('fallback' in valibotSchema) notes.lenient = true
  if (/^(?!non_).*(?:optional|nullish|undefined)/.test(type)) notes.optional = true
  if (type === 'literal' || type === 'undefined') notes.choices = new Set([literal])
  if (type === 'picklist') notes.choices = new Set(options)
  if (type === 'record') notes.partial = key?.type !== 'string'
  if (type === 'loose_object') return { ...jsonSchema, additionalProperties: true, [NOTES]: notes }
  const name = valibotSchema.class?.name.toLowerCase() ?? (BEYOND_JSON.includes(type) ? type : undefined)
  return name ? nodeFor(name, jsonSchema, notes) : { ...jsonSchema, [NOTES]: notes }
}

function overrideAction({ valibotAction, jsonSchema }: { valibotAction: Part; jsonSchema: JsonNode }): JsonNode {
  const { kind, type, requirement, metadata } = valibotAction
  // Only the output's JSON Schema gets this far, and nothing says what it is from here on.
  if (/transform$|^parse_|^to_(?:number|bigint|boolean|date|string)$/.test(type)) return {}
  const notes: Notes = { ...jsonSchema[NOTES] }
  const noted: JsonNode = { ...jsonSchema, [NOTES]: notes }
  if (metadata) notes.meta = { ...notes.meta, ...metadata }
  if (kind === 'transformation' && !/brand|flavor|readonly/.test(type)) {
    notes.rewritten = type === 'trim' && notes.rewritten !== 'changed' ? 'trimmed' : 'changed'
  }
  if (kind !== 'validation') return noted

  const format = Object.hasOwn(FORMATS, type) ? FORMATS[type] : undefined
  if (format) notes.format ??= format
  // JSON Schema's `date-time` and `time` have an offset, which these refuse.
  if (format?.local || format?.name === 'time') delete noted.format
  if (type === 'mime_type') notes.accept = requirement as string[]
  const message = messageOf(valibotAction)
  const added = constraintsOf(valibotAction, notes).map((constraint) => ({ ...constraint, message }))
  if (message && added.some(refusesBlank)) notes.blankMessage ??= () => message
  // A check that comes after a rewrite sees other text than the input holds.
  if (notes.rewritten !== 'changed') notes.constraints = [...(notes.constraints ?? []), ...added]
  return noted
}

const email = { name: 'email' }

/** The format of each action that has one. `isoDateTime` takes no zone, though its JSON Schema says `date-time`. */
export const FORMATS: Record<string, Format> = {
  email,
  rfc_email: email,
  url: { name: 'url' },
  uuid: { name: 'uuid' },
  iso_date: { name: 'date' },
  iso_time: { name: 'time', precision: -1 },
  iso_time_second: { name: 'time', precision: 0 },
  iso_date_time: { name: 'datetime', local: true, precision: -1 },
  iso_date_time_second: { name: 'datetime', local: true, precision: 0 },
  iso_timestamp: { name: 'datetime', offset: true },
}

type Bound = Extract<Constraint, { name: 'min' | 'max' }>

/** The bounds that an action such as `minLength`, `ltValue` or `length` sets. */
export function boundsOf({ type, requirement }: Pick<Part, 'type' | 'requirement'>): Bound[] {
  if (type === 'non_empty') return [{ name: 'min', value: 1 }]
  const [isBound, side] = /^(?:(min|max|gt|lt)_(?:length|size|value)|length|size)$/.exec(type) ?? []
  if (!isBound || typeof requirement === 'string') return []
  const value = requirement instanceof Date ? requirement : Number(requirement)
  const exclusive = side === 'gt' || side === 'lt'
  const names = !side ? (['min', 'max'] as const) : ([side === 'min' || side === 'gt' ? 'min' : 'max'] as const)
  return names.map((name) => ({ name, value, exclusive }))
}

function constraintsOf(action: Part, { format, rewritten }: Notes): Constraint[] {
  const { type, requirement } = action
  if (Object.hasOwn(FORMATS, type)) return [{ name: 'format' }]
  if (type === 'mime_type') return [{ name: 'accept' }]
  if (type === 'multiple_of') return [{ name: 'step', value: Number(requirement) }]
  if (type.endsWith('integer')) return [{ name: 'step', value: undefined }]
  if (!(requirement instanceof RegExp)) return boundsOf(action)
  return [{ name: 'pattern', value: requirement, trimmed: Boolean(format ?? rewritten) }]
}

function refusesBlank(constraint: Constraint): boolean {
  if (constraint.name === 'pattern') return ''.search(constraint.value) < 0
  return constraint.name === 'min' || constraint.name === 'format'
}

// A message that is a function needs the issue, which there is none of yet.
function messageOf({ message }: Part): string | undefined {
  return typeof message === 'string' ? message : undefined
}
