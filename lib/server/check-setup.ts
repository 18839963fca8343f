import { assertSchema, type Schema } from '../decode/definition.js'
import { assertExpressible, assertSteps } from '../decode/expressible.js'
import type { ParseOptions } from './options.js'

/** Throws a message for the developer unless the schema and the steps can make a form. */
export function checkSetup(schema: unknown, options: Pick<ParseOptions, 'steps' | 'secrets'>, caller: string): Schema {
  assertSchema(schema, caller)
  assertExpressible(schema, caller)
  if (options.steps) assertSteps(schema, options.steps, options.secrets)
  return schema
}
