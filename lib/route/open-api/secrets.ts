import type { Segment } from '../../core/index.js'
import { type Field, isSecretAt } from '../../decode/index.js'
import type { Node, Subschema } from '../json-schema/keywords.js'
import type { Components } from './components.js'

/** Takes out of a described schema what would give a secret away: its default, its choices, and a default around it. */
export function hideSecrets(schema: Node, root: Field, secrets: readonly string[], components: Components): void {
  // A schema may contain itself, so each is visited once for each key that it stands under.
  const visited = new Map<Node, Map<string, boolean>>()

  function holdsSecret(subschema: Subschema | undefined, path: Segment[]): boolean {
    if (typeof subschema !== 'object') return false
    const isSecret = isSecretAt(root, path, secrets)
    const key = `${isSecret} ${path.findLast((segment) => typeof segment === 'string')}`
    const known = visited.get(subschema) ?? new Map<string, boolean>()
    visited.set(subschema, known)
    if (known.has(key)) return known.get(key) === true
    known.set(key, isSecret)

    const nodes = components.expand(subschema)
    const inside = nodes.flatMap(childrenOf).map(([segment, child]) => holdsSecret(child, [...path, segment]))
    if (!isSecret && !inside.includes(true)) return false
    for (const node of nodes) {
      for (const keyword of ['default', 'const', 'enum']) delete node[keyword]
      if (isSecret && spellsValues(node.pattern)) delete node.pattern
    }
    known.set(key, true)
    return true
  }

  holdsSecret(schema, [])
}

// A template literal of choices has a pattern with no class and no repeat.
function spellsValues(pattern: unknown): boolean {
  return typeof pattern === 'string' && /^\^[^[*+{.\\]*\$$/.test(pattern.replace(/\\\W/g, ''))
}

function childrenOf(node: Node): [Segment, Subschema | undefined][] {
  const rows = [...(node.prefixItems ?? []), node.items]
  const others = [...Object.values(node.patternProperties ?? {}), node.additionalProperties]
  return [
    ...Object.entries(node.properties ?? {}),
    ...rows.entries(),
    ...others.map((other): [string, Subschema | undefined] => ['*', other]),
  ]
}
