/** Where the API `report` is, and `asNamespaces`, the shape that it has. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/shell.mjs'

export const report = join(root, 'test/api/released.d.ts')

/** A module that exports each entry of the package in `folder` as a namespace, such as `withform_react`. */
export function asNamespaces(folder) {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const lines = []
  for (const [path, target] of Object.entries(exports)) {
    const namespace = name + path.slice(1).replace(/\W/g, '_')
    if (target.types) lines.push(`export * as ${namespace} from ${JSON.stringify(join(folder, target.default))}`)
  }
  return lines.join('\n')
}
