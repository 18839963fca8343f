/** The package as it is published: its `manifest`, its `entries`, and `buildTarball`, which writes the `tarball`. */
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './shell.mjs'

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

export const entries = Object.entries(manifest.exports)
  .filter(([path]) => path !== './package.json')
  .map(([path, target]) => ({ name: manifest.name + path.slice(1), types: join(root, target.types) }))

export const tarball = join(root, `${manifest.name}-${manifest.version}.tgz`)

export function buildTarball() {
  // With no dist/, `prepare` has to build it, as it has to for an install from a git URL.
  for (const path of [join(root, 'dist'), tarball]) rmSync(path, { recursive: true, force: true })
  run(['npm', 'pack', '--ignore-scripts=false', '--loglevel=warn'])
}

/** `name@version` for the version that the checkout has, which npm's cache holds already. */
export function pinned(name) {
  const { version } = JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8'))
  return `${name}@${version}`
}
