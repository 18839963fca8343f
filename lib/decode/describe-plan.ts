import { globalRegistry } from 'zod/v4/core'
import type { Rule, Rules } from '../core/index.js'
import { toValue } from '../core/index.js'
import { constraintsOf } from './constraints.js'
import { isPartial } from './definition.js'
import type { Plan } from './plan.js'

const DEEPEST = 25
const WIDEST = 2000

/** The rule of a plan and of all inside it, as plain JSON. */
export function describePlan(plan: Plan): Rule {
  return JSON.parse(JSON.stringify(ruleOf(plan, { above: [], levels: levelsToDescribe(plan) }), toJson))
}

interface Descent {
  above: Plan[]
  levels: number
}

function comesRound(plan: Plan, { above, levels }: Descent): boolean {
  return above.length >= levels || above.some(({ core }) => core === plan.core)
}

// Schemas that contain each other have more paths than a page could hold, so they are described less deeply.
function levelsToDescribe(root: Plan): number {
  let level = [{ plan: root, above: [] as Plan[] }]
  for (let levels = 1; level.length && levels < DEEPEST; levels++) {
    level = level.flatMap(({ plan, above }) => {
      if (comesRound(plan, { above, levels: DEEPEST })) return []
      const children = [...plan.fields.map((field) => field.plan), ...plan.parts, ...(plan.rest ? [plan.rest] : [])]
      const path = [...above, plan]
      return children.filter((child) => !child.readText).map((child) => ({ plan: child, above: path }))
    })
    if (level.length > WIDEST) return Math.max(levels - 1, 2)
  }
  return DEEPEST
}

function toJson(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (typeof value === 'bigint' || this[key] instanceof Date) return toValue(this[key])
  if (value instanceof Map) return Object.fromEntries(value)
  return value instanceof Set ? [...value] : value
}

function ruleOf(plan: Plan, descent: Descent): Rule {
  const inner =
    !plan.readText && comesRound(plan, descent)
      ? { kind: KINDS[plan.kind] ?? 'any', required: false }
      : structureOf(plan, { ...descent, above: [...descent.above, plan] })
  const meta: Record<string, unknown> = Object.assign(
    {},
    ...plan.chain.toReversed().map((schema) => globalRegistry.get(schema)),
  )
  const label = meta.label ?? meta.title
  let rule: Rule = {
    ...inner,
    ...plan.marks.rule,
    ...(plan.marks.secret && { secret: true }),
    ...(plan.defaults && { default: plan.defaults.defaultValue }),
    ...(typeof label === 'string' && { label }),
    ...(typeof meta.description === 'string' && { description: meta.description }),
    ...(Object.keys(meta).length > 0 && { meta }),
  }
  if (rule.secret) rule.default = undefined
  if (plan.skippable) rule = { ...(rule.fields ? loosen(rule, { required: false }) : rule), required: false }
  return plan.caught || plan.marks.condition ? loosen(rule, CONDITIONAL) : rule
}

const CONDITIONAL = { required: false, conditional: true }

const KINDS: Partial<Record<Plan['kind'], Rule['kind']>> = {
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
}

function structureOf(plan: Plan, descent: Descent): Rule {
  const kind = KINDS[plan.kind] ?? 'any'
  const parts = (): Rule[] => plan.parts.map((part) => ruleOf(part, descent))
  const item = plan.rest && ruleOf(plan.rest, descent)
  switch (plan.kind) {
    case 'union':
    case 'variant':
      return eitherOf(parts())
    case 'intersection':
      return parts().reduce(bothOf)
    case 'prepared':
      // The callback may mend any input before the checks see it.
      return loosen(parts()[0] as Rule, CONDITIONAL)
    case 'object':
    case 'map':
      return {
        kind,
        required: false,
        item: item && isPartial(plan.definition) ? loosen(item, { required: false }) : item,
        fields: Object.fromEntries(plan.fields.map((field) => [field.key, ruleOf(field.plan, descent)])),
      }
    case 'tuple':
      return { kind, required: false, item, fields: { ...parts() } as unknown as Rules }
    case 'list': {
      const constraints = constraintsOf(plan)
      const required = Number(constraints.min) > 0
      return {
        kind,
        required,
        ...constraints,
        choices: item?.choices,
        accept: item?.accept,
        // A list whose only entry is blank is empty.
        item: item && plan.rest?.readText && !required ? { ...item, required } : item,
      }
    }
    case 'choice':
      return choiceRule(plan)
    default: {
      const format = plan.format?.format
      const timed = format === 'date' || format === 'time' || format === 'datetime' ? format : undefined
      // The decoder respells dates and times, so checks on their text say nothing about what is typed.
      if (timed) return { kind: timed, required: true, messages: constraintsOf(plan).messages }
      return { kind, required: kind !== 'boolean' && kind !== 'any', format, ...constraintsOf(plan) }
    }
  }
}

function choiceRule(plan: Plan): Rule {
  const values = [...(plan.core._zod.values ?? [])]
  const required = !values.some((value) => value === '' || value === false || value === null || value === undefined)
  const choices = values.filter((value) => value !== '' && value !== null && value !== undefined) as string[]
  const isTick = choices.length > 0 && choices.every((value) => typeof value === 'boolean')
  return {
    kind: isTick ? 'boolean' : 'choice',
    required,
    choices: isTick ? undefined : choices,
    ...constraintsOf(plan),
  }
}

/** The rule for a place that need satisfy only one of several. */
function eitherOf(rules: Rule[]): Rule {
  const required = rules.every((rule) => rule.required)
  // A branch such as `z.literal('')` or `z.null()` only allows a blank.
  const filled = rules.filter((rule) => rule.choices?.length !== 0)
  const [first = { kind: 'any', required }, ...others] = filled
  if (others.every((rule) => JSON.stringify(rule, toJson) === JSON.stringify(first, toJson))) {
    return required || first.kind !== 'object' || filled.length === rules.length
      ? { ...first, required }
      : loosen(first, { required: false })
  }
  const kind = others.every((rule) => rule.kind === first.kind) ? first.kind : 'any'
  const choices = [...new Set(filled.flatMap((rule) => rule.choices ?? []))]
  const keys = [...new Set(filled.flatMap((rule) => Object.keys(rule.fields ?? {})))]
  const fields = keys.map((key): [string, Rule] => {
    const present = filled.flatMap((rule) =>
      rule.fields && Object.hasOwn(rule.fields, key) ? (rule.fields[key] ?? []) : [],
    )
    return [key, present.length < rules.length ? loosen(eitherOf(present), CONDITIONAL) : eitherOf(present)]
  })
  const items = filled.flatMap((rule) => rule.item ?? [])
  const { label, description, meta } = filled.find((rule) => rule.meta) ?? first
  return {
    kind,
    required,
    label,
    description,
    meta,
    secret: filled.some((rule) => rule.secret) || undefined,
    choices: choices.length ? choices : undefined,
    fields: keys.length ? Object.fromEntries(fields) : undefined,
    item: items.length ? loosen(eitherOf(items), CONDITIONAL) : undefined,
  }
}

function bothOf(left: Rule, right: Rule): Rule {
  const fields = (left.fields ?? right.fields) && { ...left.fields, ...right.fields }
  return { ...left, ...JSON.parse(JSON.stringify(right, toJson)), required: left.required || right.required, fields }
}

function loosen(rule: Rule, change: Partial<Rule>): Rule {
  const fields =
    rule.fields && Object.fromEntries(Object.entries(rule.fields).map(([key, field]) => [key, loosen(field, change)]))
  return { ...rule, ...change, fields, item: rule.item && loosen(rule.item, change) }
}
