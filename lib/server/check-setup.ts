import { assertExpressible, assertSchema, assertSteps, type Schema } from '../decode/index.js'
import type { FormOptions, ParseOptions } from './options.js'

/** Throws a message for the developer unless the schema and the steps can make a form. */
export function checkSetup(schema: unknown, options: Pick<ParseOptions, 'steps' | 'secrets'>, caller: string): Schema {
  assertSchema(schema, caller)
  assertExpressible(schema, caller)
  if (options.steps) assertSteps(schema, options.steps, options.secrets)
  return schema
}

/** The same for options that are lists, where text in their place would be read letter by letter. */
export function checkLists({ steps, args, secrets }: Pick<FormOptions, 'steps' | 'args' | 'secrets'>): void {
  if (steps && !(Array.isArray(steps) && steps.length && steps.every(Array.isArray))) {
    throw new TypeError("withForm: steps must be a list of steps, such as [['name', 'email'], ['address']].")
  }
  if (args && !Array.isArray(args)) throw new TypeError('withForm: args must be a list, such as [z.number()].')
  if (secrets && !Array.isArray(secrets)) throw new TypeError("withForm: secrets must be a list, such as ['iban'].")
}
