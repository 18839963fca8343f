import { type Segment, toSegment } from '../core/names.js'
import { Choices } from './choices.js'
import type { Plan } from './plan.js'
import { openGroup } from './read-object.js'
import type { Reading } from './reading.js'
import { Group, isBlank, type Sent, single } from './sent.js'
import { type Candidate, Candidates, Sides } from './stand-ins.js'
import { Unread } from './unread.js'

/** Reads the input once for each branch of a union, and ranks the branches by how well it fits. */
export function readUnion(plan: Plan, sent: Sent, reading: Reading): unknown {
  if (reading.json ? sent === undefined : isBlank(sent)) {
    if (reading.json) return undefined
    if (plan.skippable) return plan.skipped(sent === undefined)
    const branches = branchesOf(plan)
    const takes = (empty: unknown): boolean => branches.some(({ core }) => core._zod.values?.has(empty as null))
    const optional = takes(undefined) || branches.some((branch) => branch.optional || branch.defaults)
    const nullable = takes(null) || branches.some((branch) => branch.nullable)
    if (takes('') && !(sent instanceof Group)) return ''
    if (optional || nullable) return nullable && !(optional && sent === undefined) ? null : undefined
  }
  const candidates = remembered(plan, sent, reading)
  const [closest] = candidates.ranked
  reading.used += closest?.used ?? 0
  if (closest && candidates.ranked.every(({ misfits }) => misfits)) {
    reading.misfits += closest.misfits
    reading.wrongTags += closest.wrongTags
  }
  return candidates
}

/** Reads a discriminated union: the tag first, then its branch alone. */
export function readVariant(plan: Plan, sent: Sent, reading: Reading): unknown {
  const group = openGroup(plan, sent, reading)
  if (!(group instanceof Group)) return group
  const key = plan.definition.discriminator ?? ''
  const tag = readTag(plan, single(group.get(toSegment(key))), reading)
  const branch = plan.parts.find(({ core }) => core._zod.propValues?.[key]?.has(tag as string))
  if (branch) return branch.read(group, reading)
  reading.misfits++
  return { [key]: tag }
}

/** Reads the input for each side of an intersection, which is not shown the keys that only the other declares. */
export function readIntersection(plan: Plan, sent: Sent, reading: Reading): unknown {
  if (plan.skippable && (reading.json ? sent === undefined : isBlank(sent))) {
    return reading.json ? undefined : plan.skipped(sent === undefined)
  }
  const [left, right] = plan.parts
  if (!left || !right) return undefined
  return new Sides([left.read(without(sent, left, right), reading), right.read(without(sent, right, left), reading)])
}

/** The plans that a union, an intersection or a preprocess is made of, however deeply they nest. */
export function branchesOf(plan: Plan, seen = new Set<Plan>()): Plan[] {
  if (seen.has(plan)) return []
  seen.add(plan)
  const isComposite = ['union', 'variant', 'intersection', 'prepared'].includes(plan.kind)
  return [plan, ...(isComposite ? plan.parts.flatMap((part) => branchesOf(part, seen)) : [])]
}

function remembered(plan: Plan, sent: Sent, reading: Reading): Candidates {
  if (!(sent instanceof Group) || !sent.size) return rank(plan, sent, reading)
  reading.unions ??= new Map()
  const known = reading.unions.get(plan) ?? new Map()
  reading.unions.set(plan, known)
  if (!known.has(sent)) known.set(sent, rank(plan, sent, reading))
  return known.get(sent)
}

function rank(plan: Plan, sent: Sent, reading: Reading): Candidates {
  const { used, misfits, wrongTags, loose } = reading
  const ranked = plan.parts.map((branch, option): Candidate => {
    reading.used = reading.misfits = reading.wrongTags = reading.loose = 0
    const value = branch.read(sent, reading)
    return {
      option,
      value,
      used: reading.used,
      misfits: reading.misfits,
      wrongTags: reading.wrongTags,
      loose: reading.loose,
    }
  })
  Object.assign(reading, { used, misfits, wrongTags, loose })
  ranked.sort((a, b) => a.wrongTags - b.wrongTags || b.used - a.used || a.misfits - b.misfits || a.loose - b.loose)
  return new Candidates(ranked)
}

const tags = new WeakMap<Plan, Choices>()

function readTag(plan: Plan, sent: Sent, reading: Reading): unknown {
  const choices =
    tags.get(plan) ?? new Choices(plan.core._zod.propValues?.[plan.definition.discriminator ?? ''] ?? new Set())
  tags.set(plan, choices)
  if (reading.json) return sent instanceof Group ? sent.source : sent
  if (!isBlank(sent)) return typeof sent === 'string' ? choices.read(sent, reading) : sent
  const empties = ['', false, undefined, null].filter((empty) => choices.values.has(empty))
  return empties.length ? empties[0] : new Unread('requiredChoice')
}

function without(sent: Sent, side: Plan, other: Plan): Sent {
  if (!(sent instanceof Group)) return sent
  const [own, foreign] = [keysOf(side), keysOf(other)]
  const copy = new Group()
  copy.source = sent.source
  for (let position = 0; position < sent.size; position++) {
    const key = sent.keyAt(position)
    if (own.has(key) || !foreign.has(key)) copy.push(key, sent.sentAt(position))
  }
  return copy.size === sent.size ? sent : copy
}

const declaredKeys = new WeakMap<Plan, Set<Segment>>()

function keysOf(plan: Plan): Set<Segment> {
  const keys =
    declaredKeys.get(plan) ?? new Set(branchesOf(plan).flatMap(({ fields }) => fields.map(({ segment }) => segment)))
  declaredKeys.set(plan, keys)
  return keys
}
