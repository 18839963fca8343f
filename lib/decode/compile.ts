import * as core from 'zod/v4/core'
import { type Compiler, INVALID } from './runner.js'

// Looked up at run time because older zod versions lack it. That keeps all of zod's core in a bundle, so only server
// code imports this file.
const compileFn = Reflect.get(core, 'compileFn') as ((schema: unknown) => (input: unknown) => unknown) | undefined

/** zod's code generator, where this version has one and the runtime allows it. */
export const compile: Compiler = (schema) => {
  try {
    const parse = core.config().jitless ? undefined : compileFn?.(schema)
    return parse && ((input) => attempt(parse, input))
  } catch {
    return undefined
  }
}

// A stand-in throws when it is coerced.
function attempt(parse: (input: unknown) => unknown, input: unknown): unknown {
  try {
    return parse(input)
  } catch {
    return INVALID
  }
}
