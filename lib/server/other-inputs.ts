import { childValue, type PageNotes, parseName, toSegment, type Value, type Values } from '../core/index.js'
import { type Field, fieldOf, type Schema, Submission } from '../decode/index.js'

/**
 * Adds to `values` the text of the inputs that a schema lacks. Without JavaScript the next page has only this result,
 * and in a form with several actions those inputs belong to the others.
 */
export function withOtherInputs(
  values: Values,
  submission: Submission,
  schema: Schema,
  withheld: PageNotes['withheld'],
): Values {
  const root = fieldOf(schema)
  const { limits, secrets, page } = submission
  const held = new Submission(Object.fromEntries(page?.held ?? []), { limits, secrets })
  const leftOut: NonNullable<PageNotes['withheld']> = {}
  const others = [submission.values(undefined, leftOut), held.values(undefined)]
  for (const [name, kind] of Object.entries(leftOut)) if (withheld && !root.at(parseName(name))) withheld[name] = kind
  return others.reduce<Value | undefined>((own, other) => overlay(root, own, other), values) as Values
}

/** Where the schema has a field, only its own echo counts: that knows what is secret. */
function overlay(field: Field | undefined, own: Value | undefined, other: Value | undefined): Value | undefined {
  if (own === undefined) return field ? undefined : other
  if (typeof own === 'string' || typeof other !== 'object') return own
  if (Array.isArray(own))
    return own.map((row, index) => overlay(field?.child(index), row, childValue(other, index)) ?? '')
  const merged = { ...own }
  for (const [key, inner] of Object.entries(other)) {
    const value = overlay(field?.child(toSegment(key)), childValue(own, key), inner)
    if (value !== undefined) merged[key] = value
  }
  return merged
}
