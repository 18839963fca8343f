/** The package's `manifest`, and its `entries` as package.json's exports list them. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../scripts/shell.mjs'

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

export const entries = Object.entries(manifest.exports)
  .filter(([path]) => path !== './package.json')
  .map(([path, target]) => ({ name: manifest.name + path.slice(1), types: join(root, target.types) }))
