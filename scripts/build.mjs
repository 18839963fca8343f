/** `buildLibrary` (lib/ to dist/), and `appBuild`, the stage that builds a Next.js app for production. */
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { root, run, tool, tsc } from './shell.mjs'

export function buildLibrary() {
  // tsc leaves the output of a deleted source behind, and it would be published.
  rmSync(join(root, 'dist'), { recursive: true, force: true })
  run(tsc('tsconfig.build.json'))
}

export function appBuild(name, { dir, env }) {
  return { name: `Build ${name}`, command: [...tool('next'), 'build', dir], env }
}
