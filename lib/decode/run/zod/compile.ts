import * as core from 'zod/v4/core'
import { checksOf, childrenOf, definitionOf, rewriteOf, type Schema } from '../../schema/zod/definition.js'
import { type Compiler, INVALID } from '../runner.js'

// Looked up at run time because older zod versions lack it. That keeps all of zod's core in a bundle, so only server
// code imports this file.
const compileFn = Reflect.get(core, 'compileFn') as ((schema: unknown) => (input: unknown) => unknown) | undefined

/** zod's code generator, where this version has one and the runtime allows it. */
export const compile: Compiler = (schema) => {
  try {
    if (!compileFn || core.config().jitless || !isAllZods(schema as Schema)) return undefined
    const parse = compileFn(schema)
    return (input) => attempt(parse, input)
  } catch {
    return undefined
  }
}

// The generator reads definitions, so it would skip what an author's class adds. And input that fails is parsed again,
// which would run an author's `.overwrite()` twice.
function isAllZods(schema: Schema): boolean {
  const isZods = (part: Schema): boolean => {
    const { tx } = definitionOf(part)
    if (tx && !(definitionOf(schema).type === 'string' && rewriteOf(tx))) return false
    return [...part._zod.traits].every((name) => !name.startsWith('$') || name in core)
  }
  return [schema, ...checksOf(schema)].every(isZods) && childrenOf(definitionOf(schema)).every(isAllZods)
}

// An `Unread` throws when it is coerced.
function attempt(parse: (input: unknown) => unknown, input: unknown): unknown {
  try {
    return parse(input)
  } catch {
    return INVALID
  }
}
