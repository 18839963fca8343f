import { globalRegistry, parse, version } from 'zod/v4/core'
import { isSame } from '../../../core/index.js'
import type { Constraint, Description, Details } from '../description.js'
import {
  checksOf,
  childrenOf,
  type Definition,
  definitionOf,
  isStringBool,
  lazyInner,
  rewriteOf,
  type Schema,
  type ZodIssue,
} from './definition.js'
import { ask } from './messages.js'

/** The constraints, `.meta()` and default of a schema, given as its wrappers from the outermost in. */
export function detailsOf(chain: Schema[], description: Description): Details {
  const withDefault = chain.map(definitionOf).find(({ type }) => type === 'default' || type === 'prefault')
  return {
    constraints: constraintsOf(chain.at(-1) as Schema, description),
    meta: Object.assign({}, ...chain.map((link) => globalRegistry.get(link)).reverse()),
    default: withDefault && defaultAsInput(withDefault),
  }
}

function constraintsOf(core: Schema, { format, whole }: Description): Constraint[] {
  const { type: origin, error } = definitionOf(core)
  const constraints: Constraint[] = []
  let trimmed = format !== undefined
  for (const check of checksOf(core).map(definitionOf)) {
    // A check that comes after a rewrite sees other text than the input holds.
    if (check.tx && (origin !== 'string' || rewriteOf(check.tx) !== 'trim')) break
    trimmed ||= check.tx !== undefined
    const add = (constraint: Constraint, issue: ZodIssue): void => {
      const shown = { input: '', origin, ...issue }
      constraints.push({ ...constraint, message: ask(check.error, shown) ?? ask(error, shown) })
    }
    const { check: name, length, size, inclusive = true, pattern } = check
    const value = typeof check.value === 'bigint' ? Number(check.value) : check.value
    const min = name === 'greater_than' ? value : (check.minimum ?? length ?? size)
    const max = name === 'less_than' ? value : (check.maximum ?? length ?? size)
    const exclusive = !inclusive
    if (min !== undefined) add({ name: 'min', value: min, exclusive }, { code: 'too_small', minimum: +min, inclusive })
    if (max !== undefined) add({ name: 'max', value: max, exclusive }, { code: 'too_big', maximum: +max, inclusive })
    if (name === 'multiple_of' || (whole && name === 'number_format')) {
      add(
        { name: 'step', value: value as number | undefined },
        { code: 'not_multiple_of', divisor: Number(value ?? 1) },
      )
    }
    const invalidFormat = { code: 'invalid_format', format: check.format }
    if (format && check.format === format.name) add({ name: 'format' }, invalidFormat)
    if (check.format === 'regex' && pattern) add({ name: 'pattern', value: pattern, trimmed }, invalidFormat)
    if (check.mime) add({ name: 'accept' }, { code: 'invalid_value', values: check.mime })
  }
  return constraints
}

// `.default()` holds a value of the output (https://zod.dev/api#defaults). Shown in an input and sent back, it would go
// through the transforms that it is meant to skip. So it is encoded, or else shown only if they leave it as it is.
function defaultAsInput({ type, defaultValue, innerType }: Definition): unknown {
  if (type === 'prefault' || !transforms(innerType, new Set())) return defaultValue
  // The zod 4.0 inside zod 3.25 cannot run backwards, and an import of `encode` would keep this module from loading there.
  const canEncode = version.major > 4 || version.minor >= 1
  const encoded = canEncode ? attempt(innerType, defaultValue, { direction: 'backward' }) : undefined
  if (encoded !== undefined) return encoded
  const again = attempt(innerType, defaultValue)
  return again !== undefined && isSame(again, defaultValue) ? defaultValue : undefined
}

function attempt(schema: Schema, value: unknown, context?: object): unknown {
  try {
    return parse(schema, value, context)
  } catch {
    return undefined
  }
}

function transforms(schema: Schema, seen: Set<Schema>): boolean {
  if (seen.has(schema) || seen.size > 10_000) return false
  seen.add(schema)
  const definition = definitionOf(schema)
  if (definition.transform) return !isStringBool(definition)
  const children = definition.type === 'lazy' ? [lazyInner(schema)] : childrenOf(definition)
  return children.some((child) => transforms(child, seen))
}
