import { readBoolean } from '../core/index.js'
import { isPartial } from './definition.js'
import { pastLimit } from './limits.js'
import type { Field, Plan } from './plan.js'
import type { Reading } from './reading.js'
import { asSent, Group, isAbsent, isBlank, keyed, type Sent, sentAt } from './sent.js'
import { Pairs, settle, WANTED } from './stand-ins.js'

/** Reads an object or a record. */
export function readObject(plan: Plan, sent: Sent, reading: Reading): unknown {
  const group = openGroup(plan, sent, reading)
  if (!(group instanceof Group)) return group
  const object = new plan.Decoded()
  let conditional = false
  let next = 0
  for (const field of plan.fields) {
    if (field.plan.marks.condition) conditional = true
    else {
      // Inputs mostly come in the order of the schema.
      const inner =
        next < group.size && group.keyAt(next) === field.segment ? group.sentAt(next++) : fieldSent(group, field)
      const value = field.plan.read(inner, reading)
      if (value === undefined && !field.explicit) continue
      object[field.key] = value
      if (inner === undefined && --reading.impliedLeft < 0) throw pastLimit(reading.limits, 'entries')
    }
  }
  if (conditional) readConditional(plan, group, object, reading)
  if (plan.definition.catchall || plan.definition.keyType) readOtherKeys(plan, group, object, reading)
  return object
}

export function readMap(plan: Plan, sent: Sent, reading: Reading): unknown {
  const group = openGroup(plan, sent, reading)
  if (!(group instanceof Group)) return group
  const typedKeys = new Map(
    group.source instanceof Map ? [...group.source.keys()].map((key) => [String(key), key]) : [],
  )
  if (group.source instanceof Map && typedKeys.size < group.source.size) return group.source
  const entries = keyed(group, Boolean(plan.rest?.readText))
  return new Pairs(
    entries.map(([key]) => key),
    entries.map(([key, value]) => [
      readKey(plan.parts[0], typedKeys.get(key) ?? key, reading),
      plan.rest?.read(value, reading),
    ]),
  )
}

function readKey(plan: Plan | undefined, key: unknown, reading: Reading): unknown {
  // Even JSON has only text for a key.
  const isText = reading.json && typeof key === 'string' && plan?.kind !== 'text'
  return isText && plan?.readText ? plan.readText(key, reading) : plan?.read(key, reading)
}

const EMPTY = new Group()

/** The group to read fields from. Anything else that this gives is already the input for the schema. */
export function openGroup(plan: Plan, sent: Sent, reading: Reading): unknown {
  if (reading.json) {
    if (sent === undefined && plan.skippable) return undefined
  } else if (plan.skippable) {
    if (isLeftBlank(plan, sent)) return plan.skipped(isAbsent(sent))
  } else if (!(sent instanceof Group) && isBlank(sent)) return EMPTY
  if (!(sent instanceof Group)) {
    if (typeof sent !== 'object') reading.misfits++
    // zod would take a file for an object with no keys.
    return sent instanceof Blob ? '' : asSent(sent)
  }
  const isList = Array.isArray(sent.source) || sent.source instanceof Set
  return isList && plan.kind !== 'tuple' ? sent.source : sent
}

// A name that the schema lacks is dropped, so it does not make an object filled in.
function isLeftBlank(plan: Plan, sent: Sent): boolean {
  const takesFieldsOnly = plan.definition.shape && !plan.definition.catchall
  if (!takesFieldsOnly || !(sent instanceof Group) || sent.source) return isBlank(sent)
  return plan.fields.every((field) => isLeftBlank(field.plan, fieldSent(sent, field)))
}

export function fieldSent(group: Group, field: Pick<Field, 'key' | 'segment' | 'split'>): Sent {
  const sent = group.get(field.segment)
  return sent === undefined && field.split ? sentAt(group, field.key) : sent
}

// A condition sees the plain fields, and the conditional ones declared before it.
function readConditional(plan: Plan, group: Group, object: Record<string, unknown>, reading: Reading): void {
  const siblings: Record<string, unknown> = {}
  const reveal = ({ key, plan: { defaults, unticked } }: Field): void => {
    const value = Object.hasOwn(object, key) ? object[key] : undefined
    if (unticked && typeof value === 'string') siblings[key] = readBoolean(value)
    else siblings[key] = value === undefined || value === WANTED ? defaults?.defaultValue : settle(value)
  }
  for (const field of plan.fields) if (!field.plan.marks.condition) reveal(field)
  for (const field of plan.fields) {
    if (!field.plan.marks.condition?.(siblings)) continue
    const value = field.plan.read(fieldSent(group, field), reading)
    if (value !== undefined) object[field.key] = value
    else if (field.plan.defaultsIfWanted || !field.plan.skippable) object[field.key] = WANTED
    reveal(field)
  }
}

const declaredKeys = new WeakMap<Plan, Set<string>>()

function readOtherKeys(plan: Plan, group: Group, object: Record<string, unknown>, reading: Reading): void {
  const { rest, fields, definition } = plan
  const declared = declaredKeys.get(plan) ?? new Set(fields.map(({ key }) => key))
  declaredKeys.set(plan, declared)
  const partial = isPartial(definition)
  const flat = rest ? Boolean(rest.readText) : fields.some(({ split }) => split)
  for (const [key, sent] of keyed(group, flat, declared)) {
    if (declared.has(key) || (partial && !reading.json && isBlank(sent))) continue
    // A key that a strict object lacks is handed on, for zod to refuse. A loose one keeps even a blank.
    const isFree = !rest || (rest.kind === 'any' && typeof sent === 'string' && !reading.json)
    const value = isFree ? asSent(sent) : rest.read(sent, reading)
    if (value !== undefined) object[key] = value
  }
}
