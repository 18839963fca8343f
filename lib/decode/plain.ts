import { checksOf, type Definition, definitionOf, type Schema } from './definition.js'

const known = new WeakMap<Schema, boolean>()

/**
 * Whether zod can run a schema on decoded input as it is, and even twice: it has no callback, takes no stand-in, and
 * does not contain itself.
 */
export function isPlain(schema: Schema, depth = 0): boolean {
  let plain = known.get(schema)
  if (plain === undefined) {
    const definition = definitionOf(schema)
    plain =
      depth < 40 &&
      !needsShadow(schema, definition) &&
      checksOf(schema).every(isPlainCheck) &&
      childrenOf(definition).every((child) => isPlain(child, depth + 1))
    known.set(schema, plain)
  }
  return plain
}

/** The keys of a definition that hold one schema, and those that hold a list of them. */
export const CHILD_KEYS = [
  'innerType',
  'in',
  'out',
  'catchall',
  'element',
  'rest',
  'valueType',
  'left',
  'right',
] as const
export const LIST_KEYS = ['items', 'options'] as const

function childrenOf(definition: Definition): Schema[] {
  return [
    ...[...CHILD_KEYS, 'keyType' as const].flatMap((key) => definition[key] ?? []),
    ...LIST_KEYS.flatMap((key) => definition[key] ?? []),
    ...Object.values(definition.shape ?? {}),
  ]
}

function needsShadow(schema: Schema, definition: Definition): boolean {
  const { type, transform, coerce, withform, discriminator, unionFallback } = definition
  if (type === 'union') return !schema._zod.values && (discriminator === undefined || Boolean(unionFallback))
  if (transform || withform?.condition || (type === 'boolean' && coerce)) return true
  return ['lazy', 'set', 'intersection', 'catch', 'promise', 'function'].includes(type)
}

const BUILT_IN_CHECK =
  /^(?:(?:less|greater)_than|multiple_of|\w+_format|m(?:in|ax)_\w+|\w+_equals|mime_type|describe|meta)$/

function isPlainCheck(check: Schema): boolean {
  const { check: name = '', fn, tx } = definitionOf(check)
  return name === 'overwrite' ? builtInRewrite(tx) !== undefined : !fn && BUILT_IN_CHECK.test(name)
}

/** Which of zod's own rewrites a function is. `.trim()` is stored just as an author's `.overwrite()` is. */
export function builtInRewrite(rewrite: unknown): string | undefined {
  return /^\(?(\w+)\)? ?=> ?\1\.(trim|toLowerCase|toUpperCase|normalize)\(\w*\)$/.exec(String(rewrite))?.[2]
}
