import type { Rule, Rules } from '../../core/index.js'
import type { Description, Details, Kind } from '../schema/description.js'
import { bothOf, CONDITIONAL, eitherOf, loosen, toJson } from './combine.js'
import { constraintsOf } from './constraints.js'

const DEEPEST = 25
const WIDEST = 2000

/** The rule of a schema and of all inside it, as plain JSON. It still holds the defaults of secrets. */
export function toRule(description: Description): Rule {
  const rule = ruleOf(description, [], levelsToDescribe(description))
  return JSON.parse(JSON.stringify(rule, toJson))
}

function comesRound({ identity }: Description, above: Description[], levels: number): boolean {
  return above.length >= levels || above.some((parent) => parent.identity === identity)
}

// Schemas that contain each other have more paths than a page could hold, so they are described less deeply.
function levelsToDescribe(root: Description): number {
  let level = [{ description: root, above: [] as Description[] }]
  for (let levels = 1; level.length && levels < DEEPEST; levels++) {
    level = level.flatMap(({ description, above }) => {
      if (comesRound(description, above, DEEPEST)) return []
      const { properties, parts, rest } = description
      const children = [...properties.values(), ...parts, ...(rest ? [rest] : [])]
      const path = [...above, description]
      return children.filter((child) => !child.scalar).map((child) => ({ description: child, above: path }))
    })
    if (level.length > WIDEST) return Math.max(levels - 1, 2)
  }
  return DEEPEST
}

function ruleOf(description: Description, above: Description[], levels: number): Rule {
  const details = description.details?.() ?? {}
  const path = [...above, description]
  const structure =
    !description.scalar && comesRound(description, above, levels)
      ? { kind: KINDS[description.kind], required: false }
      : structureOf(description, details, (child) => ruleOf(child, path, levels))
  const { meta = {} } = details
  const label = meta.label ?? meta.title
  let rule: Rule = {
    ...structure,
    ...details.rule,
    ...(description.secret !== undefined && { secret: description.secret }),
    ...(description.default && { default: details.default }),
    ...(typeof label === 'string' && { label }),
    ...(typeof meta.description === 'string' && { description: meta.description }),
    ...(Object.keys(meta).length > 0 && { meta }),
  }
  if (description.skippable) rule = rule.fields ? loosen(rule, OPTIONAL) : { ...rule, ...OPTIONAL }
  return description.lenient || description.condition ? loosen(rule, CONDITIONAL) : rule
}

const OPTIONAL = { required: false }

const KINDS: Record<Kind, Rule['kind']> = {
  text: 'text',
  number: 'number',
  bigint: 'number',
  boolean: 'boolean',
  choice: 'choice',
  date: 'date',
  file: 'file',
  object: 'object',
  map: 'object',
  list: 'list',
  tuple: 'list',
  union: 'any',
  intersection: 'any',
  preprocess: 'any',
  any: 'any',
  unsendable: 'any',
}

function structureOf(description: Description, details: Details, ruleOfChild: (child: Description) => Rule): Rule {
  const { rest, properties } = description
  const kind = KINDS[description.kind]
  const parts = (): Rule[] => description.parts.map(ruleOfChild)
  const constraints = (): Partial<Rule> => constraintsOf(description, details.constraints)
  const item = rest && ruleOfChild(rest)
  switch (description.kind) {
    case 'union':
      return eitherOf(parts())
    case 'intersection':
      return parts().reduce(bothOf)
    case 'preprocess':
      // The callback may mend any input before the checks see it.
      return loosen(parts()[0] as Rule, CONDITIONAL)
    case 'object':
    case 'map': {
      const fields = Object.fromEntries(Array.from(properties, ([key, child]) => [key, ruleOfChild(child)]))
      return { kind, required: false, item: item && description.partial ? loosen(item, OPTIONAL) : item, fields }
    }
    case 'tuple':
      return { kind, required: false, item, fields: { ...parts() } as unknown as Rules }
    case 'list': {
      const bounds = constraints()
      const required = Number(bounds.min) > 0
      // A list whose only entry is blank is empty.
      const row = item && rest?.scalar && !required ? { ...item, required } : item
      return { kind, required, ...bounds, choices: item?.choices, accept: item?.accept, item: row }
    }
    case 'choice':
      return { ...choiceRule([...(description.choices ?? [])]), ...constraints() }
    default: {
      const format = description.format?.name
      // The decoder respells dates and times, so checks on their text say nothing about what a person types.
      if (format === 'date' || format === 'time' || format === 'datetime') {
        return { kind: format, required: true, messages: constraints().messages }
      }
      return { kind, required: kind !== 'boolean' && kind !== 'any', format, ...constraints() }
    }
  }
}

function choiceRule(values: unknown[]): Rule {
  const choices = values.filter((value) => value !== '' && value !== null && value !== undefined) as string[]
  const required = choices.length === values.length && !values.includes(false)
  const isCheckbox = choices.length > 0 && choices.every((value) => typeof value === 'boolean')
  return isCheckbox ? { kind: 'boolean', required } : { kind: 'choice', required, choices }
}
