/** `buildLibrary` (lib/ to dist/) and `buildApp` (a production build of a Next.js app). */
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { root, run, tool } from './shell.mjs'

export function buildLibrary() {
  // tsc leaves the output of a deleted source behind, and it would be published.
  rmSync(join(root, 'dist'), { recursive: true, force: true })
  run([...tool('typescript', 'tsc'), '-p', 'tsconfig.build.json'])
}

export function buildApp({ dir = '.', env } = {}) {
  run([...tool('next'), 'build', dir], { env })
}
