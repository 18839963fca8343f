import { childRule, fieldsOf, isInstant, itemsOf, own, type Rule, readBoolean } from '../../core/index.js'

/** Text from the server as typed data, where an example of the field or its rule tells the type. Else it stays. */
export function restoreType(data: unknown, example: unknown, rule: Rule | undefined): unknown {
  if (Array.isArray(data)) {
    const examples = itemsOf(example) ?? []
    const rows = data.map((row, index) => restoreType(row, examples[index] ?? examples[0], childRule(rule, index)))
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
  // A list of one is sent like a single value.
  if (type === 'list') return restoreType(data ? [data] : [], example, rule)
  if (!data) return type ? null : data
  if (type === 'boolean') return readBoolean(data) ?? data
  if (type === 'date') return isInstant(data) ? new Date(data) : data
  if (type === 'bigint') return /^-?\d+$/.test(data) ? BigInt(data) : data
  if (type === 'number') return toNumber(data)
  return rule?.choices?.find((choice) => String(choice) === data) ?? data
}

// `Number` alone would take a space for 0, and round the digits of a bigint.
function toNumber(text: string): number | string {
  const isExact = /^-?\d*\.?\d+(e[+-]?\d+)?$/i.test(text) && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER
  return isExact ? Number(text) : text
}

function typeOf(example: unknown, rule: Rule | undefined): string | undefined {
  if (itemsOf(example)) return 'list'
  // A field with a format or a locale takes text.
  if (rule?.format || rule?.locale || typeof example === 'string') return undefined
  if (example instanceof Date) return 'date'
  if (['number', 'bigint', 'boolean'].includes(typeof example)) return typeof example
  return ['number', 'boolean', 'date', 'list'].find((kind) => kind === rule?.kind)
}
