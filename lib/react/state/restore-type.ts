import { childRule, fieldsOf, isInstant, itemsOf, own, type Rule, readBoolean } from '../../core/index.js'

/** Text from the server as typed data, where an example of the field or its rule tells the type. Else it stays. */
export function restoreType(data: unknown, example: unknown, rule: Rule | undefined): unknown {
  if (Array.isArray(data)) {
    const rows = data.map((row, index) => restoreType(row, itemsOf(example)?.[0], childRule(rule, index)))
    return example instanceof Set ? new Set(rows) : rows
  }
  const fields = fieldsOf(data)
  if (fields) {
    const restore = ([key, field]: [string, unknown]): unknown[] => [
      key,
      restoreType(field, own(fieldsOf(example), key), childRule(rule, key)),
    ]
    return Object.fromEntries(Object.entries(fields).map(restore))
  }
  const type = typeOf(example, rule)
  if (typeof data !== 'string') return data
  if (!data) return type ? (type === 'list' ? [] : null) : data
  if (type === 'boolean') return readBoolean(data) ?? data
  if (type === 'date') return isInstant(data) ? new Date(data) : data
  if (type === 'bigint') return /^-?\d+$/.test(data) ? BigInt(data) : data
  if (type === 'number') return Number.isFinite(Number(data)) ? Number(data) : data
  return rule?.choices?.find((choice) => String(choice) === data) ?? data
}

function typeOf(example: unknown, rule: Rule | undefined): string | undefined {
  if (example instanceof Date) return 'date'
  if (itemsOf(example)) return 'list'
  if (['number', 'bigint', 'boolean'].includes(typeof example)) return typeof example
  // A field with a format or a locale takes text.
  if (!rule || rule.format || rule.locale) return undefined
  return ['number', 'boolean', 'date', 'list'].find((kind) => kind === rule.kind)
}
