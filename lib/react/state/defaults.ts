import { childRule, fieldsOf, own, parseName, type Rule, type Rules, toValue, withDefaults } from '../../core/index.js'

/** Data with the schema's defaults wherever it says nothing. A field with a spelling of its own gets text in that. */
export function fillDefaults(data: unknown, rule: Rule | undefined): unknown {
  const given = data === undefined ? rule?.default : data
  if (!rule) return given
  if (Array.isArray(given)) return given.map((row, index) => fillDefaults(row, childRule(rule, index)) ?? '')
  if (rule.locale || (rule.format && rule.kind !== 'text')) return withDefaults(toValue(given), rule)
  const fields = fieldsOf(given)
  if (!rule.fields || rule.kind === 'list' || (given && !fields)) return given
  const filled = Object.entries(rule.fields)
    .map(([key, field]) => [key, fillDefaults(own(fields, key), field)])
    .filter(([, field]) => field !== undefined)
  return filled.length ? { ...fields, ...Object.fromEntries(filled) } : given
}

export function ruleAt(rules: Rules | undefined, name: string): Rule | undefined {
  const root: Rule | undefined = rules && { kind: 'object', required: false, fields: rules }
  return name && root ? parseName(name).reduce<Rule | undefined>(childRule, root) : root
}

/** Data from code, as its field takes it. Text is as a person would type it, and stays. */
export function spellFor(rules: Rules | undefined, name: string, data: unknown): unknown {
  return typeof data === 'string' ? data : fillDefaults(data ?? null, ruleAt(rules, name))
}
