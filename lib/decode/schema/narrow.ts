import { readBoolean, toValue } from '../../core/index.js'
import type { Description } from './description.js'
import { type Field, isKeyed } from './field.js'

/**
 * A field with only one branch of each union of objects: that whose tags agree with `valueAt`, and then that which
 * declares the keys with the most weight.
 */
export function narrow(
  field: Field,
  valueAt: (key: string) => unknown,
  weigh: (key: string, property: Description) => number = (key) => Number(valueAt(key) !== undefined),
): Field {
  if (!field.has('union')) return field
  const chosen = new Set(field.roots)
  for (const description of chosen) {
    const parts = description.branches.length > 1 ? description.parts : []
    const followed = description.kind === 'union' ? bestBranch(description, valueAt, weigh) : parts
    for (const part of followed) chosen.add(part)
  }
  return field.only([...chosen].filter(isKeyed))
}

function bestBranch(
  { parts, discriminator }: Description,
  valueAt: (key: string) => unknown,
  weigh: (key: string, property: Description) => number,
): Description[] {
  function fitOf(object: Description): number {
    let fit = 0
    for (const [key, property] of object.properties) {
      const { choices } = property
      const isTag = discriminator === undefined ? choices?.size === 1 : key === discriminator
      if (isTag && choices && contradicts(valueAt(key), choices)) return -1
      fit += weigh(key, property)
    }
    return fit
  }
  const fits = parts.map(({ branches }) => Math.max(-2, ...branches.filter(isKeyed).map(fitOf)))
  const best = parts[fits.indexOf(Math.max(...fits))]
  return best ? [best] : []
}

function contradicts(value: unknown, choices: ReadonlySet<unknown>): boolean {
  if (value === undefined || (typeof value === 'object' && value !== null)) return false
  const text = String(toValue(value))
  return !choices.has(readBoolean(text) ?? text) && ![...choices].some((choice) => toValue(choice ?? null) === text)
}
