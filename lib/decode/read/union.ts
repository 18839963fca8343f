import { toSegment } from '../../core/index.js'
import { type Entry, Exact, Group, isBlank, Repeated, single } from '../entries/entry.js'
import { type Description, isComposite } from '../schema/description.js'
import { Unread } from '../unread.js'
import { emptyValues, isEmpty, skipped, takes } from './blank.js'
import { choiceReader } from './choices.js'
import type { Fit, ReadContext, Reader, ReaderOf } from './context.js'
import { readAlone } from './list.js'
import { openGroup } from './object.js'
import { Alternatives, type Candidate } from './placeholders.js'
import { anyReader } from './untyped.js'

/** Reads the input once for each branch of a union, and ranks the branches by how well it fits. */
export function unionReader(description: Description, readerOf: ReaderOf): Reader {
  if (description.discriminator !== undefined) return taggedReader(description, description.discriminator, readerOf)
  const readAny = anyReader(description)

  function rank(entry: Entry, context: ReadContext): Alternatives {
    const { used, misfits, wrongTags, loose, impliedLeft } = context
    let leastLeft = impliedLeft
    const candidates = description.parts.map((branch, option): Candidate => {
      setFit(context, NO_FIT)
      context.impliedLeft = impliedLeft
      const value = readerOf(branch)(entry, context)
      if (description.keepsText && isRespelled(entry, value)) context.loose++
      leastLeft = Math.min(leastLeft, context.impliedLeft)
      return toCandidate(option, value, context)
    })
    setFit(context, { used, misfits, wrongTags, loose })
    context.impliedLeft = leastLeft
    candidates.sort(byFit)
    // A branch with a misfit cannot pass, and only the closest is asked why. The copy drops the spare capacity.
    return new Alternatives(candidates.filter((candidate, position) => position === 0 || !candidate.misfits).slice())
  }

  function rankOnce(entry: Entry, context: ReadContext): Alternatives {
    if (!(entry instanceof Group) || !entry.size) return rank(entry, context)
    context.unions ??= new Map()
    const known = context.unions.get(description) ?? new Map()
    context.unions.set(description, known)
    if (!known.has(entry)) known.set(entry, rank(entry, context))
    return known.get(entry)
  }

  // Only the branch that takes a blank is shown it: one that coerces would make it a zero.
  function readBlank(entry: Entry, context: ReadContext): Alternatives | undefined {
    for (const empty of emptyValues(entry)) {
      if (entry instanceof Group && (empty === '' || empty === false)) continue
      const option = description.parts.findIndex(({ branches }) => branches.some((branch) => takes(branch, empty)))
      if (option < 0) continue
      const value = readerOf(description.parts[option] as Description)(entry instanceof Group ? '' : entry, context)
      return new Alternatives([toCandidate(option, value, NO_FIT)])
    }
    return undefined
  }

  return (given, context) => {
    if (given instanceof Group && given.source && isAnyJson(description)) return readAny(given, context)
    const entry = given instanceof Repeated && takesOneValue(description) ? single(given) : given
    if (isEmpty(entry, context)) {
      if (context.json || description.skippable) return skipped(description, entry, context)
      const blank = readBlank(entry, context)
      if (blank) return blank
    }
    const isAlone = typeof entry === 'string' && description.branches.some(({ kind }) => kind === 'list')
    const alternatives = isAlone ? readAlone(rank, entry, context) : rankOnce(entry, context)
    const [closest] = alternatives.candidates
    context.used += closest?.used ?? 0
    if (closest && alternatives.candidates.every(({ misfits }) => misfits)) {
      context.misfits += closest.misfits
      context.wrongTags += closest.wrongTags
    }
    return alternatives
  }
}

/** Reads a discriminated union: the tag first, then its branch alone. */
function taggedReader(description: Description, key: string, readerOf: ReaderOf): Reader {
  let branches: Map<unknown, Description> | undefined
  let readTag: Reader | undefined
  return (entry, context) => {
    const group = openGroup(description, entry, context)
    if (!(group instanceof Group)) return group
    branches ??= branchesByTag(description, key)
    readTag ??= tagReader(new Set(branches.keys()))
    const tag = readTag(single(group.get(toSegment(key))), context)
    const branch = branches.get(tag)
    if (!branch) context.misfits++
    const value = branch && readerOf(branch)(group, context)
    // Where no branch is found the tags alone stand for the input, and the schema finds its way by them.
    return !branch || branch.discriminator !== undefined ? { ...(value as object), [key]: tag } : value
  }
}

function branchesByTag({ parts }: Description, key: string): Map<unknown, Description> {
  const branches = new Map<unknown, Description>()
  for (const part of parts) {
    for (const tag of part.branches.flatMap(({ properties }) => properties.get(key) ?? [])) {
      const values = [...(tag.choices ?? []), ...[undefined, null].filter((empty) => takes(tag, empty))]
      for (const value of values) if (!branches.has(value)) branches.set(value, part)
    }
  }
  return branches
}

function tagReader(tags: ReadonlySet<unknown>): Reader {
  const readText = choiceReader(tags)
  const empties = emptyValues(undefined).filter((empty) => tags.has(empty))
  return (entry, context) => {
    if (context.json) return entry instanceof Group ? entry.source : entry
    if (entry instanceof Exact) return readText(entry.text, context)
    if (!isBlank(entry)) return typeof entry === 'string' ? readText(entry, context) : entry
    return empties.length ? empties[0] : new Unread('requiredChoice')
  }
}

const NO_FIT: Fit = { used: 0, misfits: 0, wrongTags: 0, loose: 0 }

function toCandidate(option: number, value: unknown, { used, misfits, wrongTags, loose }: Fit): Candidate {
  return { option, value, used, misfits, wrongTags, loose }
}

function setFit(fit: Fit, to: Fit): void {
  fit.used = to.used
  fit.misfits = to.misfits
  fit.wrongTags = to.wrongTags
  fit.loose = to.loose
}

function byFit(a: Fit, b: Fit): number {
  return a.wrongTags - b.wrongTags || b.used - a.used || a.misfits - b.misfits || a.loose - b.loose
}

function isRespelled(entry: Entry, value: unknown): boolean {
  const isNumber = typeof value === 'number' || typeof value === 'bigint'
  return isNumber && typeof entry === 'string' && entry.trim() !== String(value)
}

function takesOneValue({ branches }: Description): boolean {
  return branches.every(({ scalar, kind }) => scalar || isComposite(kind))
}

// In `z.json()` even an empty text is a value.
function isAnyJson({ identity, parts }: Description): boolean {
  if (parts.length !== 6 || parts[0]?.kind !== 'text') return false
  return parts.filter(({ rest }) => rest?.identity === identity).length === 2
}
