import { $ZodLazy } from 'zod/v4/core'
import { toData, WANTED } from '../../read/placeholders.js'
import {
  CHILD_KEYS,
  type Definition,
  definitionOf,
  isPreprocess,
  isUntaggedUnion,
  LIST_KEYS,
  lazyInner,
  ROW_KEYS,
  type Schema,
} from '../../schema/zod/definition.js'
import { after } from '../runner.js'
import { instrumentIntersection, instrumentUnion } from './branches.js'
import { bundlingIssues, instrumentMap, instrumentSet, rationingIssues } from './collections.js'
import { concealing, concealingFromChecks, guarded } from './guard.js'
import { adopt, intercept, redefine, run } from './internals.js'
import { compiling, splitObject } from './objects.js'
import { catchingThrows, instrumentPreprocess } from './parsers.js'
import { hasCallback, isPlain } from './plain.js'

const copies = new WeakMap<Schema, Schema>()

/**
 * The schema to run in place of the author's, which is never changed. It gives the same verdicts, and besides: a
 * parser's throw is an issue on its field, placeholders are taken apart, and plain objects are compiled.
 */
export function instrument(schema: Schema): Schema {
  let copy = copies.get(schema)
  if (!copy) {
    const definition = definitionOf(schema)
    const plain = isPlain(schema)
    copy = plain ? copyPlain(schema, definition) : copyWithCallbacks(schema, definition)
    if (ROW_KEYS.some((key) => definition[key])) copy = bundlingIssues(copy)
    // Even a union of literals words its branches' issues, which shows their input to an `error` function.
    if (!plain || isUntaggedUnion(definition)) copy = guarded(schema, copy)
    if (!plain && hasCallback(schema)) copy = runningOnce(copy)
    copies.set(schema, copy)
  }
  return copy
}

/** The same for a child of a schema that is not plain. */
function instrumentChild(schema: Schema): Schema {
  return isPlain(schema) ? concealing(instrument(schema)) : instrument(schema)
}

function copyPlain(schema: Schema, definition: Definition): Schema {
  const changes = childChanges(definition, instrument)
  if (Object.values(definition.shape ?? {}).some((child) => instrument(child) !== child)) {
    changes.shape = lazyShape(definition.shape, instrument)
  }
  const copy = Object.keys(changes).length ? redefine(schema, changes) : schema
  return definition.type === 'object' ? compiling(schema, copy) : copy
}

function copyWithCallbacks(schema: Schema, definition: Definition): Schema {
  const { type, transform, catchValue, checks, error } = definition
  if (type === 'lazy') {
    return new $ZodLazy({ type, checks, error, getter: () => instrumentChild(lazyInner(schema)) } as never)
  }
  if (isUntaggedUnion(definition)) return concealingFromChecks(instrumentUnion(schema, instrumentChild))
  if (type === 'intersection') return concealingFromChecks(instrumentIntersection(schema, instrumentChild))
  const split = type === 'object' && splitObject(schema, instrument)
  if (split) return split

  const changes = childChanges(definition, instrumentChild)
  if (definition.shape) changes.shape = lazyShape(definition.shape, instrumentChild)
  if (type === 'record') changes.keyType = withoutPromises(changes.keyType ?? definition.keyType)
  if (transform) changes.transform = catchingThrows(transform)
  if (catchValue) {
    changes.catchValue = (call) => catchValue({ ...call, value: toData(call.value), input: toData(call.input) })
  }
  if (isPreprocess(definition)) return instrumentPreprocess(schema, redefine(schema, changes))
  if (type === 'union') return concealingFromChecks(redefine(schema, changes))
  if (type === 'set') return instrumentSet(redefine(schema, changes))
  if (type === 'map') return instrumentMap(redefine(schema, changes))
  const copy = Object.keys(changes).length ? redefine(schema, changes) : schema
  return definition.withform?.condition ? instrumentCondition(copy) : copy
}

/** The children, but for an object's shape, that `copyOf` gives another schema for. */
function childChanges(definition: Definition, copyOf: (child: Schema) => Schema): Partial<Definition> {
  const changes: Partial<Definition> = {}
  for (const key of CHILD_KEYS) {
    const copy = definition[key] && copyOf(definition[key])
    if (copy !== definition[key]) changes[key] = copy
  }
  for (const key of ROW_KEYS) {
    const row = definition[key]
    if (row) changes[key] = rationingIssues(copyOf(row))
  }
  for (const key of LIST_KEYS) {
    const children = definition[key]?.map(copyOf)
    if (children?.some((child, index) => child !== definition[key][index])) changes[key] = children
  }
  return changes
}

// Getters, as the author's own shape has where it contains itself.
function lazyShape(shape: Definition['shape'], copyOf: (child: Schema) => Schema): Definition['shape'] {
  const copy = { ...shape }
  for (const [key, child] of Object.entries(shape)) Object.defineProperty(copy, key, { get: () => copyOf(child) })
  return copy
}

/** A schema with a callback, which takes the result that another branch or side already has for the same value. */
function runningOnce(schema: Schema): Schema {
  return intercept(schema, (payload, context) => {
    if (!context.cache) return run(schema, payload, context)
    const { value } = payload
    const result = context.cache.result(schema, value, () => run(schema, { value, issues: [] }, context))
    return after(result, (settled) => adopt(payload, settled))
  })
}

// A record refuses a promise from its key, which is what a transform gives wherever one is allowed.
function withoutPromises(key: Schema): Schema {
  return intercept(key, (payload, context) => run(key, payload, { ...context, async: false }))
}

// zod's optional would fill in an inner default where the condition does not hold, and excuse a blank where it does.
function instrumentCondition(optional: Schema): Schema {
  return intercept(optional, (payload, context) => {
    if (payload.value === undefined) return payload
    if (payload.value !== WANTED) return run(optional, payload, context)
    payload.value = undefined
    return run(definitionOf(optional).innerType, payload, context)
  })
}
