import type { Rules } from '../core/index.js'
import type { Schema } from '../decode/index.js'
import { ruleOf } from '../decode/index.js'
import { checkSetup } from './check-setup.js'

/**
 * Plain JSON about each field: its kind, bounds, choices, default and `.meta()`. Call it in a Server Component and pass
 * it to `useForm` as `rules`, and no zod reaches the browser.
 *
 * @example
 * describe(z.object({ age: z.int().min(18) })) // { age: { kind: 'number', required: true, step: 1, min: 18 } }
 */
export function describe(schema: Schema): Rules {
  return ruleOf(checkSetup(schema, {}, 'describe')).fields ?? {}
}
