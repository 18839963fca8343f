import { $ZodArray, $ZodLazy } from 'zod/v4/core'
import { type Definition, definitionOf, lazyInner, redefine, type Schema } from './definition.js'
import { isPreprocess } from './outline.js'
import { CHILD_KEYS, isPlain, LIST_KEYS } from './plain.js'
import { after, INVALID, intercept, refuse, replaceParse, run } from './runner.js'
import { guardParser, shadowPreprocess } from './shadow-parser.js'
import { shadowUnion } from './shadow-union.js'
import { Sides, WANTED } from './stand-ins.js'
import { Unread } from './unread.js'

const shadows = new WeakMap<Schema, Schema>()

/**
 * The schema to run in place of the author's, which is never changed. It gives the same verdicts, and besides: a
 * parser's throw is an issue on its field, the decoder's stand-ins are unwrapped, and plain objects are compiled.
 */
export function shadowOf(schema: Schema): Schema {
  let shadow = shadows.get(schema)
  if (!shadow) {
    const definition = definitionOf(schema)
    shadow = isPlain(schema) ? plainShadow(schema, definition) : fullShadow(schema, definition)
    shadows.set(schema, shadow)
  }
  return shadow
}

// Compiling costs as much as many runs, and a schema made per request runs once.
const RUNS_BEFORE_COMPILING = 16

function plainShadow(schema: Schema, definition: Definition): Schema {
  const changes = shadowedChildren(definition, false)
  const slow = Object.keys(changes).length && !definition.options ? redefine(schema, changes) : schema
  if (definition.type !== 'object') return slow
  let runs = 0
  let fast: ((input: unknown) => unknown) | undefined
  // Each row falls back by itself, so one invalid row does not slow the others.
  return intercept(slow, (payload, context) => {
    if (context.compile && runs < RUNS_BEFORE_COMPILING && ++runs === RUNS_BEFORE_COMPILING)
      fast = context.compile(schema)
    const value = fast ? fast(payload.value) : INVALID
    if (value === INVALID) return run(slow, payload, context.async ? { ...context, async: false } : context)
    payload.value = value
    return payload
  })
}

function fullShadow(schema: Schema, definition: Definition): Schema {
  const { type, transform, coerce, checks } = definition
  if (type === 'lazy') return new $ZodLazy({ type, checks, getter: () => shadowOf(lazyInner(schema)) } as never)
  if (type === 'union' && (definition.discriminator === undefined || definition.unionFallback)) {
    return shadowUnion(schema, shadowOf)
  }
  if (type === 'boolean' && coerce) {
    // Boolean() is the one coercion that a stand-in cannot stop by throwing.
    return intercept(schema, (payload, context) =>
      payload.value instanceof Unread
        ? refuse(payload, { code: 'invalid_type', inst: schema })
        : run(schema, payload, context),
    )
  }
  const changes = shadowedChildren(definition, true)
  if (transform) changes.transform = guardParser(transform)
  if (type === 'intersection')
    Object.assign(changes, { left: side(definition.left, 0), right: side(definition.right, 1) })
  const shadow = Object.keys(changes).length ? redefine(schema, changes) : schema
  if (isPreprocess(definition)) return shadowPreprocess(schema, shadow)
  if (type === 'set') return shadowSet(redefine(schema, {}), shadowOf(definition.valueType))
  return definition.withform?.condition ? shadowCondition(shadow) : shadow
}

function shadowedChildren(definition: Definition, mayRecur: boolean): Partial<Definition> {
  const changes: Partial<Definition> = {}
  for (const key of CHILD_KEYS) {
    const child = definition[key]
    if (child && shadowOf(child) !== child) changes[key] = shadowOf(child)
  }
  for (const key of LIST_KEYS) {
    if (definition[key]?.some((child) => shadowOf(child) !== child)) changes[key] = definition[key].map(shadowOf)
  }
  const fields = Object.entries(definition.shape ?? {})
  if (mayRecur ? fields.length : fields.some(([, child]) => shadowOf(child) !== child)) {
    // Getters, as the author's own shape has where it contains itself.
    changes.shape = {}
    for (const [key, child] of fields) {
      Object.defineProperty(changes.shape, key, { enumerable: true, configurable: true, get: () => shadowOf(child) })
    }
  }
  return changes
}

function side(schema: Schema, index: 0 | 1): Schema {
  const shadow = shadowOf(schema)
  return intercept(shadow, (payload, context) => {
    if (payload.value instanceof Sides) payload.value = payload.value.values[index]
    return run(shadow, payload, context)
  })
}

function shadowSet(set: Schema, element: Schema): Schema {
  const list = new $ZodArray({ type: 'array', element })
  return replaceParse(set, (parse) => (payload, context) => {
    if (payload.value instanceof Set) payload.value = [...payload.value]
    if (!Array.isArray(payload.value)) return parse(payload, context)
    return after(run(list, payload, context), (verdict) => {
      verdict.value = new Set(verdict.value as unknown[])
      return verdict
    })
  })
}

// zod's optional would fill in an inner default even where the condition does not hold.
function shadowCondition(optional: Schema): Schema {
  return intercept(optional, (payload, context) => {
    if (payload.value === undefined) return payload
    if (payload.value === WANTED) payload.value = undefined
    return run(optional, payload, context)
  })
}
