/** `installOlderNext`: a copy of the tests that has an older Next.js and React, and the package from its tarball. */
import { cpSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { pinned, tarball } from '../package.mjs'
import { root, run } from '../shell.mjs'

const COPIED = 'lib e2e scripts playwright.config.mjs vitest.config.mjs tsconfig.json tsconfig.base.json'.split(' ')

/** The lab's folders that the scenarios visit. The others would only slow the build. */
const PAGES = [
  'basic',
  'done',
  'edge',
  'edit',
  'flash',
  'guards',
  'odd',
  'query',
  'routes',
  'rows',
  'steps',
  'two',
  'values',
]

/** zod is a peer. Testing Library would load the checkout's React, if it were not installed beside the older one. */
const SAME_AS_CHECKOUT = ['zod', '@testing-library/react', '@testing-library/dom', '@testing-library/user-event']

const CONFIG = `export default {
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: ${JSON.stringify(root)} },
  outputFileTracingRoot: ${JSON.stringify(root)},
  webpack: (config) => ({ ...config, cache: false, optimization: { ...config.optimization, minimize: false } }),
}`

/** Gives the copy's folder. It is inside the checkout, so that it finds every other package there. */
export function installOlderNext({ next, react }) {
  const folder = join(root, '.matrix', `next-${next}`)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const path of COPIED) cpSync(join(root, path), join(folder, path), { recursive: true, filter: isNeeded })
  writeFileSync(join(folder, 'next.config.mjs'), CONFIG)
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')

  // npm refuses this if the versions are outside the package's peer ranges.
  const packages = [`next@${next}`, `react@${react}`, `react-dom@${react}`, ...SAME_AS_CHECKOUT.map(pinned), tarball]
  run(['npm', 'install', '--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund', ...packages], {
    cwd: folder,
  })
  return folder
}

function isNeeded(path) {
  const isPage = dirname(path) === join(root, 'e2e/lab/app') && statSync(path).isDirectory()
  return isPage ? PAGES.includes(basename(path)) : !basename(path).startsWith('.next')
}
