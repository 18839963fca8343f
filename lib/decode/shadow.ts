import { $ZodLazy } from 'zod/v4/core'
import { type Definition, definitionOf, isPreprocess, lazyInner, redefine, type Schema } from './definition.js'
import { CHILD_KEYS, hasCallback, isPlain, LIST_KEYS, ROW_KEYS } from './plain.js'
import { adopt, after, INVALID, intercept, refuse, run } from './runner.js'
import { bundling, rationing, shadowMap, shadowSet } from './shadow-list.js'
import { guardParser, shadowPreprocess } from './shadow-parser.js'
import { shadowIntersection, shadowUnion } from './shadow-union.js'
import { settle, WANTED } from './stand-ins.js'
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
    if (ROW_KEYS.some((key) => definition[key])) shadow = bundling(shadow)
    if (hasCallback(schema)) shadow = once(shadow)
    shadows.set(schema, shadow)
  }
  return shadow
}

// Compiling costs as much as many runs, and a schema made per request runs once.
const RUNS_BEFORE_COMPILING = 16

function plainShadow(schema: Schema, definition: Definition): Schema {
  const changes = shadowedChildren(definition, false)
  const slow = Object.keys(changes).length ? redefine(schema, changes) : schema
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
  const { type, transform, catchValue, coerce, checks } = definition
  if (type === 'lazy') return new $ZodLazy({ type, checks, getter: () => shadowOf(lazyInner(schema)) } as never)
  if (type === 'union' && (definition.discriminator === undefined || definition.unionFallback)) {
    return shadowUnion(schema, shadowOf)
  }
  if (type === 'intersection') return shadowIntersection(schema, shadowOf)
  if (type === 'boolean' && coerce) return shadowCoercedBoolean(schema)

  const changes = shadowedChildren(definition, true)
  if (type === 'record' && changes.keyType) changes.keyType = synchronous(changes.keyType)
  if (transform) changes.transform = guardParser(transform)
  if (catchValue) {
    changes.catchValue = (call) =>
      catchValue({ ...call, value: settle(call.value, true), input: settle(call.input, true) })
  }
  const shadow = Object.keys(changes).length ? redefine(schema, changes) : schema
  if (isPreprocess(definition)) return shadowPreprocess(schema, redefine(shadow, {}))
  if (type === 'set') return shadowSet(shadow)
  if (type === 'map') return shadowMap(shadow)
  return definition.withform?.condition ? shadowCondition(shadow) : shadow
}

function shadowedChildren(definition: Definition, mayRecur: boolean): Partial<Definition> {
  const changes: Partial<Definition> = {}
  for (const key of CHILD_KEYS) {
    const child = definition[key]
    if (child && shadowOf(child) !== child) changes[key] = shadowOf(child)
  }
  for (const key of ROW_KEYS) {
    const row = definition[key]
    if (row) changes[key] = rationing(shadowOf(row))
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

/** A schema with a callback, which takes the verdict that another branch or side already has for the same value. */
function once(schema: Schema): Schema {
  return intercept(schema, (payload, context) => {
    if (!context.trial) return run(schema, payload, context)
    const { value } = payload
    const verdict = context.trial.verdict(schema, value, () => run(schema, { value, issues: [] }, context))
    return after(verdict, (settled) => adopt(payload, settled))
  })
}

// A record refuses a promise from its key, which is what a transform gives wherever one is allowed.
function synchronous(key: Schema): Schema {
  return intercept(key, (payload, context) => run(key, payload, { ...context, async: false }))
}

// Boolean() is the one coercion that a stand-in cannot stop by throwing.
function shadowCoercedBoolean(schema: Schema): Schema {
  return intercept(schema, (payload, context) =>
    payload.value instanceof Unread
      ? refuse(payload, { code: 'invalid_type', inst: schema })
      : run(schema, payload, context),
  )
}

// zod's optional would fill in an inner default where the condition does not hold, and excuse a blank where it does.
function shadowCondition(optional: Schema): Schema {
  return intercept(optional, (payload, context) => {
    if (payload.value === undefined) return payload
    if (payload.value !== WANTED) return run(optional, payload, context)
    payload.value = undefined
    return run(definitionOf(optional).innerType, payload, context)
  })
}
