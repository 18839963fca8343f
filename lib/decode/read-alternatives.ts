import { type Segment, toSegment } from '../core/index.js'
import { Choices } from './choices.js'
import { emptiesFor } from './outline.js'
import type { Plan } from './plan.js'
import { openGroup } from './read-object.js'
import { readAnything } from './read-untyped.js'
import type { Fit, Reading } from './reading.js'
import { Group, isAbsent, isBlank, Repeated, type Sent, single } from './sent.js'
import { Candidate, Candidates, Sides } from './stand-ins.js'
import { Unread } from './unread.js'

/** Reads the input once for each branch of a union, and ranks the branches by how well it fits. */
export function readUnion(plan: Plan, input: Sent, reading: Reading): unknown {
  if (input instanceof Group && input.source && isAnyJson(plan)) return readAnything(plan, input, reading)
  const takesOne = input instanceof Repeated && plan.branches.every((branch) => branch.readText || branch.composite)
  const sent = takesOne ? single(input) : input
  if (reading.json ? sent === undefined : isBlank(sent)) {
    if (reading.json) return undefined
    if (plan.skippable) return plan.skipped(isAbsent(sent))
    // Only the branch that takes a blank is shown it: `z.coerce.number()` would make it a zero.
    for (const empty of emptiesFor(isAbsent(sent))) {
      if (sent instanceof Group && (empty === '' || empty === false)) continue
      const option = plan.parts.findIndex(({ branches }) => branches.some((branch) => branch.takes(empty)))
      const branch = plan.parts[option]
      if (branch)
        return new Candidates([new Candidate(option, branch.read(sent instanceof Group ? '' : sent, reading))])
    }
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
  if (!branch) reading.misfits++
  const value = branch?.read(group, reading)
  // Where no branch is found the tags alone stand for the input, and zod finds its way by them.
  return !branch || branch.kind === 'variant' ? { ...(value as object), [key]: tag } : value
}

/** Reads the input for each side of an intersection, which is not shown the keys that only the other declares. */
export function readIntersection(plan: Plan, sent: Sent, reading: Reading): unknown {
  if (plan.skippable && (reading.json ? sent === undefined : isBlank(sent))) {
    return reading.json ? undefined : plan.skipped(isAbsent(sent))
  }
  const [left, right] = plan.parts
  if (!left || !right) return undefined
  return new Sides([left.read(without(sent, left, right), reading), right.read(without(sent, right, left), reading)])
}

// In `z.json()` even an empty text is a typed value.
function isAnyJson({ core, parts }: Plan): boolean {
  const holdsItself = parts.filter(({ rest }) => rest?.core === core)
  return parts.length === 6 && parts[0]?.kind === 'text' && holdsItself.length === 2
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
  const { used, misfits, wrongTags, loose, impliedLeft } = reading
  let leastLeft = impliedLeft
  const ranked = plan.parts.map((branch, option) => {
    reading.used = reading.misfits = reading.wrongTags = reading.loose = 0
    reading.impliedLeft = impliedLeft
    const candidate = new Candidate(option, branch.read(sent, reading))
    copyFit(reading, candidate)
    leastLeft = Math.min(leastLeft, reading.impliedLeft)
    return candidate
  })
  copyFit({ used, misfits, wrongTags, loose }, reading)
  reading.impliedLeft = leastLeft
  ranked.sort((a, b) => a.wrongTags - b.wrongTags || b.used - a.used || a.misfits - b.misfits || a.loose - b.loose)
  // A branch with a misfit cannot pass, and only the closest is asked why. The copy drops the spare capacity.
  return new Candidates(ranked.filter((candidate, position) => position === 0 || !candidate.misfits).slice())
}

function copyFit(from: Fit, to: Fit): void {
  to.used = from.used
  to.misfits = from.misfits
  to.wrongTags = from.wrongTags
  to.loose = from.loose
}

const tags = new WeakMap<Plan, Choices>()

function readTag(plan: Plan, sent: Sent, reading: Reading): unknown {
  const choices =
    tags.get(plan) ?? new Choices(plan.core._zod.propValues?.[plan.definition.discriminator ?? ''] ?? new Set())
  tags.set(plan, choices)
  if (reading.json) return sent instanceof Group ? sent.source : sent
  if (!isBlank(sent)) return typeof sent === 'string' ? choices.read(sent, reading) : sent
  const empties = emptiesFor(true).filter((empty) => choices.values.has(empty))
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
    declaredKeys.get(plan) ?? new Set(plan.branches.flatMap(({ fields }) => fields.map(({ segment }) => segment)))
  declaredKeys.set(plan, keys)
  return keys
}
