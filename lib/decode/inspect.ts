import type { Rule } from '../core/index.js'
import { fieldOf, prepare } from './adapter.js'
import { toRule } from './describe/rule.js'
import { hideSecrets } from './describe/secrets.js'
import { assertFormCanSend, assertStepsFit } from './schema/assert.js'
import type { Schema } from './schema/schema.js'
import { patternAt } from './schema/secrets.js'

// What can be said about a schema without a submission.

/** The rule of a schema and of all inside it, as plain JSON that holds no secret. */
export function ruleOf(schema: Schema, secrets?: readonly string[]): Rule {
  const { description, field } = prepare(schema)
  const rule = toRule(description)
  hideSecrets(rule, field, secrets)
  return rule
}

/** The name patterns of a schema's single values and records. */
export function patternsOf(schema: Schema): string[] {
  const leaves = [...fieldOf(schema).walk()].filter(([, { scalar, rest }]) => scalar || rest)
  return [...new Set(leaves.map(([path]) => patternAt(path)))]
}

const expressible = new WeakSet<Schema>()

/** Throws a message for the developer if no form could ever satisfy the schema. */
export function assertExpressible(schema: Schema, caller: string): void {
  if (expressible.has(schema)) return
  assertFormCanSend(fieldOf(schema), caller)
  expressible.add(schema)
}

/** Throws a message for the developer unless each step names fields that can travel through the later steps. */
export function assertSteps(schema: Schema, steps: readonly (readonly string[])[], secrets?: readonly string[]): void {
  assertStepsFit(fieldOf(schema), steps, secrets)
}
