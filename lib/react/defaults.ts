import {
  childName,
  isInstant,
  isPlainObject,
  type Rule,
  type Rules,
  toSegment,
  toValue,
  type Values,
  withDefaults,
} from '../core/index.js'

/** What a fresh form shows. */
export interface Defaults {
  values: Values
  /** The defaults that an input may show less than exactly: instants, and numbers whose dot could group thousands. */
  exact: [name: string, text: string][]
}

export function defaultsOf(defaultValue: unknown, rules: Rules | undefined): Defaults {
  const values = withDefaults(toValue(defaultValue ?? {}), rootRule(rules)) as Values
  return { values, exact: exactEntries(defaultValue, '') }
}

export function rootRule(rules: Rules | undefined): Rule | undefined {
  return rules && { kind: 'object', required: false, fields: rules }
}

function exactEntries(data: unknown, name: string): Defaults['exact'] {
  const children = data instanceof Set ? [...data] : data instanceof Map ? Object.fromEntries(data) : data
  if (Array.isArray(children) || isPlainObject(children)) {
    return Object.entries(children).flatMap(([key, child]) => exactEntries(child, childName(name, toSegment(key))))
  }
  const text = toValue(data)
  if (typeof text !== 'string') return []
  return (typeof data === 'number' ? text.includes('.') : isInstant(text)) ? [[name, text]] : []
}
