import { isWithin, parseName, type Segment } from '../../core/index.js'
import type { Field } from './field.js'
import { isSecretAt, patternAt } from './secrets.js'

/** Throws a message for the developer if no form could ever satisfy a schema. */
export function assertFormCanSend(root: Field, caller: string): void {
  if (!root.object && !root.open) {
    const type = root.roots[0]?.typeName
    throw new TypeError(
      `${caller}: a form sends named fields, so its schema cannot be a bare ${type}. Wrap it: z.object({ value: … }).`,
    )
  }
  for (const [path, { roots }] of root.walk()) {
    if (!roots.every(({ kind, skippable }) => kind === 'unsendable' && !skippable)) continue
    throw new TypeError(
      `${caller}: no form can send "${patternAt(path)}", which is a ${roots[0]?.typeName}. Omit it, or make it from text with .transform().`,
    )
  }
}

/** Throws a message for the developer unless each step names fields that can travel through the later steps. */
export function assertStepsFit(root: Field, steps: readonly (readonly string[])[], secrets?: readonly string[]): void {
  const seen: string[] = []
  for (const [step, names] of steps.entries()) {
    const isLast = step === steps.length - 1
    // The last step may be a summary with nothing to fill in.
    if (!names.length && (!isLast || step === 0)) {
      throw new TypeError(`withForm: step ${step} names no field. List the fields that it shows, or remove it.`)
    }
    for (const name of names) {
      const path = parseName(name)
      const field = root.at(path)
      if (!field || !path.length) {
        const known = [...root.fields.keys()].join(', ')
        throw new TypeError(
          `withForm: step ${step} names "${name}", which is no field of the schema. Use one of: ${known}.`,
        )
      }
      if (seen.some((other) => isWithin(name, other) || isWithin(other, name))) {
        throw new TypeError(`withForm: "${name}" is in more than one step. Name each field once.`)
      }
      seen.push(name)
      if (!isLast) for (const [inner, each] of field.walk(path)) assertTravels(root, inner, each, secrets)
    }
  }
}

function assertTravels(root: Field, path: Segment[], field: Field, secrets?: readonly string[]): void {
  const secret = isSecretAt(root, path, secrets)
  if (!secret && !field.descriptions.some(({ kind, tickets }) => kind === 'file' && !tickets)) return
  const why = secret ? 'is a secret, which is never written into a page' : 'is a file, which a page cannot hold'
  throw new TypeError(
    `withForm: "${patternAt(path)}" ${why}, so it cannot travel between steps. Move it to the last step.`,
  )
}
