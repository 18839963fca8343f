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
      !hasCallback(schema) &&
      childrenOf(definition).every((child) => isPlain(child, depth + 1))
    known.set(schema, plain)
  }
  return plain
}

/** Whether the schema itself, whatever is inside it, runs code of the author's. */
export function hasCallback(schema: Schema): boolean {
  return definitionOf(schema).transform !== undefined || !checksOf(schema).every(isPlainCheck)
}

/** The keys of a definition that hold one schema, the schema of any number of rows, and a list of schemas. */
export const CHILD_KEYS = ['innerType', 'in', 'out', 'keyType', 'left', 'right'] as const
export const ROW_KEYS = ['element', 'valueType', 'catchall', 'rest'] as const
export const LIST_KEYS = ['items', 'options'] as const

function childrenOf(definition: Definition): Schema[] {
  return [
    ...[...CHILD_KEYS, ...ROW_KEYS].flatMap((key) => definition[key] ?? []),
    ...LIST_KEYS.flatMap((key) => definition[key] ?? []),
    ...Object.values(definition.shape ?? {}),
  ]
}

function needsShadow(schema: Schema, definition: Definition): boolean {
  const { type, coerce, withform, discriminator, unionFallback } = definition
  if (type === 'union') return !schema._zod.values && (discriminator === undefined || Boolean(unionFallback))
  if (withform?.condition || (type === 'boolean' && coerce)) return true
  return ['lazy', 'set', 'map', 'intersection', 'catch', 'promise', 'function'].includes(type)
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
