import { isListed, isSecretName, isWithin, parseName, patternOf } from '../core/index.js'
import type { Schema } from './definition.js'
import { type Layout, rootLayout } from './layout.js'
import { planOf } from './plan.js'

const checked = new WeakSet<Schema>()

/** Throws a message for the developer if no form could ever satisfy the schema. */
export function assertExpressible(schema: Schema, caller: string): void {
  if (checked.has(schema)) return
  const root = rootLayout(planOf(schema))
  if (!root.object && !root.open) {
    const type = planOf(schema).definition.type
    throw new TypeError(
      `${caller}: a form sends named fields, so its schema cannot be a bare ${type}. Wrap it: z.object({ value: … }).`,
    )
  }
  for (const [name, { roots }] of root.walk()) {
    if (roots.every((plan) => plan.kind === 'unsendable' && !plan.skippable)) {
      const type = roots[0]?.definition.type
      throw new TypeError(
        `${caller}: no form can send "${name}", which is a z.${type}(). Omit it, or make it from text with .transform().`,
      )
    }
  }
  checked.add(schema)
}

/** Throws a message for the developer unless each step names fields that can travel through the later steps. */
export function assertSteps(
  schema: Schema,
  steps: readonly (readonly string[])[],
  secrets: readonly string[] = [],
): void {
  const root = rootLayout(planOf(schema))
  const seen: string[] = []
  for (const [step, names] of steps.entries()) {
    const isLast = step === steps.length - 1
    // The last step may be a summary with nothing to fill in.
    if (!names.length && (!isLast || step === 0)) {
      throw new TypeError(`withForm: step ${step} names no field. List the fields that it shows, or remove it.`)
    }
    for (const name of names) {
      const path = parseName(name)
      const layouts = path.map((_, end) =>
        path.slice(0, end + 1).reduce<Layout | undefined>((at, key) => at?.child(key), root),
      )
      const layout = layouts.at(-1)
      if (!layout) {
        const known = [...root.fields.keys()].join(', ')
        throw new TypeError(
          `withForm: step ${step} names "${name}", which is no field of the schema. Use one of: ${known}.`,
        )
      }
      if (seen.some((other) => isWithin(name, other) || isWithin(other, name))) {
        throw new TypeError(`withForm: "${name}" is in more than one step. Name each field once.`)
      }
      seen.push(name)
      if (!isLast)
        assertCarriable(
          name,
          layout,
          secrets,
          layouts.some((above) => above?.secret),
        )
    }
  }
}

const markedKeys = new WeakMap<Schema, string[]>()

/** The keys of the fields that `secret()` marks. */
export function secretKeys(schema: Schema): string[] {
  let keys = markedKeys.get(schema)
  if (!keys) {
    const marked = [...rootLayout(planOf(schema)).walk()].filter(([, layout]) => layout.secret)
    keys = [
      ...new Set(
        marked.flatMap(([name]) =>
          name
            .split(/[.[\]*]+/)
            .filter(Boolean)
            .slice(-1),
        ),
      ),
    ]
    markedKeys.set(schema, keys)
  }
  return keys
}

function assertCarriable(stepName: string, layout: Layout, secrets: readonly string[], inSecret: boolean): void {
  for (const [name, place] of layout.walk(patternOf(stepName))) {
    const secret =
      inSecret || place.secret || isListed(name, secrets) || (place.scalar && !place.closed && isSecretName(name))
    if (!secret && !place.plans.some(({ kind }) => kind === 'file')) continue
    const why = secret ? 'is a secret, which is never written into a page' : 'is a file, which a page cannot hold'
    throw new TypeError(`withForm: "${name}" ${why}, so it cannot travel between steps. Move it to the last step.`)
  }
}
