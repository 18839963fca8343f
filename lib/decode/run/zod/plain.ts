import {
  checksOf,
  childrenOf,
  type Definition,
  definitionOf,
  isUntaggedUnion,
  type Schema,
} from '../../schema/zod/definition.js'

const known = new WeakMap<Schema, boolean>()

/**
 * Whether zod can run a schema on what a reader made, as it is: it gives no promise, takes no placeholder, refuses
 * every `Unread` and shows none to the author, and does not contain itself.
 */
export function isPlain(schema: Schema, depth = 0): boolean {
  let plain = known.get(schema)
  if (plain === undefined) {
    const definition = definitionOf(schema)
    // The other keys of a loose object are never `Unread`.
    const isPlainChild = (child: Schema): boolean =>
      (child === definition.catchall && isBareAny(child)) || isPlain(child, depth + 1)
    plain =
      depth < 40 && !isSpecial(schema, definition) && !hasCallback(schema) && childrenOf(definition).every(isPlainChild)
    known.set(schema, plain)
  }
  return plain
}

/** Whether the schema itself, whatever is inside it, runs code of the author's other than an `.overwrite()`. */
export function hasCallback(schema: Schema): boolean {
  return definitionOf(schema).transform !== undefined || !isBuiltIn(schema) || !checksOf(schema).every(isPlainCheck)
}

const SPECIAL_TYPES = ['lazy', 'set', 'map', 'intersection', 'catch', 'promise', 'function', 'any', 'unknown']

function isSpecial(schema: Schema, definition: Definition): boolean {
  const { type, coerce, withform } = definition
  if (isUntaggedUnion(definition)) return !schema._zod.values
  return SPECIAL_TYPES.includes(type) || withform?.condition !== undefined || (type === 'boolean' && coerce === true)
}

function isBareAny(schema: Schema): boolean {
  return /^(?:any|unknown)$/.test(definitionOf(schema).type) && !hasCallback(schema)
}

const SIZE_CHECK = /^(?:m(?:in|ax)_\w+|\w+_equals)$/
const OTHER_CHECK = /^(?:(?:less|greater)_than|multiple_of|\w+_format|mime_type|overwrite|describe|meta)$/

function isPlainCheck(check: Schema): boolean {
  const definition = definitionOf(check)
  const { check: name = '', fn, when } = definition
  if (fn || !isBuiltIn(check)) return false
  // zod gives a check of size its own `when`, after all that the author gave.
  if (SIZE_CHECK.test(name)) return !when || Object.keys(definition).at(-1) === 'when'
  return !when && OTHER_CHECK.test(name)
}

const ZOD_CLASS = /^[_$]?Zod(?:Mini)?/
const builtIn = new WeakMap<object, boolean>()

// A class made with `$constructor` adds its name to the traits. Each of zod's own extends the core class of its name.
export function isBuiltIn({ _zod: internals }: Schema): boolean {
  const { traits, constr } = internals as { traits?: Set<string>; constr?: object }
  if (!traits || !constr) return false
  const isZods = (name: string): boolean => ZOD_CLASS.test(name) && traits.has(name.replace(ZOD_CLASS, '$$Zod'))
  if (!builtIn.has(constr)) builtIn.set(constr, [...traits].every(isZods))
  return builtIn.get(constr) as boolean
}
